import { isString, readArguments } from "./arguments.js"
import { createCore } from "./core.js"
import type { UntypedEvents } from "./event-types.js"
import { readSubscription } from "./listen.js"
import type { Core, State } from "./seams.js"
import { lookUp } from "./tree.js"
import { add } from "./add.js"
import type { Dot } from "./types.js"

type Instance = Dot & { state: State; core: Core; [member: string]: unknown }

/**
 * Makes an instance: a function that emits, with `on`, `any`, `off` and `add`.
 *
 * @example
 * const dot = createDot<{ greet: (arg: { name: string }) => string }>()
 * dot.any("greet", (prop, { name }) => `Hello, ${name}`)
 * dot.greet({ name: "Ada" })
 */
export const createDot = <Events extends object = UntypedEvents>(): Dot<Events> => {
  // The usual emit, a name and a plain object, needs no reading.
  const dot = ((...values: unknown[]) =>
    values.length === 2 &&
    isString(values[0]) &&
    values[1]?.constructor === Object &&
    !("arg" in (values[1] as object)) &&
    !values[0].includes(".")
      ? core.emit(values[0], [], values[1])
      : readArguments(values, core.emit)) as Instance
  const state: State = (dot.state = { events: new Set() })
  const core = (dot.core = createCore(dot, state))

  // A method acts for the `dot` that it is called on, such as a plugin's, and also works detached.
  // It is returned, not assigned here: V8 puts a function literal that is assigned to a property in
  // old space, where it would keep a short-lived instance until a full collection.
  const asMethod = (method: (caller: Dot, values: never[]) => unknown) =>
    function (this: Partial<Dot> | undefined, ...values: never[]): unknown {
      return method(this?.state === state ? (this as Dot) : dot, values)
    } as never

  dot.add = asMethod(add)

  dot.on = asMethod((caller, values) =>
    caller.core.subscribe(readSubscription(caller, values, "on")),
  )

  dot.any = asMethod((caller, values) => {
    const listener = readSubscription(caller, values, "any")
    const off = caller.core.subscribe(listener)
    const [name] = listener.path as [string]

    // With `then` or `toJSON`, awaiting or serialising the instance would emit.
    if (listener.path.length === 1 && !(name in dot || name === "then" || name === "toJSON")) {
      dot[name] = asMethod((emitter, rest) => readArguments(rest, emitter.core.emit, name))
    }
    return off
  })

  dot.off = asMethod((caller, values) => {
    const listener = readSubscription(caller, values, "on")
    for (const kind of ["any", "on"] as const) {
      lookUp(core.tree, listener.path)?.[kind]?.get(listener.fn)?.off!()
      lookUp(core.tree, [...listener.path, listener.fn])?.[kind]?.forEach((each) => each.off!())
    }
  })

  return dot as unknown as Dot<Events>
}
