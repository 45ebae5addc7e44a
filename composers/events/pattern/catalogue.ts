import type { Subscription } from "../../../kernel/index.js"
import { createKeyTree, fileUnder, type KeyTree } from "../../util/key-tree.js"
import { execute, MANY, ONE, type Segment } from "./syntax.js"

/** A pattern, ready to match. */
export type Compiled = readonly Segment[] | RegExp

/** The pattern listeners of an instance. */
export interface Catalogue {
  /** Files a listener under its patterns, and returns the undo. */
  add(listener: Subscription, patterns: readonly Compiled[]): () => void
  /** Gives the listeners that match a path, each once, in the order added. */
  find(keys: readonly string[]): Subscription[]
}

interface Entry {
  listener: Subscription
  order: number
}

type Node = KeyTree<Entry>

// Follows all the branches that fit at once, so it meets no unrelated pattern and never backtracks.
function walk(tree: Node, keys: readonly string[]): Node[] {
  // A `**` that has been reached takes every later key, so it stays in play.
  const lasting = new Set<Node>()
  let current = [tree]

  for (let depth = 0; ; depth++) {
    for (const node of current) {
      const many = node.children.get(MANY)
      if (many && !lasting.has(many)) {
        lasting.add(many)
        current.push(many)
      }
    }
    if (depth === keys.length || !current.length) return current

    const following = [...lasting]
    for (const { children } of current) {
      const exact = children.get(keys[depth])
      const one = children.get(ONE)
      if (exact) following.push(exact)
      if (one) following.push(one)
    }
    current = following
  }
}

/** Makes an empty catalogue. */
export function createCatalogue(): Catalogue {
  const tree = createKeyTree<Entry>()
  const expressions = new Map<RegExp, Entry>()
  let added = 0

  return {
    add(listener, patterns) {
      const entry = { listener, order: added++ }
      const undos = patterns.map((pattern) => {
        if (pattern instanceof RegExp) {
          expressions.set(pattern, entry)
          return () => expressions.delete(pattern)
        }
        const keys = pattern.map(({ key }) => key)
        return fileUnder(tree, keys, entry)
      })
      return () => undos.forEach((undo) => undo())
    },

    find(keys) {
      const found: Entry[] = []
      for (const { items } of walk(tree, keys)) for (const entry of items) found.push(entry)
      if (expressions.size) {
        const path = keys.join(".")
        for (const [expression, entry] of expressions) {
          if (execute(expression, path)) found.push(entry)
        }
      }
      return found
        .sort((first, second) => first.order - second.order)
        .filter((entry, index) => entry !== found[index - 1])
        .map(({ listener }) => listener)
    },
  }
}
