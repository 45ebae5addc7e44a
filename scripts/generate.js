// Writes what follows from the manifest into the files that need it. With `--check` it writes
// nothing, and fails if one of them is stale.
import { readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { fileURLToPath } from "node:url"
import { format, resolveConfig } from "prettier"
import { manifest, specifierOf } from "./manifest.js"

const root = fileURLToPath(new URL("..", import.meta.url))

const read = (file) => readFileSync(join(root, file), "utf8")

function replacePart(text, part, replacement) {
  if (!part.test(text)) throw new Error(`The generated part is missing: nothing matches ${part}`)
  return text.replace(part, () => replacement)
}

const filesOf = (source) => ({ import: `./dist/${source}.js`, require: `./dist/cjs/${source}.js` })

// Servers on the edge ask for "browser" too, after a condition of their own.
function forBothSides(folder) {
  const whole = filesOf(`${folder}/index`)
  const servers = { workerd: whole, worker: whole, "edge-light": whole, deno: whole }
  return { ...servers, browser: filesOf(`${folder}/browser`), ...whole }
}

function writePackage(text, rows) {
  const data = JSON.parse(text)
  const exports = {}
  const types = {}
  for (const { subpath, folder, browser } of rows) {
    const esm = `./dist/${folder}/index.js`
    if (subpath === ".") {
      exports["."] = { import: esm, require: data.main }
    } else {
      exports[`./${subpath}`] = browser ? forBothSides(folder) : filesOf(`${folder}/index`)
      types[subpath] = [`./dist/cjs/${folder}/index.d.ts`]
    }
  }
  exports["./package.json"] = "./package.json"
  return JSON.stringify({ ...data, exports, typesVersions: { "*": types } }, undefined, 2)
}

function writeTestPaths(text, rows) {
  const data = JSON.parse(text)
  data.compilerOptions.paths = Object.fromEntries(
    rows.map(({ subpath, folder }) => [specifierOf(subpath), [`../${folder}/index.ts`]]),
  )
  return JSON.stringify(data, undefined, 2)
}

function writeNameTypes(text, rows) {
  const fields = rows.flatMap(({ subpath, options }) =>
    options.map((option) => `${option}: "${subpath}"`),
  )
  const names = rows.flatMap(({ methods }) => methods.map((method) => `"${method}"`))
  return replacePart(
    replacePart(text, /(?<=interface OptionComposers \{\n)[^}]*/, `${fields.join("\n")}\n`),
    /(?<=type ComposerName =)[^]*/,
    names.join(" | "),
  )
}

function writeNameTable(text, rows) {
  const lines = rows
    .filter(({ methods }) => methods.length > 0)
    .map(({ subpath, methods }) => `| \`${subpath}\` | \`${methods.join("`, `")}\` |\n`)
  return replacePart(text, /(?<=^\| composer +\| takes +\|\n.+\n)(\|.+\n)*/m, lines.join(""))
}

const writers = {
  "package.json": writePackage,
  "test/tsconfig.json": writeTestPaths,
  "kernel/names.ts": writeNameTypes,
  "docs/kernel.md": writeNameTable,
}

/** Gives the new text of each file that does not agree with a manifest, by the file's name. */
export async function staleFiles(subpaths) {
  const rows = Object.entries(subpaths).map(([subpath, row]) => ({
    subpath,
    methods: [],
    options: [],
    ...row,
  }))
  const stale = {}
  for (const [file, write] of Object.entries(writers)) {
    const filepath = join(root, file)
    const text = read(file)
    const fresh = await format(write(text, rows), { ...(await resolveConfig(filepath)), filepath })
    if (fresh !== text) stale[file] = fresh
  }
  return stale
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const [file, text] of Object.entries(await staleFiles(manifest))) {
    if (process.argv.includes("--check")) {
      console.error(`${file} is stale: run "npm run generate".`)
      process.exitCode = 1
    } else {
      writeFileSync(join(root, file), text)
    }
  }
}
