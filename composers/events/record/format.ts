import type { Meta } from "../../../kernel/index.js"
import { dotError, messageOf } from "../../util/errors.js"
import { isRecord } from "../../util/objects.js"
import { readRich, writeRich, type ErrorDetails } from "../../util/rich-values.js"
import type { Line } from "./lines.js"

/** One emit of a recording. */
export interface Entry {
  path: string[]
  arg: unknown
  meta: Meta | undefined
  /** Whether it was changed on its way to the listeners, and so must not be changed again. */
  prepared?: boolean
}

// Recordings outlive releases: a change here needs a new version, and a reader for each old one.
const VERSION = 1

// Stacks are left out: they name files.
const allDetails: ErrorDetails = (error) => ({
  ...error,
  ...("cause" in error && { cause: error.cause }),
})

const field = (name: string, value: unknown): string =>
  value === undefined ? "" : `,"${name}":${writeRich(value, allDetails)}`

/** Writes what a line says of an emit. Throws for a value that cannot be stored. */
export const writeFields = ({ path, arg, meta }: Entry): string =>
  `"path":${JSON.stringify(path)}${field("arg", arg)}${field("meta", meta)}`

/** Makes a line of those fields, with its line break. */
export const writeLine = (fields: string, prepared: boolean): string =>
  `{"version":${VERSION},"time":${Date.now()},${fields}${prepared ? ',"prepared":true' : ""}}\n`

/** Reads one line. */
export function readLine(
  { text, number: line, ended }: Extract<Line, { text: string }>,
  maxBytes: number,
): Entry {
  const refuse = (problem: string, cause?: unknown, code = "DOT_FORMAT"): Error =>
    dotError(code, `Line ${line} of the recording ${problem}`, { line, cause })

  let fields: unknown
  try {
    fields = JSON.parse(text)
  } catch (cause) {
    throw refuse(ended ? "is not JSON" : "is cut short, or is not JSON", cause)
  }

  if (!isRecord(fields)) throw refuse("is not an object")
  const { version, path } = fields
  if (Number.isInteger(version) && (version as number) > VERSION) {
    const problem = `has format version ${version as number}; update dotwire to read it`
    throw refuse(problem, undefined, "DOT_VERSION")
  }
  if (version !== VERSION) throw refuse(`lacks "version":${VERSION}`)
  if (!Array.isArray(path) || !path.every((key) => typeof key === "string")) {
    throw refuse('lacks a "path" that is an array of strings')
  }

  const revive = (name: string): unknown => {
    try {
      return name in fields ? readRich(fields[name], allDetails, maxBytes) : undefined
    } catch (cause) {
      throw refuse(`has a broken "${name}": ${messageOf(cause)}`, cause)
    }
  }

  const meta = revive("meta")
  if (meta !== undefined && !isRecord(meta)) throw refuse('has a "meta" that is not an object')
  return { path, arg: revive("arg"), meta, prepared: fields.prepared === true }
}
