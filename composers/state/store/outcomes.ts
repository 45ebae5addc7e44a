import { isWaiting } from "../../compose/index.js"
import { combineErrors } from "../../util/errors.js"

/** Runs `work`, and gives its result, or a rejected promise if it throws. */
export function attempt(work: () => unknown): unknown {
  try {
    return work()
  } catch (error) {
    return Promise.reject(error)
  }
}

/** Waits for all results, then fails if any did. With nothing to wait for, it makes no promise. */
export function join(results: readonly unknown[]): Promise<void> | undefined {
  if (!results.some(isWaiting)) return undefined
  return Promise.allSettled(results).then((outcomes) => {
    const errors = outcomes.flatMap((outcome): unknown[] =>
      "reason" in outcome ? [outcome.reason] : [],
    )
    if (errors.length) throw combineErrors(errors, "Several watchers failed")
  })
}
