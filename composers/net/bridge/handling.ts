import type { Dot, Subscription } from "../../../kernel/index.js"
import { instanceState, isWaiting, ranks, rootOf, wrapOnDemand } from "../../compose/index.js"
import { hasCode } from "../../util/errors.js"
import { arrivalOf, type Handling } from "./inner.js"

/** The outcome of a request or a job that found no listener. */
export const UNHEARD = Symbol()

/** The outcome of one that middleware kept from the listeners, without a value or an error. */
export const STOPPED = Symbol()

// A listener on every event, or one of a phase, is mostly there to log or to guard.
const onlyWatches = ({ path, taken }: Subscription): boolean =>
  taken?.phase === "before" || taken?.phase === "after" || (!path.length && !taken)

// Notes the listeners that an instance calls, until the returned function is called.
const noteListeners = (dot: Dot): (() => void) =>
  instanceState(dot, "bridge.listeners", () =>
    wrapOnDemand(dot, "call", ranks.call.bridge, (next) => (listener, event, prop, arg, signal) => {
      const handling = arrivalOf(signal)?.handling
      if (handling && listener.active && !signal.cancel) {
        handling.isHeard = true
        handling.isTaken ||= !onlyWatches(listener)
      }
      return next(listener, event, prop, arg, signal)
    }),
  )()

// What a link or a peer says when it has no listener to offer, which another link still may have.
const isMiss = (error: unknown): boolean =>
  !(error as { remote?: boolean }).remote ||
  ["DOT_NO_RESPONDER", "DOT_REFUSED", "DOT_CLOSED"].some((code) => hasCode(error, code))

function firstAnswer(answers: Promise<unknown>[], otherwise: unknown): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const misses: unknown[] = []
    const fail = (error: unknown): void => {
      if (!isMiss(error)) return reject(error)
      if (misses.push(error) < answers.length) return
      const failure = misses.find((miss) => !hasCode(miss, "DOT_NO_RESPONDER"))
      if (failure) reject(failure)
      else resolve(otherwise)
    }
    for (const answer of answers) answer.then(resolve, fail)
  })
}

/**
 * Runs the emit of a request or a job. Gives the result of its listeners, which may be behind a
 * pipe or another link, or else `UNHEARD` or `STOPPED`.
 */
export function expectListener(
  dot: Dot,
  isRequest: boolean,
  emit: (handling: Handling, visit: (target: Dot) => void) => unknown,
): unknown {
  const handling: Handling = { isRequest, answers: [] }
  const undos = [noteListeners(dot)]
  let hasEnded = false

  const visit = (target: Dot): void => {
    if (!hasEnded) undos.push(noteListeners(rootOf(target)))
  }
  const end = (): void => {
    hasEnded = true
    for (const undo of undos) undo()
  }
  const conclude = (value: unknown): unknown => {
    if (value !== undefined) return value
    const { isHeard, hasPassed, answers } = handling
    const otherwise = isHeard ? undefined : UNHEARD
    if (answers.length) return firstAnswer(answers, otherwise)
    return hasPassed ? otherwise : STOPPED
  }

  let result: unknown
  try {
    result = emit(handling, visit)
  } finally {
    if (!isWaiting(result)) end()
  }
  return isWaiting(result) ? Promise.resolve(result).finally(end).then(conclude) : conclude(result)
}
