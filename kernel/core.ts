import { finished, joinResults } from "./result.js"
import type { Branch, Core, Pending, Signal, State, Subscription } from "./seams.js"
import { attach, createBranch, detach, lookUp } from "./tree.js"
import type { Dot } from "./types.js"

const argOf = (signal: Signal, arg: unknown): unknown =>
  signal.arg === undefined ? arg : signal.arg

/** Makes the seams of one instance. They call each other through `core`, so wrappers apply. */
export const createCore = (dot: Dot, state: State): Core => {
  const tree = createBranch()
  const cached: Branch[] = []

  // Lists are cached on branches, which only listeners create: emits cannot grow the cache.
  const resolve = (branch: Branch | undefined): readonly Subscription[] =>
    branch
      ? (branch.below ??= (cached.push(branch), [...resolve(branch.parent), ...(branch.any ?? [])]))
      : []

  // A running emit keeps the list that it found, which is why it never meets a new listener.
  const dropCache = (): void => {
    for (const branch of cached.splice(0)) branch.below = branch.exact = undefined
  }

  const core: Core = {
    tree,
    composers: new Map(),

    emit(event, prop, arg, meta, signal = { meta, value: undefined, valuePromise: undefined }) {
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
      for (const name in listener.options) throw TypeError("No composer takes " + name)

      // Listeners are also filed under their function, so that neither this nor `off` scans a path.
      const byFunction = [...listener.path, listener.fn]

      for (const twin of (!listener.options && lookUp(tree, byFunction)?.[listener.kind]) || []) {
        if (!twin.options && twin.dot === listener.dot) return twin.off!
      }

      const branches = [byFunction, listener.path, listener.dotted ?? listener.path].map((keys) =>
        attach(tree, keys, listener),
      )
      listener.active = true
      dropCache()

      return (listener.off = () => {
        if (!listener.active) return
        for (const branch of branches) detach(branch, listener)
        listener.active = false
        dropCache()
        listener.onOff?.()
      })
    },

    find(event, prop) {
      let branch = tree
      for (let index = event === undefined ? 0 : -1; index < prop.length; index++) {
        const child = branch.children?.get(index < 0 ? event : prop[index])
        if (!child) return resolve(branch)
        branch = child
      }
      return (branch.exact ??= [...resolve(branch), ...(branch.on ?? [])])
    },

    call: (listener, event, prop, arg, signal) =>
      listener.active && !signal.cancel
        ? (0, listener.run)(prop, argOf(signal, arg), listener.dot, event!, signal)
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
