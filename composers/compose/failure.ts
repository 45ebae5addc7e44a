import type { Dot, Prop, Signal } from "../../kernel/index.js"

/** On a signal, the key of the function that hands a failure to its emit's `dot.catch` handlers. */
export const RESCUE = Symbol.for("dotwire.rescue")

/** The signal of an emit that `dot.catch` may cover. */
export type RescuedSignal = Signal & { [RESCUE]?: (error: unknown) => unknown }

/** Reports a failure that the emitter will not get: to `dot.catch`, or else as unhandled work. */
export function reportFailure(
  dot: Dot,
  error: unknown,
  event: string | undefined,
  prop?: Prop,
  signal?: RescuedSignal,
): void {
  void dot.core.track(Promise.reject(error).catch(signal?.[RESCUE]), event, prop)
}
