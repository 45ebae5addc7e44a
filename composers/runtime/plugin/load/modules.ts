import { createHash } from "node:crypto"
import { readFileSync } from "node:fs"
import nodeModule from "node:module"
import { dirname, resolve } from "node:path"
import { pathToFileURL } from "node:url"
import { dotError, hasCode, messageOf } from "../../../util/errors.js"
import { sharedValue } from "../../../util/shared-value.js"
import { isFile } from "./resolve.js"

/** The text of a module, and of each file that it imports by a relative path, directly or not. */
export type Sources = ReadonlyMap<string, string>

// A match in a comment or a string only means that one more file is watched.
const RELATIVE_IMPORT = /\b(?:from|import|require)\s*\(?\s*["'](\.\.?\/[^"'\n]*)["']/g

const spellingsOf = (path: string): string[] => [
  path,
  path.replace(/js(x?)$/, "ts$1"),
  `${path}.js`,
  `${path}.json`,
  resolve(path, "index.js"),
]

function textOf(file: string): string {
  try {
    return readFileSync(file, "utf8")
  } catch {
    // It is watched all the same, since it may come back.
    return ""
  }
}

/** Reads a module and the files that it imports by relative paths. */
export function readSources(file: string): Sources {
  const sources = new Map([[file, textOf(file)]])
  for (const [importer, text] of sources) {
    for (const [, specifier] of text.matchAll(RELATIVE_IMPORT)) {
      const path = resolve(dirname(importer), specifier!)
      const found = spellingsOf(path).find(isFile) ?? path
      if (!sources.has(found)) sources.set(found, textOf(found))
    }
  }
  return sources
}

type Resolved = { url: string }
type Resolve = (specifier: string, context: object) => Resolved | Promise<Resolved>

// Node keeps a module for good under its URL. So a new version gets a new URL, and this hook hands
// that on to the files that it imports. It is also run as text, and so uses nothing around it.
function resolveAnew(specifier: string, context: { parentURL?: string }, next: Resolve): unknown {
  const [query] = /\?dotwire-all=\w+/.exec(context.parentURL ?? "") ?? []
  const isAnew = query && /^\.\.?\/[^?#]*$/.test(specifier)
  return next(isAnew ? specifier + query : specifier, context)
}

let isHooked = false

function hookImports(): void {
  if (isHooked) return
  isHooked = true
  const { registerHooks } = nodeModule as { registerHooks?: (hooks: object) => unknown }
  if (registerHooks) return void registerHooks({ resolve: resolveAnew })
  const source = `export const resolve = ${String(resolveAnew)}`
  nodeModule.register(`data:text/javascript,${encodeURIComponent(source)}`)
}

// The text that each file had when Node first loaded it under its plain URL.
const firstTexts = sharedValue("firstTexts", () => new Map<string, string>())

/**
 * Imports a file. If its `sources` have changed since, it is imported anew; and if the change is in
 * another of them, so is all that it imports by relative paths.
 */
export function importFile(file: string, sources: Sources): Promise<unknown> {
  const url = pathToFileURL(file)
  for (const [each, text] of sources) if (!firstTexts.has(each)) firstTexts.set(each, text)
  const changed = [...sources].filter(([each, text]) => firstTexts.get(each) !== text)

  if (changed.length) {
    const isAll = changed.some(([each]) => each !== file)
    const { cache } = nodeModule.createRequire(file)
    for (const each of isAll ? sources.keys() : [file]) Reflect.deleteProperty(cache, each)
    if (isAll) hookImports()
    const version = createHash("sha256").update(JSON.stringify(changed)).digest("hex").slice(0, 16)
    url.search = `${isAll ? "dotwire-all" : "dotwire"}=${version}`
  }
  return import(/* @vite-ignore */ /* webpackIgnore: true */ url.href).catch((cause: unknown) => {
    if (!hasCode(cause, "ERR_UNKNOWN_FILE_EXTENSION")) throw cause
    const advice = 'Compile it first, or set NODE_OPTIONS="--import tsx"'
    throw dotError("DOT_PLUGIN_FAILED", `${messageOf(cause)}. ${advice}`, { cause })
  })
}
