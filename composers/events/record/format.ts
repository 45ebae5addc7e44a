import { stringify, unflatten } from "devalue"
import type { Meta } from "../../../kernel/index.js"
import { dotError, messageOf } from "../../shared/errors.js"
import { isRecord } from "../../shared/objects.js"

/** One emit of a recording. */
export interface Entry {
  path: string[]
  arg: unknown
  meta: Meta | undefined
}

// Recordings outlive releases: a change here needs a new version, and a reader for each old one.
const VERSION = 1

// Failures are common payloads, and devalue knows no errors. Stacks are left out: they name files.
const reducers = {
  Error: (value: unknown) =>
    value instanceof Error && {
      ...value,
      name: value.name,
      message: value.message,
      ...("cause" in value && { cause: value.cause }),
    },
}

const revivers = {
  Error(fields: Error): Error {
    const { name, message, cause, ...details } = fields
    const error = Object.assign(new Error(message, "cause" in fields ? { cause } : {}), details)
    return Object.defineProperty(error, "name", { value: name, writable: true, configurable: true })
  },
}

const field = (name: string, value: unknown): string =>
  value === undefined ? "" : `,"${name}":${stringify(value, reducers)}`

/** Writes one line, with its line break. Throws for a value that cannot be stored. */
export const writeLine = ({ path, arg, meta }: Entry): string =>
  `{"version":${VERSION},"time":${Date.now()},"path":${JSON.stringify(path)}` +
  `${field("arg", arg)}${field("meta", meta)}}\n`

/** Reads one line. `ended` is false if the input stopped before its line break. */
export function readLine(text: string, line: number, ended: boolean): Entry {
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
      return name in fields ? unflatten(fields[name] as unknown[], revivers) : undefined
    } catch (cause) {
      throw refuse(`has a broken "${name}": ${messageOf(cause)}`, cause)
    }
  }

  const meta = revive("meta")
  if (meta !== undefined && !isRecord(meta)) throw refuse('has a "meta" that is not an object')
  return { path, arg: revive("arg"), meta }
}
