import type { Dot, Prop, Signal } from "../../kernel/index.js"

/**
 * Whether an emit has listeners in the "before" phase. Those can refuse or cancel it after an
 * `await`, so whatever passes emits on has to wait for the end of such a one.
 */
export const isGuarded = (
  dot: Dot,
  event: string | undefined,
  prop: Prop,
  signal: Signal,
): boolean => dot.core.find(event, prop, signal).some(({ taken }) => taken?.phase === "before")
