import { existsSync, readFileSync, realpathSync, statSync } from "node:fs"
import { createRequire } from "node:module"
import { isAbsolute, join, resolve } from "node:path"
import { fileURLToPath, pathToFileURL } from "node:url"
import { resolve as resolveImport } from "import-meta-resolve"
import { dotError, hasCode, invalid } from "../../../util/errors.js"
import { nearest } from "../../../util/nearest.js"

const isPath = (specifier: string): boolean =>
  /^\.\.?([/\\]|$)/.test(specifier) || isAbsolute(specifier)

/** Whether a path is that of a file. */
export const isFile = (path: string): boolean => existsSync(path) && statSync(path).isFile()

function dependenciesIn(folder: string): string[] {
  try {
    const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as Record<
      string,
      object
    >
    return Object.keys({ ...manifest.dependencies, ...manifest.devDependencies })
  } catch {
    return []
  }
}

function advise(specifier: string, folder: string): string {
  if (isPath(specifier)) return `there is no file ${resolve(folder, specifier)}`
  const missing = `no such package is installed in ${folder}`
  if (existsSync(join(folder, specifier))) return `${missing}; for the file, write "./${specifier}"`
  const meant = nearest(specifier, dependenciesIn(folder))
  return meant && meant !== specifier ? `${missing}; did you mean "${meant}"?` : missing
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
    () => (isPath(specifier) ? target : fileURLToPath(resolveImport(target, parent.href))),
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
  const message = isAbsent ? advise(specifier, folder) : (cause as Error).message
  throw dotError("DOT_NOT_FOUND", message, { cause })
}
