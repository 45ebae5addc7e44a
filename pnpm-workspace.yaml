packages:
  - apps/*

onlyBuiltDependencies:
  - esbuild
