import { describePath, isKey } from "../../util/paths.js"
import { LEVELS } from "./levels.js"
import type { Entry } from "./output.js"
import { matchProps, type Secret } from "./redact.js"
import { createSnapshot, isError, type Bounds } from "./snapshot.js"
import type { LogFields, LogLevel } from "./types.js"

/** What is to be logged: an emit, or a call of `dot.log`. */
export interface RawEntry {
  level: LogLevel
  isEmit: boolean
  event?: string | undefined
  prop: readonly string[]
  arg: unknown
}

/** Reads the arguments of `dot.log(level?, ...props, arg)`. */
export function readCall(values: unknown[]): RawEntry {
  const arg = values.pop()
  const level = LEVELS.includes(values[0] as LogLevel) ? (values.shift() as LogLevel) : "info"
  const keys = values.filter((value) => value != null).flat()

  // In `log("Saved", user, "twice")` there is no place for `user`, so all of it is the argument.
  return keys.every(isKey)
    ? { level, isEmit: false, prop: keys.map(String), arg }
    : { level, isEmit: false, prop: [], arg: [...values, arg] }
}

/** Makes the bounded and redacted entry for a log call or an emit. */
export function createEntry(
  { level, isEmit, event, prop, arg }: RawEntry,
  bounds: Bounds,
  secrets: readonly Secret[],
): Entry {
  const snapshot = createSnapshot(bounds)
  const fields: LogFields = {}
  if (event !== undefined) fields.event = snapshot(event, []) as string
  if (prop.length) fields.prop = snapshot(prop, []) as string[]

  const copy = arg === undefined ? arg : snapshot(arg, matchProps(secrets, prop))
  if (!isEmit && typeof arg === "string") {
    return { level, fields, message: copy as string, source: "text" }
  }

  if (copy !== undefined) fields.arg = copy
  // Taken from the copy, so that redaction and the limits apply to it.
  const { message } = Object(copy) as { message?: unknown }
  if (!isEmit && typeof message === "string" && isError(arg)) {
    return { level, fields, message, source: "error" }
  }

  const path = isEmit ? describePath(fields.event, fields.prop) : (fields.prop ?? []).join(".")
  return { level, fields, message: path, source: "path" }
}
