// A longer delay overflows `setTimeout`, which then fires at once.
const LONGEST_DELAY = 2 ** 31 - 1

/**
 * Calls `fire` after any delay, or never for `Infinity`, and returns the function that cancels it.
 * A `housekeeping` timer keeps no process alive.
 */
export function startTimer(delay: number, fire: () => void, housekeeping = false): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined

  const start = (remaining: number): void => {
    timer =
      remaining > LONGEST_DELAY
        ? setTimeout(start, LONGEST_DELAY, remaining - LONGEST_DELAY)
        : setTimeout(fire, remaining)
    if (housekeeping) (timer as { unref?: () => void }).unref?.()
  }

  if (delay !== Infinity) start(delay)
  return () => clearTimeout(timer)
}

/** Rejects with `makeError()` if the promise takes longer than `timeout`. The work goes on. */
export const withTimeout = <Value>(
  promise: PromiseLike<Value>,
  timeout: number,
  makeError: () => unknown,
): Promise<Value> =>
  new Promise((resolve, reject) => {
    const cancel = startTimer(timeout, () => reject(makeError()))
    promise.then(resolve, reject).then(cancel, cancel)
  })

/** Resolves after a delay, or as soon as `signal` aborts. */
export const pause = (delay: number, signal: AbortSignal): Promise<void> =>
  new Promise((resolve) => {
    const finish = (): void => {
      cancel()
      signal.removeEventListener("abort", finish)
      resolve()
    }
    const cancel = startTimer(delay, finish)
    signal.addEventListener("abort", finish)
    if (signal.aborted) finish()
  })
