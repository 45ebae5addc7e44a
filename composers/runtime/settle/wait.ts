import type { Dot, Pending } from "../../../kernel/index.js"
import { combineErrors, dotError } from "../../util/errors.js"
import { nextTask } from "../../util/next-task.js"
import { describePath } from "../../util/paths.js"
import { startTimer } from "../../util/timer.js"
import { raise, type FailureHandler, type FailureWatch } from "./failures.js"
import type { Guarded } from "./runaway.js"

/** The options of one `settle`, with the defaults filled in. */
export interface Limits {
  timeout: number
  limit: number
  signal: AbortSignal | undefined
  onError: FailureHandler | undefined
}

const MOST_NAMES = 10

function stillPending(code: string, cause: string, events: ReadonlySet<Pending>): Error {
  const pending = [...new Set([...events].map(({ name, prop }) => describePath(name, prop)))]
  const names = pending.slice(0, MOST_NAMES).map((path) => `"${path}"`)
  if (pending.length > MOST_NAMES) names.push(`${pending.length - MOST_NAMES} more`)
  return dotError(
    code,
    `settle ${cause}. Still pending: ${names.join(", ") || "the work that it was given"}. ` +
      "Look for a listener that hangs, emits its own event, or awaits settle and so itself.",
    { pending },
  )
}

/** Runs `work`, then waits until nothing is pending. Resolves to the result of `work`. */
export function waitUntilSettled(
  dot: Dot,
  work: unknown,
  { timeout, limit, signal, onError }: Limits,
  failures: FailureWatch,
  running: Set<Guarded>,
): Promise<unknown> {
  const { events } = dot.state
  const errors = new Set<unknown>()
  // Node loads `performance` on first use, which a command-line tool would pay for at each start.
  const deadline = timeout === Infinity ? timeout : performance.now() + timeout

  const timedOut = (): Error => stillPending("DOT_TIMEOUT", `timed out after ${timeout} ms`, events)
  const handler: FailureHandler = onError
    ? (error, path) => onError(error, path)
    : (error) => void errors.add(error)

  // The task in between lets code that awaited the last event start another one.
  const drain = async (): Promise<void> => {
    do {
      while (events.size) await Promise.all([...events].map(failures.observe))
      await nextTask()
    } while (events.size || failures.hasUnreported())
  }

  return new Promise((resolve, reject) => {
    signal?.throwIfAborted()
    let stopped: { reason: unknown } | undefined

    const release = (): void => {
      running.delete(guarded)
      cancelTimer()
      signal?.removeEventListener("abort", abort)
    }

    // With `onError`, what is abandoned may still fail there. Without it, the failures up to the
    // end of this task go out with the reason, and later ones are nobody's.
    const stop = (reason: unknown): void => {
      stopped = { reason }
      release()
      void nextTask()
        .then(nextTask)
        .then(() => {
          if (!onError) failures.handlers.delete(handler)
          errors.delete(reason)
          if (reason instanceof Error && "pending" in reason) {
            Object.assign(reason, { errors: [...errors] })
          } else errors.forEach(raise)
          errors.clear()
          reject(reason)
        })
    }

    const abort = (): void => stop(signal!.reason)
    const cancelTimer = startTimer(timeout, () => stop(timedOut()))
    const guarded: Guarded = {
      stop,
      overrun: () =>
        events.size > limit
          ? stillPending("DOT_LIMIT", `met more than its limit of ${limit} pending events`, events)
          : performance.now() > deadline
            ? timedOut()
            : undefined,
    }

    const run = async (): Promise<void> => {
      let result: unknown
      try {
        result = await (typeof work === "function" ? (work as (dot: Dot) => unknown)(dot) : work)
      } catch (error) {
        if (!failures.handlers.has(handler)) raise(error)
        else if (!stopped || error !== stopped.reason) handler(error, "(work)")
      }
      await drain()
      failures.handlers.delete(handler)
      if (stopped) return

      release()
      if (errors.size) reject(combineErrors([...errors], `${errors.size} events failed`))
      else resolve(result)
    }

    running.add(guarded)
    failures.handlers.add(handler)
    signal?.addEventListener("abort", abort)
    run().catch((error: unknown) => {
      failures.handlers.delete(handler)
      stop(error)
    })
  })
}
