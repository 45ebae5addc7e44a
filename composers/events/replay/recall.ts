import type { Dot, Subscription } from "../../../kernel/index.js"
import { OWNER, type Owner } from "../../runtime/composer/own.js"
import { labelledSignal } from "../../shared/acceptance.js"
import type { OwnedSignal } from "../../shared/scope.js"
import { isWaiting } from "../../shared/waiting.js"
import { slotsAt, type History, type Past, type Slot } from "./history.js"

/** Whether a listener would have heard an emit. `find` knows, patterns and tags included. */
export function hears(
  dot: Dot,
  listener: Subscription,
  [event, ...prop]: readonly string[],
  { meta, controls, plugin }: Past,
): boolean {
  const signal: OwnedSignal = { ...labelledSignal(controls), meta, [OWNER]: { plugin } as Owner }
  return dot.core.find(event, prop, signal).includes(listener)
}

/** Calls one listener with a past emit. Its emitter is gone, so a failure is unhandled work. */
export function deliver(
  dot: Dot,
  listener: Subscription,
  [event, ...prop]: readonly string[],
  { arg, meta, controls }: Past,
): void {
  let result: unknown
  try {
    result = dot.core.call(listener, event, prop, arg, { ...labelledSignal(controls), meta })
  } catch (error) {
    result = Promise.reject(error)
  }
  if (isWaiting(result)) void dot.core.track(Promise.resolve(result), event, prop)
}

function candidates(history: History, { path, dotted, kind }: Subscription): readonly Slot[] {
  if (!path.every((key) => typeof key === "string")) return history.used
  const readings = dotted && dotted.length !== path.length ? [path, dotted] : [path]
  return readings.flatMap((keys) => slotsAt(history, keys, kind === "any"))
}

/** Gives a new listener the latest emit that it would have heard, if there is one. */
export function recall(dot: Dot, history: History, listener: Subscription): void {
  const slot = candidates(history, listener)
    .filter(({ last }) => last)
    .sort((first, second) => second.last!.order - first.last!.order)
    .find(({ keys, last }) => hears(dot, listener, keys!, last!))
  if (slot) deliver(dot, listener, slot.keys!, slot.last!)
}
