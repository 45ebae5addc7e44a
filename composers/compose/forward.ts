import type { Dot, Seams } from "../../kernel/index.js"
import { finished, isWaiting } from "../../kernel/result.js"
import { combineErrors } from "../util/errors.js"
import { describePath } from "../util/paths.js"
import { readRecord, type EmitOutcome } from "./emit-record.js"
import { followEmit, joinResults, type EmitValues } from "./outcome.js"

/** Takes an emit to one other place, given the argument that its listeners left. */
export type Destination = (arg: unknown) => unknown

/**
 * Lets an emit through to `next` and, once it is accepted, to each destination that `route` gives.
 * Their results count as those of last listeners.
 */
export function forwardEmit(
  dot: Dot,
  next: Seams["emit"],
  route: () => Iterable<Destination>,
  ...values: EmitValues
): unknown {
  const [event, prop, arg, , signal] = values

  const describeFailures = (): string => `"${describePath(event, prop)}" failed in several places`

  // Destinations are strangers to each other, so the failure of one keeps the emit from no other.
  const send = (outcome: EmitOutcome): unknown[] => {
    const results: unknown[] = []
    const errors: unknown[] = []
    for (const destination of outcome === "accepted" ? route() : []) {
      try {
        results.push(destination(signal.arg === undefined ? arg : signal.arg))
      } catch (error) {
        errors.push(error)
      }
    }
    if (!errors.length) return results
    results.forEach(abandon)
    throw combineErrors(errors, describeFailures())
  }
  const sendLater = async (outcome: EmitOutcome): Promise<unknown> =>
    joinResults(send(outcome), describeFailures())

  // The emitter does not get this promise, so its failure has to go elsewhere.
  const abandon = (result: unknown): void => {
    const { rescue } = readRecord(signal)
    if (rescue && isWaiting(result))
      void dot.core.track(result.then(undefined, rescue), event, prop)
  }

  let known: EmitOutcome | undefined
  let onOutcome = (outcome: EmitOutcome): void => {
    known = outcome
  }
  const onAfterthought = (outcome: EmitOutcome): void =>
    abandon(dot.core.track(sendLater(outcome), event, prop))
  const local = followEmit(dot, next, (outcome) => onOutcome(outcome), ...values)

  if (!known) {
    const sent = new Promise((resolve) => {
      onOutcome = (outcome) => {
        onOutcome = onAfterthought
        resolve(sendLater(outcome))
      }
    })
    return dot.core.track(joinResults([local, sent]), event, prop)
  }
  onOutcome = onAfterthought

  let results: unknown[]
  try {
    results = send(known)
  } catch (error) {
    abandon(local)
    throw error
  }

  const whole = results.some(isWaiting)
    ? dot.core.track(joinResults([local, ...results], describeFailures()), event, prop)
    : local
  // A promise other than the kernel's stands for a result that a composer is working out.
  const hasOwnResult = local !== finished && local !== signal.valuePromise
  const ready = (hasOwnResult ? [local] : results).filter(
    (result) => result !== finished && !isWaiting(result),
  )
  if (!ready.length) return whole
  abandon(whole)
  return ready[0]
}
