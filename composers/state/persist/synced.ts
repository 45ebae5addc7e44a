// The parts of a persisted path that are synced. They are merged with what is stored by the time of
// each key. Applying their writes again would double those that a peer has stored already.
import { isWaiting } from "../../compose/index.js"
import { isSame } from "../../util/hash.js"
import { setAt, valueAt } from "../path/internal.js"
import {
  copyTree,
  createNode,
  createTimes,
  findEntries,
  findNode,
  forgetDeletions,
  isNews,
  isSameOrigin,
  listEntries,
  mergeUpdate,
  nextStamp,
  OBJECT,
  raise,
  SAVED,
  USED,
  valueOfTree,
  type Applied,
  type Entry,
  type Keys,
  type SyncedPath,
  type Times,
  type Update,
} from "../store/internal.js"
import type { Snapshot } from "./codec.js"
import { loadTimes, storeTimes, type StoredTimes } from "./times.js"

/** Where a synced path and the persisted one overlap. */
interface Part {
  readonly synced: SyncedPath
  /** Where that lies within the persisted value, and within the synced one. One of them is empty. */
  readonly inStored: Keys
  readonly inSynced: Keys
  /** The stored value when syncing began, for as long as no times have been stored. */
  untimed?: { value: unknown } | undefined
}

/** What a stored text holds of one part. */
export interface Found {
  readonly part: Part
  readonly value: unknown
  readonly update: Update
  /** Its times, if they were stored for just this value. */
  readonly times?: Times | undefined
}

/** The synced parts of one persisted path. */
export interface SyncedParts {
  /** Adds a synced path if it overlaps. `base` is what memory holds. Tells whether to save. */
  add(synced: SyncedPath, base: Snapshot | undefined): boolean | undefined
  /** Whether a write lies wholly within a part. */
  contains(write: Applied): boolean
  /** Whether a write only brings to memory what is stored. */
  isLoading(write: Applied): boolean
  /** Gives `value` with the parts as they are in `memory`. */
  keep(value: unknown, memory: unknown): unknown
  read(snapshot: Snapshot): Found[]
  /** Merges the parts with what was found, for storing. Memory stays as it is. */
  merge(value: unknown, found: readonly Found[]): Merged
  /** Gives the times to store with `value`, which takes the place of `base`. */
  timesFor(
    value: unknown,
    base: Snapshot,
    merged?: Merged,
  ): { own: StoredTimes[]; others: StoredTimes[] }
  /** Notes that times have been stored. */
  saved(): void
  /** Brings what was found to memory. Gives whether the stored text should then be replaced. */
  take(found: readonly Found[]): boolean | Promise<boolean>
}

/** A value to store, with the times of its parts. */
export interface Merged {
  value: unknown
  times: Map<Part, Times>
  /** Whether it has times that are not stored yet. */
  hasNews: boolean
}

const startsWith = (keys: Keys, start: Keys): boolean =>
  start.every((key, depth) => key === keys[depth])

const randomId = (): string => Math.random().toString(36).slice(2)

const timesOf = ({ synced: { times }, inSynced }: Part): Times => ({
  ...times,
  root: findNode(times.root, inSynced) ?? createNode(),
})

const isSamePath = (first: Keys, second: Keys): boolean =>
  first.length === second.length && startsWith(first, second)

const storedFor = ({ times }: Snapshot, part: Part): StoredTimes | undefined =>
  times.find(({ path }) => isSamePath(path, part.inStored))

const load = (stored: StoredTimes, { value, data }: Snapshot): ReturnType<typeof loadTimes> =>
  loadTimes(stored, valueAt(value, stored.path), valueAt(data, stored.path))

function markSaved(times: Times, value: unknown, defaults: unknown): void {
  if (times.origin[1] !== SAVED - 1 || isSame(value, defaults)) return
  times.origin = raise(times.origin, "content", SAVED)
}

// Turns an update of a part into one of its synced path.
function widen({ inSynced }: Part, update: Update): Update {
  if (!inSynced.length) return update
  const entries = [
    ...inSynced.map((_key, depth): Entry => [inSynced.slice(0, depth), ...USED, OBJECT]),
    ...update.entries.map(([keys, ...rest]): Entry => [[...inSynced, ...keys], ...rest]),
  ]
  return { ...update, entries, covers: (keys) => startsWith(keys, inSynced) }
}

/** Makes the synced parts of the path `keys`, which has none at first. */
export function createSyncedParts(keys: Keys, defaults: unknown): SyncedParts {
  const parts: Part[] = []
  const writer = randomId()
  // Times that were worked out here, and so are known to fit their value.
  const advanced = new WeakSet<StoredTimes>()

  const readPart = (part: Part, snapshot: Snapshot): Found => {
    const value = valueAt(snapshot.value, part.inStored)
    const stored = storedFor(snapshot, part)
    const own = timesOf(part)
    // Defaults stand in for a text that is gone. Nobody has written them.
    if (snapshot.text === undefined || snapshot.isDiscarded) {
      return { part, value, update: { entries: [] } }
    }
    if (stored) {
      const { times, isEdited } = load(stored, snapshot)
      const update = { entries: listEntries(times.root), origin: times.origin }
      return { part, value, update, times: isEdited ? undefined : times }
    }
    if (part.untimed) {
      // A program that does not sync has written before our first save.
      const entries = findEntries(own.root, part.untimed.value, value, nextStamp(own, writer))
      return { part, value, update: { entries } }
    }
    const times = createTimes(value, writer, own.deletions)
    markSaved(times, value, valueAt(defaults, part.inStored))
    return { part, value, update: { entries: listEntries(times.root), origin: times.origin } }
  }

  // A program that does not sync a path still dates its writes there, for the one that does.
  const advance = (stored: StoredTimes, base: Snapshot, value: unknown): StoredTimes => {
    const [before, after] = [base.value, value].map((whole) => valueAt(whole, stored.path))
    if (advanced.has(stored) && Object.is(before, after)) return stored
    const { times } = load(stored, base)
    const stamp = nextStamp(times, writer)
    mergeUpdate(times, { entries: findEntries(times.root, before, after, stamp) })
    forgetDeletions(times)
    const result = storeTimes(stored.path, times)
    advanced.add(result)
    return result
  }

  const self: SyncedParts = {
    add(synced, base) {
      if (!startsWith(synced.path, keys) && !startsWith(keys, synced.path)) return undefined
      const inStored = synced.path.slice(keys.length)
      const part: Part = { synced, inStored, inSynced: keys.slice(synced.path.length) }
      parts.push(part)
      if (!base) return false

      const value = valueAt(base.value, inStored)
      const stored = storedFor(base, part)
      if (stored) {
        const { times, isEdited } = load(stored, base)
        synced.restore(part.inSynced, times, value)
        return isEdited
      }
      part.untimed = { value }
      markSaved(synced.times, value, valueAt(defaults, inStored))
      return true
    },

    contains: ({ path }) => parts.some(({ synced }) => startsWith(path, synced.path)),
    isLoading: ({ input }) => parts.some(({ synced }) => synced.sourceOf(input) === self),

    keep: (value, memory) =>
      parts.reduce(
        (whole, { inStored }) => setAt(whole, inStored, () => valueAt(memory, inStored)),
        value,
      ),

    read: (snapshot) => parts.map((part) => readPart(part, snapshot)),

    merge(value, found) {
      const merged: Merged = { value, times: new Map(), hasNews: false }
      for (const { part, update, times: stored, value: current } of found) {
        const times = timesOf(part)
        times.root = copyTree(times.root, () => false)
        mergeUpdate(times, update)
        forgetDeletions(times)
        merged.times.set(part, times)
        merged.value = setAt(merged.value, part.inStored, () => valueOfTree(times.root, current))
        merged.hasNews ||=
          !stored ||
          !isSameOrigin(stored.origin, times.origin) ||
          listEntries(times.root).some((entry) => isNews(stored.root, entry))
      }
      return merged
    },

    timesFor: (value, base, merged) => ({
      own: parts.map((part) => storeTimes(part.inStored, merged?.times.get(part) ?? timesOf(part))),
      others: base.times
        .filter(({ path }) => !parts.some(({ inStored }) => isSamePath(path, inStored)))
        .map((stored) => advance(stored, base, value)),
    }),

    saved() {
      for (const part of parts) part.untimed = undefined
    },

    take(found) {
      const results = found.map(({ part, update, value, times }) => {
        if (times) part.untimed = undefined
        else if (part.untimed) part.untimed = { value }
        return part.synced.take(widen(part, update), self)
      })
      // By values, not by times: two processes may each know deletions that the other has forgotten.
      const isBehind = (): boolean =>
        found.some(
          ({ part, value, times }) =>
            !times || !Object.is(valueOfTree(timesOf(part).root, value), value),
        )
      return results.some(isWaiting) ? Promise.all(results).then(isBehind) : isBehind()
    },
  }
  return self
}
