import type { Dot } from "../../../kernel/index.js"
import { isWaiting, rootOf } from "../../compose/index.js"
import { dotError, hasCode } from "../../util/errors.js"
import { valueAt } from "../path/internal.js"
import {
  sharingOf,
  watch,
  writerOf,
  type Applied,
  type SyncedPath,
  type WatchEvent,
} from "../store/internal.js"
import { createCodec, type Snapshot } from "./codec.js"
import { planSave, replay, type Plan, type Unsaved } from "./plan.js"
import { share } from "./share.js"
import { stepsOf } from "./steps.js"
import { createSyncedParts, type Found } from "./synced.js"
import type { Adapter, PersistOptions } from "./types.js"

/** Keeps one path of a store and one adapter in step. */
export interface Session {
  /** Loads. If that fails, the session is over. */
  open(): Promise<void>
  /** Saves what is unsaved and reads what is stored. */
  flush(): Promise<void>
  /** The same, for a change that was noticed. A failure is reported. */
  refresh(): void
  /** Notes no more writes, and saves those that it has. */
  close(): Promise<void>
}

const BEFORE = { when: "before" } as const

// Where nothing can be written, older data is still worth reading.
const READ_ONLY = ["EACCES", "EPERM", "EROFS", "DOT_INVALID"]

const ignore = (): void => undefined

/**
 * Starts to note the writes to `keys`. The value that is there now is the defaults. `report` takes
 * the failures that have no caller.
 */
export function createSession(
  dot: Dot,
  keys: readonly string[],
  adapter: Adapter,
  options: PersistOptions,
  report: (error: unknown) => void,
): Session {
  const { limit = 100_000 } = options
  const { savers, watchers, transact, apply } = writerOf(dot)
  const inMemory = (): unknown => valueAt(dot.state.store, keys)
  const codec = createCodec(keys, inMemory(), adapter, options)
  const synced = createSyncedParts(keys, inMemory())
  const sharing = sharingOf(dot)
  const unsaved = new Set<Unsaved>()
  const undos: (() => unknown)[] = []

  // `latest` is what was last read or saved, and `base` the last of those that memory has taken.
  let latest: Snapshot | undefined
  let base: Snapshot | undefined
  // Whether memory is `base` with the unsaved steps applied. While that is still what is stored,
  // the value can be saved as it is, and no updater runs twice.
  let isExact = false
  let adopted: { snapshot: Snapshot | undefined; isExact: boolean }
  let merging = 0
  let running: Promise<unknown> = Promise.resolve()
  let next: Promise<void> | undefined
  let adoption: Promise<unknown> | undefined
  let unguard: (() => void) | undefined
  let isSaveDue = false
  let isBackupDue = false
  let loaded = false
  let closed = false

  const isBase = (text: string | undefined): boolean => isExact && text === base!.text

  // An updater, so that it counts the writes that were made while it waited for its turn.
  const adopt = (current: unknown): unknown => {
    adopted = { snapshot: latest, isExact: true }
    const value = replay(unsaved, latest!.value, () => {
      adopted.isExact = false
    })
    return share(current, synced.keep(value, current))
  }

  // For what no write waits for. If it fails, so will the next write, which has a caller to tell.
  const saveSoon = (isDue: boolean): void => {
    if (!isDue || closed) return
    isSaveDue = true
    void schedule()
  }

  // No round waits for it: its watchers may write, and wait for the next round themselves.
  const takeOver = (found: readonly Found[]): void => {
    if (closed) return
    adoption = transact(dot, ["set", ...keys], () => apply(dot, "set", keys, adopt))
    const isBehind = synced.take(found)
    if (isWaiting(isBehind)) {
      merging++
      adoption = Promise.all([adoption, isBehind.finally(() => merging--).then(saveSoon)])
    } else saveSoon(isBehind)
    adoption.then(undefined, loaded ? report : ignore)
  }

  const save = async (known?: Snapshot): Promise<void> => {
    let taken: Unsaved[] | undefined
    let plan: Plan | undefined
    let copied: string | undefined
    let late: unknown
    isSaveDue = false

    const change = (text: string | undefined): string => {
      taken = [...unsaved]
      plan = undefined
      // Once closed, memory may hold writes that are not to be saved.
      const isDirect = isBase(text) && !closed && !merging
      if (isDirect) known = base!
      else if (!known || known.text !== text) known = codec.decode(text)

      const isAtStake = isBackupDue || known.isDiscarded || known.isMigrated
      if (isAtStake && adapter.backup && text !== undefined && text !== copied) return text
      plan = planSave(codec, synced, unsaved, known, inMemory(), isDirect)
      return plan.snapshot.text!
    }

    try {
      await adapter.update(change)
      while (!plan) {
        copied = known!.text!
        await adapter.backup!(copied)
        await adapter.update(change)
      }
    } catch (error) {
      // After this one the text is in place, so its steps must not be applied to it again.
      if (plan && hasCode(error, "DOT_UNFLUSHED")) late = error
      else {
        for (const write of taken ?? unsaved) write.reject(error)
        throw error
      }
    }

    const { snapshot, refused, found } = plan
    if (copied !== undefined) isBackupDue = false
    if (plan.hasTimes) synced.saved()
    latest = snapshot
    isExact = !found
    if (isExact) base = snapshot
    for (const write of taken!) {
      unsaved.delete(write)
      // Its promise is acted on only later, when memory has the result.
      if (late ?? refused.has(write)) write.reject(late ?? refused.get(write))
      else write.resolve()
    }
    unguard?.()
    unguard = undefined
    if (found) takeOver(found)
  }

  const load = async (): Promise<void> => {
    const text = await adapter.read()
    // At the limit the store would refuse it. The save that is due reads it again.
    if (isBase(text) || unguard) return
    const snapshot = codec.decode(text)
    if (snapshot.isMigrated && !loaded) {
      try {
        return await save(snapshot)
      } catch (error) {
        if (!READ_ONLY.some((code) => hasCode(error, code))) throw error
      }
    }
    latest = snapshot
    takeOver(synced.read(snapshot))
  }

  // One round runs at a time. All who ask before the next one starts share it.
  const schedule = (): Promise<void> => {
    if (!next) {
      next = running.then(() => {
        next = undefined
        return unsaved.size || isSaveDue ? save() : closed ? undefined : load()
      })
      // A failure also goes to the writes that it concerns.
      running = next.catch(ignore)
    }
    return next
  }

  const overflow = ({ change }: WatchEvent): void => {
    void schedule()
    throw dotError(
      "DOT_LIMIT",
      `Cannot write "${change.path.join(".")}": ${limit} writes are not yet saved in ${adapter.name}`,
    )
  }

  const note = (writes: readonly Applied[]): Promise<void> | undefined => {
    if (writes[0]?.input === adopt) {
      base = adopted.snapshot
      isExact = adopted.isExact
      return undefined
    }
    if (writes[0] && synced.isLoading(writes[0])) return undefined
    if (!stepsOf(keys, writes).length) return undefined
    const steps = stepsOf(
      keys,
      writes.filter((write) => !synced.contains(write)),
    )

    return new Promise((resolve, reject) => {
      unsaved.add({ steps, resolve, reject })
      if (unsaved.size >= limit) unguard ??= watch(watchers, rootOf(dot), keys, overflow, BEFORE)
      void schedule()
    })
  }

  // Peers hear of a write before it is saved, so one that can never be stored is refused at once.
  const checkWrite = ({ state, prevState }: WatchEvent): void => {
    if (base) codec.check(valueAt(state, keys), valueAt(prevState, keys), base)
  }

  const noteDropped = (): void => {
    isBackupDue = true
  }

  const addSynced = (path: SyncedPath): void => {
    const isDue = synced.add(path, base)
    if (isDue === undefined) return
    const overlap = path.path.length > keys.length ? path.path : keys
    path.onDropped.add(noteDropped)
    undos.push(watch(watchers, rootOf(dot), overlap, checkWrite, BEFORE), () =>
      path.onDropped.delete(noteDropped),
    )
    if (latest !== base) takeOver(synced.read(latest!))
    saveSoon(isDue)
  }

  const stop = (): void => {
    closed = true
    savers.delete(note)
    sharing.listeners.delete(addSynced)
    for (const undo of undos) undo()
    unguard?.()
  }

  const abandon = (error: unknown): never => {
    stop()
    for (const write of unsaved) write.reject(error)
    unsaved.clear()
    isSaveDue = false
    throw error
  }

  savers.add(note)
  sharing.listeners.add(addSynced)
  for (const path of sharing.paths.values()) addSynced(path)

  return {
    async open() {
      const round = load().catch(abandon)
      running = round.catch(ignore)
      await round
      loaded = true
      await adoption?.catch(abandon)
    },

    flush: schedule,

    refresh() {
      // A round that is due sees the change too, and has its own audience.
      if (!next) schedule().catch((error: unknown) => closed || report(error))
    },

    async close() {
      stop()
      // A round that is due is the last try, and its failure is this one's too.
      await (unsaved.size ? schedule() : running)
    },
  }
}
