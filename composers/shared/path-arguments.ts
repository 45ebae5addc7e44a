import { readArguments } from "../../kernel/arguments.js"
import { invalid } from "./errors.js"

/** Whether a value can be one part of a path. */
export const isKey = (value: unknown): boolean =>
  typeof value === "string" || typeof value === "number"

/** Joins an event and its props. The pathless `dot()` has no keys. */
export const keysOf = (event: string | undefined, prop: readonly string[]): string[] =>
  event === undefined ? [...prop] : [event, ...prop]

/** Reads arguments that are all path. Anything else is refused, lest it widen the path. */
export function readKeys(method: string, values: readonly unknown[]): string[] {
  for (const value of values) {
    if (value != null && ![value].flat().every(isKey)) {
      throw invalid(`${method} takes a path of strings, numbers and arrays of them`)
    }
  }
  return readArguments([...values, undefined], keysOf)
}

/** Splits `(...path, options?)`. */
export function splitOptions(values: readonly unknown[]): [path: unknown[], options: object] {
  const last = values.at(-1)
  return typeof last === "object" && last && !Array.isArray(last) && !(last instanceof RegExp)
    ? [values.slice(0, -1), last]
    : [[...values], {}]
}
