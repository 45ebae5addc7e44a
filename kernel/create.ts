import { add } from "./add.js"
import { isName, isUsual, readArguments, unbox } from "./arguments.js"
import { createCore } from "./core.js"
import type { EventName, IfOpen, UntypedEvents } from "./event-types.js"
import { asMethod } from "./helpers.js"
import { readSubscription } from "./listen.js"
import type { Core, State, Subscription } from "./seams.js"
import { lookUp } from "./tree.js"
import type { Dot } from "./types.js"

type Instance = Dot & { state: State; core: Core }

const listen = (caller: Dot, values: unknown[], kind: Subscription["kind"]): (() => void) => {
  const listener = readSubscription(caller, values, kind)
  const off = caller.core.subscribe(listener)
  // The helper of `any` stays. That of `on` goes with the listener.
  if (listener.path.length === 1) {
    if (kind === "any") caller.core.helper(listener.path[0] as string)
    else if (listener.active)
      listener.release = caller.core.helper(listener.path[0] as string, true)
  }
  return off
}

const off = (caller: Dot, values: unknown[]): void => {
  const listener = readSubscription(caller, values, "on")
  const branch = lookUp(caller.core.tree, listener.path)
  for (const kind of ["any", "on"] as const) {
    branch?.[kind]?.get(listener.fn)?.off!()
    branch?.next?.get(listener.fn)?.[kind]?.forEach((each) => each.off!())
  }
}

/**
 * Makes an instance: a function that emits, with `on`, `any`, `off` and `add`. The events that
 * `helpers` names have their helper before anyone listens.
 *
 * @example
 * const dot = createDot<{ greet: (arg: { name: string }) => string }>()
 * dot.any("greet", (prop, { name }) => `Hello, ${name}`)
 * dot.greet({ name: "Ada" })
 */
export const createDot = <Events extends object = UntypedEvents>(options?: {
  helpers?: readonly NoInfer<IfOpen<Events, string, EventName<Events>>>[]
}): Dot<Events> => {
  // In the usual emit nothing needs reading, and the array of arguments becomes the props.
  const dot = ((event: unknown, ...rest: unknown[]) =>
    isName(event) && isUsual(rest)
      ? core.emit(event, rest, unbox(rest.pop()))
      : readArguments([event, ...rest], core.emit)) as Instance

  dot.state = { events: new Set() }
  const core = createCore(dot)
  dot.core = core
  dot.off = asMethod(dot, off)
  dot.add = asMethod(dot, add)
  dot.any = asMethod(dot, listen, "any")
  dot.on = asMethod(dot, listen, "on")
  options?.helpers?.forEach((name) => core.helper(name))

  return dot as unknown as Dot<Events>
}
