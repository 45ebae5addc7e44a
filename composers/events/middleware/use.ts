import type { Signal } from "../../../kernel/index.js"
import { finished, isWaiting } from "../../compose/index.js"
import { invalid } from "../../util/errors.js"
import { describePath } from "../../util/paths.js"
import type { Passing, Runner, Step } from "./stage.js"

// A retry must not meet the result or the cancellation of the attempt before it.
const renew = (signal: Signal): Signal => ({
  ...signal,
  cancel: undefined,
  arg: undefined,
  value: undefined,
  valueFn: undefined,
  valuePromise: undefined,
})

function runOne({ fn, dot }: Step, passing: Passing, inward: (emit: Passing) => unknown): unknown {
  const { event, prop, signal } = passing
  const emit = { ...passing, dot }
  let attempts = 0
  // What `next` gave: a middleware that returns nothing leaves the result as it is.
  let latest: unknown

  const next = (mistake?: unknown): unknown => {
    // Elsewhere this is how to refuse, so it must not let the emit through.
    if (mistake instanceof Error) {
      const message = `To refuse "${describePath(event, prop)}", throw: next takes no error`
      throw Object.assign(invalid(message), { cause: mistake })
    }

    const { arg, meta } = emit
    const current = attempts++ ? renew(signal) : signal
    current.meta = meta
    latest = undefined
    const result = inward({ event, prop, arg, meta, signal: current })
    if (!isWaiting(result)) return (latest = result)

    const followed: Promise<unknown> = result.then(
      (value) => {
        if (latest === followed) latest = value
        return value
      },
      (error: unknown) => {
        if (latest === followed) latest = undefined
        throw error
      },
    )
    return (latest = followed)
  }

  const orLatest = (value: unknown): unknown => (value === undefined ? latest : value)
  const returned = fn(emit, next)
  if (isWaiting(returned) && returned !== latest) {
    return dot.core.track(Promise.resolve(returned).then(orLatest), event, prop)
  }

  const result = orLatest(returned)
  if (isWaiting(result)) return dot.core.track(result, event, prop)
  return result === undefined && !attempts ? finished : result
}

/** Nests the middleware of an emit around the rest of it. */
export const runMiddleware: Runner = (steps, passing, next) => {
  const from = (index: number, emit: Passing): unknown => {
    const step = steps[index]
    if (!step) return next(emit)
    const inward = (changed: Passing): unknown => from(index + 1, changed)
    return step.active ? runOne(step, emit, inward) : inward(emit)
  }
  return from(0, passing)
}
