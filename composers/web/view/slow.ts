import type { Dot } from "../../../kernel/index.js"
import { trackRanks, wrap } from "../../compose/index.js"
import { missingOf } from "./context.js"

/**
 * Follows the event that a view waits for, and announces each turn as `view.<name>`. Gives whether
 * the view is to show its fallback, and the undo.
 */
export function follow(dot: Dot, name: string, until: string): [() => boolean, () => void] {
  const [first, ...keys] = until.split(".")
  let running = 0
  let failed = false

  const count = (step: number): void => {
    running += step
    // The browser sees only this, so it also stands for an event that the server gave up on.
    missingOf(dot)[name] = running > 0 || failed
    dot.core.emit("view", [name])
  }

  // Outside `settle`, which would take a look at the outcome for handling it.
  const unwrap = wrap(dot, "track", trackRanks.view, (next) => (promise, event, prop) => {
    if (event === until || (event === first && keys.every((key, index) => prop?.[index] === key))) {
      if (!running) failed = false
      count(1)
      promise.then(
        () => count(-1),
        () => {
          failed = true
          count(-1)
        },
      )
    }
    return next(promise, event, prop)
  })

  return [() => running > 0 || missingOf(dot)[name] === true, unwrap]
}
