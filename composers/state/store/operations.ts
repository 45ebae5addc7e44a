import { mergeAt, removeAt, setAt, toggleAt } from "../path/internal.js"

/** The kinds of write. `time` is a `set` whose value was read from the clock at the call. */
export const operations = {
  set: setAt,
  merge: mergeAt,
  delete: removeAt,
  toggle: toggleAt,
  time: setAt,
}

/** The name of a kind of write. */
export type Op = keyof typeof operations
