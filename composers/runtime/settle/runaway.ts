import type { Dot } from "../../../kernel/index.js"
import { ranks, rootOf, wrap } from "../../compose/index.js"
import { nextTask } from "../../util/next-task.js"

/** Stops one running `settle` if a limit of its is passed, and then gives the error. */
export type LimitCheck = () => Error | undefined

const CHECK_EVERY = 1024

/**
 * Makes the check to run whenever work starts. Events that start each other through microtasks
 * alone never let a timer fire, so their limits are checked from inside, and the chain is broken by
 * refusing emits for the rest of the task.
 */
export function createRunawayGuard(dot: Dot, running: ReadonlySet<LimitCheck>): () => void {
  let started = 0
  const restart = (): void => {
    started = 0
  }

  return () => {
    if (!running.size) return
    if (!started) void nextTask().then(restart)
    // A check visits every running `settle`, so with many of them it comes less often.
    if (++started % (CHECK_EVERY * Math.ceil(running.size / CHECK_EVERY))) return

    const [error] = [...running].flatMap((check) => check() ?? [])
    if (!error) return
    const unwrap = wrap(rootOf(dot), "emit", ranks.emit.runaway, () => () => {
      throw error
    })
    void nextTask().then(unwrap)
  }
}
