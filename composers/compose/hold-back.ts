import type { Signal } from "../../kernel/index.js"
import { finished, isWaiting } from "./waiting.js"

const EARLY_RESULT = Symbol.for("dotwire.earlyResult")

type HeldSignal = Signal & { [EARLY_RESULT]?: Pick<Signal, "value" | "valueFn"> }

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

// The kernel calls this as its loop ends, which is before any listener that was held back.
const awaitResult: NonNullable<Signal["valueFn"]> = (prop, arg, dot, event, signal: HeldSignal) => {
  Object.assign(signal, signal[EARLY_RESULT])
  const result = signal.valuePromise!.then((value) =>
    signal.valueFn
      ? signal.valueFn(prop, signal.arg === undefined ? arg : signal.arg, dot, event, signal)
      : value,
  )
  return dot.core.track(result, event, prop)
}

/**
 * Makes an emit wait for its listeners even though it may have a value already. For when all the
 * remaining ones are held back, since they may yet change the result, or refuse the emit.
 */
export function postponeResult(signal: HeldSignal): void {
  const { value, valueFn, valuePromise } = signal
  if (valuePromise || valueFn === awaitResult) return
  signal[EARLY_RESULT] = { value, valueFn }
  signal.value = undefined
  signal.valueFn = awaitResult
}

/** Whether an emit held its last listeners back, so that they may yet refuse or cancel it. */
export const isPostponed = (signal: Signal): boolean => EARLY_RESULT in signal

/** Whether an emit whose loop has ended gave its caller a promise that waits for the listeners. */
export const isAwaited = (signal: HeldSignal): boolean =>
  !!signal.valuePromise && (!signal.valueFn || isPostponed(signal))
