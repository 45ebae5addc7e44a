import type { Signal } from "./seams.js"

/** What every synchronous emit without a value returns, so that none of them makes a promise. */
export const finished: Promise<void> = Promise.resolve()

/**
 * Waits for all async listeners of an emit, then gives its result or its failures. It counts by
 * hand because `Promise.allSettled` takes much longer.
 */
export const joinResults = (waiting: unknown[], signal: Signal): Promise<unknown> =>
  new Promise((resolve, reject) => {
    const errors: unknown[] = []
    let remaining = waiting.length

    waiting.forEach((promise, index) => {
      const end = (value?: unknown): void => {
        waiting[index] = value
        if (!--remaining) {
          if (errors.length) reject(errors.length === 1 ? errors[0] : AggregateError(errors))
          else resolve([signal.value, ...waiting].find((value) => value !== undefined))
        }
      }
      ;(promise as PromiseLike<unknown>).then(end, (error) => end(errors.push(error)))
    })
  })
