import type { Signal } from "../../../kernel/index.js"
import { controlsOf, holdBack, postponeResult, type Wrapper } from "../../compose/index.js"
import { dotError } from "../../util/errors.js"
import { nextTask } from "../../util/next-task.js"
import { describePath } from "../../util/paths.js"
import { createLane, type Lane } from "./lane.js"
import type { DeliverControls, DeliverOptions } from "./types.js"

/** Wraps `call` for the control `concurrency`: each emit has a lane for its listeners. */
export const limitConcurrency: Wrapper<"call"> = (next) => {
  const lanes = new WeakMap<Signal, Lane>()

  return (listener, event, prop, arg, signal) => {
    const width = controlsOf<DeliverControls>(signal)?.concurrency
    if (!width) return next(listener, event, prop, arg, signal)

    if (!lanes.has(signal)) lanes.set(signal, createLane(width))
    const lane = lanes.get(signal)!
    if (lane.isFull()) postponeResult(signal)
    return lane.run(signal, () => next(listener, event, prop, arg, signal))
  }
}

/** Wraps `call` for the listener options `defer` and `serial`. */
export const paceListeners =
  (options: Readonly<Required<DeliverOptions>>): Wrapper<"call"> =>
  (next) => {
    // By `taken`, which a listener shares with the stand-ins that other composers make of it.
    const lanes = new WeakMap<object, Lane>()

    const callInTurn: typeof next = (listener, event, prop, arg, signal) => {
      const { taken } = listener
      if (!taken?.serial || !listener.active || signal.cancel) {
        return next(listener, event, prop, arg, signal)
      }

      if (!lanes.has(taken)) lanes.set(taken, createLane(1))
      const lane = lanes.get(taken)!
      if (lane.waiting.size < options.limit) {
        return lane.run(signal, () => next(listener, event, prop, arg, signal))
      }
      // Not thrown: the listeners that keep up should still get the emit.
      return Promise.reject(
        dotError(
          "DOT_LIMIT",
          `A serial listener missed "${describePath(event, prop)}": ${options.limit} emits ` +
            "already wait for it. Await them, or raise deliver's limit.",
        ),
      )
    }

    return (listener, event, prop, arg, signal) => {
      if (listener.taken?.defer && listener.active && !signal.cancel) {
        return holdBack(nextTask(), signal, () => callInTurn(listener, event, prop, arg, signal))
      }
      try {
        return callInTurn(listener, event, prop, arg, signal)
      } catch (error) {
        // The kernel only leaves its loop, which would not stop those that are held back.
        signal.cancel = true
        throw error
      }
    }
  }
