// How the times of a synced path are stored beside its data.
import { hashValue } from "../../util/hash.js"
import { isPlain } from "../../util/objects.js"
import { childOf, valueAt } from "../path/internal.js"
import {
  createNode,
  DEEPEST,
  findEntries,
  findNode,
  FOUND,
  isOrigin,
  isTime,
  mergeUpdate,
  NEVER,
  OBJECT,
  timeAfter,
  valueOfTree,
  type Entry,
  type Keys,
  type Node,
  type Origin,
  type Stamp,
  type Times,
} from "../store/internal.js"

/** One key. `writer` is an index, and `check` is `DELETED`, `PARENT` or the hash of its value. */
type StoredKey = [
  time: number,
  writer: number,
  check: number,
  children?: Record<string, StoredKey>,
  cleared?: [time: number, writer: number],
]

/** The times of one synced path, as JSON. */
export interface StoredTimes {
  /** Where it lies within the data. */
  path: Keys
  origin: Origin
  latest: number
  horizon: number
  deletions: number
  writers: string[]
  keys?: StoredKey | undefined
}

const DELETED = 0
const PARENT = 1

// Stands for a value that the data no longer has.
const CHANGED = Symbol()

const checkOf = (value: unknown): number => 2 + (hashValue(value) % 2 ** 32)

const isTexts = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((item) => typeof item === "string")

const isStamp = (value: unknown, writers: number): value is unknown[] =>
  Array.isArray(value) && isTime(value[0]) && isTime(value[1]) && value[1] < writers

function isStoredKey(value: unknown, writers: number, depth = 0): boolean {
  if (!isStamp(value, writers) || depth > DEEPEST) return false
  const [, , check, children = {}, cleared] = value
  return (
    isTime(check) &&
    (cleared === undefined || isStamp(cleared, writers)) &&
    isPlain(children) &&
    Object.values(children).every((child) => isStoredKey(child, writers, depth + 1))
  )
}

/** Whether parsed JSON is the times of one path. */
export const isStoredTimes = (value: unknown): value is StoredTimes =>
  isPlain(value) &&
  isTexts(value.path) &&
  isOrigin(value.origin) &&
  [value.latest, value.horizon, value.deletions].every(isTime) &&
  isTexts(value.writers) &&
  (value.keys === undefined || isStoredKey(value.keys, value.writers.length))

/** Turns times into JSON. What lies hidden below a deleted key is left out, as it is of the data. */
export function storeTimes(path: Keys, { root, ...rest }: Times): StoredTimes {
  const writers = new Map<string, number>()
  const storeStamp = ([time, writer]: Stamp): [number, number] => {
    if (!writers.has(writer)) writers.set(writer, writers.size)
    return [time, writers.get(writer)!]
  }

  const storeKey = ({ stamp, value, cleared, children }: Node): StoredKey => {
    const when = storeStamp(stamp)
    if (value !== OBJECT) return [...when, value === undefined ? DELETED : checkOf(value)]
    const known = [...(children ?? [])].filter(([, child]) => child.stamp !== NEVER)
    const below = Object.fromEntries(known.map(([key, child]) => [key, storeKey(child)]))
    return cleared === NEVER
      ? [...when, PARENT, below]
      : [...when, PARENT, below, storeStamp(cleared)]
  }

  const keys = root.stamp === NEVER ? undefined : storeKey(root)
  return { path, ...rest, writers: [...writers.keys()], keys }
}

/**
 * Gives the times of `value`, which was loaded from `data`. Where it is not what the times were
 * stored for, an editor or a migration has been there. That counts as a write just after the last
 * one that was stored, whatever the clock says now. A new default counts as none.
 */
export function loadTimes(
  { origin, latest, horizon, deletions, writers, keys }: StoredTimes,
  value: unknown,
  data: unknown,
): { times: Times; isEdited: boolean } {
  let lastStamp = FOUND
  const loadStamp = (time: number, writer: number): Stamp => {
    if (time !== lastStamp[0] || writers[writer] !== lastStamp[1]) {
      lastStamp = [time, writers[writer]!]
    }
    return lastStamp
  }

  const loadKey = ([time, writer, check, below, cleared]: StoredKey, held: unknown): Node => {
    const node = createNode()
    node.stamp = loadStamp(time, writer)
    if (check !== PARENT) {
      node.cleared = node.stamp
      if (check !== DELETED) node.value = check === checkOf(held) ? held : CHANGED
      return node
    }
    node.value = OBJECT
    if (cleared) node.cleared = loadStamp(...cleared)
    node.children = new Map()
    for (const [key, child] of Object.entries(below ?? {})) {
      node.children.set(key, loadKey(child, isPlain(held) ? childOf(held, key) : undefined))
    }
    return node
  }

  const root = keys ? loadKey(keys, value) : createNode()
  const times = { root, origin, latest, horizon, deletions }
  // "+" sorts below every writer's id. The clock only orders two edits of the same stored times.
  const stamp: Stamp = [timeAfter(latest), `+${Date.now().toString(36)}`]
  const entries = findEntries(root, valueOfTree(root, value), value, stamp).map((entry): Entry => {
    const [at, , , held] = entry
    const isDefault = !findNode(root, at) && valueAt(data, at) === undefined
    return isDefault ? [at, ...FOUND, held] : entry
  })
  mergeUpdate(times, { entries, origin })
  return { times, isEdited: entries.length > 0 }
}
