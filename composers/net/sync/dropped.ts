import {
  FOUND,
  holdsData,
  listEntries,
  USED,
  type Entry,
  type Keys,
  type Node,
} from "../../state/store/internal.js"
import { isSame } from "../../util/hash.js"

/** Lists the values that were in a store before the sync began, and that no write has replaced. */
export const listFound = (root: Node): Entry[] =>
  listEntries(root).filter((entry) => entry[1] === FOUND[0] && holdsData(entry))

// A write wins by the ordinary rule, so what it replaced or deleted is not missed.
function isAccountedFor(root: Node, [keys, , , value]: Entry): boolean {
  let node: Node | undefined = root
  for (const key of keys) {
    if (node.cleared[0] > USED[0]) return true
    node = node.children?.get(key)
    if (!node) return false
  }
  return node.stamp[0] > USED[0] || isSame(node.value, value)
}

/** Gives the keys of those found values that a tree has lost by taking a peer's data instead. */
export const findDropped = (root: Node, found: readonly Entry[]): Keys[] =>
  found.filter((entry) => !isAccountedFor(root, entry)).map(([keys]) => keys)
