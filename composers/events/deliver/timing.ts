import type { Dot } from "../../../kernel/index.js"
import { controlsOf, isWaiting, reportFailure, type Wrapper } from "../../compose/index.js"
import { dotError } from "../../util/errors.js"
import { nextTask } from "../../util/next-task.js"
import { describePath } from "../../util/paths.js"
import { startTimer } from "../../util/timer.js"
import { gatheringOf } from "./gather.js"
import type { DeliverControls } from "./types.js"

/** Wraps `emit` for `defer` and `timeout`, and gives an emit with any of the controls a promise. */
export const timeEmits =
  (dot: Dot): Wrapper<"emit"> =>
  (next) =>
  (event, prop, arg, meta, signal) => {
    const controls = controlsOf<DeliverControls>(signal)
    if (!controls) return next(event, prop, arg, meta, signal)
    const { defer, concurrency, quorum, timeout } = controls
    const start = (): unknown => next(event, prop, arg, meta, signal)
    if (!defer && !concurrency && !quorum && timeout === undefined) return start()

    const result = new Promise((resolve, reject) => {
      let expired = false

      // Under `gather` the listeners that are late fail, and the other outcomes are kept.
      const cancelTimer = startTimer(timeout ?? Infinity, () => {
        const message = `"${describePath(event, prop)}" timed out after ${timeout} ms`
        const error = dotError("DOT_TIMEOUT", message)
        expired = true
        if (gatheringOf(signal)?.tally?.expire(error)) resolve(undefined)
        else reject(error)
      })

      const succeed = (value: unknown): void => {
        cancelTimer()
        resolve(value)
      }
      const fail = (error: unknown): void => {
        cancelTimer()
        if (expired) reportFailure(dot, error, event, prop, signal)
        else reject(error)
      }

      try {
        // Tracked by itself, as it may outlast the time-out.
        const work = defer ? dot.core.track(nextTask().then(start), event, prop) : start()
        if (isWaiting(work)) work.then(succeed, fail)
        else succeed(work)
      } catch (error) {
        fail(error)
      }
    })
    return dot.core.track(result, event, prop)
  }
