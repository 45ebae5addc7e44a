import { findEntries } from "./changes.js"
import {
  copyTree,
  createNode,
  findNode,
  FOUND,
  holdsData,
  isBlank,
  mergeEntry,
  NEVER,
  USED,
  type Entry,
  type Keys,
  type Node,
  type Stamp,
} from "./tree.js"

/**
 * Names and ranks a copy of found data, of which peers keep only one. The higher wins, field by
 * field: the time of the last write that it is known to hold; its content; how long it has been
 * synced; how long its store had run before that; an id. Both durations are in milliseconds, and
 * are measured without the wall clock.
 */
export type Origin = readonly [
  clock: number,
  content: number,
  age: number,
  uptime: number,
  id: string,
]

/** The `content` of found data that was saved, and so is more than a program's defaults. */
export const SAVED = 3

/** The time of each key of one value. */
export interface Times {
  root: Node
  origin: Origin
  /** The latest time that has been heard of. */
  latest: number
  /** Deletions up to this time may have been forgotten. */
  horizon: number
  /** How many deletions are remembered at least. */
  deletions: number
}

/** What another copy holds: some writes, or with an `origin` all that it has of some keys. */
export interface Update {
  entries: readonly Entry[]
  origin?: Origin | undefined
  /** Picks the keys of which it tells all. Default: every key. */
  covers?: ((keys: Keys) => boolean) | undefined
  /** Whether it takes the place of what is known of those keys, even of later writes. */
  replaces?: boolean | undefined
}

/** Whether a value is a whole number of 0 or more. */
export const isTime = (value: unknown): value is number =>
  Number.isSafeInteger(value) && (value as number) >= 0

/** Whether a value from a peer or a file is an `Origin`. */
export const isOrigin = (value: unknown): value is Origin =>
  Array.isArray(value) &&
  value.length === 5 &&
  [0, 1, 2, 3].every((field) => isTime(value[field])) &&
  typeof value[4] === "string"

/** Whether two copies have the same found data. */
export const isSameOrigin = (first: Origin, second: Origin): boolean =>
  first[0] === second[0] && first[4] === second[4]

/** Whether the first copy's found data is to take the place of the second's. */
export function outranks(first: Origin, second: Origin): boolean {
  const index = first.findIndex((field, at) => field !== second[at])
  return !isSameOrigin(first, second) && first[index]! > second[index]!
}

/** Gives an origin with one of its numbers raised to at least `value`. */
export function raise(origin: Origin, field: "clock" | "content" | "age", value: number): Origin {
  const index = ["clock", "content", "age"].indexOf(field)
  const raised = Math.min(Math.max(origin[index] as number, value), Number.MAX_SAFE_INTEGER)
  return origin.map((old, at) => (at === index ? raised : old)) as unknown as Origin
}

/** Makes the times of a value that nobody is known to have written. */
export function createTimes(value: unknown, id: string, deletions: number, uptime = 0): Times {
  const root = createNode()
  const found = findEntries(root, undefined, value, FOUND)
  for (const entry of found) mergeEntry(root, entry)
  const content = found.some(holdsData) ? SAVED - 1 : Math.min(found.length, 1)
  return { root, origin: [0, content, 0, uptime, id], latest: USED[0], horizon: 0, deletions }
}

/** Gives the time after another. A peer may have sent the greatest there is. */
export const timeAfter = (time: number): number => Math.min(time + 1, Number.MAX_SAFE_INTEGER)

/** Stamps a new write. In microseconds, so that a burst does not run ahead of the wall clock. */
export const nextStamp = ({ latest }: Times, writer: string): Stamp => [
  timeAfter(Math.max(Date.now() * 1000, latest)),
  writer,
]

/** Whether an update brings found data that takes the place of ours. */
export const isAdopted = (times: Times, { origin, replaces }: Update): boolean =>
  !!origin && (replaces || outranks(origin, times.origin))

/** Gives those of an update's entries that count here. */
export function entriesFor(times: Times, update: Update): Entry[] {
  const { origin, entries } = update
  const takesFound = isAdopted(times, update) || (origin && isSameOrigin(origin, times.origin))
  return entries.filter(([keys, time, , value]) => {
    if (time === FOUND[0]) return takesFound
    // Taking back a deletion that was forgotten would pass it round a ring for ever.
    return value !== undefined || time > times.horizon || findNode(times.root, keys)
  })
}

/** Merges an update, and gives what was news. To adopt, it puts a new tree in the old one's place. */
export function mergeUpdate(times: Times, update: Update): Entry[] {
  if (isAdopted(times, update)) {
    const { origin, replaces, covers } = update
    times.root = copyTree(
      times.root,
      (keys, { stamp }) => (replaces || stamp[0] === FOUND[0]) && (covers?.(keys) ?? true),
    )
    times.origin = origin!
    times.latest = Math.max(times.latest, origin![0])
    if (replaces) times.horizon = 0
  }
  return entriesFor(times, update).filter((entry) => {
    times.latest = Math.max(times.latest, entry[1])
    return mergeEntry(times.root, entry)
  })
}

/** Forgets all but the latest deletions. */
export function forgetDeletions(times: Times): void {
  const deleted: { node: Node; parent: Node; key: string }[] = []
  const visit = (parent: Node): void => {
    for (const [key, node] of parent.children ?? []) {
      if (node.value === undefined && node.stamp !== NEVER) deleted.push({ node, parent, key })
      else visit(node)
      if (isBlank(node)) parent.children!.delete(key)
    }
  }
  visit(times.root)

  deleted.sort((first, second) => second.node.stamp[0] - first.node.stamp[0])
  for (const { node, parent, key } of deleted.slice(times.deletions)) {
    times.horizon = Math.max(times.horizon, node.stamp[0])
    parent.children!.delete(key)
  }
  // Only the origin now keeps a stale peer's found data from bringing those keys back.
  times.origin = raise(times.origin, "clock", times.horizon)
}
