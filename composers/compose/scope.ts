import type { Dot } from "../../kernel/index.js"
import { onUnsubscribe } from "./listeners.js"
import { isWaiting } from "../../kernel/result.js"
import { createKeyTree, fileUnder, itemsAlong } from "../util/key-tree.js"
import { forPlugin, pluginBehind } from "./blame.js"
import { definitionOf } from "./define.js"
import { derive } from "./derive.js"
import { readRecord, recordOf } from "./emit-record.js"
import { instanceState, rootOf } from "./instance.js"
import { own, ownerOf, type Owner } from "./own.js"
import { createOwner } from "./owner.js"
import { ranks } from "./ranks.js"
import { addLayer, whileHeld, type Wrapper } from "./wrap.js"

type Composer = (dot: Dot) => unknown

// Ends a key, so that no listener's key is the start of another's.
const END = 0

// The kernel's own `add`, which a scope hides behind its own.
const addFor = (scope: Dot, ...values: unknown[]): unknown =>
  Reflect.apply(rootOf(scope).add, scope, values)

const skipOwnListeners: Wrapper<"find"> = (next) => (event, prop, signal) => {
  const listeners = next(event, prop, signal)
  const source = readRecord(signal).owner?.plugin
  return source?.ignoreOwn
    ? listeners.filter((listener) => ownerOf(listener.dot)?.plugin !== source)
    : listeners
}

// One filter serves all the plugins of an instance that ignore their own emits.
const holdFilter = (root: Dot): (() => void) =>
  instanceState(root, "ignoreOwn", () =>
    whileHeld(() => addLayer(root, "find", ranks.find.ignoreOwn, skipOwnListeners)),
  )()

/** Makes a view of an instance whose registrations belong to `owner`. */
export function createScope(instance: Dot, owner: Owner): Dot {
  const root = rootOf(instance)
  const { core } = root
  const plain = createKeyTree<() => void>()
  const helpers = new Map<string, () => void>()

  const scope: Dot = derive(root, {
    emit(event, prop, arg, meta, signal = {}) {
      recordOf(signal).owner ??= owner
      return core.emit(event, prop, arg, meta, signal)
    },

    subscribe(listener) {
      owner.checkAlive()
      const { calls, holdOrder } = pluginBehind(owner) ?? {}
      // Its plugin is stopping, and only waits for the call or set-up that registers this.
      if (calls?.isClosed && !owner.holders) return () => undefined

      const keys = !listener.options && [listener.fn, listener.kind, ...listener.path, END]
      const [twin] = keys ? itemsAlong(plain, keys) : []
      if (twin) return twin

      // With options the kernel keeps it apart from another owner's use of the same function.
      listener.options ??= {}
      listener.run = forPlugin(scope, listener.run)
      // Held first, because a replay looks for the listener before `subscribe` returns.
      const release = owner.plugin?.ignoreOwn && holdFilter(root)
      try {
        const off = root.core.subscribe(listener)
        if (keys) onUnsubscribe(listener, fileUnder(plain, keys, off))
        onUnsubscribe(listener, own(scope, off))
        if (holdOrder) onUnsubscribe(listener, holdOrder(root))
        if (calls) {
          calls.listeners.add(listener)
          onUnsubscribe(listener, () => calls.listeners.delete(listener))
        }
        return off
      } finally {
        if (release) onUnsubscribe(listener, release)
      }
    },

    // One that yields goes with its listener, which the scope owns already.
    helper(name, yields) {
      if (yields) return root.core.helper(name, true)
      if (!helpers.has(name)) {
        const release = root.core.helper(name)
        const undo = own(scope, () => {
          helpers.delete(name)
          release()
        })
        helpers.set(name, undo)
      }
      return helpers.get(name)!
    },

    owner,

    add(...values: unknown[]) {
      owner.checkAlive()
      const composer = values[0] as Composer
      // The kernel refuses a second argument, and must do so before the composer has run.
      const isNew = typeof composer === "function" && !root.core.composers.has(composer)
      if (isNew && values.length !== 2) share(root, composer, owner)
      return addFor(scope, ...values)
    },
  })

  return scope
}

// A composer that a plugin adds runs in a scope of its own, which lives while anyone who added it
// does. The instance itself never lets go, so adding it there keeps it for good.
function share(root: Dot, composer: Composer, first: Owner): void {
  const { composers } = root.core
  const owner = createOwner(composer.name, first.timeout, first)
  const holders = new Set<Owner | undefined>()
  owner.holders = holders

  // A plugin that is itself a defined composer does its work here, so this scope speaks for it.
  if (first.source && definitionOf(first.source) === definitionOf(composer)) {
    owner.plugin = first.plugin
  }

  let loading: unknown
  try {
    loading = addFor(createScope(root, owner), composer)
  } catch (error) {
    void owner.dispose()
    throw error
  }
  // The failure itself reaches each holder through its own `add`.
  if (isWaiting(loading)) void loading.catch(() => owner.dispose())

  const addAgain = composers.get(composer)!
  const hold = (caller: Dot): unknown => {
    const holder = ownerOf(caller)
    if (!holders.has(holder)) {
      holders.add(holder)
      own(caller, () => {
        holders.delete(holder)
        if (holders.size) return undefined
        if (composers.get(composer) === hold) composers.delete(composer)
        return owner.dispose()
      })
    }
    return addAgain(caller)
  }
  composers.set(composer, hold)
}
