import { createDot, type Dot } from "../../../kernel/index.js"
import {
  closingOf,
  createScope,
  derive,
  inherit,
  instanceState,
  listSubscriptions,
  own,
  OWNER,
  ownerOf,
  ranks,
  skipOwnListeners,
  trackRanks,
  wrap,
  type Owner,
} from "../../compose/index.js"
import { hasCode } from "../../util/errors.js"
import { countEmits } from "./stats.js"
import { createTenancy, type Tenancy } from "./tenancy.js"
import type { NamespaceOptions, NamespaceStats } from "./types.js"

type Done = Promise<void> | undefined

/** A namespace, as its parent sees it. */
export interface Space {
  readonly dot: Dot
  /** Gives the instance, or a plugin's view of it. It stays open while any such caller lives. */
  enter(caller: Dot): Dot
  stats(): NamespaceStats
  reset(): Done
  close(): Done
}

/** Where an instance stands among namespaces. */
export interface Family {
  parent?: Dot
  readonly children: Map<string, Space>
}

/** Gives the family of an instance. */
export const familyOf = (dot: Dot): Family =>
  instanceState(dot, "family", () => ({ children: new Map() }))

interface Tenant {
  view: Dot
  /** A plugin's own undo list in the namespace. */
  part?: Tenancy
  leave(): unknown
}

// As `finally`, but synchronous while the work is.
function always(work: () => Done, finish: () => void): Done {
  let result: Done
  try {
    result = work()
  } finally {
    if (!result) finish()
  }
  return result?.finally(finish)
}

// Each composer has an undo list of its own, since the parent may lose it at any time.
function inheritComposers(parent: Dot, child: Dot, name: string): () => void {
  return inherit(parent, (composer) => {
    const owner = createTenancy(name)
    try {
      createScope(child, owner).add(composer)
    } catch (error) {
      // A configuration that the namespace made first stands.
      if (!hasCode(error, "DOT_CONFIGURED")) throw error
    }
    // A closed namespace keeps its methods, so that using one says what is wrong.
    return () => void (ownerOf(child)!.disposed || owner.dispose())
  })
}

// The filter of `plugin` is on the instance that loaded the plugin, and does not reach here.
function ignoreOwnEmits(child: Dot, { plugin }: Owner): (() => void) | undefined {
  if (!plugin?.ignoreOwn) return undefined
  // Without an owner, so that the filter outlasts a reset.
  const unowned = derive(child, {}, { [OWNER]: undefined })
  return wrap(unowned, "find", ranks.find.ignoreOwn, skipOwnListeners)
}

/** Makes a namespace of `parent`, which is the instance itself and no view of it. */
export function openSpace(parent: Dot, name: string, options: Required<NamespaceOptions>): Space {
  const child = createDot() as Dot
  const tenancy = createTenancy(name)
  const tenants = new Map<Owner | undefined, Tenant>()
  const siblings = familyOf(parent).children

  child.state.events = parent.state.events
  familyOf(child).parent = parent
  wrap(
    child,
    "track",
    trackRanks.namespace,
    () =>
      (...values) =>
        parent.core.track(...values),
  )
  wrap(child, "subscribe", 0, (next) => (listener) => {
    tenancy.checkAlive()
    return next(listener)
  })

  // From here on the namespace owns what is registered on it, as a plugin does.
  Object.assign(child, { [OWNER]: tenancy })
  const kernelNames = new Set(Object.keys(child))
  let resetting: Done
  let readStats = countEmits(child, options)
  let disinherit = inheritComposers(parent, child, name)

  const removeListeners = (): void => {
    for (const listener of listSubscriptions(child)) listener.off!()
  }

  const renew = (): void => {
    resetting = undefined
    if (tenancy.disposed) return
    disinherit()
    removeListeners()
    child.core.composers.clear()
    for (const key of Object.keys(child)) {
      if (!kernelNames.has(key)) Reflect.deleteProperty(child, key)
    }
    readStats = countEmits(child, options)
    disinherit = inheritComposers(parent, child, name)
  }

  const admit = (caller: Dot, owner: Owner | undefined): Tenant => {
    const part = owner && owner !== ownerOf(parent) ? createTenancy(name, owner) : undefined
    const stopIgnoring = part && ignoreOwnEmits(child, part)

    const leave = own(caller, () => {
      tenants.delete(owner)
      stopIgnoring?.()
      if (tenants.size && siblings.get(name) === space) return part?.dispose()
      // It is closing, and waits for all clean-ups together.
      if (part) own(child, part.dispose)
      return space.close()
    })
    return { view: part ? createScope(child, part) : child, part, leave }
  }

  const space: Space = {
    dot: child,
    stats: () => readStats(),

    enter(caller) {
      const owner = ownerOf(caller)
      if (!tenants.has(owner)) tenants.set(owner, admit(caller, owner))
      return tenants.get(owner)!.view
    },

    reset() {
      if (resetting) return resetting
      for (const { part } of tenants.values()) if (part) own(child, part.clear)
      return (resetting = always(tenancy.clear, renew))
    },

    close() {
      if (siblings.get(name) !== space) return undefined
      siblings.delete(name)
      familyOf(child).parent = undefined
      for (const closed of closingOf(child)) closed()
      for (const { leave } of tenants.values()) leave()
      try {
        return tenancy.dispose()
      } finally {
        disinherit()
        removeListeners()
      }
    },
  }

  siblings.set(name, space)
  return space
}
