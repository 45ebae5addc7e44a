import type { Dot } from "../../../kernel/index.js"
import { ranks, rootOf, wrap } from "../../compose/index.js"
import { nextTask } from "../../util/next-task.js"

/** One running `settle`, as the guard sees it. */
export interface Guarded {
  /** Gives the error that ends it, if one of its limits is passed. */
  overrun(): Error | undefined
  /** Ends it with that error. */
  stop(error: Error): void
}

const CHECK_EVERY = 1024

/**
 * Makes the check to run whenever work starts. Events that start each other through microtasks
 * alone never let a timer fire, so their limits are checked from inside, and the chain is broken by
 * refusing emits for the rest of the task.
 */
export function createRunawayGuard(dot: Dot, running: ReadonlySet<Guarded>): () => void {
  let started = 0

  return () => {
    if (!running.size) return
    if (!started++) void nextTask().then(() => (started = 0))
    if (started % CHECK_EVERY) return

    for (const each of running) {
      const error = each.overrun()
      if (!error) continue
      each.stop(error)
      const unwrap = wrap(rootOf(dot), "emit", ranks.emit.runaway, () => () => {
        throw error
      })
      void nextTask().then(unwrap)
    }
  }
}
