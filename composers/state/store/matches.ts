import { isPlain } from "../../util/objects.js"
import { childOf, readPath } from "../path/internal.js"
import { findMoves, type Range } from "./moves.js"
import { CAPTURE, createTree, file, type Tree } from "./tree.js"
import type { Change, WatchEvent } from "./types.js"

/** A write as watchers are told of it. */
export interface Write extends Omit<Change, "test"> {
  /** What it was given. */
  readonly input?: unknown
  /** Whether it left the state as it was. */
  readonly changedNothing?: boolean
  /** By depth, the lengths that the arrays on its path had before it. */
  readonly lengths?: readonly (number | undefined)[] | undefined
}

/** A watched path. `keys` has `CAPTURE` where `names` has the name of a capture. */
export interface Pattern {
  readonly keys: readonly (string | symbol)[]
  readonly names?: readonly (string | undefined)[]
  /** The kinds of write that it hears, if not all. */
  readonly ops?: readonly string[] | undefined
}

/** A watched value that differs, with the last write of each kind that changed it. */
interface Place<Item> extends Pick<WatchEvent, "path" | "previous" | "value"> {
  readonly node: Tree<Item>
  changes: Change[]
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

/** Lists the indexes of a range that may be watched below a node, going through the fewer. */
function indexesIn({ children, size }: Tree<unknown>, [from, to]: Range): string[] {
  if (children![CAPTURE] || to - from <= size) {
    return Array.from({ length: to - from }, (_, offset) => String(from + offset))
  }
  return Object.keys(children!).filter((key) => +key >= from && +key < to)
}

/** Lists the keys that a merge can have changed, unless it set the value whole. */
function mergedKeys(node: Tree<unknown>, { previous, value, input }: Write): string[] | undefined {
  if (isPlain(previous)) return ownKeys(input)
  if (!Array.isArray(previous)) return undefined
  return [...indexesIn(node, [previous.length, (value as unknown[]).length]), "length", "$end"]
}

function paramsOf({ names }: Pattern, path: readonly string[]): Record<string, string> {
  if (!names) return {}
  return Object.fromEntries(names.flatMap((name, depth) => (name ? [[name, path[depth]!]] : [])))
}

/** Makes `change.test`. Each watcher of a batch may ask, so no answer goes through it twice. */
function createTest(writes: readonly Write[], prevState: unknown, state: unknown): Change["test"] {
  let answers: Map<unknown, ReturnType<Change["test"]>> | undefined
  return (tested) => {
    const pattern = readPattern(tested)
    const ask = (among: readonly Write[]): ReturnType<Change["test"]> =>
      findMatches(treeOf(pattern), among, prevState, state)[0]?.[1].params ?? false
    if (!pattern.names) return ask([{ op: "set", path: [], value: state, previous: prevState }])
    answers ??= new Map()
    if (!answers.has(tested)) answers.set(tested, ask(writes))
    const answer = answers.get(tested)!
    return answer && { ...answer }
  }
}

/**
 * Finds the patterns whose value differs between two states, each with the last write of its
 * kinds that changed it. It follows each written path, and below that only what the write changed.
 */
export function findMatches<Item extends Pattern>(
  tree: Tree<Item>,
  writes: readonly Write[],
  prevState: unknown,
  state: unknown,
): Match<Item>[] {
  type Visit = (node: Tree<Item>, previous: unknown, value: unknown) => void
  const places: Place<Item>[] = []
  // Writes that reach the same node at the same path share a place, however many watch there.
  const known = writes.length > 1 ? new Map<Tree<Item>, Map<string, Place<Item>>>() : undefined
  const moves = findMoves(writes)
  const test = createTest(writes, prevState, state)
  const path: string[] = []
  let write: Write
  let change: Change

  const note: Visit = (node, previous, value) => {
    if (!node.next) return
    const place = { node, path: [...path], previous, value, changes: [change] }
    if (known) {
      if (!known.has(node)) known.set(node, new Map())
      const key = JSON.stringify(path)
      const earlier = known.get(node)!.get(key)
      if (earlier) {
        earlier.changes = [...earlier.changes.filter(({ op }) => op !== change.op), change]
        return
      }
      known.get(node)!.set(key, place)
    }
    places.push(place)
  }

  const enter = (
    child: Tree<Item> | undefined,
    key: string,
    previous: unknown,
    value: unknown,
    visit: Visit,
  ): void => {
    if (!child) return
    const previousChild = childOf(previous, key)
    const valueChild = childOf(value, key)
    if (Object.is(previousChild, valueChild)) return
    path.push(key)
    visit(child, previousChild, valueChild)
    path.pop()
  }

  // `before` and `after` are the values around this write, where the others are around the batch.
  const compare = (
    node: Tree<Item>,
    previous: unknown,
    value: unknown,
    before: unknown,
    after: unknown,
    keys?: string[],
  ): void => {
    if (Object.is(before, after)) return
    note(node, previous, value)
    const { children } = node
    if (!children) return

    const descend = (child: Tree<Item> | undefined, key: string): void =>
      enter(child, key, previous, value, (...values) =>
        compare(...values, childOf(before, key), childOf(after, key)),
      )
    for (const key of keys ?? Object.keys(children)) descend(children[key], key)
    const captures = children[CAPTURE]
    if (!captures) return
    // `length` and `$end` are no items of an array.
    const items = keys && Array.isArray(after) ? keys.slice(0, -2) : keys
    for (const key of items ?? new Set([...ownKeys(before), ...ownKeys(after)])) {
      descend(captures, key)
    }
  }
  const whole: Visit = (node, previous, value) => compare(node, previous, value, previous, value)

  const along: Visit = (node, previous, value) => {
    const { children } = node
    const depth = path.length
    const key = write.path[depth]
    if (key === undefined) {
      const keys = children && write.op === "merge" ? mergedKeys(node, write) : undefined
      return compare(node, previous, value, write.previous, write.value, keys)
    }
    note(node, previous, value)
    if (!children) return

    const length = write.lengths?.[depth]
    const moved = depth === write.path.length - 1 ? moves?.get(write) : undefined
    const keys = moved ? moved.flatMap((range) => indexesIn(node, range)) : [key]
    const visit = moved ? whole : along
    for (const each of keys) enter(children[each], each, previous, value, visit)
    if (length !== undefined) {
      const grows = +key >= length
      if (grows || moved) enter(children.length, "length", previous, value, whole)
      if (+key >= length - 1) enter(children.$end, "$end", previous, value, grows ? whole : visit)
    }
    for (const each of keys) enter(children[CAPTURE], each, previous, value, visit)
  }

  if (Object.is(prevState, state)) return []
  for (write of writes) {
    if (write.changedNothing) continue
    change = { op: write.op, path: write.path, value: write.value, previous: write.previous, test }
    along(tree, prevState, state)
  }

  const matches: Match<Item>[] = []
  for (const { node, path, previous, value, changes } of places) {
    for (let item = node.next; item; item = item.next) {
      const { ops } = item
      const change = changes.filter(({ op }) => !ops || ops.includes(op)).at(-1)
      if (!change) continue
      const { op } = change
      const params = paramsOf(item, path)
      const event = { path: [...path], params, value, previous, op, state, prevState, change }
      matches.push([item, event])
    }
  }
  return matches
}
