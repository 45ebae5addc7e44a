// Builds dist/: ESM at its top, CommonJS in dist/cjs, and declarations beside both.
import { execFileSync } from "node:child_process"
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { createRequire } from "node:module"
import { fileURLToPath } from "node:url"
import { build } from "tsup"
import { groupChunks } from "./chunks.js"
import { adaptCommonJs, bundled, writeLicences } from "./commonjs.js"
import { browserEntries, command, entries, viteRuntime } from "./manifest.js"

process.chdir(fileURLToPath(new URL("..", import.meta.url)))
rmSync("dist", { recursive: true, force: true })

const entryOf = (sources) => Object.fromEntries(sources.map((source) => [source, `${source}.ts`]))

// Splitting keeps one copy of the code that subpaths share.
const common = {
  config: false,
  splitting: true,
  esbuildPlugins: [groupChunks],
  silent: true,
  target: "es2022",
  removeNodeProtocol: false,
  outExtension: () => ({ js: ".js" }),
}

if (!process.argv.includes("--no-types")) {
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc")
  const flags = ["--noEmit", "false", "--emitDeclarationOnly", "--outDir", "dist"]
  execFileSync(process.execPath, [tsc, ...flags], { stdio: "inherit" })
  for (const folder of ["kernel", "composers"]) {
    cpSync(`dist/${folder}`, `dist/cjs/${folder}`, { recursive: true })
  }
}

const sources = [...Object.values(entries), ...browserEntries]
await build({
  ...common,
  format: "esm",
  outDir: "dist",
  entry: entryOf([...sources, command, ...viteRuntime]),
})
await build({
  ...common,
  format: "cjs",
  outDir: "dist/cjs",
  entry: entryOf(sources),
  noExternal: bundled,
})
writeLicences("dist/cjs/LICENSES.txt")

// A chunk does nothing by being loaded, and a user's bundler warns of each import for that alone.
const BARE_IMPORT = /^(import |require\()["'][./]+chunk-\w+\.js["']\)?;\n/gm
for (const file of readdirSync("dist", { recursive: true }).filter((name) =>
  name.endsWith(".js"),
)) {
  const code = readFileSync(`dist/${file}`, "utf8").replace(BARE_IMPORT, "")
  writeFileSync(`dist/${file}`, file.startsWith("cjs") ? adaptCommonJs(code) : code)
}

// A plugin may be an ES module, and is loaded again by its URL, so there `import()` has to stay.
const loader = `dist/cjs/${entries["plugin/load"]}.js`
const requireUrl = /Promise\.resolve\(\)\.then\(\(\) => \w+\(require\([^)]*url\.href\s*\)\)\)/
const importUrl = "import(/* webpackIgnore: true */ url.href)"
writeFileSync(loader, readFileSync(loader, "utf8").replace(requireUrl, importUrl))

writeFileSync("dist/cjs/package.json", '{ "type": "commonjs", "sideEffects": false }\n')

// `require("dotwire")()` has to work, so in CommonJS the module is `createDot` itself.
writeFileSync(
  "dist/cjs/index.js",
  `"use strict"
const { createDot } = require("./kernel/index.js")
module.exports = createDot
module.exports.createDot = createDot
module.exports.default = createDot
`,
)

const types = [...readFileSync("kernel/index.ts", "utf8").matchAll(/export type \{([^}]+)\}/g)]
  .flatMap(([, names]) => names.match(/\w+/g))
  .join(", ")
writeFileSync(
  "dist/cjs/index.d.ts",
  `import type { ${types} } from "./kernel/index.js"
declare function createDot<Events extends object = UntypedEvents>(): Dot<Events>
declare namespace createDot {
  export { createDot, createDot as default, ${types} }
}
export = createDot
`,
)
