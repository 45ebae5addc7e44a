// Keeps files that load together in one chunk. Left alone, the bundler makes a chunk for each set
// of entries that shares a file, and Node spends longer finding them than running them.
import { readFileSync } from "node:fs"
import { dirname, resolve, sep } from "node:path"
import { entries, manifest } from "./manifest.js"

const STATIC_IMPORT = /^(?:import|export) (?!type )[^"]*"(\..+)\.js"$/gm

const importsOf = (file) =>
  [...readFileSync(file, "utf8").matchAll(STATIC_IMPORT)].map(([, name]) =>
    resolve(dirname(file), `${name}.ts`),
  )

const entryOf = (subpath) => resolve(`${entries[subpath]}.ts`)

// What a command-line tool loads to start.
function filesAtStart() {
  const files = new Set([".", "composer", "args", "argv"].map(entryOf))
  for (const file of files) importsOf(file).forEach((imported) => files.add(imported))
  return [...files]
}

// The files of a subpath, and of other folders, that load at the start. The first is its entry,
// which none of the others may import.
function groupOf(subpath, ...others) {
  const folders = [manifest[subpath].folder, ...others].map((folder) => resolve(folder) + sep)
  const files = filesAtStart().filter((file) => folders.some((folder) => file.startsWith(folder)))
  return [...new Set([entryOf(subpath), ...files])]
}

// The entry of `argv` holds its own code, in one file, only while nothing else imports that code.
// So what loads later, such as help and the `dotwire` command, gets copies. They keep no state.
function copyForLater(build) {
  const start = groupOf("argv")
  build.onResolve({ filter: /^\..*\.js$/ }, ({ path, importer, resolveDir, pluginData }) => {
    const file = resolve(resolveDir, path.replace(/js$/, "ts"))
    if (!start.includes(file) || (start.includes(importer) && !pluginData?.isCopy)) return undefined
    return file === start[0]
      ? { path: "dotwire/argv", external: true }
      : { path: file, suffix: "?copy" }
  })
}

/** The esbuild plugin: whatever imports one file of a group from outside reaches all of it. */
export const groupChunks = {
  name: "group-chunks",
  setup(build) {
    const all = [groupOf("."), groupOf("composer", "composers/util"), groupOf("args")]
    copyForLater(build)
    build.onLoad({ filter: /\.ts$/ }, ({ path, suffix }) => {
      const source = readFileSync(path, "utf8")
      const imported = importsOf(path)
      const reached = all.filter((group) =>
        group.includes(path) ? group[0] === path : imported.some((file) => group.includes(file)),
      )
      const extra = reached.flat().map((file) => `import ${JSON.stringify(file)}\n`)
      return {
        contents: `${source}\n${extra.join("")}`,
        loader: "ts",
        pluginData: { isCopy: !!suffix },
      }
    })
  },
}
