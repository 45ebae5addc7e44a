import { add } from "./add.js"
import { readArguments } from "./arguments.js"
import { createCore } from "./core.js"
import type { UntypedEvents } from "./event-types.js"
import { readSubscription } from "./listen.js"
import type { Core, State } from "./seams.js"
import { lookUp } from "./tree.js"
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
  const dot = ((...values: unknown[]) => readArguments(values, core.emit)) as Instance
  const state: State = (dot.state = { events: new Set() })
  const core = (dot.core = createCore(dot, state))

  // A method acts for the `dot` that it is called on, such as a plugin's, and also works detached.
  const define = (name: string, method: (caller: Dot, values: never[]) => unknown): void => {
    dot[name] = function (this: Partial<Dot> | undefined, ...values: never[]) {
      return method(this?.state === state ? (this as Dot) : dot, values)
    }
  }

  define("add", add)

  define("on", (caller, values) => caller.core.subscribe(readSubscription(caller, values, "on")))

  define("any", (caller, values) => {
    const listener = readSubscription(caller, values, "any")
    const off = caller.core.subscribe(listener)
    const name = listener.path[0] as string

    // With `then` or `toJSON`, awaiting or serialising the instance would emit.
    if (listener.path.length === 1 && !(name in dot) && name !== "then" && name !== "toJSON") {
      define(name, (emitter, rest) => readArguments(rest, emitter.core.emit, name))
    }
    return off
  })

  define("off", (caller, values) => {
    const { path, fn } = readSubscription(caller, values, "on")
    for (const kind of ["on", "any"] as const) {
      lookUp(core.tree, path)?.[kind]?.get(fn)?.off!()
      lookUp(core.tree, [...path, fn])?.[kind]?.forEach((listener) => listener.off!())
    }
  })

  return dot as unknown as Dot<Events>
}
