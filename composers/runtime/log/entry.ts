import { describePath, isKey } from "../../util/paths.js"
import { isError } from "./describe.js"
import { LEVELS } from "./levels.js"
import type { Entry } from "./output.js"
import { matchBelow, matchCredentials, matchProps, type Matches, type Secret } from "./redact.js"
import { createSnapshot, type Bounds } from "./snapshot.js"
import type { LogFields, LogLevel } from "./types.js"

/** What is to be logged: an emit, or a call of `dot.log`. */
export interface RawEntry {
  level: LogLevel
  isEmit: boolean
  event?: string | undefined
  prop: readonly string[]
  arg: unknown
  /** Whether `arg` is the list of all that `dot.log` was given. */
  isList?: boolean
  /** The plugin that logged or emitted it. */
  plugin?: string | undefined
}

/** Reads the arguments of `dot.log(level?, ...props, arg)`. */
export function readCall(values: unknown[]): RawEntry {
  const arg = values.pop()
  const level = LEVELS.includes(values[0] as LogLevel) ? (values.shift() as LogLevel) : "info"
  const keys = values.filter((value) => value != null).flat()

  // In `log("Saved", user, "twice")` there is no place for `user`, so all of it is the argument.
  return keys.every(isKey)
    ? { level, isEmit: false, prop: keys.map(String), arg }
    : { level, isEmit: false, prop: [], arg: [...values, arg], isList: true }
}

// Each value is hidden as if it had come last, after the keys before it. An object may also come
// before its keys.
function matchList(values: unknown[], secrets: readonly Secret[]): Matches {
  const keysIn = (some: unknown[]): string[] =>
    some
      .filter((value) => [value].flat().every(isKey))
      .flat()
      .map(String)
  return values.flatMap((value, index) => {
    const props = [keysIn(values.slice(0, index)), ...(isKey(value) ? [] : [keysIn(values)])]
    return props.flatMap((keys) => matchBelow(String(index), matchProps(secrets, keys)))
  })
}

/** Makes the bounded and redacted entry for a log call or an emit. */
export function createEntry(
  { level, isEmit, event, prop, arg, isList, plugin }: RawEntry,
  bounds: Bounds,
  secrets: readonly Secret[],
): Entry {
  // The path has room of its own, so that it and the argument cannot crowd each other out.
  const snapshot = createSnapshot({ ...bounds, maxBytes: Math.max(bounds.maxBytes / 16, 256) })
  const fields: LogFields = {}
  if (plugin !== undefined) fields.plugin = plugin
  if (event !== undefined) fields.event = snapshot(event, []) as string
  if (prop.length) fields.prop = snapshot(prop, []) as string[]

  const matches = [
    ...matchCredentials(prop),
    ...matchProps(secrets, prop),
    ...(isList ? matchList((arg as unknown[]).slice(0, bounds.limit), secrets) : []),
  ]
  const copy = createSnapshot(bounds)(arg, matches)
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
