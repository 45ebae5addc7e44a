import { add } from "./add.js"
import { readArguments } from "./arguments.js"
import { createCore } from "./core.js"
import type { EventName, IfOpen, UntypedEvents } from "./event-types.js"
import { asMethod } from "./helpers.js"
import { readSubscription } from "./listen.js"
import type { Core, State, Subscription } from "./seams.js"
import { lookUp } from "./tree.js"
import type { Dot } from "./types.js"

type Instance = Dot & { state: State; core: Core }

const listen =
  (kind: Subscription["kind"]) =>
  (caller: Dot, values: unknown[]): (() => void) => {
    const listener = readSubscription(caller, values, kind)
    let release: (() => void) | undefined
    // The helper of `any` stays. That of `on` goes with the listener.
    if (kind === "on") listener.onOff = () => release?.()
    const off = caller.core.subscribe(listener)
    if (listener.path.length === 1 && (listener.active || kind === "any")) {
      release = caller.core.helper(listener.path[0] as string, kind === "on")
    }
    return off
  }

const off = (caller: Dot, values: unknown[]): void => {
  const { path, fn } = readSubscription(caller, values, "on")
  const branch = lookUp(caller.core.tree, path)
  for (const kind of ["any", "on"] as const) {
    branch?.[kind]?.get(fn)?.off!()
    branch?.next?.get(fn)?.[kind]?.forEach((listener) => listener.off!())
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
  const dot = ((...values: unknown[]) => readArguments(values, core.emit)) as Instance

  dot.state = { events: new Set() }
  const core = createCore(dot)
  dot.core = core
  dot.off = asMethod(dot, off)
  dot.add = asMethod(dot, add)
  dot.any = asMethod(dot, listen("any"))
  dot.on = asMethod(dot, listen("on"))
  options?.helpers?.forEach((name) => core.helper(name))

  return dot as unknown as Dot<Events>
}
