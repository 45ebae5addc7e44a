import type { Dot } from "../../../kernel/index.js"
import { finished, isWaiting, joinResults } from "../../compose/index.js"
import { dotError } from "../../util/errors.js"
import { withTimeout } from "../../util/timer.js"
import { dueChecks, type Check, type Checks } from "./checks.js"
import { createDrafts, type Applied, type Drafts } from "./drafts.js"
import type { StoreOptions } from "./types.js"
import {
  attempt,
  call,
  createWatchers,
  findCalls,
  runCalls,
  SEVERAL,
  type Watchers,
} from "./watchers.js"

/** The part of a store that applies writes in order and tells of them. */
export interface Writer {
  readonly watchers: Watchers
  /** When the store was made, as by `performance.now()`. */
  readonly createdAt: number
  /** Each sees the writes as they are applied, even those that change nothing, and is awaited. */
  readonly savers: Set<(writes: readonly Applied[]) => unknown>
  /** Applies one write. Only for the `work` of `transact`. */
  readonly apply: Drafts["apply"]
  /** Runs `work` in its turn, and makes all its writes or none. `name` is for the pending set. */
  readonly transact: (caller: Dot, name: string[], work: () => unknown) => Promise<void>
}

/** In `dot.state`, the key of the writer. */
export const WRITER = Symbol.for("dotwire.writer")

/** Gives the writer of an instance that has a store. */
export const writerOf = (dot: Dot): Writer => dot.state[WRITER] as Writer

/** Makes the writer of an instance. */
export function createWriter({ state }: Dot, options: Required<StoreOptions>): Writer {
  const watchers = createWatchers()
  const savers: Writer["savers"] = new Set()
  const { apply, draft, isDrafting } = createDrafts(state)
  /** The writes that async `before` watchers hold, and the later ones that wait behind them. */
  const held = new Set<readonly Applied[]>()
  const queued = new Set<() => void>()
  /** While `after` watchers run: the announcements of what they write. */
  let announcements: Set<() => void> | undefined
  /** The `before` watchers on the call stack. A write from one goes ahead of the write it checks. */
  const checking: Check[] = []
  /** What such writes count against the limit, since the last write from outside. */
  let weightAhead = 0

  const enqueue = (queue: Set<() => void>, work: () => unknown): Promise<unknown> =>
    new Promise((resolve) => queue.add(() => resolve(attempt(work))))

  // A watcher's write applies at once, but is told of after this one: all hear writes in order.
  const announce = (writes: Applied[], prevState: unknown): unknown => {
    const calls = findCalls(watchers.after, writes, prevState, state.store)
    const results = savers.size ? [...savers].map((save) => save(writes)) : []

    const tell = (): unknown => {
      for (const { caller, op, path, value } of writes) {
        results.push(attempt(() => caller.core.emit("store", [op, ...path], value)))
      }
      return runCalls(calls, results)
    }
    if (announcements) return enqueue(announcements, tell)

    announcements = new Set()
    const result = tell()
    for (const next of announcements) next()
    announcements = undefined
    return result
  }

  // Calls `before` watchers until one refuses, which need not hold the later writes.
  const ask = (checks: readonly Check[]): { verdict?: Promise<unknown>; isRefused: boolean } => {
    const verdicts: unknown[] = []
    for (const check of checks) {
      checking.push(check)
      try {
        verdicts.push(call(check.match))
      } catch (error) {
        return {
          verdict: joinResults([...verdicts, Promise.reject(error)], SEVERAL),
          isRefused: true,
        }
      } finally {
        checking.pop()
      }
    }
    return {
      verdict: verdicts.some(isWaiting) ? joinResults(verdicts, SEVERAL) : undefined,
      isRefused: false,
    }
  }

  const hold = (writes: Applied[], verdict: Promise<unknown>, commit: () => unknown): unknown => {
    const stuck = (): Error =>
      dotError(
        "DOT_TIMEOUT",
        `A before watcher held "${writes[0]!.path.join(".")}" too long. Does it await a later write?`,
      )
    const release = (outcome: () => unknown): unknown => {
      held.delete(writes)
      const result = attempt(outcome)
      for (const next of queued) {
        if (held.size) break
        queued.delete(next)
        next()
      }
      return result
    }
    held.add(writes)
    return withTimeout(verdict, options.timeout, stuck).then(
      () => release(commit),
      (error: unknown) => release(() => Promise.reject(error)),
    )
  }

  const run = (work: () => unknown, earlier?: Checks): unknown => {
    const prevState = state.store
    const writes = draft(work)
    const nextState = state.store
    const matches = findCalls(watchers.before, writes, prevState, nextState)
    if (!matches.length) return announce(writes, prevState)

    const checks: Checks = earlier ?? { seen: new Map(), writers: new Set() }
    const redo = (): void => {
      for (const { caller, op, keys, input } of writes) apply(caller, op, keys, input)
    }
    const commit = (): unknown => {
      // A `before` watcher has written: these writes go on top of that, and are checked again.
      if (state.store !== prevState) return run(redo, checks)
      state.store = nextState
      return announce(writes, prevState)
    }

    state.store = prevState
    const { verdict, isRefused } = ask(dueChecks(checks, matches))
    if (isRefused) return verdict
    return verdict ? hold(writes, verdict, commit) : commit()
  }

  const admit = (work: () => unknown): unknown => {
    const check = checking.at(-1)
    // Each counts by its depth, so that a loop meets the limit before it overflows the stack.
    weightAhead = check ? weightAhead + checking.length : 0
    if (queued.size + (announcements?.size ?? 0) + weightAhead >= options.limit) {
      throw dotError("DOT_LIMIT", `Over ${options.limit} writes wait. Do watchers write in a loop?`)
    }
    if (!check) return held.size || queued.size ? enqueue(queued, () => run(work)) : run(work)

    // Writing again would change the value again, and so on without end.
    if (check.wroteEarlier) return undefined
    check.checks.writers.add(check.match[0])
    // Behind the write that its watcher holds, it would hang.
    return run(work)
  }

  const transact: Writer["transact"] = (caller, name, work) => {
    if (isDrafting()) {
      draft(work)
      return finished
    }
    const result = attempt(() => admit(work))
    return isWaiting(result) ? caller.core.track(result as Promise<void>, "store", name) : finished
  }

  return { watchers, createdAt: performance.now(), savers, apply, transact }
}
