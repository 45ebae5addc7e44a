import type { Dot } from "../../../kernel/index.js"
import { nodeAt } from "../../util/key-tree.js"
import { valueAt } from "../../state/path/internal.js"
import { writerOf, type UntypedStore } from "../../state/store/internal.js"
import { randomId, type Keys } from "../bridge/internal.js"
import { findEntries, withChanges } from "./changes.js"
import { findDropped, listFound } from "./dropped.js"
import { outranks, type Rank, type Update } from "./parts.js"
import {
  createNode,
  forgetBefore,
  forgetDeletions,
  FOUND,
  holdsData,
  listEntries,
  mergeEntry,
  USED,
  type Entry,
} from "./tree.js"

/** One link over which a path is synced. */
export interface Peer {
  /** Whether writes go out on it. A peer that does not send follows the other side. */
  sends: boolean
  send(update: Update): void
  /** Hears which keys its state has cost this copy, which was `previous` until then. */
  onDropped(keys: readonly Keys[], previous: unknown): void
}

/** An instance's copy of one synced path, which all its links for that path share. */
export interface Replica {
  readonly id: string
  readonly peers: Set<Peer>
  snapshot(): Update
  /** Merges an update and passes on what was news. Gives the outcome of writing the store. */
  receive(update: Update, from: Peer): unknown
  /** Keeps the time of the latest write at a path of the store. */
  keepClock(path: Keys): void
  stop(): void
}

/** Starts to follow the writes at `path`. It remembers `limits.deletions` deleted keys. */
export function createReplica(dot: Dot, path: Keys, limits: { deletions: number }): Replica {
  const store = dot as unknown as UntypedStore
  const id = randomId()
  const peers = new Set<Peer>()
  const updaters = new WeakSet<object>()
  const read = (keys: Keys): unknown => valueAt(dot.state.store, keys)

  let root = createNode()
  // The store's value as far as the tree has taken account of it.
  let seen = read(path)
  let clockPath: Keys | undefined
  let latest = 0
  let horizon = 0
  let deletions = 0

  const found = findEntries(root, undefined, seen, FOUND)
  for (const entry of found) mergeEntry(root, entry)
  const content = found.some(holdsData) ? 2 : Math.min(found.length, 1)
  let rank: Rank = [0, content, -Date.now(), id]

  const snapshot = (): Update => ({ entries: listEntries(root), rank })

  const merge = (entries: readonly Entry[]): Entry[] => {
    const news = entries.filter((entry) => {
      const [keys, time, , value] = entry
      // Taking back a deletion that was forgotten would pass it round a ring for ever.
      if (value === undefined && time <= horizon && !nodeAt(root, keys)) return false
      if (!mergeEntry(root, entry)) return false
      latest = Math.max(latest, time)
      if (value === undefined) deletions++
      return true
    })

    if (deletions > limits.deletions) {
      deletions = 0
      horizon = Math.max(horizon, forgetDeletions(root, limits.deletions))
      // Only the rank now keeps a stale peer's stored data from bringing those keys back.
      if (horizon > rank[0]) rank = [horizon, rank[1], rank[2], rank[3]]
    }
    return news
  }

  const tell = (update: Update, except?: Peer): void => {
    for (const peer of [...peers]) if (peer.sends && peer !== except) peer.send(update)
  }

  const saveClock = (): unknown =>
    clockPath && latest > USED[0] && latest !== read(clockPath) && store.set(clockPath, latest)

  const takeLocalWrites = (): void => {
    const before = seen
    seen = read(path)
    if (Object.is(before, seen) || ![...peers].some(({ sends }) => sends)) return

    // In microseconds, so that a burst of writes does not run ahead of the wall clock.
    const time = Math.max(Date.now() * 1000, latest + 1)
    const entries = merge(findEntries(root, before, seen, [time, id]))
    if (entries.length) tell({ entries })
  }

  // A saver hears of a write as it is applied, and can tell ours by its updater.
  const onWrites = (writes: readonly { input: unknown }[]): void => {
    if (writes.length === 1 && updaters.has(writes[0]!.input as object)) seen = read(path)
    else takeLocalWrites()
  }
  const { savers } = writerOf(dot)
  savers.add(onWrites)
  const unwatch = store.watch(path, () => {
    takeLocalWrites()
    return saveClock()
  })

  // It reads the tree when its turn comes, so a write that was held back undoes no later one.
  const write = (paths: readonly Keys[]): unknown => {
    const updater = (current: unknown): unknown => withChanges(root, current, paths)
    updaters.add(updater)
    return store.set(path, updater)
  }

  return {
    id,
    peers,
    snapshot,

    receive({ entries, rank: theirs, source }, from) {
      const ours = rank
      const differs = theirs && (outranks(theirs, ours) || outranks(ours, theirs))
      const replaces = theirs && (source || (differs && !from.sends))
      const adopts = replaces || (theirs && outranks(theirs, ours))

      const atStake = adopts ? listFound(root) : []
      if (replaces) {
        root = createNode()
        horizon = 0
      } else if (adopts) forgetBefore(root, USED)
      if (adopts) {
        rank = theirs!
        latest = Math.max(latest, rank[0])
      }

      const news = merge(adopts ? entries : entries.filter(([, time]) => time > FOUND[0]))
      if (!adopts && !news.length) return undefined
      if (peers.size > 1) tell(adopts ? snapshot() : { entries: news }, from)

      const dropped = findDropped(root, atStake)
      const previous = read(path)
      const written = write(adopts ? [[]] : news.map(([keys]) => keys))
      if (dropped.length) from.onDropped(dropped, previous)
      return written
    },

    keepClock(keys) {
      clockPath = keys
      const stored = read(keys)
      if (!Number.isSafeInteger(stored) || (stored as number) <= latest) return
      latest = stored as number
      rank = [latest, rank[1], rank[2], rank[3]]
    },

    stop() {
      savers.delete(onWrites)
      unwatch()
    },
  }
}
