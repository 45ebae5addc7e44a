import { invalid } from "../../util/errors.js"

/** A dot path, an index, or an array of literal keys. */
export type Path = string | number | bigint | readonly (string | number | bigint)[]

/** Splits a dot path at each dot that no backslash escapes. */
export const splitPath = (path: string): string[] =>
  path.includes("\\")
    ? path.split(/(?<!\\)\./).map((key) => key.replaceAll("\\.", "."))
    : path.split(".")

// Left to `String`, a missing id would quietly become the key "undefined".
function readKey(key: unknown): string {
  if (typeof key === "string") return key
  if (typeof key === "number" || typeof key === "bigint") return String(key)
  throw invalid(`A key must be a string or a number, not ${typeof key}`)
}

/** Gives the literal keys of a path, in a new array. */
export const readPath = (path: unknown): string[] =>
  typeof path === "string"
    ? splitPath(path)
    : [...(Array.isArray(path) ? (path as unknown[]) : [path])].map(readKey)
