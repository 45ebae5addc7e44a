import type { Dot } from "../../../kernel/index.js"
import { isWaiting } from "../../compose/index.js"
import {
  entriesFor,
  FOUND,
  isAdopted,
  isNews,
  mergeUpdate,
  raise,
  valueOfTree,
  withEntries,
  type Entry,
  type Keys,
  type Times,
  type UntypedStore,
  type Update,
} from "../../state/store/internal.js"
import { hasCode, messageOf } from "../../util/errors.js"
import { findDropped, listFound } from "./dropped.js"
import { groupWrites, sift, undoEntries, type Refusal } from "./refusals.js"
import type { Peer } from "./replica.js"

/** Where updates come from: a link, or a file. */
export interface Source {
  /** `false` if it is never told of writes, and so cannot be told of a refusal. */
  readonly sends?: boolean
  /** Hears which keys its found data has cost this copy, which was `previous` until then. */
  onDropped?(keys: readonly Keys[], previous: unknown): void
}

/** An update with what its message said of it. */
export interface Incoming extends Update {
  /** The replica that sent it. */
  sender?: string
  /** Why the writes that it undoes were refused. */
  refused?: string | undefined
  /** Whether earlier writes may be missing. It is then not undone if it is refused. */
  mayBeEarly?: boolean
  /** Called once it has been accepted or refused for good. */
  onDecided?(): void
}

/** Writes what others send to the store, and to the times only once the store has accepted it. */
export interface Intake {
  readonly onDropped: Set<() => void>
  readonly take: (update: Incoming, from: Source) => unknown
  /** For the input of a write of its own, gives what is to be done now that it is applied. */
  readonly commitOf: (input: unknown) => (() => void) | undefined
  readonly sourceOf: (input: unknown) => Source | undefined
}

interface Target {
  path: Keys
  times: Times
  peers: ReadonlySet<Peer>
  merge: (update: Update) => Entry[]
}

// A store that is full or stuck has not judged the write. The next digest brings it again.
const isPassing = (error: unknown): boolean =>
  hasCode(error, "DOT_LIMIT") || hasCode(error, "DOT_TIMEOUT")

/** Makes the intake of one replica. */
export function createIntake(dot: Dot, { path, times, peers, merge }: Target): Intake {
  const store = dot as unknown as UntypedStore
  const writes = new WeakMap<object, { from: Source | undefined; commit: () => void }>()
  const onDropped = new Set<() => void>()

  const preview = (update: Update, current: unknown): unknown => {
    if (!isAdopted(times, update))
      return withEntries(times.root, current, entriesFor(times, update))
    const trial = { ...times }
    mergeUpdate(trial, update)
    return valueOfTree(trial.root, current)
  }

  const accept = (update: Incoming, from: Source | undefined, previous: unknown): void => {
    const adopts = isAdopted(times, update)
    const atStake = adopts && update.origin![4] !== times.origin[4] ? listFound(times.root) : []
    const news = merge(update)
    const isWhole = adopts || news.some(([, time]) => time === FOUND[0])

    for (const peer of [...peers]) {
      if (!peer.sends || peer === from) continue
      if (isWhole) peer.sendDigest()
      else if (news.length) peer.sendWrites(news, update.refused, from ? undefined : update.sender)
    }
    const dropped = findDropped(times.root, atStake)
    if (!dropped.length || from?.sends === false) return
    for (const listener of onDropped) listener()
    from?.onDropped?.(dropped, previous)
  }

  // Its promise, if any, gives the refusal. What fails once the write is applied goes to `failures`.
  const offer = (
    update: Incoming,
    from: Source | undefined,
    failures: unknown[],
  ): Promise<Refusal | undefined> | undefined => {
    const hasNews =
      isAdopted(times, update) ||
      entriesFor(times, update).some((entry) => isNews(times.root, entry))
    if (!hasNews) return undefined

    let isApplied = false
    let previous: unknown
    // It reads the tree when its turn comes, so a write that was held back undoes no later one.
    const updater = (current: unknown): unknown => {
      previous = current
      return preview(update, current)
    }
    const commit = (): void => {
      isApplied = true
      accept(update, from, previous)
    }
    writes.set(updater, { from, commit })

    const written = store.set(path, updater)
    if (!isWaiting(written)) return undefined
    return written.then(
      () => undefined,
      (error: unknown) => {
        if (isApplied) return void failures.push(error)
        if (isPassing(error)) throw error
        return { entries: update.entries, error }
      },
    )
  }

  const sortOut = async (
    update: Incoming,
    from: Source,
    refusal: Refusal,
    failures: unknown[],
  ): Promise<void> => {
    const { entries, origin, replaces, sender } = update
    const canUndo = from.sends !== false
    if (replaces) return void failures.push(refusal.error)

    const found = { ...update, entries: entries.filter(([, time]) => time === FOUND[0]) }
    const isFoundRefused = origin && (await offer(found, from, failures))
    const groups = groupWrites(
      entries.filter((entry) => entry[1] > FOUND[0] && isNews(times.root, entry)),
    )
    // Counted as they were refused: the bad one may have been undone since, for another sender.
    const refusals =
      origin || groupWrites(entries).length > 1
        ? await sift(groups, async (lot) => offer({ entries: lot }, from, failures))
        : [refusal]

    for (const { entries: refused, error } of refusals) {
      failures.push(error)
      if (!canUndo) continue
      const undo = { entries: undoEntries(times.root, refused), refused: messageOf(error), sender }
      await offer(undo, undefined, failures)
    }

    // It may have lacked only the keys that those writes had replaced.
    const last = isFoundRefused && (await offer(found, from, failures))
    if (last) failures.push(last.error)
    // Found data has no time to be undone by, so this copy's is made to outrank it.
    if (last && canUndo) times.origin = raise(times.origin, "clock", origin[0] + 1)
  }

  return {
    onDropped,
    commitOf: (input) => writes.get(input as object)?.commit,
    sourceOf: (input) => writes.get(input as object)?.from,

    take(update, from) {
      const failures: unknown[] = []
      const outcome = offer(update, from, failures)
      if (!outcome) return update.onDecided?.()

      return outcome.then(async (refusal) => {
        if (refusal && update.mayBeEarly) return
        if (refusal) await sortOut(update, from, refusal, failures)
        update.onDecided?.()
        if (failures.length) throw failures[0]
      })
    },
  }
}
