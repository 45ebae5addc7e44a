import type { Dot, Signal } from "../../../kernel/index.js"
import {
  createSignal,
  ranks,
  readRecord,
  rootOf,
  wrap,
  type EmitRecord,
} from "../../compose/index.js"

/** Follows the emit of a command through middleware, pipes and bridges. */
export interface Delivery {
  /** The signal to emit with. */
  readonly signal: Signal
  /** Whether a listener heard the emit, a middleware kept it, or a bridge sent it. */
  isServed(): boolean
  release(): void
}

/** Starts to watch for an emit that is about to be made. */
export function followDelivery(dot: Dot, controls: EmitRecord["controls"]): Delivery {
  const undos = new Map<object, () => void>()
  // The instances where it got as far as the listeners, and found none.
  const unheard = new Set<object>()
  let served = false

  const onForward = (target?: Dot): void => {
    if (!target) served = true
    if (!target || undos.has(target.state)) return
    // Inside all that may hold an emit up, redirect it or answer it.
    const undo = wrap(
      rootOf(target),
      "emit",
      ranks.emit.outcome - 1,
      (next) => (event, prop, arg, meta, signal) => {
        if (readRecord(signal).onForward === onForward) {
          if (target.core.find(event, prop).length) served = true
          else unheard.add(target.state)
        }
        return next(event, prop, arg, meta, signal)
      },
    )
    undos.set(target.state, undo)
  }

  onForward(dot)
  return {
    signal: createSignal({ controls, onForward }),
    isServed: () => served || unheard.size < undos.size,
    release: () => undos.forEach((undo) => undo()),
  }
}
