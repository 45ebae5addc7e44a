import type { Dot } from "../../../kernel/index.js"
import { finished, isWaiting } from "../../compose/index.js"
import { dotError, invalid } from "../../util/errors.js"
import { isPlain } from "../../util/objects.js"
import { withTimeout } from "../../util/timer.js"
import { childOf, resolveKey, valueAt } from "../path/internal.js"
import type { Write } from "./matches.js"
import { operations, type Op } from "./operations.js"
import { attempt, join } from "./outcomes.js"
import type { StoreOptions } from "./types.js"
import { call, createWatchers, findCalls, runCalls, type Watchers } from "./watchers.js"

/** A write with what it was given, so that it can be applied again to other data. */
export interface Applied extends Write {
  readonly caller: Dot
  /** The keys as given: `$end` is not resolved. */
  readonly keys: readonly string[]
  readonly input: unknown
}

/** The part of a store that applies writes in order and tells of them. */
export interface Writer {
  readonly watchers: Watchers
  /** Each sees the writes as they are applied, even those that change nothing, and is awaited. */
  readonly savers: Set<(writes: readonly Applied[]) => unknown>
  /** Applies one write. Only for the `work` of `transact`. */
  readonly apply: (caller: Dot, op: Op, keys: readonly string[], input: unknown) => void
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
  // Writes that wait for an async `before` watcher, and rounds of watchers that wait for a round.
  const held = new Set<() => void>()
  const rounds = new Set<() => void>()
  let draft: Applied[] | undefined
  let holds = 0
  let guarding = 0
  let overtaking = 0
  let telling = false

  const enqueue = (queue: Set<() => void>, work: () => unknown): Promise<unknown> =>
    new Promise((resolve) => queue.add(() => resolve(attempt(work))))

  const apply: Writer["apply"] = (caller, op, keys, input) => {
    const before = state.store
    const after = operations[op](before, keys, input)
    if (state.store !== before) throw invalid("An updater must not write: use dot.batch")
    if (!isPlain(after)) throw invalid("The state must be a plain object")

    let previous = before
    const path = keys.map((given) => {
      const key = resolveKey(previous, given)
      previous = childOf(previous, key)
      return key
    })
    const isGiven = op === "set" && typeof input !== "function"
    const value = isGiven ? input : op === "delete" ? undefined : valueAt(after, path)
    if (op === "set" && !isGiven && value instanceof Promise) {
      throw invalid("An updater must not be async: await first, then write")
    }
    draft!.push({ op, path, value, previous, caller, keys, input })
    state.store = after
  }

  // Runs `work` on the state, so that it reads its own writes, and takes them back if it throws.
  const rehearse = (work: () => unknown): Applied[] => {
    const outer = draft
    const before = state.store
    const writes = (draft ??= [])
    const { length } = writes
    try {
      if (isWaiting(work())) throw invalid("A batch must not be async")
      return writes
    } catch (error) {
      state.store = before
      writes.length = length
      throw error
    } finally {
      draft = outer
    }
  }

  // A watcher's write applies at once, but is told of after this round: all hear writes in order.
  const tell = (writes: Applied[], prevState: unknown): unknown => {
    const calls = findCalls(watchers.after, writes, prevState, state.store)
    const results = savers.size ? [...savers].map((save) => save(writes)) : []

    const round = (): unknown => {
      for (const { caller, op, path, value } of writes) {
        results.push(attempt(() => caller.core.emit("store", [op, ...path], value)))
      }
      return runCalls(calls, results)
    }
    if (telling) return enqueue(rounds, round)

    telling = true
    const result = round()
    if (rounds.size) {
      for (const next of rounds) next()
      rounds.clear()
    }
    telling = false
    return result
  }

  const run = (work: () => unknown): unknown => {
    const prevState = state.store
    const writes = rehearse(work)
    const nextState = state.store
    const guards = findCalls(watchers.before, writes, prevState, nextState)
    if (!guards.length) return tell(writes, prevState)

    const commit = (): unknown => {
      const current = state.store
      // A `before` watcher has written: these writes go on top of that.
      if (current !== prevState) {
        const redo = (): void =>
          writes.forEach(({ caller, op, keys, input }) => apply(caller, op, keys, input))
        return tell(rehearse(redo), current)
      }
      state.store = nextState
      return tell(writes, current)
    }

    state.store = prevState
    const verdicts: unknown[] = []
    guarding++
    try {
      for (const guard of guards) verdicts.push(call(guard))
    } catch (error) {
      // Refused already, so it need not hold the later writes.
      return join([...verdicts, Promise.reject(error)])
    } finally {
      guarding--
    }

    const verdict = join(verdicts)
    if (!verdict) return commit()

    const stuck = (): Error =>
      dotError(
        "DOT_TIMEOUT",
        `A before watcher held "${writes[0]!.path.join(".")}" too long. Does it await a later write?`,
      )
    const end = (outcome: () => unknown): unknown => {
      holds--
      const result = attempt(outcome)
      for (const next of held) {
        if (holds) break
        held.delete(next)
        next()
      }
      return result
    }
    holds++
    return withTimeout(verdict, options.timeout, stuck).then(
      () => end(commit),
      (error: unknown) => end(() => Promise.reject(error)),
    )
  }

  const transact: Writer["transact"] = (caller, name, work) => {
    if (draft) {
      rehearse(work)
      return finished
    }

    const result = attempt(() => {
      // Each counts by its depth, so that a loop meets the limit before it overflows the stack.
      overtaking = guarding && overtaking + guarding
      if (held.size + rounds.size + overtaking >= options.limit) {
        throw dotError(
          "DOT_LIMIT",
          `Over ${options.limit} writes wait. Do watchers write in a loop?`,
        )
      }
      // What a `before` watcher writes goes first: behind the write that it holds, it would hang.
      return (holds || held.size) && !guarding ? enqueue(held, () => run(work)) : run(work)
    })
    return isWaiting(result) ? caller.core.track(result as Promise<void>, "store", name) : finished
  }

  return { watchers, savers, apply, transact }
}
