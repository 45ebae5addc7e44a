import { readArguments } from "./arguments.js"
import type { Helper } from "./seams.js"
import type { Dot } from "./types.js"

/** Makes a method that acts for the `dot` that it is called on, such as a plugin's, or detached. */
export const asMethod = <Detail>(
  dot: Dot,
  method: (caller: Dot, values: unknown[], detail: Detail) => unknown,
  detail?: Detail,
): never => {
  const state = dot.state
  // Returned, not assigned: V8 puts a function literal that is assigned to a property in old space,
  // where it would keep a short-lived instance until a full collection.
  return function (this: Partial<Dot> | undefined, ...values: unknown[]): unknown {
    return method(this?.state === state ? (this as Dot) : dot, values, detail!)
  } as never
}

const emitNamed = (caller: Dot, values: unknown[], name: string): unknown =>
  readArguments(values, caller.core.emit, name)

/** Makes an event's helper if its name is free, and keeps it until the result is called. */
export const holdHelper = (
  dot: Dot & Record<string, unknown>,
  name: string,
  yields?: boolean,
): (() => void) => {
  // With `then` or `toJSON`, awaiting or serialising the instance would emit.
  if (!(name in dot || name === "then" || name === "toJSON")) {
    const helper: Helper = {
      value: asMethod(dot, emitNamed, name),
      holds: 0,
      release() {
        // A method that has taken the name meanwhile stays.
        if (--helper.holds || helper.value !== dot[name]) return
        delete dot[name]
        dot.core.helpers.delete(name)
      },
    }
    dot[name] = helper.value
    dot.core.helpers.set(name, helper)
  }

  // A name that is taken has no helper, so holding it changes nothing.
  const helper: Helper = dot.core.helpers.get(name) ?? { holds: 0, release() {} }
  helper.holds++
  helper.firm ||= !yields
  return helper.release
}
