import { createDot, type Dot } from "../../../kernel/index.js"
import {
  createScope,
  finished,
  listSubscriptions,
  own,
  ownerOf,
  setOwner,
  trackRanks,
  wrap,
  type DisposableOwner,
  type Owner,
} from "../../compose/index.js"
import { familyOf, type Space } from "./family.js"
import { createSpaceOwner, inheritComposers, inheritOnDemand } from "./inherit.js"
import { countEmits } from "./stats.js"
import type { NamespaceOptions } from "./types.js"

type Done = Promise<void> | undefined

const OUTERMOST = -Number.MAX_VALUE

// Someone who has opened the namespace, and so keeps it open.
interface Member {
  view: Dot
  /** A plugin's own undo list in the namespace. */
  part?: DisposableOwner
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

/** Makes a namespace of `parent`, which is the instance itself and no view of it. */
export function openSpace(parent: Dot, name: string, options: Required<NamespaceOptions>): Space {
  const child = createDot() as Dot
  const owner = createSpaceOwner(name)
  const members = new Map<Owner | undefined, Member>()
  const siblings = familyOf(parent).children
  const family = familyOf(child)
  let isShut = false

  child.state.events = parent.state.events
  family.parent = parent
  wrap(
    child,
    "track",
    trackRanks.namespace,
    () =>
      (...values) =>
        parent.core.track(...values),
  )
  wrap(child, "subscribe", OUTERMOST, inheritOnDemand(child))
  // Async clean-ups delay those that come after them, and meanwhile nothing may pass.
  wrap(
    child,
    "emit",
    OUTERMOST,
    (next) => (event, prop, arg, meta, signal) =>
      isShut ? finished : next(event, prop, arg, meta, signal),
  )

  // From here on the namespace owns what is registered on it, as a plugin does.
  setOwner(child, owner)
  const kernelNames = new Set(Reflect.ownKeys(child))
  let resetting: Done
  let readStats = countEmits(child, options)
  let disinherit = inheritComposers(parent, child, name)

  const removeListeners = (): void => {
    for (const listener of listSubscriptions(child)) listener.off!()
  }

  const renew = (): void => {
    resetting = undefined
    if (owner.disposed) return
    disinherit()
    removeListeners()
    child.core.composers.clear()
    for (const key of Reflect.ownKeys(child)) {
      if (!kernelNames.has(key)) Reflect.deleteProperty(child, key)
    }
    for (const key of Reflect.ownKeys(child.state)) {
      if (key !== "events") Reflect.deleteProperty(child.state, key)
    }
    familyOf(child, family)
    readStats = countEmits(child, options)
    disinherit = inheritComposers(parent, child, name)
  }

  const admit = (caller: Dot, plugin: Owner | undefined): Member => {
    const part = plugin && plugin !== ownerOf(parent) ? createSpaceOwner(name, plugin) : undefined

    const leave = own(caller, () => {
      members.delete(plugin)
      if (members.size && siblings.get(name) === space) return part?.dispose()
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
      const plugin = ownerOf(caller)
      if (!members.has(plugin)) members.set(plugin, admit(caller, plugin))
      return members.get(plugin)!.view
    },

    reset() {
      if (resetting) return resetting
      for (const { part } of members.values()) if (part) own(child, part.clear)
      resetting = always(owner.clear, renew)
      return resetting
    },

    close() {
      if (siblings.get(name) !== space) return undefined
      siblings.delete(name)
      family.parent = undefined
      for (const closed of family.closing) closed()
      for (const { leave } of members.values()) leave()
      try {
        return owner.dispose()
      } finally {
        isShut = true
        disinherit()
        removeListeners()
      }
    },
  }

  siblings.set(name, space)
  return space
}
