import {
  blame,
  createSignal,
  finished,
  inPluginOrder,
  isWaiting,
  onLateFailure,
  pluginOf,
  readRecord,
  reportFailure,
  retrySignal,
} from "../../compose/index.js"
import { invalid } from "../../util/errors.js"
import { describePath } from "../../util/paths.js"
import type { Passing, Runner, Step } from "./stage.js"

const ignore = (): void => undefined

// What `next` returns for an async emit. `await` skips the `then` of a native promise but calls that
// of a subclass: the only way to see whether the middleware has taken the failure on.
class Attempt extends Promise<unknown> {
  isHandled = false

  constructor(readonly result: Promise<unknown>) {
    super(ignore)
  }

  static override get [Symbol.species](): PromiseConstructor {
    return Promise
  }

  override then<Next, Recovered>(
    resolve?: ((value: unknown) => Next | PromiseLike<Next>) | null,
    reject?: ((error: unknown) => Recovered | PromiseLike<Recovered>) | null,
  ): Promise<Next | Recovered> {
    this.isHandled = true
    return this.result.then(resolve, reject)
  }
}

function runOne({ fn, dot }: Step, passing: Passing, inward: (emit: Passing) => unknown): unknown {
  const { event, prop } = passing
  const emit = { ...passing, dot }
  let previous: Passing | undefined
  let hasFailed = false
  // What `next` gave: a middleware that returns nothing leaves the result as it is.
  let latest: unknown
  // The promise of an async middleware, which until its end may still handle a failure.
  let running: Promise<unknown> | undefined

  // What came out of `next` is not this middleware's failure.
  let passedOn: unknown
  const blameOwn = (error: unknown): never => {
    throw error === passedOn ? error : blame(error, pluginOf(dot))
  }

  // After a success, `next` with other data is no retry but a further emit.
  const signalFor = ({ arg, meta }: Passing): Passing["signal"] => {
    if (!previous) return passing.signal
    if (hasFailed || (arg === previous.arg && meta === previous.meta))
      return retrySignal(previous.signal)
    const { owner, controls, passed, arrival, prepared, onForward } = readRecord(previous.signal)
    const signal = createSignal({ owner, controls, passed, arrival, prepared, onForward })
    onLateFailure(dot, signal, (error) => reportFailure(dot, error, event, prop, passing.signal))
    return signal
  }

  const follow = (result: Promise<unknown>): Attempt => {
    const attempt = new Attempt(result)
    const reportIfIgnored = (error: unknown): void => {
      if (!attempt.isHandled) reportFailure(dot, error, event, prop, passing.signal)
    }
    const succeed = (value: unknown): void => {
      if (latest === attempt) latest = value
    }
    const fail = (error: unknown): void => {
      hasFailed = true
      passedOn = error
      if (latest === attempt) latest = undefined
      if (!attempt.isHandled) void Promise.allSettled([running]).then(() => reportIfIgnored(error))
    }
    result.then(succeed, fail)
    return attempt
  }

  const next = (mistake?: unknown): unknown => {
    // Elsewhere this is how to refuse, so it must not let the emit through.
    if (mistake instanceof Error) {
      const message = `To refuse "${describePath(event, prop)}", throw: next takes no error`
      throw Object.assign(invalid(message), { cause: mistake })
    }

    const { arg, meta } = emit
    const signal = signalFor(emit)
    signal.meta = meta
    previous = { event, prop, arg, meta, signal }
    latest = undefined
    hasFailed = false
    let result: unknown
    try {
      result = inward(previous)
    } catch (error) {
      hasFailed = true
      passedOn = error
      throw error
    }
    latest = isWaiting(result) ? follow(result) : result
    return latest
  }

  const orLatest = (value: unknown): unknown => (value === undefined ? latest : value)
  let returned: unknown
  try {
    returned = fn(emit, next)
  } catch (error) {
    blameOwn(error)
  }
  if (isWaiting(returned) && returned !== latest) {
    running = Promise.resolve(returned)
    return dot.core.track(running.then(orLatest, blameOwn), event, prop)
  }

  const result = orLatest(returned)
  if (isWaiting(result)) return dot.core.track(result.then(), event, prop)
  return result === undefined && (!previous || hasFailed) ? finished : result
}

/** Nests the middleware of an emit around the rest of it. */
export const runMiddleware: Runner = (found, passing, next) => {
  const steps = inPluginOrder(found)
  const from = (index: number, emit: Passing): unknown => {
    const step = steps[index]
    if (!step) return next(emit)
    const inward = (changed: Passing): unknown => from(index + 1, changed)
    return step.active ? runOne(step, emit, inward) : inward(emit)
  }
  return from(0, passing)
}
