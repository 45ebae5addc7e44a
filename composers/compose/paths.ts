import { invalid } from "../util/errors.js"
import type { Dot, Prop, Seams } from "../../kernel/index.js"
import { readPath } from "../../kernel/listen.js"
import { createKeyTree, fileUnder, itemsAlong, itemsBelow } from "../util/key-tree.js"
import { keysOf } from "../util/paths.js"
import type { EmitValues } from "./outcome.js"
import { own } from "./own.js"
import { wrapOnDemand } from "./wrap.js"

/** Reads a method's arguments that are all path, as `on` reads its own. */
export function readKeys(method: string, values: readonly unknown[]): string[] {
  try {
    return readPath(values)
  } catch (cause) {
    throw Object.assign(invalid(`${method} takes a path of strings, numbers and arrays of them`), {
      cause,
    })
  }
}

const hasDot = (key: string | undefined): boolean => !!key?.includes(".")

/**
 * Gives the keys of an emit, and then each other spelling under which it reaches a listener.
 * `("admin", "users.delete")` is also `admin.users.delete` to a listener that was added that way.
 */
export function spellingsOf(dot: Dot, event: string | undefined, prop: Prop): string[][] {
  const keys = keysOf(event, prop)
  const spellings = [keys]
  if (!keys.some(hasDot)) return spellings

  for (const { path, dotted, starts } of dot.core.find(event, prop)) {
    // A regular expression sees the keys joined, so it cannot tell any two spellings apart.
    if (typeof path[0] === "symbol" && !starts) spellings.push(readPath(keys, true))
    else if (dotted && path.every((key, index) => key === keys[index])) {
      spellings.push([...dotted, ...keys.slice(path.length)])
    }
  }
  return spellings
}

/** Items that are filed under paths, such as middleware or pipes. */
export interface PathItems<Item> {
  /**
   * Files an item under a path, read as `on` reads it, until the returned function is called or
   * `caller`'s plugin is disposed. Then `onRemove` runs.
   */
  add(caller: Dot, path: readonly unknown[], item: Item, onRemove?: () => void): () => void
  /** Gives the items under a path or a start of it. */
  along(path: readonly unknown[]): Item[]
  /** Gives the items under a path or below it. */
  below(path: readonly unknown[]): Item[]
}

/** Takes an emit that items cover. They come from the shortest path to the longest. */
export type PathHandler<Item> = (
  items: Item[],
  next: Seams["emit"],
  ...values: EmitValues
) => unknown

/**
 * Wraps `emit` for the paths that have items, and all below them, in every spelling by which a
 * listener there is reached. `handlers` has a function for each rank. Without items nothing is wrapped.
 */
export function wrapPaths<Item>(
  dot: Dot,
  handlers: Record<number, PathHandler<Item>>,
): PathItems<Item> {
  const tree = createKeyTree<Item>()

  const collect = (spellings: string[][], find: typeof itemsAlong<Item>): Item[] =>
    spellings.length === 1
      ? find(tree, spellings[0]!)
      : [...new Set(spellings.flatMap((keys) => find(tree, keys)))]
  const read = (path: readonly unknown[]): string[][] => [readPath(path), readPath(path, true)]

  const holds = Object.entries(handlers).map(([rank, handle]) =>
    wrapOnDemand(dot, "emit", Number(rank), (next) => (event, prop, arg, meta, signal) => {
      const mayCover = tree.items.size || tree.children.has(event) || hasDot(event)
      const items = mayCover && collect(spellingsOf(dot, event, prop), itemsAlong)
      if (!items || !items.length) return next(event, prop, arg, meta, signal)
      return handle(items, next, event, prop, arg, meta, signal ?? {})
    }),
  )

  return {
    add(caller, path, item, onRemove) {
      const undos = read(path).map((keys) => fileUnder(tree, keys, item))
      undos.push(...holds.map((hold) => hold()))
      return own(caller, () => {
        for (const undo of undos) undo()
        onRemove?.()
      })
    },
    along: (path) => collect(read(path), itemsAlong),
    below: (path) => collect(read(path), itemsBelow),
  }
}
