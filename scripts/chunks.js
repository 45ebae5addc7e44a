// Keeps files that load together in one chunk. Left alone, the bundler makes a chunk for each set
// of entries that shares a file, and Node spends longer finding them than running them.
import { existsSync, readFileSync } from "node:fs"
import { dirname, resolve } from "node:path"

const files = (folder, names) =>
  names
    .split(" ")
    .map((name) => resolve(folder, `${name}.ts`))
    .filter(existsSync)

// What a command-line tool needs to start. A file that is missing here only costs a chunk. The
// first of a group is its entry, which none of the others may import.
const groups = () => [
  files("kernel", "index add arguments core create listen result tree"),
  [
    ...files("composers/compose", "index define listeners own provide wrap"),
    ...files("composers/compose", "instance ranks on-demand subscriptions waiting"),
    ...files(
      "composers/util",
      "checks errors nearest next-task objects paths printable standard-schema timer",
    ),
  ],
  files("composers/cli/args", "index convert declarations declare normalise"),
]

// The entry of `argv` holds its own code, in one file, only while nothing else imports that code.
// So what loads later, such as help and the `dotwire` command, gets copies. They keep no state.
const startOfArgv = () =>
  files(
    "composers/cli/argv",
    "index execute interruption output parse print program progress refusal run text tokens",
  )

function copyForLater(build) {
  const start = startOfArgv()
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
    const all = groups()
    copyForLater(build)
    build.onLoad({ filter: /\.ts$/ }, ({ path, suffix }) => {
      const source = readFileSync(path, "utf8")
      const imported = [...source.matchAll(/^(?:import|export) (?!type )[^"]*"(\..+)\.js"$/gm)].map(
        ([, name]) => resolve(dirname(path), `${name}.ts`),
      )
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
