import { finished, joinResults } from "./result.js"
import type { Branch, Core, Pending, Signal, State, Subscription } from "./seams.js"
import { lookUp, update } from "./tree.js"
import type { Dot } from "./types.js"

const argOf = (signal: Signal, arg: unknown): unknown =>
  signal.arg === undefined ? arg : signal.arg

/** Makes the seams of one instance. They call each other through `core`, so wrappers apply. */
export const createCore = (dot: Dot, state: State): Core => {
  const tree: Branch = {}
  const cached: Branch[] = []

  // Lists are cached on branches, which only listeners create: emits cannot grow the cache.
  const extend = (
    list: readonly Subscription[],
    branch: Branch,
    kind: Subscription["kind"],
  ): Subscription[] => {
    cached.push(branch)
    return [...list, ...(branch[kind]?.values() ?? [])]
  }

  const core: Core = {
    tree,
    composers: new Map(),

    emit(event, prop, arg, meta, signal = {}) {
      let waiting: unknown[] | undefined
      let promise: Promise<unknown> = finished
      signal.meta = meta

      try {
        for (const listener of core.find(event, prop, signal)) {
          const result = core.call(listener, event, prop, arg, signal)
          if ((result as Partial<PromiseLike<unknown>> | undefined)?.then) {
            if (result !== finished) (waiting ??= []).push(result)
          } else if (signal.value === undefined) signal.value = result
        }
      } finally {
        // Also after a throw: what has started stays pending.
        if (waiting) promise = core.track(joinResults(waiting, signal), event, prop)
      }

      const result = signal.value === undefined ? (signal.valuePromise = promise) : signal.value
      return signal.valueFn ? signal.valueFn(prop, argOf(signal, arg), dot, event!, signal) : result
    },

    subscribe(listener) {
      const { path, kind, fn, options } = listener
      for (const name in options) throw TypeError("No composer takes " + name)

      // Without options a function is its own key, and so is registered once.
      const key = options ? listener : fn

      const file = (active: boolean): void => {
        listener.active = active
        // With options it is also filed below its function, so that `off` scans no path.
        for (const keys of [path, listener.dotted, options && [...path, fn]]) {
          if (!keys) continue
          update(tree, keys, (branch) =>
            (branch[kind] ??= new Map())[active ? "set" : "delete"](key, listener),
          )
        }
        // A running emit keeps the list that it found, which is why it never meets a new listener.
        for (const branch of cached.splice(0)) branch.above = branch.exact = undefined
      }

      const off = (): void => {
        if (!listener.active) return
        file(false)
        listener.onOff?.()
      }

      return lookUp(tree, path)?.[kind]?.get(key)?.off ?? (file(true), (listener.off = off))
    },

    find(event, prop) {
      let list: readonly Subscription[] = []
      let branch: Branch | undefined = tree
      // The index is that of the next prop; the event comes before the first.
      for (let index = event === undefined ? 0 : -1; branch; index++) {
        list = branch.above ??= extend(list, branch, "any")
        if (index === prop.length) return (branch.exact ??= extend(list, branch, "on"))
        branch = branch.next?.get(index < 0 ? event : prop[index])
      }
      return list
    },

    call: (listener, event, prop, arg, signal) =>
      listener.active && !signal.cancel
        ? listener.run.call(undefined, prop, argOf(signal, arg), listener.dot, event!, signal)
        : undefined,

    track<Value>(promise: Promise<Value>, name: string | undefined, prop?: string[]) {
      // The caller gets the promise that is in the set: if nobody handles it, its failure surfaces.
      const pending: Pending<Value> = promise.then(
        (value) => {
          state.events.delete(pending)
          return value
        },
        (error: unknown) => {
          state.events.delete(pending)
          throw error
        },
      )
      pending.name = name
      pending.prop = prop
      state.events.add(pending)
      return pending
    },
  }

  return core
}
