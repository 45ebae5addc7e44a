import { invalid } from "./errors.js"

/** Reads a name, or a list of names, into a list of its own without repeats. */
export function readNames(what: string, value: unknown): readonly string[] {
  const names = [...new Set<unknown>(Array.isArray(value) ? value : [value])]
  if (!names.every((name) => typeof name === "string")) {
    throw invalid(`${what} must be a string or a list of strings`)
  }
  return Object.freeze(names)
}
