import type { Callback, Dot } from "../../../kernel/index.js"
import { nameTaken, own } from "../../compose/index.js"
import { invalid } from "../../util/errors.js"
import { viewContextOf } from "./context.js"

/** Defines the event of a view or a controller, with its helper. Returns the undo. */
export function defineEvent(
  caller: Dot,
  name: string,
  listener: Callback,
  undo?: () => void,
): () => void {
  const { names } = viewContextOf(caller)
  if (typeof name !== "string" || !/^[^.]+$/.test(name)) {
    throw invalid("A view or a controller needs a name without dots")
  }
  // Of two, only the first would ever be heard.
  if (names.has(name))
    throw nameTaken(
      `"${name}" is a view or a controller already`,
      caller.core.find(name, []).at(-1)?.dot,
    )

  const off = caller.any(name, listener)
  names.add(name)
  return own(caller, () => {
    off()
    names.delete(name)
    undo?.()
  })
}
