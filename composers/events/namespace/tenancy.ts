import { createOwner, type DisposableOwner, type Owner } from "../../compose/index.js"
import { dotError } from "../../util/errors.js"

// The time that an async clean-up gets, as in a plugin.
const CLEAN_UP_TIMEOUT = 10_000

/** An undo list that can be emptied and then used again. */
export interface Tenancy extends DisposableOwner {
  /** Runs the undos, newest first, and stays open. */
  clear(): Promise<void> | undefined
}

/** Makes the undo list of a namespace or, given its owner, of one plugin's part in it. */
export function createTenancy(name: string, parent?: Owner): Tenancy {
  const timeout = parent?.timeout ?? CLEAN_UP_TIMEOUT
  const renew = (): DisposableOwner => createOwner(tenancy.name, timeout, parent)
  let current: DisposableOwner | undefined

  const tenancy: Tenancy = {
    name: parent?.name ?? name,
    timeout,
    parent,
    plugin: parent?.plugin,
    disposed: false,

    checkAlive() {
      parent?.checkAlive()
      if (tenancy.disposed) {
        throw dotError("DOT_CLOSED", `Namespace "${name}" is closed and can register nothing more`)
      }
    },

    hold(undo) {
      if (tenancy.disposed || parent?.disposed) undo()
      tenancy.checkAlive()
      ;(current ??= renew()).hold(undo)
    },

    release: (undo) => current?.release(undo),

    clear() {
      const full = current
      current = undefined
      return full?.dispose()
    },

    dispose() {
      tenancy.disposed = true
      return tenancy.clear()
    },
  }

  return tenancy
}
