import type { Dot, Prop, Subscription } from "../../../kernel/index.js"
import type { PathHandler } from "../../compose/index.js"
import type { Emission } from "./types.js"

/** One registered middleware, handler, transform or moderator. */
export interface Step extends Pick<Subscription, "path" | "dotted"> {
  readonly fn: (...values: unknown[]) => unknown
  readonly dot: Dot
  readonly order: number
  /** False once it is removed, so that an emit that was waiting skips it. */
  active: boolean
}

/** An emit as a stage gets it. */
export type Passing = Omit<Emission, "dot"> & { readonly prop: Prop }

/** Takes an emit through the steps on its path. `next` is what lies further in. */
export type Runner = (steps: Step[], emit: Passing, next: (emit: Passing) => unknown) => unknown

/** Makes the handler of `wrapPaths` for one kind of step. */
export const stage =
  (run: Runner): PathHandler<Step> =>
  (steps, next, event, prop, arg, meta, signal) => {
    signal.meta = meta
    return run(steps, { event, prop, arg, meta, signal }, (emit) =>
      next(emit.event, emit.prop, emit.arg, emit.meta, emit.signal),
    )
  }
