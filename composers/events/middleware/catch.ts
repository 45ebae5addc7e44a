import {
  finished,
  isAwaited,
  isWaiting,
  RESCUE,
  type RescuedSignal,
  type Wrapper,
} from "../../compose/index.js"
import type { Passing, Runner, Step } from "./stage.js"

// The last of `steps` is the innermost. What one throws goes to the one before it, as in nested
// `try` blocks.
function handle(steps: readonly Step[], count: number, emit: Passing, error: unknown): unknown {
  const step = steps[count - 1]
  if (!step) throw error
  const passOn = (thrown: unknown): unknown => handle(steps, count - 1, emit, thrown)
  if (!step.active) return passOn(error)

  const { fn, dot } = step
  try {
    const result = fn(error, { ...emit, dot })
    return isWaiting(result) ? Promise.resolve(result).catch(passOn) : result
  } catch (thrown) {
    return passOn(thrown)
  }
}

/** Hands the failure of an emit to its handlers, whose answer becomes the result. */
export const runHandlers: Runner = (steps, emit, next) => {
  const { event, prop } = emit
  const { core } = steps[0]!.dot
  const rescue = (error: unknown): unknown => handle(steps, steps.length, emit, error)
  ;(emit.signal as RescuedSignal)[RESCUE] = rescue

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

/** Wraps `call` for the async listeners of an emit that has returned a value, or thrown, already. */
export const catchStragglers: Wrapper<"call"> =
  (next) => (listener, event, prop, arg, signal: RescuedSignal) => {
    const result = next(listener, event, prop, arg, signal)
    const rescue = signal[RESCUE]
    if (!rescue || !isWaiting(result)) return result

    return Promise.resolve(result).catch((error: unknown) => {
      if (isAwaited(signal)) throw error
      return rescue(error)
    })
  }
