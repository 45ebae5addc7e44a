import { readFile, stat } from "node:fs/promises"
import { dotError, hasCode, invalid, messageOf } from "../../../util/errors.js"
import { parseJson } from "../../../util/json.js"
import { isPlain } from "../../../util/objects.js"
import { printable } from "../../../util/printable.js"

/** One entry of a list of plugins. */
export interface Item {
  /** A package or a path, or a plugin that is imported already. */
  readonly source: string | ((...values: never[]) => unknown)
  readonly options: unknown
  /** Names the entry in errors. */
  readonly label: string
}

const MAX_BYTES = 2 ** 20
const FORMS = 'a package, a path, or ["package", { options }]'

/** Reads the entries of a list. `origin` says where it is from. */
export function readItems(list: unknown, origin: string): Item[] {
  if (!Array.isArray(list)) throw invalid(`${origin} must be a list, each entry ${FORMS}`)

  return Array.from(list, (entry: unknown, index) => {
    const [source, options, ...rest] = (Array.isArray(entry) ? entry : [entry]) as unknown[]
    const place = `${origin}, entry ${index + 1}`
    const isSource = typeof source === "function" || (typeof source === "string" && source.trim())
    // `["a", "b"]` in the place of an entry is a list that slipped in, not a plugin with options.
    if (!isSource || rest.length || (options !== undefined && !isPlain(options))) {
      const isStray = isPlain(entry) && typeof list[index - 1] === "string"
      const advice = isStray
        ? "; if these are options, put them in a list with the entry before"
        : ""
      throw invalid(`${place} must be ${FORMS}${advice}`)
    }
    const name = typeof source === "string" ? source : (source as () => void).name
    return { source: source as Item["source"], options, label: printable(`${place} ("${name}")`) }
  })
}

async function readBytes(file: string): Promise<Uint8Array> {
  const stats = await stat(file).catch((cause: unknown) => {
    if (hasCode(cause, "ENOENT"))
      throw dotError("DOT_NOT_FOUND", `${file} does not exist`, { cause })
    throw Object.assign(invalid(`Cannot read ${file}: ${messageOf(cause)}`), { cause })
  })
  if (!stats.isFile()) throw invalid(`${file} is not a regular file`)
  if (stats.size > MAX_BYTES) {
    throw dotError("DOT_LIMIT", `${file} takes ${stats.size} bytes, over the limit of ${MAX_BYTES}`)
  }
  return readFile(file)
}

function parseConfig(bytes: Uint8Array, file: string): unknown {
  try {
    return parseJson(bytes, file)
  } catch (cause) {
    if (!hasCode(cause, "DOT_FORMAT") || file.endsWith(".json")) throw cause
    const advice = "A config file holds JSON; read any other kind yourself, and pass its list"
    throw dotError("DOT_FORMAT", `${messageOf(cause)}. ${advice}`, { cause })
  }
}

/** Reads the entries of a JSON file, which holds a list or an object with one under `plugins`. */
export async function readConfig(file: string): Promise<Item[]> {
  const config = parseConfig(await readBytes(file), file)
  if (Array.isArray(config)) return readItems(config, file)
  if (!isPlain(config) || !Array.isArray((config as { plugins?: unknown }).plugins)) {
    throw invalid(`${file} must hold { "plugins": [...] }, each entry ${FORMS}`)
  }
  return readItems((config as { plugins: unknown }).plugins, file)
}
