import type { Dot, Signal, Subscription } from "../../kernel/index.js"
import { lookUp } from "../../kernel/tree.js"
import { createKeyTree, fileUnder, itemsAlong } from "../util/key-tree.js"
import { definitionOf } from "./define.js"
import { derive } from "./derive.js"
import { instanceState, rootOf } from "./instance.js"
import { onUnsubscribe } from "./listeners.js"
import { own, OWNER, ownerOf, type Owner } from "./own.js"
import { createOwner } from "./owner.js"
import { isWaiting } from "./waiting.js"

/** The signal of an emit that a scope made names that scope's owner. */
export type OwnedSignal = Signal & { [OWNER]?: Owner }

type Composer = (dot: Dot) => unknown

// Ends a key, so that no listener's key is the start of another's.
const END = 0

// The kernel's own `add`, which a scope hides behind its own.
const addFor = (scope: Dot, composer: Composer): unknown =>
  (rootOf(scope).add as (composer: Composer) => unknown).call(scope, composer)

/** Makes a view of an instance whose registrations belong to `owner`. */
export function createScope(instance: Dot, owner: Owner): Dot {
  const root = rootOf(instance)
  const plain = createKeyTree<() => void>()

  const scope: Dot = derive(
    root,
    {
      emit(event, prop, arg, meta, signal: OwnedSignal = {}) {
        signal[OWNER] ??= owner
        return root.core.emit(event, prop, arg, meta, signal)
      },

      subscribe(listener) {
        owner.checkAlive()
        const keys = !listener.options && [listener.fn, listener.kind, ...listener.path, END]
        const [twin] = keys ? itemsAlong(plain, keys) : []
        if (twin) return twin

        // With options the kernel keeps it apart from another owner's use of the same function.
        listener.options ??= {}
        const off = root.core.subscribe(listener)
        if (keys) onUnsubscribe(listener, fileUnder(plain, keys, off))
        onUnsubscribe(listener, own(scope, off))
        holdHelper(scope, listener)
        return off
      },
    },
    {
      [OWNER]: owner,
      add(composer: Composer) {
        owner.checkAlive()
        if (typeof composer === "function" && !root.core.composers.has(composer)) {
          share(root, composer, owner)
        }
        return addFor(scope, composer)
      },
    },
  )

  return scope
}

// The kernel makes a helper right after this subscription. It goes with the last scope that asked
// for it, unless a listener outside them still needs it.
function holdHelper(scope: Dot, { kind, path }: Subscription): void {
  if (kind !== "any" || path.length !== 1) return
  const name = path[0] as string
  const root = rootOf(scope)
  const helpers = instanceState(root, "helpers", () => new Map<string, Set<Owner | undefined>>())
  if (!helpers.has(name) && name in root) return

  const holders = helpers.get(name) ?? new Set()
  const owner = ownerOf(scope)
  if (holders.has(owner)) return
  helpers.set(name, holders.add(owner))

  own(scope, () => {
    holders.delete(owner)
    if (holders.size) return
    helpers.delete(name)
    const listeners = lookUp(root.core.tree, [name])?.any?.values() ?? []
    if (![...listeners].some((listener) => ownerOf(listener.dot) === ownerOf(root))) {
      Reflect.deleteProperty(root, name)
    }
  })
}

// A composer that a plugin adds runs in a scope of its own, which lives while anyone who added it
// does. The instance itself never lets go, so adding it there keeps it for good.
function share(root: Dot, composer: Composer, first: Owner): void {
  const { composers } = root.core
  const owner = createOwner(composer.name, first.timeout, first)
  const holders = new Set<Owner | undefined>()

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
