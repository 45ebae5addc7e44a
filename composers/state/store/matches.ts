import { createKeyTree, fileUnder, type KeyTree } from "../../shared/key-tree.js"
import { readPath } from "../path/keys.js"
import { childOf } from "../path/read.js"
import type { Change, WatchEvent } from "./types.js"

/** A write as watchers are told of it. */
export type Write = Omit<Change, "test">

/** A watched path. `keys` has `null` where `names` has the name of a capture. */
export interface Pattern {
  readonly keys: readonly (string | null)[]
  readonly names: readonly (string | undefined)[]
}

/** A pattern that a write met, with what its watcher is told. */
export type Match<Item> = readonly [item: Item, event: WatchEvent]

/** Reads a watched path. Only a dot path has captures: an array holds literal keys. */
export function readPattern(path: unknown): Pattern {
  const keys = readPath(path)
  const names = keys.map((key) =>
    typeof path === "string" ? /^{(.+)}$/.exec(key)?.[1] : undefined,
  )
  return { keys: keys.map((key, depth) => (names[depth] ? null : key)), names }
}

/** Makes a tree of one pattern. */
export function treeOf<Item extends Pattern>(item: Item): KeyTree<Item> {
  const tree = createKeyTree<Item>()
  fileUnder(tree, item.keys, item)
  return tree
}

const ownKeys = (value: unknown): string[] =>
  typeof value === "object" && value ? Object.keys(value) : []

/**
 * Finds the patterns whose value differs between two states, once for each write that touches
 * them. It follows the written path, and below that only the values that changed.
 */
export function findMatches<Item extends Pattern>(
  tree: KeyTree<Item>,
  writes: readonly Write[],
  prevState: unknown,
  state: unknown,
): Match<Item>[] {
  const matches: Match<Item>[] = []

  const test: Change["test"] = (path) =>
    findMatches(treeOf(readPattern(path)), writes, prevState, state)[0]?.[1].params ?? false

  for (const { op, path: written, value: newValue, previous: oldValue } of writes) {
    const change: Change = { op, path: written, value: newValue, previous: oldValue, test }

    const visit = (
      { items, children }: KeyTree<Item>,
      path: string[],
      previous: unknown,
      value: unknown,
      onPath: boolean,
    ): void => {
      if (Object.is(previous, value)) return

      for (const item of items) {
        let params = {}
        item.names.forEach((name, depth) => name && (params = { ...params, [name]: path[depth] }))
        matches.push([item, { path, params, value, previous, op, state, prevState, change }])
      }

      // Deleting an item moves the later ones, so all of that array counts as written.
      const inArray = Array.isArray(value)
      const moves = inArray && op === "delete" && path.length === written.length - 1
      const next = onPath && !moves ? written[path.length] : undefined
      const captures = children.get(null)

      const enter = (child: KeyTree<Item> | undefined, key: string): void =>
        child &&
        visit(child, [...path, key], childOf(previous, key), childOf(value, key), key === next)

      const literals =
        next === undefined ? children.keys() : inArray ? [next, "length", "$end"] : [next]
      for (const key of literals) if (key !== null) enter(children.get(key), key as string)

      if (captures) {
        const keys =
          next === undefined ? new Set([...ownKeys(previous), ...ownKeys(value)]) : [next]
        for (const key of keys) enter(captures, key)
      }
    }

    visit(tree, [], prevState, state, true)
  }

  return matches
}
