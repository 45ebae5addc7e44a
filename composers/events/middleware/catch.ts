import type { Signal } from "../../../kernel/index.js"
import { blame, finished, isWaiting, onLateFailure, pluginOf } from "../../compose/index.js"
import type { Passing, Runner, Step } from "./stage.js"

// The last of `steps` is the innermost. What one throws goes to the one before it, as in nested
// `try` blocks.
function handle(steps: readonly Step[], count: number, emit: Passing, error: unknown): unknown {
  const step = steps[count - 1]
  if (!step) throw error
  const passOn = (thrown: unknown): unknown => handle(steps, count - 1, emit, thrown)
  if (!step.active) return passOn(error)

  const { fn, dot } = step
  const fail = (thrown: unknown): unknown =>
    passOn(thrown === error ? error : blame(thrown, pluginOf(dot)))
  try {
    const result = fn(error, { ...emit, dot })
    return isWaiting(result) ? Promise.resolve(result).catch(fail) : result
  } catch (thrown) {
    return fail(thrown)
  }
}

// The handlers that each emit has met. Those of a lazy plugin come only once it is on its way.
const met = new WeakMap<Signal, readonly Step[]>()

/** Hands the failure of an emit to its handlers, whose answer becomes the result. */
export const runHandlers: Runner = (found, emit, next) => {
  const { event, prop, signal } = emit
  const outer = met.get(signal) ?? []
  const steps = found.filter((step) => !outer.includes(step))
  if (!steps.length) return next(emit)

  const { dot } = steps[0]!
  const { core } = dot
  const all = [...outer, ...steps]
  const rescue = (error: unknown): unknown => handle(steps, steps.length, emit, error)
  met.set(signal, all)
  onLateFailure(dot, signal, (error) => handle(all, all.length, emit, error))

  let result: unknown
  try {
    result = next(emit)
  } catch (error) {
    const answer = rescue(error)
    if (isWaiting(answer)) return core.track(answer, event, prop)
    return answer === undefined ? finished : answer
  }
  return isWaiting(result) ? core.track(result.then(undefined, rescue), event, prop) : result
}
