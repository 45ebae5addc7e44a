import type { Dot, Signal, Subscription } from "../../../kernel/index.js"
import { controlsOf, finished, isWaiting, ranks, reportFailure, wrap } from "../../compose/index.js"
import { onFirstUse } from "../../util/first-use.js"
import { describePath } from "../../util/paths.js"
import { gatheringOf } from "./gather.js"
import { createTally, type Outcome, type Tally } from "./tally.js"
import type { Quorum } from "./types.js"

type Tallies = WeakMap<Signal, Tally>
type SkipTest = (listener: Subscription, signal: Signal) => boolean

const resultOf = (outcomes: Outcome[]): unknown =>
  outcomes
    .map((outcome) => (outcome.status === "fulfilled" ? outcome.value : undefined))
    .find((value) => value !== undefined)

// Gives an emit that gathers, or has a quorum, its tally, which then decides when it ends.
function openTallies(dot: Dot, tallies: Tallies): void {
  // A listener may call `find` with its signal too, but the kernel is the first from here on.
  let unfilled: Signal | undefined

  wrap(dot, "emit", ranks.emit.deliver, (next) => (event, prop, arg, meta, signal) => {
    const gathering = gatheringOf(signal)
    const quorum = controlsOf<{ quorum?: Quorum }>(signal)?.quorum
    if (!signal || !(gathering || quorum)) return next(event, prop, arg, meta, signal)

    const tally = createTally({
      path: describePath(event, prop),
      gathers: !!gathering,
      quorum,
      report: (error) => reportFailure(dot, error, event, prop, signal),
    })
    tallies.set(signal, tally)
    unfilled = signal
    const computed = next(event, prop, arg, meta, signal)

    const outcomes = tally.decide()
    if (gathering) Object.assign(gathering, { tally, outcomes })
    const result = outcomes.then((ended) =>
      signal.valueFn ? computed : signal.value === undefined ? resultOf(ended) : signal.value,
    )
    return dot.core.track(result, event, prop)
  })

  wrap(dot, "find", ranks.find.deliver, (next) => (event, prop, signal) => {
    const listeners = next(event, prop, signal)
    if (signal && signal === unfilled) {
      unfilled = undefined
      tallies.get(signal)!.expect(listeners)
    }
    return listeners
  })
}

// Outside all that holds calls back: the tally has the failures, so the kernel must see none.
function absorbFailures(dot: Dot, tallies: Tallies): void {
  wrap(dot, "call", ranks.call.deliver, (next) => (listener, event, prop, arg, signal) => {
    const tally = tallies.get(signal)
    if (!tally) return next(listener, event, prop, arg, signal)

    const fail = (reason: unknown): void => tally.note(listener, { status: "rejected", reason })
    try {
      const result = next(listener, event, prop, arg, signal)
      return isWaiting(result) ? result.then(undefined, fail) : result
    } catch (error) {
      signal.cancel = true
      return fail(error)
    }
  })
}

// Inside all that holds calls back, where it is known whether and how a listener really ran.
function noteOutcomes(dot: Dot, tallies: Tallies, wasSkipped: SkipTest): void {
  wrap(dot, "call", ranks.call.gather, (next) => (listener, event, prop, arg, signal) => {
    const tally = tallies.get(signal)
    if (!tally) return next(listener, event, prop, arg, signal)
    if (!listener.active || signal.cancel) return tally.note(listener)

    const succeed = (value: unknown): unknown => {
      tally.note(listener, { status: "fulfilled", value: value === finished ? undefined : value })
      return value
    }
    // Under `gather` it ends here. Otherwise it goes on, to stop what a failure stops.
    const fail = (reason: unknown, thrown = false): void => {
      tally.note(listener, { status: "rejected", reason }, thrown)
      if (!tally.gathers) throw reason
    }

    let result: unknown
    try {
      result = next(listener, event, prop, arg, signal)
    } catch (error) {
      return fail(error, true)
    }
    if (wasSkipped(listener, signal)) return tally.note(listener)
    return isWaiting(result) ? Promise.resolve(result).then(succeed, fail) : succeed(result)
  })
}

// An option such as `ttl` can skip a listener from inside `run`, which `call` cannot see.
function watchSkips(dot: Dot, tallies: Tallies): SkipTest {
  const reached = new WeakMap<object, WeakSet<Signal>>()

  wrap(dot, "subscribe", ranks.subscribe.gather, (next) => (listener) => {
    if (!listener.options) return next(listener)
    const signals = new WeakSet<Signal>()
    const { run } = listener
    listener.run = (prop, arg, self, event, signal) => {
      if (tallies.has(signal)) signals.add(signal)
      return run(prop, arg, self, event, signal)
    }
    const off = next(listener)
    reached.set(listener.taken!, signals)
    return off
  })

  return ({ taken }, signal) => reached.get(taken!)?.has(signal) === false
}

/** Prepares an instance for `gather` and `quorum`. Call the result before either is used. */
export function prepareOutcomes(dot: Dot): () => void {
  const tallies: Tallies = new WeakMap()
  const wasSkipped = watchSkips(dot, tallies)

  return onFirstUse(() => {
    openTallies(dot, tallies)
    absorbFailures(dot, tallies)
    noteOutcomes(dot, tallies, wasSkipped)
  })
}
