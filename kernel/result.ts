import { withCode } from "./errors.js"
import type { Signal } from "./seams.js"

// Kept on the global object, so that a program which loads dotwire twice has one such promise.
const shared = globalThis as Record<symbol, Promise<void>>
shared[Symbol.for("dotwire")] ??= Promise.resolve()

/** What every synchronous emit without a value returns, so that none of them makes a promise. */
export const finished: Promise<void> = shared[Symbol.for("dotwire")]!

/** Whether a result has to be awaited. The promise of a synchronous emit does not. */
export const isWaiting = (result: unknown): result is Promise<unknown> =>
  result !== finished && typeof (result as Partial<Promise<unknown>> | null)?.then === "function"

/**
 * Waits for all of one or more promises, then gives the first value or their failures. It counts
 * by hand because `Promise.allSettled` takes much longer. The values are written into `waiting`.
 */
export const join = (
  waiting: unknown[],
  signal: Signal,
  message = "Several listeners failed",
): Promise<unknown> =>
  new Promise((resolve, reject) => {
    const errors: unknown[] = []
    let remaining = waiting.length

    waiting.forEach((promise, index) => {
      const end = (value?: unknown): void => {
        waiting[index] = value
        if (--remaining) return
        if (errors.length === 1) reject(errors[0])
        else if (errors.length)
          reject(withCode(AggregateError(errors, message), "DOT_SEVERAL_FAILED"))
        else resolve([signal.value, ...waiting].find((value) => value !== undefined))
      }
      ;(promise as PromiseLike<unknown>).then(end, (error) => end(errors.push(error)))
    })
  })
