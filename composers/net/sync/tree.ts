import { isPlain } from "../../util/objects.js"
import type { Keys } from "../bridge/internal.js"

/** When a write was made, and by whom. The later time wins, then the greater writer. */
export type Stamp = readonly [time: number, writer: string]

/** One key's value: `{}` for an object, whose keys have entries of their own; none if deleted. */
export type Entry = readonly [keys: Keys, time: number, writer: string, value?: unknown]

/**
 * What is known of one key. Merging entries in any order, or twice, gives the same tree. It is no
 * `KeyTree`: there is a node for every key of the state, and a set in each adds 70% to its size.
 */
export interface Node {
  stamp: Stamp
  value: unknown
  /** The last write of anything but an object here. It has erased all that is older below. */
  cleared: Stamp
  readonly children: Map<string, Node>
}

/** The value of a node that is an object. */
export const OBJECT = Object.freeze({})

/** Older than any entry. */
const NEVER: Stamp = [-1, ""]

/** The stamp of data that was in the store before the sync began. */
export const FOUND: Stamp = [0, ""]

/** The stamp of such an object once it has been added to. It then stays, whoever's data wins. */
export const USED: Stamp = [1, ""]

/** Objects at this depth are kept whole, which also ends a cycle. */
export const DEEPEST = 32

/** Whether an entry has more to it than an object or an empty list. */
export const holdsData = ([, , , value]: Entry): boolean =>
  value !== OBJECT && !(Array.isArray(value) && !value.length)

/** Whether the first stamp wins over the second. */
const isLater = (first: Stamp, second: Stamp): boolean =>
  first[0] > second[0] || (first[0] === second[0] && first[1] > second[1])

/** Makes a node of which nothing is known. */
export const createNode = (): Node => ({
  stamp: NEVER,
  value: undefined,
  cleared: NEVER,
  children: new Map(),
})

/** Forgets all that is older than `stamp`, at a node and below it. */
export function forgetBefore(node: Node, stamp: Stamp): void {
  if (isLater(stamp, node.stamp)) Object.assign(node, { stamp: NEVER, value: undefined })
  if (isLater(stamp, node.cleared)) node.cleared = NEVER
  for (const [key, child] of node.children) {
    forgetBefore(child, stamp)
    if (child.stamp === NEVER && !child.children.size) node.children.delete(key)
  }
}

/** Merges an entry. Tells whether it was news. */
export function mergeEntry(root: Node, [keys, time, writer, value]: Entry): boolean {
  const stamp: Stamp = [time, writer]
  let node = root
  for (const key of keys) {
    if (isLater(node.cleared, stamp)) return false
    if (!node.children.has(key)) node.children.set(key, createNode())
    node = node.children.get(key)!
  }

  const isObject = isPlain(value) && keys.length < DEEPEST && !Object.keys(value).length
  const clears = !isObject && isLater(stamp, node.cleared)
  const wins = isLater(stamp, node.stamp)
  if (clears) {
    forgetBefore(node, stamp)
    node.cleared = stamp
  }
  if (wins) Object.assign(node, { stamp, value: isObject ? OBJECT : value })
  return clears || wins
}

/** Lists the entries from which a tree can be built again, parents first. */
export function listEntries(node: Node, keys: Keys = [], entries: Entry[] = []): Entry[] {
  const { stamp, value, cleared } = node
  if (value === OBJECT && cleared !== NEVER) entries.push([keys, ...cleared])
  if (value !== undefined) entries.push([keys, ...stamp, value])
  else if (stamp !== NEVER) entries.push([keys, ...stamp])
  for (const [key, child] of node.children) listEntries(child, [...keys, key], entries)
  return entries
}

/** Forgets all but the latest `limit` deletions. Gives the time of the last one forgotten, or 0. */
export function forgetDeletions(root: Node, limit: number): number {
  const deleted: { time: number; parent: Node; key: string }[] = []
  const visit = (parent: Node): void => {
    for (const [key, child] of parent.children) {
      if (child.value !== undefined || child.stamp === NEVER) visit(child)
      else deleted.push({ time: child.stamp[0], parent, key })
    }
  }
  visit(root)

  const old = deleted.sort((first, second) => second.time - first.time).slice(limit)
  for (const { parent, key } of old) parent.children.delete(key)
  return old[0]?.time ?? 0
}
