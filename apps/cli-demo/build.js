// Builds dist/main.js, with the board's composers inside it.
import { fileURLToPath } from "node:url"
import { build } from "esbuild"

await build({
  absWorkingDir: fileURLToPath(new URL(".", import.meta.url)),
  entryPoints: ["src/main.ts"],
  outdir: "dist",
  bundle: true,
  format: "esm",
  platform: "node",
  external: ["dotwire"],
})
