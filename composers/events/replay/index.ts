/**
 * Lets a late listener have the last emit that it would have heard.
 *
 * @example
 * const dot = createDot().add(replay)
 * dot("ready", { port: 80 })
 * dot.on("ready", start, { replay: true }) // runs at once
 * @module
 */
import type { Seams, Signal, Subscription } from "../../../kernel/index.js"
import {
  defineComposer,
  followEmit,
  listSubscriptions,
  onUnsubscribe,
  ranks,
  readRecord,
  reportFailure,
  takeOptions,
  wrap,
  type EmitOutcome,
  type EmitValues,
} from "../../compose/index.js"
import { checkCount, checkFlag } from "../../util/checks.js"
import { keysOf } from "../../util/paths.js"
import { contextOf, createHistory, keep, slotFor, trim } from "./history.js"
import { firstHeard, offer, recall, replayed, type Emitted, type Latecomer } from "./recall.js"

/** The defaults of an instance: `dot.add(replay(options))`. */
export interface ReplayOptions {
  /** The most paths whose last emit is kept. Default 10,000. */
  limit?: number | undefined
}

/** The listener options that `replay` takes. */
export interface ReplayListenerOptions {
  /** Calls the listener at once with the last emit that it would have heard. Default `false`. */
  replay: boolean
}

/** The events of `replay`. */
export interface ReplayEvents {
  /** With the prop "trimmed": the history passed its limit, and has forgotten some paths. */
  replay: (arg: { dropped: number; limit: number }) => void
}

type Emit = Seams["emit"]

// Trimming sorts the history, so it makes room for many paths at a time.
const KEPT_SHARE = 0.75

/** Adds the listener option `replay`, and keeps emits from now on. */
export const replay = defineComposer<
  { options: ReplayListenerOptions; events: ReplayEvents },
  ReplayOptions
>({
  id: "dotwire/replay",
  name: "replay",
  inherit: true,
  defaults: { limit: 10_000 },
  configure(_dot, { limit }) {
    if (limit !== undefined) checkCount("replay's limit", limit)
  },

  setup(dot, options) {
    const history = createHistory()
    // The emits whose outcome is open, each with the listeners that came meanwhile.
    const undecided = new Map<Emitted, { signal: Signal; latecomers: Latecomer[] }>()
    const counts = { emits: 0, phased: 0 }

    const notePhase = (listener: Subscription): void => {
      if (!listener.taken?.phase) return
      counts.phased++
      onUnsubscribe(listener, () => counts.phased--)
    }

    // The notice goes further in, so that it is neither kept nor refused as unknown.
    const makeRoom = (next: Emit): void => {
      const { limit } = options
      const dropped = trim(history, Math.ceil(limit * KEPT_SHARE))
      try {
        next("replay", ["trimmed"], { dropped, limit })
      } catch (error) {
        reportFailure(dot, error, "replay", ["trimmed"])
      }
    }

    const keepOnceAccepted = (next: Emit, emit: Emitted, ...values: EmitValues): unknown => {
      const signal = values[4]
      const latecomers: Latecomer[] = []
      undecided.set(emit, { signal, latecomers })

      const onOutcome = (outcome: EmitOutcome): void => {
        undecided.delete(emit)
        if (outcome !== "accepted") return
        if (signal.arg !== undefined) emit.arg = signal.arg
        const slot = slotFor(history, emit.keys![0], emit.keys!.slice(1), emit.context)
        if (slot.order < emit.order) keep(slot, emit.order, emit.arg, emit.context)
        if (history.used.length > options.limit) makeRoom(next)
        for (const late of latecomers) offer(dot, late, firstHeard(dot, late.listener, [emit]))
      }
      return followEmit(dot, next, onOutcome, ...values)
    }

    wrap(dot, "emit", ranks.emit.replay, (next) => (event, prop, arg, meta, given) => {
      const context = contextOf(meta, given)
      const signal = given ?? {}
      const order = ++counts.emits
      if (counts.phased || context?.controls) {
        const emit = { order, arg, context, keys: keysOf(event, prop) }
        return keepOnceAccepted(next, emit, event, prop, arg, meta, signal)
      }

      // With no phases or controls nothing holds a listener back, so the outcome is known on return
      // and needs no record. Kept first, so that a listener which this emit adds gets it too.
      const slot = slotFor(history, event, prop, context)
      const { order: lastOrder, arg: lastArg, context: lastContext } = slot
      let accepted = false
      keep(slot, order, arg, context)
      if (history.used.length > options.limit) makeRoom(next)
      try {
        const result = next(event, prop, arg, meta, signal)
        if (signal.arg !== undefined && slot.order === order) slot.arg = signal.arg
        accepted = !signal.cancel
        return result
      } finally {
        if (!accepted && slot.order === order) keep(slot, lastOrder, lastArg, lastContext)
      }
    })

    const catchUp = (late: Latecomer): void => {
      const running: Emitted[] = []
      for (const [emit, { signal, latecomers }] of undecided) {
        latecomers.push(late)
        if (!readRecord(signal).guarded && !signal.cancel) running.push(emit)
      }
      offer(dot, late, recall(dot, history, late.listener, running))
    }

    listSubscriptions(dot).forEach(notePhase)
    wrap(dot, "subscribe", ranks.subscribe.replay, (next) => (listener) => {
      const wanted = takeOptions(listener, "replay")?.replay
      checkFlag("A listener's replay", wanted)
      const late = { listener, order: 0 }
      const { run } = listener
      if (wanted) {
        // An emit that it hears by itself began after it came, and so after any that it is offered.
        listener.run = (prop, arg, self, event, signal) => {
          if (!replayed.has(signal)) late.order = Infinity
          return run(prop, arg, self, event, signal)
        }
      }

      const off = next(listener)
      notePhase(listener)
      if (wanted && listener.active) catchUp(late)
      return off
    })
  },
})

export default replay
