import { readPath } from "../path/internal.js"

/** Turns the `...path` arguments of a store method into literal keys, in a new array. */
export const toKeys = (parts: readonly unknown[]): string[] =>
  // `flatMap` is slow, and most paths are one argument.
  parts.length === 1 ? readPath(parts[0]) : parts.flatMap(readPath)
