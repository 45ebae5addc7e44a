import type { Dot } from "../../../kernel/index.js"
import { isWaiting } from "../../compose/index.js"
import { invalid } from "../../util/errors.js"
import { isPlain } from "../../util/objects.js"
import { childOf, resolveKey, valueAt } from "../path/internal.js"
import type { Write } from "./matches.js"
import { operations, type Op } from "./operations.js"

/** A write with what it was given, so that it can be applied again to other data. */
export interface Applied extends Write {
  readonly caller: Dot
  /** The keys as given: `$end` is not resolved. */
  readonly keys: readonly string[]
  readonly input: unknown
}

/** Applies writes to the state and lists them, before anyone is told. */
export interface Drafts {
  /** Applies one write. Only for the `work` of `draft`. */
  readonly apply: (caller: Dot, op: Op, keys: readonly string[], input: unknown) => void
  /** Runs `work` on the state, so that it reads its own writes, and takes them back if it throws. */
  readonly draft: (work: () => unknown) => Applied[]
  /** Whether a `work` is running. A draft inside it joins it. */
  readonly isDrafting: () => boolean
}

/** Makes the drafts of a store. */
export function createDrafts(state: Dot["state"]): Drafts {
  let open: Applied[] | undefined

  const apply: Drafts["apply"] = (caller, op, keys, input) => {
    const before = state.store
    const after = operations[op](before, keys, input)
    if (state.store !== before) throw invalid("An updater must not write: use dot.batch")
    if (!isPlain(after)) throw invalid("The state must be a plain object")

    let previous = before
    let lengths: number[] | undefined
    const path = keys.map((given, depth) => {
      if (Array.isArray(previous)) {
        lengths ??= []
        lengths[depth] = previous.length
      }
      const key = resolveKey(previous, given)
      previous = childOf(previous, key)
      return key
    })
    const isGiven = op === "set" && typeof input !== "function"
    const value = isGiven ? input : op === "delete" ? undefined : valueAt(after, path)
    if (op === "set" && !isGiven && value instanceof Promise) {
      throw invalid("An updater must not be async: await first, then write")
    }
    const changedNothing = after === before
    open!.push({ op, path, value, previous, caller, keys, input, lengths, changedNothing })
    state.store = after
  }

  const draft: Drafts["draft"] = (work) => {
    const outer = open
    const before = state.store
    const writes = outer ?? []
    const { length } = writes
    open = writes
    try {
      if (isWaiting(work())) throw invalid("A batch must not be async")
      return writes
    } catch (error) {
      state.store = before
      writes.length = length
      throw error
    } finally {
      open = outer
    }
  }

  return { apply, draft, isDrafting: () => open !== undefined }
}
