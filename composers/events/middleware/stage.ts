import type { Dot, Prop, Seams, Signal, Subscription } from "../../../kernel/index.js"
import { own, wrapOnDemand } from "../../compose/index.js"
import { createKeyTree, fileUnder, itemsAlong } from "../../util/key-tree.js"
import { keysOf } from "../../util/paths.js"
import type { Emission } from "./types.js"

/** One registered middleware, handler, transform or moderator. */
export interface Step extends Pick<Subscription, "path" | "dotted" | "dot"> {
  readonly fn: (...values: unknown[]) => unknown
  readonly order: number
  /** False once it is removed, so that an emit that was waiting skips it. */
  active: boolean
}

/** An emit as a stage gets it. */
export type Passing = Omit<Emission, "dot"> & { readonly prop: Prop }

/** Takes an emit through the steps on its path. `next` is what lies further in. */
export type Runner = (steps: Step[], emit: Passing, next: (emit: Passing) => unknown) => unknown

/** The steps of one kind on an instance. */
export interface Stage {
  /** Gives the steps on a path or a start of it, from the shortest path to the longest. */
  along(keys: readonly unknown[]): Step[]
  /** Registers a step until the returned function is called or its plugin is disposed. */
  add(step: Step): () => void
}

/** Makes a stage, which wraps `emit` at `rank` while it has steps. */
export function createStage(dot: Dot, rank: number, run: Runner): Stage {
  const tree = createKeyTree<Step>()

  const wrapper = (next: Seams["emit"]): Seams["emit"] => {
    const handOn = ({ event, prop, arg, meta, signal }: Passing): unknown =>
      next(event, prop, arg, meta, signal)

    return (event, prop, arg, meta, signal?: Signal) => {
      if (!tree.items.size && !tree.children.has(event)) return next(event, prop, arg, meta, signal)
      const steps = itemsAlong(tree, keysOf(event, prop))
      if (!steps.length) return next(event, prop, arg, meta, signal)

      signal ??= {}
      signal.meta = meta
      return run(steps, { event, prop, arg, meta, signal }, handOn)
    }
  }
  const holdWrapper = wrapOnDemand(dot, "emit", rank, wrapper)

  return {
    along: (keys) => itemsAlong(tree, keys),

    add(step) {
      // A guard has to cover both readings of a dotted path, as a listener hears both.
      const undos = [
        fileUnder(tree, step.path, step),
        fileUnder(tree, step.dotted || step.path, step),
        holdWrapper(),
      ]
      return own(step.dot, () => {
        step.active = false
        for (const undo of undos) undo()
      })
    },
  }
}
