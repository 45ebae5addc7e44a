import type { Dot, Subscription } from "../../../kernel/index.js"
import {
  ENQUIRY,
  isWaiting,
  labelledSignal,
  OWNER,
  ranks,
  rootOf,
  wrap,
  type EnquiringSignal,
  type OwnedSignal,
  type Owner,
  type Wrapper,
} from "../../compose/index.js"
import { keysOf } from "../../util/paths.js"
import { latestFirst, slotsAt, type History, type Past, type Slot } from "./history.js"

/** A past emit with its path. */
type Emitted = Past & Pick<Slot, "keys">

const readingsOf = ({ path, dotted }: Subscription): Subscription["path"][] =>
  dotted && dotted.length !== path.length ? [path, dotted] : [path]

// Stands in for the kernel, which would list all the listeners of a path anew for each that comes.
const answerEnquiry: Wrapper<"find"> = (next) => (event, prop, signal?: EnquiringSignal) => {
  const listener = signal?.[ENQUIRY]
  if (!listener) return next(event, prop, signal)

  const keys = keysOf(event, prop)
  const reaches = (path: Subscription["path"]): boolean =>
    (listener.kind === "any" || path.length === keys.length) &&
    path.every((key, index) => key === keys[index])
  return readingsOf(listener).some(reaches) ? [listener] : []
}

// `find` knows which emits a listener would have heard, patterns and tags included.
function firstHeard(dot: Dot, listener: Subscription, emits: Emitted[]): Emitted | undefined {
  const unwrap = wrap(rootOf(dot), "find", ranks.find.replay, answerEnquiry)
  try {
    return emits.find(({ keys, context }) => {
      const signal: OwnedSignal & EnquiringSignal = labelledSignal(context?.controls)
      signal.meta = context?.meta
      signal[OWNER] = { plugin: context?.plugin } as Owner
      signal[ENQUIRY] = listener
      return dot.core.find(keys![0], keys!.slice(1), signal).includes(listener)
    })
  } finally {
    unwrap()
  }
}

/** Calls one listener with the first of these emits that it would have heard, if there is one. */
export function offer(dot: Dot, listener: Subscription, emits: Emitted[]): void {
  const heard = listener.active && emits.length && firstHeard(dot, listener, emits)
  if (!heard) return

  const [event, ...prop] = heard.keys!
  const signal = { ...labelledSignal(heard.context?.controls), meta: heard.context?.meta }
  let result: unknown
  try {
    result = dot.core.call(listener, event, prop, heard.arg, signal)
  } catch (error) {
    // Its emitter is gone, so a failure is unhandled work.
    result = Promise.reject(error)
  }
  if (isWaiting(result)) void dot.core.track(Promise.resolve(result), event, prop)
}

function candidates(history: History, listener: Subscription): readonly Slot[] {
  if (listener.path.some((key) => typeof key !== "string")) return history.used
  const below = listener.kind === "any"
  return readingsOf(listener).flatMap((keys) => slotsAt(history, keys as string[], below))
}

/** Gives a new listener the latest emit that it would have heard, if there is one. */
export function recall(dot: Dot, history: History, listener: Subscription): void {
  const kept = candidates(history, listener).filter(({ order }) => order)
  offer(dot, listener, kept.sort(latestFirst))
}
