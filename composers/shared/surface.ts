import type { Dot, Prop } from "../../kernel/index.js"

/** Reports a failure that has no caller: to `settle`, or else as an unhandled rejection. */
export const surface = (dot: Dot, error: unknown, name: string | undefined, prop?: Prop): void =>
  void dot.core.track(Promise.reject(error), name, prop)
