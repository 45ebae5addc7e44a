import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs"
import { createRequire } from "node:module"
import { basename, dirname, isAbsolute, join, resolve } from "node:path"
import { fileURLToPath, pathToFileURL } from "node:url"
import { resolve as resolveImport } from "import-meta-resolve"
import { dotError, hasCode, invalid } from "../../../util/errors.js"
import { parseJson } from "../../../util/json.js"
import { nearest } from "../../../util/nearest.js"
import { printable } from "../../../util/printable.js"

const isPath = (specifier: string): boolean =>
  /^\.\.?([/\\]|$)/.test(specifier) || isAbsolute(specifier)

/** Whether a path is that of a file. */
export const isFile = (path: string): boolean => existsSync(path) && statSync(path).isFile()

interface Manifest {
  name?: string
  exports?: unknown
  dependencies?: object
  devDependencies?: object
}

function manifestIn(folder: string): Manifest | undefined {
  try {
    return parseJson(readFileSync(join(folder, "package.json")), "package.json") as Manifest
  } catch {
    return undefined
  }
}

// Node reads the `exports` of a package only by its name, which a package may use for itself.
function entryOfFolder(folder: string): string {
  const { name, exports } = manifestIn(folder) ?? {}
  if (!name || !exports) return folder
  return fileURLToPath(resolveImport(name, pathToFileURL(join(folder, "index.js")).href))
}

const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory()

const unbuilt = (folder: string): string =>
  `the package is in ${folder}, but the file that it exports is not there. Has it been built?`

const suggest = (meant: string | undefined): string => (meant ? `; did you mean "${meant}"?` : "")

function advisePath(path: string): string {
  if (manifestIn(path)) return unbuilt(path)
  if (isFolder(path)) return `${path} is a folder with no index.js or package.json`
  const siblings = isFolder(dirname(path)) ? readdirSync(dirname(path)) : []
  const others = siblings.filter((name) => name !== basename(path))
  return `there is no file ${path}${suggest(nearest(basename(path), others))}`
}

function advisePackage(specifier: string, folder: string): string {
  const [name = specifier] = /^(@[^/]+\/)?[^/]+/.exec(specifier) ?? []
  const places = createRequire(join(folder, "index.js")).resolve.paths(name) ?? []
  const installed = places.map((place) => join(place, name)).find(manifestIn)
  if (installed && name === specifier) return unbuilt(installed)
  if (installed) return `the package is in ${installed}, but has no such file`

  const missing = `no such package is installed in ${folder}`
  if (existsSync(join(folder, specifier))) return `${missing}; for the file, write "./${specifier}"`
  const { dependencies, devDependencies } = manifestIn(folder) ?? {}
  const meant = nearest(specifier, Object.keys({ ...dependencies, ...devDependencies }))
  return meant === specifier ? missing : missing + suggest(meant)
}

/** Finds the file of a plugin as `import` would from a folder, and failing that as `require` would. */
export function resolvePlugin(specifier: string, folder: string): string {
  // A `data:` URL would make a config file into code.
  if (!isPath(specifier) && URL.canParse(specifier) && !specifier.startsWith("file:")) {
    throw invalid("a plugin is a package or a file, not a URL")
  }
  const parent = pathToFileURL(join(folder, "index.js"))
  const target = isPath(specifier) ? resolve(folder, specifier) : specifier
  const ways = [
    () =>
      isPath(specifier) ? entryOfFolder(target) : fileURLToPath(resolveImport(target, parent.href)),
    () => createRequire(parent).resolve(target),
  ]

  let cause: unknown
  for (const find of ways) {
    try {
      const file = find()
      if (isAbsolute(file) && isFile(file)) return realpathSync(file)
    } catch (error) {
      cause ??= error
    }
  }
  const isAbsent =
    !cause || hasCode(cause, "ERR_MODULE_NOT_FOUND") || hasCode(cause, "MODULE_NOT_FOUND")
  if (!isAbsent) throw dotError("DOT_NOT_FOUND", (cause as Error).message, { cause })
  const advice = isPath(specifier) ? advisePath(target) : advisePackage(specifier, folder)
  throw dotError("DOT_NOT_FOUND", printable(advice), { cause })
}
