import { deepCopy } from "./deep-copy.js"
import { dotError, messageOf } from "./errors.js"
import { describePath } from "./paths.js"

type Listener<Dot, Signal> = (
  prop: string[],
  arg: unknown,
  dot: Dot,
  event: string,
  signal: Signal,
) => unknown

function copy(arg: unknown, event: string, prop: readonly string[]): unknown {
  try {
    return deepCopy(arg)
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
  <Dot, Signal>(run: Listener<Dot, Signal>): Listener<Dot, Signal> =>
  (prop, arg, dot, event, signal) =>
    run(prop, copy(arg, event, prop), dot, event, signal)
