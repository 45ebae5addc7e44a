import type { Dot } from "../../../kernel/index.js"
import {
  controlsOf,
  createSignal,
  forwardEmit,
  readArguments,
  type Wrapper,
} from "../../compose/index.js"
import { emitOn } from "./emit-on.js"
import { familyOf } from "./family.js"

type Direction = "up" | "down"

function neighbours(dot: Dot, direction: Direction): Dot[] {
  const { parent, children } = familyOf(dot)
  if (direction === "down") return [...children.values()].map((space) => space.dot)
  return parent ? [parent] : []
}

/** Emits on `caller`, marked to go on to each of its ancestors or descendants. */
export function travel(caller: Dot, direction: Direction, values: unknown[]): unknown {
  // The whole way is claimed at the start, so that no pipe delivers there a second time.
  const way = [caller]
  for (const stop of way) for (const next of neighbours(stop, direction)) way.push(next)
  const passed = new Map(way.map(({ state }) => [state, undefined]))
  const signal = createSignal({ controls: { "~direction": direction }, passed })
  return readArguments(values, (event, prop, arg) =>
    caller.core.emit(event, prop, arg, undefined, signal),
  )
}

/** Makes the `emit` wrapper that hands a marked emit on, once this instance has accepted it. */
export const handOn =
  (dot: Dot): Wrapper<"emit"> =>
  (next) =>
  (event, prop, arg, meta, signal) => {
    const direction = controlsOf<{ "~direction"?: Direction }>(signal)?.["~direction"]
    if (!signal || !direction) return next(event, prop, arg, meta, signal)

    const send = emitOn(event, prop, signal, { "~direction": direction })
    const route = () => neighbours(dot, direction).map(send)
    return forwardEmit(dot, next, route, event, prop, arg, meta, signal)
  }
