import { readSubscription } from "./listen.js"
import { isString, readArguments } from "./arguments.js"
import { createCore } from "./core.js"
import { lookUp } from "./tree.js"
import { add } from "./add.js"
import type { UntypedEvents } from "./event-types.js"
import type { Core, Prop, State } from "./seams.js"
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
  // The usual emit, of plain names and then a plain object, needs no reading: its own array of
  // arguments becomes the props.
  const dot = ((event: unknown, ...prop: unknown[]) =>
    isString(event) &&
    !event.includes(".") &&
    prop.at(-1)?.constructor === Object &&
    !("arg" in (prop.at(-1) as object)) &&
    prop.findIndex((value) => !isString(value)) === prop.length - 1
      ? core.emit(event, prop as Prop, prop.pop())
      : readArguments([event, ...prop], core.emit)) as Instance
  const state: State = (dot.state = { events: new Set() })
  const core = (dot.core = createCore(dot, state))

  // A method acts for the `dot` that it is called on, such as a plugin's, and also works detached.
  // It is returned, not assigned here: V8 puts a function literal that is assigned to a property in
  // old space, where it would keep a short-lived instance until a full collection.
  const asMethod = (method: (caller: Dot, values: never[]) => unknown) =>
    function (this: Partial<Dot> | undefined, ...values: never[]): unknown {
      return method(this?.state === state ? (this as Dot) : dot, values)
    } as never

  dot.off = asMethod((caller, values) => {
    const listener = readSubscription(caller, values, "on")
    for (const kind of ["any", "on"] as const) {
      lookUp(caller.core.tree, listener.path)?.[kind]?.get(listener.fn)?.off!()
      lookUp(caller.core.tree, [...listener.path, listener.fn])?.[kind]?.forEach((each) =>
        each.off!(),
      )
    }
  })

  dot.add = asMethod(add)

  dot.any = asMethod((caller, values) => {
    const listener = readSubscription(caller, values, "any")
    const [name] = listener.path as [string]
    const off = caller.core.subscribe(listener)

    // With `then` or `toJSON`, awaiting or serialising the instance would emit.
    if (listener.path.length === 1 && !(name in dot || name === "then" || name === "toJSON")) {
      dot[name] = asMethod((emitter, rest) => readArguments(rest, emitter.core.emit, name))
    }
    return off
  })

  dot.on = asMethod((caller, values) =>
    caller.core.subscribe(readSubscription(caller, values, "on")),
  )

  return dot as unknown as Dot<Events>
}
