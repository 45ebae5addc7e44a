// Builds dist/server, which Node runs, and dist/assets, which it serves.
import { cpSync, rmSync } from "node:fs"
import { fileURLToPath } from "node:url"
import { build } from "esbuild"

process.chdir(fileURLToPath(new URL(".", import.meta.url)))
rmSync("dist", { recursive: true, force: true })

// Splitting gives each `import()` a file of its own.
const common = { absWorkingDir: process.cwd(), bundle: true, splitting: true, format: "esm" }

await build({
  ...common,
  entryPoints: ["src/server/main.ts"],
  outdir: "dist/server",
  platform: "node",
  packages: "external",
})
await build({
  ...common,
  entryPoints: ["src/browser/main.ts", "src/styles/main.css"],
  entryNames: "[name]",
  outdir: "dist/assets",
  target: "es2022",
  minify: true,
  sourcemap: true,
})
cpSync("src/styles/icon.svg", "dist/assets/icon.svg")
