import type { Dot, Prop, Signal } from "../../kernel/index.js"
import { isWaiting } from "../../kernel/result.js"
import { readRecord, recordOf } from "./emit-record.js"
import { ranks } from "./ranks.js"
import { addSupport, type Wrapper } from "./wrap.js"

/**
 * Reports a failure that has no caller: to `dot.catch`, if `signal` is that of an emit which it
 * covers; otherwise to `settle`, or else as an unhandled rejection.
 */
export function reportFailure(
  dot: Dot,
  error: unknown,
  name: string | undefined,
  prop?: Prop,
  signal?: Signal,
): void {
  void dot.core.track(Promise.reject(error).catch(readRecord(signal).rescue), name, prop)
}

// An async listener may fail when its emit has returned a value, or thrown, already.
const rescueListeners: Wrapper<"call"> = (next) => (listener, event, prop, arg, signal) => {
  const result = next(listener, event, prop, arg, signal)
  const record = readRecord(signal)
  if (!record.rescue || !isWaiting(result)) return result

  return Promise.resolve(result).catch((error: unknown) => {
    const isAwaited = signal.valuePromise && (!signal.valueFn || record.postponed === signal)
    if (isAwaited) throw error
    return record.rescue!(error)
  })
}

/** Hands `rescue` each failure of an emit that its emitter will not get. To pass one on, it throws. */
export function onLateFailure(dot: Dot, signal: Signal, rescue: (error: unknown) => unknown): void {
  addSupport(dot, "call", ranks.call.catch, () => rescueListeners)
  recordOf(signal).rescue = rescue
}
