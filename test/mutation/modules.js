// Compiles each of the project's modules once, and evaluates it anew for each mutant.
import { existsSync, readFileSync } from "node:fs"
import { createRequire } from "node:module"
import { dirname, resolve } from "node:path"
import { pathToFileURL } from "node:url"
import { compileFunction } from "node:vm"
import { transformSync } from "esbuild"
import * as vitest from "vitest"
import { entries, specifierOf } from "../../scripts/manifest.js"

const requirePackage = createRequire(import.meta.url)
// Relative to the working directory, which Stryker moves to its copy after it has loaded this.
const aliases = new Map(
  Object.entries(entries).map(([subpath, source]) => [specifierOf(subpath), source]),
)
const compiled = new Map()

function compile(filename) {
  const { code } = transformSync(readFileSync(filename, "utf8"), {
    loader: "ts",
    format: "cjs",
    target: "node20",
    banner: '"use strict";',
    supported: { "dynamic-import": false },
    define: {
      "import.meta.dirname": JSON.stringify(dirname(filename)),
      "import.meta.url": JSON.stringify(pathToFileURL(filename)),
    },
  })
  return compileFunction(code, ["module", "require"], { filename })
}

/** Makes a function that loads a file. It shares no module of the project with another. */
export function createLoader() {
  const modules = new Map()
  const vi = { ...vitest.vi, resetModules: () => modules.clear() }

  const requireFrom = (folder) => (specifier) => {
    if (specifier === "vitest") return { ...vitest, vi }
    if (aliases.has(specifier)) return load(resolve(`${aliases.get(specifier)}.ts`))
    if (!specifier.startsWith(".")) return requirePackage(specifier)
    const path = resolve(folder, specifier)
    const source = path.replace(/\.js$/, ".ts")
    return load(compiled.has(source) || existsSync(source) ? source : path)
  }

  function load(file) {
    if (!modules.has(file)) {
      if (!compiled.has(file)) compiled.set(file, compile(file))
      modules.set(file, { exports: {} })
      compiled.get(file)(modules.get(file), requireFrom(dirname(file)))
    }
    return modules.get(file).exports
  }
  return load
}
