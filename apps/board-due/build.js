// Builds dist/index.js. Of the board it uses only types.
import { fileURLToPath } from "node:url"
import { build } from "esbuild"

await build({
  absWorkingDir: fileURLToPath(new URL(".", import.meta.url)),
  entryPoints: ["src/index.ts"],
  outdir: "dist",
  bundle: true,
  format: "esm",
  platform: "node",
  packages: "external",
})
