import { dotError } from "../../util/errors.js"
import { parseJson } from "../../util/json.js"
import { isPlain } from "../../util/objects.js"
import { printable } from "../../util/printable.js"
import { isStoredTimes, type StoredTimes } from "./times.js"
import { fromStored, toStored } from "./values.js"

// Format 2 adds "times". Without any, format 1 is written, which earlier releases can read.
const FORMAT = 2
const FIELDS = ["dotwire", "version", "removed", "data"]

/** What one stored text holds. */
export interface Envelope {
  /** The version of the user's data. */
  version: number
  /** The paths of defaults that were deleted, and must not come back. */
  removed: string[][]
  data: unknown
  /** For each synced path, the time of each key. */
  times: readonly StoredTimes[]
}

const isVersion = (value: unknown): value is number =>
  Number.isSafeInteger(value) && (value as number) > 0

const isPaths = (value: unknown): value is string[][] =>
  Array.isArray(value) &&
  value.every((keys) => Array.isArray(keys) && keys.every((key) => typeof key === "string"))

/** Reads a stored text. `name` is for errors. */
export function readEnvelope(text: string, name: string): Envelope {
  const broken = (problem: string): Error => dotError("DOT_FORMAT", printable(`${name} ${problem}`))
  if (!text.trim()) throw broken("is empty; remove it to start from the defaults")

  const fields = parseJson(text, name)
  if (!isPlain(fields) || fields.dotwire === undefined) {
    throw broken(`is not stored state, which looks like { "dotwire": 1, "data": ... }`)
  }
  if (!isVersion(fields.dotwire)) throw broken('needs the number 1 as its "dotwire"')
  if (fields.dotwire > FORMAT) {
    const message = `${name} has format ${fields.dotwire}, and this dotwire reads format ${FORMAT}: upgrade it`
    throw dotError("DOT_VERSION", printable(message))
  }

  // The next save would drop it, and it may be a mistyped "data".
  const known = fields.dotwire === 1 ? FIELDS : [...FIELDS, "times"]
  const unknown = Object.keys(fields).find((field) => !known.includes(field))
  if (unknown !== undefined) {
    throw broken(`has the unknown field "${unknown.slice(0, 80)}"; your own go inside "data"`)
  }

  const { version = 1, removed = [], data, times = [] } = fields
  if (!isVersion(version)) throw broken('needs a whole number of 1 or more as its "version"')
  if (!isPaths(removed)) throw broken('needs arrays of keys in its "removed"')
  if (!Array.isArray(times) || !times.every(isStoredTimes)) {
    throw broken('has "times" that cannot be read; remove that field to keep the data without them')
  }
  return { version, removed, data: fromStored(data, name), times }
}

/** Makes the text to store. `keys`, the persisted path, is for errors. */
export function writeEnvelope(
  { version, removed, data, times }: Envelope,
  keys: readonly string[],
  pretty = false,
): string {
  const fields = {
    dotwire: times.length ? FORMAT : 1,
    version,
    removed: removed.length ? removed : undefined,
    data: data === undefined ? undefined : toStored(data, keys),
  }
  if (!pretty) return JSON.stringify(times.length ? { ...fields, times } : fields)
  const text = JSON.stringify(fields, null, 2)
  // Nobody reads the times, so they take one line.
  return times.length
    ? `${text.slice(0, -2)},\n  "times": ${JSON.stringify(times)}\n}\n`
    : `${text}\n`
}
