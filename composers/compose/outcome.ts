import type { Dot, Prop, Seams, Signal } from "../../kernel/index.js"
import { finished, isWaiting, join } from "../../kernel/result.js"
import { readRecord, recordOf, type EmitOutcome, type EmitRecord } from "./emit-record.js"
import { ranks } from "./ranks.js"
import { addSupport, type Wrapper } from "./wrap.js"

/** The arguments of the `emit` seam, with a signal. */
export type EmitValues = [
  event: string | undefined,
  prop: Prop,
  arg: unknown,
  meta: Signal["meta"],
  signal: Signal,
]

function decide(record: EmitRecord, outcome: EmitOutcome): void {
  record.outcome ??= outcome
  record.decidedAt = Date.now()
  if (record.outcome !== "accepted" || !record.followers!.length) return
  for (const follow of record.followers!.splice(0)) follow()
}

function succeed(record: EmitRecord, signal: Signal, value: unknown): unknown {
  decide(record, signal.cancel ? "cancelled" : "accepted")
  return value
}

function fail(record: EmitRecord, error: unknown): never {
  decide(record, "failed")
  throw error
}

// Inside every wrapper that may hold an emit up or turn it away, so it sees what the listeners did.
const noteOutcomes =
  (dot: Dot): Wrapper<"emit"> =>
  (next) =>
  (event, prop, arg, meta, signal) => {
    if (!signal || !readRecord(signal).followers) return next(event, prop, arg, meta, signal)
    const record = recordOf(signal)
    record.outcome = undefined

    let result: unknown
    try {
      result = next(event, prop, arg, meta, signal)
    } catch (error) {
      fail(record, error)
    }
    if (!isWaiting(result) || !(record.guarded || record.postponed === signal)) {
      return succeed(record, signal, result)
    }
    const decided = result.then(
      (value) => succeed(record, signal, value),
      (error: unknown) => fail(record, error),
    )
    return dot.core.track(decided, event, prop)
  }

/**
 * Lets an emit through to `next`, and tells `onOutcome` how it went: before returning, if that is
 * known by then. An emit that counted as refused, because a wrapper further in kept it without
 * returning a promise, is told again if it is accepted after all.
 */
export function followEmit(
  dot: Dot,
  next: Seams["emit"],
  onOutcome: (outcome: EmitOutcome) => void,
  event: string | undefined,
  prop: Prop,
  arg: unknown,
  meta: Signal["meta"],
  signal: Signal,
): unknown {
  addSupport(dot, "emit", ranks.emit.outcome, noteOutcomes)
  const record = recordOf(signal)
  record.followers ??= []
  record.outcome = undefined
  let accepted = false

  const tell = (): void => {
    if (accepted) return
    if (!record.outcome) decide(record, "refused")
    accepted = record.outcome === "accepted"
    onOutcome(record.outcome!)
  }

  let result: unknown
  try {
    result = next(event, prop, arg, meta, signal)
  } catch (error) {
    tell()
    throw error
  }

  if (record.outcome === "accepted") {
    tell()
    return result
  }

  const { attempt } = record
  let hasEnded = false
  const end = (): void => {
    hasEnded = true
    tell()
  }
  // A retry from further out is followed anew, so its acceptance is not this attempt's.
  record.followers.push(() => (!hasEnded || record.attempt === attempt) && tell())

  if (isWaiting(result)) return dot.core.track(Promise.resolve(result).finally(end), event, prop)
  end()
  return result
}

/** Waits for all results, then gives the first value among them, or their failures under `message`. */
export const joinResults = (results: readonly unknown[], message?: string): Promise<unknown> =>
  join(
    [...results, finished].map((result) => (isWaiting(result) ? result : Promise.resolve(result))),
    {},
    message,
  )
