/**
 * Forwards emits one way, to a namespace or to any other instance.
 *
 * @example
 * const dot = createDot().add(pipe)
 * const audit = createDot()
 * const unpipe = dot.pipe(audit, "order")
 * await dot("order", "placed") // also waits for the listeners of `audit`
 * @module
 */
import type { Dot, State } from "../../../kernel/index.js"
import {
  closingOf,
  defineEventComposer,
  emitAndForward,
  own,
  provide,
  ranks,
  REACHED,
  readKeys,
  wrapOnDemand,
  type AnyDot,
  type EventParameter,
  type ForwardedSignal,
  type PathPart,
  type Route,
  type Typed,
} from "../../compose/index.js"
import { invalid } from "../../util/errors.js"
import { createKeyTree, fileUnder, itemsAlong } from "../../util/key-tree.js"
import { keysOf } from "../../util/paths.js"

// A name stands for a namespace, so it compiles only where there are namespaces.
type Target<Api> = AnyDot | ("namespace" extends keyof Api ? string : never)

/** What `pipe` adds to an instance. */
export interface PipeApi {
  /** Forwards the emits on a path and below it, or all of them. Returns the undo. */
  pipe<Api>(this: Typed<unknown, Api, unknown>, target: NoInfer<Target<Api>>): () => void
  pipe<Events, Api, const Path = unknown>(
    this: Typed<Events, Api, unknown>,
    target: NoInfer<Target<Api>>,
    event: EventParameter<Events, Path>,
    ...prop: PathPart[]
  ): () => void
  /** Removes every pipe to a target. */
  unpipe<Api>(this: Typed<unknown, Api, unknown>, target: NoInfer<Target<Api>>): void
}

interface Pipe {
  readonly target: Dot
  open: boolean
}

type WithNamespaces = Dot & {
  namespace?(name: string): Dot
  namespaces?: { has(name: string): boolean }
}

function resolveTarget(caller: WithNamespaces, target: unknown): Dot {
  if (typeof target === "string") {
    if (caller.namespaces) return caller.namespace!(target)
    throw invalid(`A pipe to the name "${target}" needs the namespace composer`)
  }
  if (typeof target === "function" && (target as Partial<Dot>).core) return target as Dot
  throw invalid("The target of a pipe is an instance, or the name of a namespace")
}

// All targets are claimed before any is served, so one with a direct pipe is served by that.
function claim(source: Dot, pipes: Pipe[], signal: ForwardedSignal | undefined): Route {
  const reached = signal?.[REACHED] ?? new Set([source.state])
  const claimed = pipes.filter(
    ({ open, target }) => open && !reached.has(target.state) && reached.add(target.state),
  )

  // A listener of one target may close the next.
  function* targets(): Iterable<Dot> {
    for (const each of claimed) if (each.open) yield each.target
  }
  return { targets: targets(), marks: { [REACHED]: reached } }
}

/** Adds `dot.pipe(target, ...path)` and `dot.unpipe(target)`. */
export const pipe = defineEventComposer<{ api: PipeApi }>({
  name: "pipe",

  setup(dot) {
    const tree = createKeyTree<Pipe>()
    const undos = new Map<State, Set<() => void>>()

    const hold = wrapOnDemand(dot, "emit", ranks.emit.pipe, (next) => (...values) => {
      const [event, prop, , , signal] = values
      const pipes = itemsAlong(tree, keysOf(event, prop))
      return pipes.length
        ? emitAndForward(dot, next, () => claim(dot, pipes, signal), ...values)
        : next(...values)
    })

    provide(dot, {
      pipe(caller: Dot, given: unknown, ...path: unknown[]) {
        const keys = readKeys("pipe", path)
        const target = resolveTarget(caller, given)
        const entry: Pipe = { target, open: true }
        const siblings = undos.get(target.state) ?? new Set()
        const closing = closingOf(target)
        const unfile = fileUnder(tree, keys, entry)
        const release = hold()

        const remove = (): void => undo()
        undos.set(target.state, siblings.add(remove))
        closing.add(remove)

        const undo = own(caller, () => {
          entry.open = false
          unfile()
          release()
          closing.delete(remove)
          siblings.delete(remove)
          if (!siblings.size) undos.delete(target.state)
        })
        return undo
      },

      unpipe(caller: WithNamespaces, target: unknown) {
        if (typeof target === "string" && caller.namespaces?.has(target) === false) return
        for (const undo of undos.get(resolveTarget(caller, target).state) ?? []) undo()
      },
    })
  },
})

export default pipe
