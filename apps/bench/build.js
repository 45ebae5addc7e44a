// Builds dist/. Nothing for Node is bundled, so each contender loads its package as users do.
import { readdirSync, rmSync } from "node:fs"
import { fileURLToPath } from "node:url"
import { build } from "esbuild"

process.chdir(fileURLToPath(new URL(".", import.meta.url)))
rmSync("dist", { recursive: true, force: true })

const common = {
  absWorkingDir: process.cwd(),
  format: "esm",
  target: "es2022",
  tsconfigRaw: {},
  jsx: "automatic",
}
const entryPoints = readdirSync("src", { recursive: true })
  .filter((name) => name.endsWith(".ts") && !name.startsWith("browser"))
  .map((name) => `src/${name}`)
await build({ ...common, entryPoints, outdir: "dist" })

// Every library draws the same source, compiled for its own JSX runtime.
for (const jsxImportSource of ["dotwire", "preact", "hono/jsx", "react"]) {
  const outfile = `dist/markup/${jsxImportSource}.js`
  await build({ ...common, jsxImportSource, entryPoints: ["src/markup.tsx"], outfile })
}

for (const name of ["dotwire", "preact"]) {
  await build({
    ...common,
    jsxImportSource: name,
    entryPoints: [`src/browser/${name}.ts`],
    outdir: "dist/browser",
    bundle: true,
    minify: true,
    logLevel: "error",
  })
}
