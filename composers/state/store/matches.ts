import { childOf, readPath } from "../path/internal.js"
import { CAPTURE, createTree, file, type Tree } from "./tree.js"
import type { Change, WatchEvent } from "./types.js"

/** A write as watchers are told of it. */
export type Write = Omit<Change, "test">

/** A watched path. `keys` has `CAPTURE` where `names` has the name of a capture. */
export interface Pattern {
  readonly keys: readonly (string | symbol)[]
  readonly names?: readonly (string | undefined)[]
}

/** A pattern that a write met, with what its watcher is told. */
export type Match<Item> = readonly [item: Item, event: WatchEvent]

/** Reads a watched path. Only a dot path has captures: an array holds literal keys. */
export function readPattern(path: unknown): Pattern {
  const keys = readPath(path)
  if (typeof path !== "string" || !path.includes("{")) return { keys }
  const names = keys.map((key) => /^{(.+)}$/.exec(key)?.[1])
  return { keys: keys.map((key, depth) => (names[depth] ? CAPTURE : key)), names }
}

/** Makes a tree of one pattern. */
export function treeOf<Item extends Pattern>(item: Item): Tree<Item> {
  const tree = createTree<Item>()
  file(tree, item)
  return tree
}

const ownKeys = (value: unknown): string[] =>
  typeof value === "object" && value ? Object.keys(value) : []

/**
 * Finds the patterns whose value differs between two states, once for each write that touches
 * them. It follows the written path, and below that only the values that changed.
 */
export function findMatches<Item extends Pattern>(
  tree: Tree<Item>,
  writes: readonly Write[],
  prevState: unknown,
  state: unknown,
): Match<Item>[] {
  const matches: Match<Item>[] = []
  const path: string[] = []
  let change: Change

  const test: Change["test"] = (tested) =>
    findMatches(treeOf(readPattern(tested)), writes, prevState, state)[0]?.[1].params ?? false

  const visit = (
    { next: first, children }: Tree<Item>,
    previous: unknown,
    value: unknown,
    onPath: boolean,
  ): void => {
    if (Object.is(previous, value)) return
    const { op, path: written } = change

    for (let item = first; item; item = item.next) {
      let params = {}
      item.names?.forEach((name, depth) => name && (params = { ...params, [name]: path[depth] }))
      const event = { path: [...path], params, value, previous, op, state, prevState, change }
      matches.push([item, event])
    }
    if (!children) return

    const enter = (key: string, child = children[key]): void => {
      if (!child) return
      path.push(key)
      visit(child, childOf(previous, key), childOf(value, key), key === next)
      path.pop()
    }

    // Deleting an item moves the later ones, so all of that array counts as written.
    const inArray = Array.isArray(value)
    const moves = inArray && op === "delete" && path.length === written.length - 1
    const next = onPath && !moves ? written[path.length] : undefined
    const captures = children[CAPTURE]

    if (next === undefined) {
      for (const key in children) enter(key)
      if (!captures) return
      for (const key of new Set([...ownKeys(previous), ...ownKeys(value)])) enter(key, captures)
    } else {
      enter(next)
      if (inArray) {
        enter("length")
        enter("$end")
      }
      if (captures) enter(next, captures)
    }
  }

  for (const { op, path: written, value, previous } of writes) {
    change = { op, path: written, value, previous, test }
    visit(tree, prevState, state, true)
  }
  return matches
}
