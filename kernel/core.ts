import { withCode } from "./errors.js"
import { holdHelper } from "./helpers.js"
import { finished, isWaiting, join } from "./result.js"
import { lookUp, update } from "./tree.js"
import type { Branch, Callback, Core, Pending, Subscription } from "./seams.js"
import type { Dot } from "./types.js"

/** Makes the seams of one instance. They call each other through `core`, so wrappers apply. */
export const createCore = (dot: Dot): Core => {
  const tree: Branch = {}
  let cached: Branch[] = []

  // Lists are cached on branches, which only listeners create: emits cannot grow the cache.
  const collect = (branch: Branch | undefined, kind: Subscription["kind"]): Subscription[] => {
    if (!branch) return []
    cached.push(branch)
    return [
      ...collect(kind === "any" ? branch.parent : branch, "any"),
      ...(branch[kind]?.values() ?? []),
    ]
  }

  // Puts a listener into the tree, or takes it out.
  const file = (listener: Subscription, active: boolean): void => {
    const fileAt = (keys: readonly unknown[], key: Callback | Subscription = listener): void =>
      update(tree, keys, (branch) => {
        branch[listener.kind] ??= new Map()
        if (active) branch[listener.kind]!.set(key, listener)
        else branch[listener.kind]!.delete(key)
      })

    listener.active = active
    // A running emit keeps the list that it found, which is why it never meets a new listener.
    for (const branch of cached) {
      branch.path = undefined
      branch.emit = undefined
    }
    cached = []

    // Without options a function is its own key, and so is registered once. Where it is not the
    // key, the listener is also filed below it, so that `off` scans no path.
    if (!listener.options) fileAt(listener.path, listener.fn)
    for (const keys of [listener.options && listener.path, listener.dotted]) {
      if (!keys) continue
      fileAt(keys)
      fileAt([...keys, listener.fn])
    }
  }

  const core: Core = {
    tree,

    emit(event, prop, arg, meta, signal = {}) {
      let promise: Promise<unknown> = finished
      let waiting: unknown[] | undefined
      signal.meta = meta

      try {
        const listeners = core.find(event, prop, signal)
        // By index: an iterator is measurably slower here.
        for (let index = 0; index < listeners.length; index++) {
          const result = core.call(listeners[index]!, event, prop, arg, signal)
          if (result === undefined || result === finished) continue
          if (isWaiting(result)) {
            waiting ??= []
            waiting.push(result)
          } else if (signal.value === undefined) signal.value = result
        }
      } finally {
        // Also after a throw: what has started stays pending.
        if (waiting) promise = core.track(join(waiting, signal), event, prop)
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
      for (let index = 0; next && index < prop.length; index++) {
        branch = next
        next = branch.next?.get(prop[index])
      }
      if (next) next.emit ??= collect(next, "on")
      else branch.path ??= collect(branch, "any")
      return next ? next.emit! : branch.path!
    },

    subscribe(listener) {
      for (const name in listener.options) {
        throw withCode(TypeError(`No composer takes the option ${name}`), "DOT_UNKNOWN_OPTION")
      }

      // A repeat gets the undo of the first.
      const first = lookUp(tree, listener.path)?.[listener.kind]?.get(
        listener.options ? listener : listener.fn,
      )
      if (!first) file(listener, true)
      listener.off =
        first?.off ??
        ((): void => {
          if (!listener.active) return
          file(listener, false)
          listener.release?.()
          listener.onOff?.()
        })
      return listener.off
    },

    call(listener, event, prop, arg, signal) {
      if (!listener.active || signal.cancel) return undefined
      // Detached, so that the listener's `this` is not its subscription.
      const run = listener.run
      return run(prop, signal.arg === undefined ? arg : signal.arg, listener.dot, event!, signal)
    },

    helper: (name, yields) => holdHelper(dot as never, name, yields),
    helpers: new Map(),
    composers: new Map(),

    track<Value>(pending: Pending<Value>, name: string | undefined, prop?: string[]) {
      // The caller gets the promise that is in the set: if nobody handles it, its failure surfaces.
      pending = pending.then(
        (value) => {
          dot.state.events.delete(pending)
          return value
        },
        (error: unknown) => {
          dot.state.events.delete(pending)
          throw error
        },
      )
      dot.state.events.add(pending)
      pending.name = name
      pending.prop = prop
      return pending
    },
  }

  return core
}
