import { hashValue } from "../../../util/hash.js"
import { isPlain } from "../../../util/objects.js"
import { sharedValue } from "../../../util/shared-value.js"

/** The literal keys of a path. */
export type Keys = readonly string[]

/** When a write was made, and by whom. The later time wins, then the greater writer. */
export type Stamp = readonly [time: number, writer: string]

/** One key's value: `{}` for an object, whose keys have entries of their own; none if deleted. */
export type Entry = readonly [keys: Keys, time: number, writer: string, value?: unknown]

/**
 * What is known of one key. Merging entries in any order, or twice, gives the same tree. It is no
 * `KeyTree`: there is a node for every key of the state, so a leaf must have no set and no map.
 */
export interface Node {
  stamp: Stamp
  value: unknown
  /** The last write of anything but an object here. It has erased all that is older below. */
  cleared: Stamp
  children: Map<string, Node> | undefined
  /** The hash of the fields above but `children`, or 0 until it is needed. */
  hash: number
}

/** The value of a node that is an object. */
export const OBJECT = /* @__PURE__ */ sharedValue("times.object", () => Object.freeze({}))

/** Older than any entry. */
export const NEVER = /* @__PURE__ */ sharedValue<Stamp>("times.never", () => [-1, ""])

/** The stamp of data that nobody is known to have written: defaults, and files without times. */
export const FOUND = /* @__PURE__ */ sharedValue<Stamp>("times.found", () => [0, ""])

/** The stamp of such an object once it has been added to. It then stays, whoever's data wins. */
export const USED: Stamp = [1, ""]

/** Objects at this depth are kept whole, which also ends a cycle. */
export const DEEPEST = 32

/** Whether an entry has more to it than an object or an empty list. */
export const holdsData = ([, , , value]: Entry): boolean =>
  value !== OBJECT && !(Array.isArray(value) && !value.length)

/** Whether the first stamp wins over the second. */
export const isLater = (first: Stamp, second: Stamp): boolean =>
  first[0] > second[0] || (first[0] === second[0] && first[1] > second[1])

/** Makes a node of which nothing is known. */
export const createNode = (): Node => ({
  stamp: NEVER,
  value: undefined,
  cleared: NEVER,
  children: undefined,
  hash: 0,
})

/** Gives the node at `keys`, if there is one. */
export const findNode = (root: Node | undefined, keys: Keys): Node | undefined =>
  keys.reduce((node, key) => node?.children?.get(key), root)

/** Gives the child of a node, which is made if there is none. */
export function childNode(node: Node, key: string): Node {
  node.children ??= new Map()
  if (!node.children.has(key)) node.children.set(key, createNode())
  return node.children.get(key)!
}

/** Whether a node says nothing, and may go. */
export const isBlank = (node: Node): boolean => node.stamp === NEVER && !node.children?.size

/** Of two writes to one key, tells whether the first wins. Their values settle a tie. */
export function wins(stamp: Stamp, value: unknown, node: Pick<Node, "stamp" | "value">): boolean {
  if (isLater(stamp, node.stamp)) return true
  if (isLater(node.stamp, stamp) || Object.is(value, node.value)) return false
  // An object wins, since one write may both clear a key and put an object there.
  if (value === OBJECT || node.value === OBJECT) return value === OBJECT
  return hashValue(value) > hashValue(node.value)
}

const valueOf = ([keys, , , value]: Entry): unknown =>
  isPlain(value) && keys.length < DEEPEST && !Object.keys(value).length ? OBJECT : value

/** Whether merging an entry would change the tree. */
export function isNews(root: Node, entry: Entry): boolean {
  const stamp: Stamp = [entry[1], entry[2]]
  let node: Node | undefined = root
  for (const key of entry[0]) {
    if (isLater(node.cleared, stamp)) return false
    node = node.children?.get(key)
    if (!node) return true
  }
  const value = valueOf(entry)
  return wins(stamp, value, node) || (value !== OBJECT && isLater(stamp, node.cleared))
}

function forgetBelow(node: Node, stamp: Stamp): void {
  for (const [key, child] of node.children ?? []) {
    if (isLater(stamp, child.stamp)) Object.assign(child, { stamp: NEVER, value: undefined })
    if (isLater(stamp, child.cleared)) Object.assign(child, { cleared: NEVER, hash: 0 })
    forgetBelow(child, stamp)
    if (isBlank(child)) node.children!.delete(key)
  }
}

// The keys of one write come in a row, and share one stamp in memory.
let lastStamp = FOUND

/** Merges an entry. Tells whether it was news. */
export function mergeEntry(root: Node, entry: Entry): boolean {
  if (!isNews(root, entry)) return false
  const [keys, time, writer] = entry
  if (time !== lastStamp[0] || writer !== lastStamp[1]) lastStamp = [time, writer]
  const node = keys.reduce(childNode, root)
  const value = valueOf(entry)

  if (value !== OBJECT && isLater(lastStamp, node.cleared)) {
    forgetBelow(node, lastStamp)
    node.cleared = lastStamp
  }
  if (wins(lastStamp, value, node)) {
    node.stamp = lastStamp
    node.value = value
  }
  node.hash = 0
  return true
}

/** Adds to `entries` those from which one node, without its children, can be built again. */
export function addEntries({ stamp, value, cleared }: Node, keys: Keys, entries: Entry[]): void {
  if (value === OBJECT && cleared !== NEVER) entries.push([keys, ...cleared])
  if (value !== undefined) entries.push([keys, ...stamp, value])
  else if (stamp !== NEVER) entries.push([keys, ...stamp])
}

/** Lists the entries from which a tree can be built again, parents first. */
export function listEntries(node: Node, keys: Keys = [], entries: Entry[] = []): Entry[] {
  addEntries(node, keys, entries)
  for (const [key, child] of node.children ?? []) listEntries(child, [...keys, key], entries)
  return entries
}

/** Copies a tree, without what is known of the keys that `omits` picks. */
export function copyTree(
  node: Node,
  omits: (keys: Keys, node: Node) => boolean,
  keys: Keys = [],
): Node {
  const copy: Node = omits(keys, node) ? createNode() : { ...node, children: undefined }
  for (const [key, child] of node.children ?? []) {
    const kept = copyTree(child, omits, [...keys, key])
    if (isBlank(kept)) continue
    copy.children ??= new Map()
    copy.children.set(key, kept)
  }
  return copy
}
