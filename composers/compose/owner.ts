import { isWaiting } from "../../kernel/result.js"
import { combineErrors, dotError } from "../util/errors.js"
import { withTimeout } from "../util/timer.js"
import type { Owner } from "./own.js"

/** An owner, as its maker sees it. */
export interface DisposableOwner extends Owner {
  /** Runs the undos, newest first. Returns a promise only if one of them is async. */
  dispose(): Promise<void> | undefined
  /** Does the same, but stays open for more. */
  clear(): Promise<void> | undefined
}

/** Makes an undo list. An async undo gets `timeout` milliseconds before the next one runs. */
export function createOwner(name: string, timeout: number, parent?: Owner): DisposableOwner {
  const undos = new Set<() => unknown>()
  const errors: unknown[] = []
  let disposal: Promise<void> | undefined

  const stuck = (): Error =>
    dotError("DOT_TIMEOUT", `A clean-up of plugin "${owner.name}" took over ${timeout} ms`)

  // One failed undo must not leave the others undone, so failures wait for the end.
  const unwind = (stack: (() => unknown)[]): Promise<void> | undefined => {
    while (stack.length) {
      try {
        const result = stack.pop()!()
        if (isWaiting(result)) {
          return withTimeout(result, timeout, stuck)
            .catch((error: unknown) => errors.push(error))
            .then(() => unwind(stack))
        }
      } catch (error) {
        errors.push(error)
      }
    }
    if (errors.length)
      throw combineErrors(errors.splice(0), `Clean-ups of plugin "${owner.name}" failed`)
    return undefined
  }

  const owner: DisposableOwner = {
    name,
    timeout,
    parent,
    disposed: false,

    checkAlive() {
      if (owner.disposed) {
        throw dotError(
          "DOT_DISPOSED",
          `Plugin "${owner.name}" is disposed and can register nothing more`,
        )
      }
    },

    hold(undo) {
      try {
        owner.checkAlive()
      } catch (error) {
        undo()
        throw error
      }
      undos.add(undo)
    },

    release: (undo) => void undos.delete(undo),

    clear() {
      const stack = [...undos]
      undos.clear()
      return unwind(stack)
    },

    dispose() {
      if (!owner.disposed) {
        owner.disposed = true
        disposal = owner.clear()
      }
      return disposal
    },
  }

  return owner
}
