import { readArguments } from "../../kernel/arguments.js"
import { invalid } from "../util/errors.js"
import { isKey, keysOf } from "../util/paths.js"

/** Reads arguments that are all path. Anything else is refused, lest it widen the path. */
export function readKeys(method: string, values: readonly unknown[]): string[] {
  for (const value of values) {
    if (value != null && ![value].flat().every(isKey)) {
      throw invalid(`${method} takes a path of strings, numbers and arrays of them`)
    }
  }
  return readArguments([...values, undefined], keysOf)
}
