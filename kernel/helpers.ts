import { readArguments } from "./arguments.js"
import type { Dot } from "./types.js"

/** Makes a method that acts for the `dot` that it is called on, such as a plugin's, or detached. */
export const asMethod = (dot: Dot, method: (caller: Dot, values: unknown[]) => unknown): never => {
  const { state } = dot
  // Returned, not assigned: V8 puts a function literal that is assigned to a property in old space,
  // where it would keep a short-lived instance until a full collection.
  return function (this: Partial<Dot> | undefined, ...values: unknown[]): unknown {
    return method(this?.state === state ? (this as Dot) : dot, values)
  } as never
}

/** Makes an event's helper if its name is free, and keeps it until the result is called. */
export const holdHelper = (dot: Dot, name: string, yields?: boolean): (() => void) => {
  const { helpers } = dot.core
  const members = dot as unknown as Record<string, unknown>

  // With `then` or `toJSON`, awaiting or serialising the instance would emit.
  if (!(name in dot || name === "then" || name === "toJSON")) {
    members[name] = asMethod(dot, (caller, values) => readArguments(values, caller.core.emit, name))
    helpers.set(name, { value: members[name], holds: 0 })
  }

  // A name that is taken has no helper, so holding it changes nothing.
  const helper = helpers.get(name) ?? { holds: 1 }
  helper.holds++
  helper.firm ||= !yields
  return () => {
    if (--helper.holds) return
    helpers.delete(name)
    if (helper.value === members[name]) delete members[name]
  }
}
