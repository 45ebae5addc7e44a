import type { Callback } from "../../kernel/index.js"
import { describePath } from "./describe-path.js"
import { dotError, messageOf } from "./errors.js"

function copy(arg: unknown, event: string, prop: readonly string[]): unknown {
  try {
    return structuredClone(arg)
  } catch (cause) {
    throw dotError(
      "DOT_INVALID",
      `The argument of "${describePath(event, prop)}" cannot be cloned (${messageOf(cause)}). ` +
        "Send plain data, or turn clone off.",
      { cause },
    )
  }
}

/** Makes a listener get a deep copy of its argument. */
export const withClonedArgument =
  (run: Callback): Callback =>
  (prop, arg, dot, event, signal) =>
    run(prop, copy(arg, event, prop), dot, event, signal)
