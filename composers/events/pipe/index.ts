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
import type { Dot, Signal, State } from "../../../kernel/index.js"
import {
  defineComposer,
  forwardEmit,
  ownerOf,
  provide,
  ranks,
  readKeys,
  recordOf,
  rootOf,
  wrapPaths,
  type AnyDot,
  type EventParameter,
  type PathPart,
  type Typed,
} from "../../compose/index.js"
import { invalid } from "../../util/errors.js"
import { emitOn, familyOf } from "../namespace/internal.js"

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
  remove(): void
}

type WithNamespaces = Dot & {
  namespace?(name: string): Dot
  namespaces?: object
}

function resolveTarget(caller: WithNamespaces, target: unknown): Dot {
  if (typeof target === "string") {
    if (caller.namespaces) return caller.namespace!(target)
    throw invalid(`A pipe to the name "${target}" needs the namespace composer`)
  }
  if (typeof target === "function" && (target as Partial<Dot>).core) return target as Dot
  throw invalid("The target of a pipe is an instance, or the name of a namespace")
}

const isClosed = (target: Dot): boolean => !!ownerOf(rootOf(target))?.disposed

// All targets are claimed before any is served, so one with a direct pipe is served by that. What
// this instance claimed in an earlier attempt is its own to serve again.
function* claim(source: Dot, pipes: Pipe[], signal: Signal): Iterable<Dot> {
  const record = recordOf(signal)
  record.passed ??= new Map([[source.state, undefined]])
  const { passed } = record
  const claimed = new Map<State, Pipe>()

  for (const each of pipes) {
    const { state } = each.target
    if (isClosed(each.target)) each.remove()
    if (
      !each.open ||
      claimed.has(state) ||
      (passed.has(state) && passed.get(state) !== source.state)
    )
      continue
    passed.set(state, source.state)
    claimed.set(state, each)
  }
  // A listener of one target may close the next.
  for (const { open, target } of claimed.values()) if (open) yield target
}

/** Adds `dot.pipe(target, ...path)` and `dot.unpipe(target)`. */
export const pipe = defineComposer<{ api: PipeApi }>({
  id: "dotwire/pipe",
  name: "pipe",
  inherit: true,

  setup(dot) {
    const undos = new Map<State, Set<() => void>>()

    const pipes = wrapPaths<Pipe>(dot, {
      [ranks.emit.pipe](found, next, event, prop, arg, meta, signal) {
        const send = emitOn(event, prop, signal)
        function* route(): Iterable<(arg: unknown) => unknown> {
          for (const target of claim(dot, found, signal)) yield send(target)
        }
        return forwardEmit(dot, next, route, event, prop, arg, meta, signal)
      },
    })

    provide(dot, {
      pipe(caller: Dot, given: unknown, ...path: unknown[]) {
        // Refused before a namespace is opened for it.
        readKeys("pipe", path)
        const target = resolveTarget(caller, given)
        const remove = (): void => undo()
        const entry: Pipe = { target, open: true, remove }
        const siblings = undos.get(target.state) ?? new Set()
        undos.set(target.state, siblings.add(remove))

        // A target must not keep a stranger alive. That one notices the closing at its next emit.
        const closing =
          target.state.events === dot.state.events ? familyOf(target).closing : undefined
        closing?.add(remove)

        const undo = pipes.add(caller, path, entry, () => {
          entry.open = false
          closing?.delete(remove)
          siblings.delete(remove)
          if (!siblings.size) undos.delete(target.state)
        })
        return undo
      },

      unpipe(caller: Dot, given: unknown) {
        // Looked up, not opened: whoever opens a namespace keeps it open.
        const isName = typeof given === "string" && (caller as WithNamespaces).namespaces
        const target = isName
          ? familyOf(caller).children.get(given)?.dot
          : resolveTarget(caller, given)
        for (const undo of (target && undos.get(target.state)) ?? []) undo()
      },
    })
  },
})

export default pipe
