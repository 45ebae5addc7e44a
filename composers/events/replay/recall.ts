import type { Dot, Signal, Subscription } from "../../../kernel/index.js"
import {
  createSignal,
  isWaiting,
  ranks,
  readRecord,
  reportFailure,
  rootOf,
  wrap,
  type Owner,
  type Wrapper,
} from "../../compose/index.js"
import { keysOf } from "../../util/paths.js"
import { latestFirst, slotAt, slotsFrom, type History, type Past, type Slot } from "./history.js"

/** A past emit with its path. */
export type Emitted = Past & Pick<Slot, "keys">

const readingsOf = ({ path, dotted }: Subscription): Subscription["path"][] =>
  dotted ? [path, dotted] : [path]

// Stands in for the kernel, which would list all the listeners of a path anew for each that comes.
const findCandidate: Wrapper<"find"> = (next) => (event, prop, signal) => {
  const listener = readRecord(signal).candidate
  if (!listener) return next(event, prop, signal)

  const keys = keysOf(event, prop)
  const reaches = (path: Subscription["path"]): boolean =>
    (listener.kind === "any" || path.length === keys.length) &&
    path.every((key, index) => key === keys[index])
  return readingsOf(listener).some(reaches) ? [listener] : []
}

/** Gives the first of these emits that a listener would have heard, patterns and tags included. */
export function firstHeard(
  dot: Dot,
  listener: Subscription,
  emits: Emitted[],
): Emitted | undefined {
  if (!emits.length) return undefined
  const unwrap = wrap(rootOf(dot), "find", ranks.find.replay, findCandidate)
  try {
    return emits.find(({ keys, context }) => {
      const owner = { plugin: context?.plugin } as Owner
      const signal = createSignal({ controls: context?.controls, owner, candidate: listener })
      signal.meta = context?.meta
      return dot.core.find(keys![0], keys!.slice(1), signal).includes(listener)
    })
  } finally {
    unwrap()
  }
}

// Gives the latest emit at or below these slots, unless that has been refused or forgotten since.
function latestOf(starts: Slot[]): Slot[] {
  const orderOf = (slot: Slot): number => Math.max(slot.order, slot.latestOrder)
  const [start] = [...starts].sort((first, second) => orderOf(second) - orderOf(first))
  const latest = start && (start.order > start.latestOrder ? start : start.latest)
  return latest?.order && latest.order === orderOf(start!) ? [latest] : []
}

/** Gives the latest emit that a listener would have heard: of the history, or of those `running`. */
export function recall(
  dot: Dot,
  history: History,
  listener: Subscription,
  running: Emitted[],
): Emitted | undefined {
  const isPattern = typeof listener.path[0] === "symbol"
  const below = isPattern || listener.kind === "any"
  const paths = isPattern ? (listener.starts ?? [[]]) : (readingsOf(listener) as string[][])
  const starts = paths.flatMap((keys) => slotAt(history, keys) ?? [])

  // Mostly it hears the very latest, and the others need not be listed.
  const latest = below && !running.length && firstHeard(dot, listener, latestOf(starts))
  if (latest) return latest
  const kept = starts.flatMap((start) => slotsFrom(start, below)).filter(({ order }) => order)
  return firstHeard(dot, listener, [...running, ...kept].sort(latestFirst))
}

/** A listener that asked for a replay, with the order of the latest emit that it has had. */
export interface Latecomer {
  readonly listener: Subscription
  order: number
}

/** The signals of the calls that replay has made. */
export const replayed = new WeakSet<Signal>()

/** Calls a listener with a past emit that it would have heard, unless it has had a later one. */
export function offer(dot: Dot, late: Latecomer, emit: Emitted | undefined): void {
  const { listener } = late
  if (!emit || !listener.active || emit.order <= late.order) return
  late.order = emit.order

  const [event, ...prop] = emit.keys!
  const controls = emit.context?.controls
  const signal = controls ? createSignal({ controls }) : {}
  replayed.add(signal)
  signal.meta = emit.context?.meta
  try {
    const result = dot.core.call(listener, event, prop, emit.arg, signal)
    if (isWaiting(result)) void dot.core.track(Promise.resolve(result), event, prop)
  } catch (error) {
    reportFailure(dot, error, event, prop)
  }
}
