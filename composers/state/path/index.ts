/**
 * Reads and writes nested data by path, without changing it. A write copies only the objects on
 * its path, and gives the same object back if it changes nothing.
 *
 * @example
 * const before = { todos: [{ done: false }] }
 * const after = toggle(before, "todos.$end.done")
 * get(after, ["todos", 0, "done"]) // true
 * @module
 */
import { readPath, type Path } from "./keys.js"
import { valueAt } from "./read.js"
import type { IfHolds, KeysOf, Mergeable, Update, ValidPath, ValueAt } from "./types.js"
import { mergeAt, removeAt, setAt, toggleAt } from "./write.js"

export type { Path, ValidPath, ValueAt }

/** Gives the value at a path, or `fallback` if that is `undefined`. Sees own properties only. */
export function get<Root, const Given extends Path>(
  object: Root,
  path: ValidPath<Root, Given>,
): ValueAt<Root, Given>
export function get<Root, const Given extends Path, Fallback>(
  object: Root,
  path: ValidPath<Root, Given>,
  fallback: Fallback,
): Exclude<ValueAt<Root, Given>, undefined> | Fallback
export function get(object: unknown, path: unknown, fallback?: unknown): unknown {
  const value = valueAt(object, readPath(path))
  return value === undefined ? fallback : value
}

/** Puts a value, or what an updater makes of the old one, at a path. Missing parents are made. */
export const set = <Root, const Given extends Path>(
  object: Root,
  path: ValidPath<Root, Given>,
  value: Update<NoInfer<Root>, KeysOf<Given>>,
): Root => setAt(object, readPath(path), value) as Root

/** Assigns to the object at a path, appends to the array there, or sets a missing value. */
export const merge = <Root, const Given extends Path>(
  object: Root,
  path: ValidPath<Root, Given>,
  value: NoInfer<Mergeable<Root, KeysOf<Given>>>,
): Root => mergeAt(object, readPath(path), value) as Root

/** Replaces the value at a path by its boolean opposite. */
export const toggle = <Root, const Given extends Path>(
  object: Root,
  path: IfHolds<Root, KeysOf<Given>, boolean, Given>,
): Root => toggleAt(object, readPath(path)) as Root

/** Removes the key at a path. In an array, the later items move up. */
export const remove = <Root, const Given extends Path>(
  object: Root,
  path: ValidPath<Root, Given>,
): Root => removeAt(object, readPath(path)) as Root

export { remove as delete }

export default { get, set, merge, toggle, remove, delete: remove }
