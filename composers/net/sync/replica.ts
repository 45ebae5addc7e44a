import type { Dot } from "../../../kernel/index.js"
import { setAt, valueAt } from "../../state/path/internal.js"
import {
  childNode,
  createTimes,
  findEntries,
  forgetDeletions,
  FOUND,
  mergeUpdate,
  nextStamp,
  OBJECT,
  raise,
  sharingOf,
  USED,
  valueOfTree,
  watch,
  writerOf,
  type Applied,
  type Entry,
  type Keys,
  type Origin,
  type Stamp,
  type SyncedPath,
  type Update,
} from "../../state/store/internal.js"
import { randomId } from "../bridge/internal.js"
import { EVERYTHING, sumUp } from "./digest.js"
import { createIntake, type Incoming, type Source } from "./intake.js"

/** One link over which a path is synced. */
export interface Peer extends Source {
  /** Whether writes go out on it. A peer that does not send follows the other side. */
  sends: boolean
  /** Sends writes. `refused` says why, if they undo others; `to` made those. */
  sendWrites(entries: readonly Entry[], refused?: string, to?: string): void
  sendDigest(): void
}

/** An instance's copy of one synced path, which all its links for that path share. */
export interface Replica extends SyncedPath {
  readonly id: string
  readonly peers: Set<Peer>
  /** Says whether all its links only follow. Its writes then stay local, until one sends. */
  setFollowing(isFollowing: boolean): void
  /** Whether its times were loaded with the data. */
  isRestored: boolean
  /** Gives the sum of all keys. */
  digest(): number
  /** Brings the age in its origin up to date, if that is over `least`. */
  updateAge(least?: number): void
  take(update: Incoming, from: Source): unknown
}

function createReplica(dot: Dot, path: Keys, deletions: number): Replica {
  const { savers, watchers, createdAt } = writerOf(dot)
  const id = randomId()
  const peers = new Set<Peer>()
  const read = (): unknown => valueAt(dot.state.store, path)

  // The store's value as far as the tree has taken account of it.
  let seen = read()
  const times = createTimes(seen, id, deletions, Math.round(performance.now() - createdAt))
  // When the origin was first synced, by this instance's own steady clock.
  let began: number | undefined
  let digest: number | undefined
  let newDeletions = 0
  let follows = false

  const setOrigin = (origin: Origin): void => {
    if (origin[4] !== times.origin[4]) began = performance.now() - origin[2]
    times.origin = origin
  }

  const merge = (update: Update): Entry[] => {
    const merged = { ...times }
    const news = mergeUpdate(merged, update)
    setOrigin(merged.origin)
    Object.assign(times, merged)
    digest = undefined
    for (const entry of news) if (entry[3] === undefined) newDeletions++
    if (newDeletions > deletions) {
      newDeletions = 0
      forgetDeletions(times)
    }
    return news
  }

  const noteChanges = (stampOf: () => Stamp): void => {
    const before = seen
    seen = read()
    if (Object.is(before, seen) || follows) return
    const stamp = stampOf()
    const entries = merge({
      entries: findEntries(times.root, before, seen, stamp),
      origin: times.origin,
    })
    if (stamp === FOUND || !entries.length) return
    for (const peer of [...peers]) if (peer.sends) peer.sendWrites(entries)
  }
  const noteWrites = (): void => noteChanges(() => nextStamp(times, id))

  const intake = createIntake(dot, { path, times, peers, merge })

  savers.add((writes: readonly Applied[]) => {
    const commit = writes.length === 1 && intake.commitOf(writes[0]!.input)
    if (!commit) return noteWrites()
    seen = read()
    commit()
  })
  // Savers have seen every write by now, so what is left is a default that was added later.
  watch(watchers, dot, path, () => noteChanges(() => FOUND))

  const replica: Replica = {
    id,
    path,
    times,
    peers,

    isRestored: false,
    onDropped: intake.onDropped,
    take: intake.take,
    sourceOf: intake.sourceOf,

    setFollowing(isFollowing) {
      const resumes = follows && !isFollowing
      follows = isFollowing
      if (!resumes) return
      seen = valueOfTree(times.root, seen)
      noteWrites()
    },

    digest() {
      digest ??= sumUp(times.root, EVERYTHING).sums[0]!
      return digest
    },

    updateAge(least = 0) {
      const now = performance.now()
      began ??= now - times.origin[2]
      if (now - began > least) times.origin = raise(times.origin, "age", Math.ceil(now - began))
    },

    restore(keys, saved, value) {
      let node = times.root
      for (const key of keys) {
        Object.assign(node, { stamp: USED, value: OBJECT })
        node = childNode(node, key)
      }
      Object.assign(node, saved.root)
      replica.isRestored = true
      times.origin = saved.origin
      times.latest = Math.max(times.latest, saved.latest)
      times.horizon = Math.max(times.horizon, saved.horizon)
      forgetDeletions(times)
      seen = setAt(seen, keys, () => value)
      noteWrites()
    },
  }
  return replica
}

/** Gives the replica of a path. From the first call on, it notes the time of each write there. */
export function replicaOf(dot: Dot, path: Keys, deletions: number): Replica {
  const { paths, listeners } = sharingOf(dot)
  const key = JSON.stringify(path)
  if (!paths.has(key)) {
    const replica = createReplica(dot, path, deletions)
    paths.set(key, replica)
    for (const listener of listeners) listener(replica)
  }
  return paths.get(key) as Replica
}
