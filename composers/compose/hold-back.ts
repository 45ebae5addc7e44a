import type { Signal } from "../../kernel/index.js"
import { finished, isWaiting } from "../../kernel/result.js"
import { recordOf } from "./emit-record.js"

/**
 * Calls a listener once `turn` has come, to the same effect as in the kernel's loop: a throw stops
 * the later listeners, and the first plain value is the result. For use in a `call` wrapper.
 */
export const holdBack = (
  turn: Promise<unknown>,
  signal: Signal,
  call: () => unknown,
): Promise<unknown> =>
  turn.then(() => {
    try {
      const result = call()
      if (signal.value === undefined && result !== finished && !isWaiting(result)) {
        signal.value = result
      }
      return result
    } catch (error) {
      signal.cancel = true
      throw error
    }
  })

/**
 * Makes an emit wait for its listeners even though it may have a value already. For when all the
 * remaining ones are held back, since they may yet change the result, or refuse the emit.
 */
export function postponeResult(signal: Signal): void {
  const record = recordOf(signal)
  const { value, valueFn } = signal
  if (signal.valuePromise || record.postponed === signal) return
  record.postponed = signal
  signal.value = undefined

  // The kernel calls this as its loop ends, which is before any listener that was held back.
  signal.valueFn = (prop, arg, dot, event) => {
    Object.assign(signal, { value, valueFn })
    const result = signal.valuePromise!.then((joined) =>
      signal.valueFn
        ? signal.valueFn(prop, signal.arg === undefined ? arg : signal.arg, dot, event, signal)
        : joined,
    )
    return dot.core.track(result, event, prop)
  }
}
