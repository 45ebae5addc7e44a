import { finished, joinResults } from "./result.js"
import { lookUp, update } from "./tree.js"
import type { Branch, Core, Pending, State, Subscription } from "./seams.js"
import type { Dot } from "./types.js"

/** Makes the seams of one instance. They call each other through `core`, so wrappers apply. */
export const createCore = (dot: Dot, state: State): Core => {
  // Lists are cached on branches, which only listeners create: emits cannot grow the cache.
  const collect = (branch: Branch | undefined, kind: Subscription["kind"]): Subscription[] => {
    if (!branch) return []
    cached.push(branch)
    return [
      ...collect(kind === "any" ? branch.tree : branch, "any"),
      ...(branch[kind]?.values() ?? []),
    ]
  }

  const tree: Branch = {}
  let cached: Branch[] = []

  const core: Core = {
    tree,

    emit(event, prop, arg, meta, signal = {}) {
      let promise: Promise<unknown> = finished
      let waiting: unknown[] | undefined
      signal.meta = meta

      try {
        const listeners = core.find(event, prop, signal)
        // By index: an iterator is measurably slower here.
        for (let index = 0; index < listeners.length;) {
          const result = core.call(listeners[index++]!, event, prop, arg, signal)
          if (result !== undefined && result !== finished) {
            if ((result as Partial<PromiseLike<unknown>> | null)?.then)
              (waiting ??= []).push(result)
            else if (signal.value === undefined) signal.value = result
          }
        }
      } finally {
        // Also after a throw: what has started stays pending.
        if (waiting) promise = core.track(joinResults(waiting, signal), event, prop)
      }

      if (signal.value === undefined) signal.valuePromise = promise
      if (signal.valueFn) {
        return signal.valueFn(
          prop,
          signal.arg === undefined ? arg : signal.arg,
          dot,
          event!,
          signal,
        )
      }
      return signal.value === undefined ? promise : signal.value
    },

    find(event, prop) {
      let branch = tree
      let next = event === undefined ? branch : branch.next?.get(event)
      for (let index = 0; next && index < prop.length;) {
        branch = next
        next = branch.next?.get(prop[index++])
      }
      return next ? (next.emit ??= collect(next, "on")) : (branch.path ??= collect(branch, "any"))
    },

    subscribe(listener) {
      for (const name in listener.options) throw TypeError("No composer takes " + name)

      // Without options a function is its own key, and so is registered once.
      const key = listener.options ? listener : listener.fn

      const file = (active: boolean): void => {
        listener.active = active
        // A running emit keeps the list that it found, which is why it never meets a new listener.
        for (const branch of cached) branch.path = branch.emit = undefined
        cached = []

        // With options it is also filed below its function, so that `off` scans no path.
        for (const keys of [
          listener.options && [...listener.path, listener.fn],
          listener.path,
          listener.dotted,
        ]) {
          if (!keys) continue
          update(tree, keys, (branch) =>
            (branch[listener.kind] ??= new Map())[active ? "set" : "delete"](key, listener),
          )
        }
      }

      // A repeat gets the undo of the first. A function literal that is assigned directly would go
      // to V8's old space, and keep a short-lived instance there.
      return (listener.off =
        lookUp(tree, listener.path)?.[listener.kind]?.get(key)?.off ??
        (file(true),
        (): void => {
          if (listener.active) {
            file(false)
            listener.onOff?.()
          }
        }))
    },

    call(listener, event, prop, arg, signal) {
      if (listener.active && !signal.cancel) {
        // Detached, so that the listener's `this` is not its subscription.
        return (0, listener.run)(
          prop,
          signal.arg === undefined ? arg : signal.arg,
          listener.dot,
          event!,
          signal,
        )
      }
    },

    composers: new Map(),

    track<Value>(pending: Pending<Value>, name: string | undefined, prop?: string[]) {
      // The caller gets the promise that is in the set: if nobody handles it, its failure surfaces.
      pending = pending.then(
        (value) => {
          state.events.delete(pending)
          return value
        },
        (error: unknown) => {
          state.events.delete(pending)
          throw error
        },
      )
      state.events.add(pending)
      pending.name = name
      pending.prop = prop
      return pending
    },
  }

  return core
}
