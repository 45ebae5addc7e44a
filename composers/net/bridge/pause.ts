import { startTimer } from "../../shared/timer.js"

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
