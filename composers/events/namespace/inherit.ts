import type { Dot } from "../../../kernel/index.js"
import {
  createOwner,
  createScope,
  inheritanceOf,
  ownerOf,
  type DisposableOwner,
  type Owner,
  type Wrapper,
} from "../../compose/index.js"
import { dotError, hasCode } from "../../util/errors.js"
import { familyOf } from "./family.js"

// The time that an async clean-up gets, as in a plugin.
const CLEAN_UP_TIMEOUT = 10_000

/** Makes the undo list of a namespace or, given its owner, of one plugin's part in it. */
export function createSpaceOwner(name: string, parent?: Owner): DisposableOwner {
  const owner = createOwner(parent?.name ?? name, parent?.timeout ?? CLEAN_UP_TIMEOUT, parent)
  return Object.assign(owner, {
    plugin: parent?.plugin,
    checkAlive() {
      parent?.checkAlive()
      if (owner.disposed) {
        throw dotError("DOT_CLOSED", `Namespace "${name}" is closed and can register nothing more`)
      }
    },
  })
}

/** Gives a namespace the composers that its parent hands down, as they come and go. Returns the undo. */
export function inheritComposers(parent: Dot, child: Dot, name: string): () => void {
  const { composers, watchers } = inheritanceOf(parent)
  // Each composer has an undo list of its own, since the parent may lose it at any time.
  const owners = new Map<object, DisposableOwner>()
  let wantsAll = false

  const update = (): void => {
    for (const [composer, owner] of owners) {
      if (!composers.has(composer) && owners.delete(composer)) void owner.dispose()
    }
    for (const [composer, mode] of composers) {
      if (owners.has(composer) || (mode === "onDemand" && !wantsAll)) continue
      const owner = createSpaceOwner(name)
      owners.set(composer, owner)
      try {
        createScope(child, owner).add(composer as () => void)
      } catch (error) {
        // A configuration that the namespace made first stands.
        if (!hasCode(error, "DOT_CONFIGURED")) throw error
      }
    }
  }

  familyOf(child).inheritMore = () => {
    const before = owners.size
    wantsAll = true
    familyOf(parent).inheritMore?.()
    update()
    return owners.size > before
  }

  watchers.add(update)
  update()
  return () => {
    watchers.delete(update)
    // A closed namespace keeps its methods, so that using one says what is wrong.
    if (ownerOf(child)!.disposed) return
    for (const owner of [...owners.values()].reverse()) void owner.dispose()
  }
}

/** Wraps `subscribe` in a namespace, where an unknown option may be that of an ancestor's composer. */
export const inheritOnDemand =
  (child: Dot): Wrapper<"subscribe"> =>
  (next) =>
  (listener) => {
    ownerOf(child)!.checkAlive()
    const { run, options } = listener
    try {
      return next(listener)
    } catch (error) {
      if (!hasCode(error, "DOT_UNKNOWN_OPTION") || !familyOf(child).inheritMore!()) throw error
      return child.core.subscribe(Object.assign(listener, { run, options, taken: undefined }))
    }
  }
