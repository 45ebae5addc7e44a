import type { Dot } from "../../../kernel/index.js"
import {
  emitAndForward,
  REACHED,
  readArguments,
  type ForwardedSignal,
  type Wrapper,
} from "../../compose/index.js"
import { familyOf } from "./space.js"

type Direction = "up" | "down"

const DIRECTION = Symbol.for("dotwire.direction")
type TravellingSignal = ForwardedSignal & { [DIRECTION]?: Direction }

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
  const signal: TravellingSignal = {
    [DIRECTION]: direction,
    [REACHED]: new Set(way.map(({ state }) => state)),
  }
  return readArguments(values, (event, prop, arg) =>
    caller.core.emit(event, prop, arg, undefined, signal),
  )
}

/** Makes the `emit` wrapper that hands a marked emit on, once this instance has accepted it. */
export const handOn =
  (dot: Dot): Wrapper<"emit"> =>
  (next) =>
  (event, prop, arg, meta, signal?: TravellingSignal) => {
    const direction = signal?.[DIRECTION]
    if (!direction) return next(event, prop, arg, meta, signal)

    const marks: TravellingSignal = { [DIRECTION]: direction, [REACHED]: signal[REACHED] }
    const route = () => ({ targets: neighbours(dot, direction), marks })
    return emitAndForward(dot, next, route, event, prop, arg, meta, signal)
  }
