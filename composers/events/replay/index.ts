/**
 * Lets a late listener have the last emit that it would have heard.
 *
 * @example
 * const dot = createDot().add(replay)
 * dot("ready", { port: 80 })
 * dot.on("ready", start, { replay: true }) // runs at once
 * @module
 */
import type { Seams, Subscription } from "../../../kernel/index.js"
import {
  defineEventComposer,
  emitAndJudge,
  isGuard,
  isGuarded,
  listSubscriptions,
  onUnsubscribe,
  ranks,
  reportFailure,
  takeOptions,
  wrap,
} from "../../compose/index.js"
import { checkCount, checkFlag } from "../../util/checks.js"
import { keysOf } from "../../util/paths.js"
import { contextOf, createHistory, keep, slotFor, trim, type Past } from "./history.js"
import { offer, recall } from "./recall.js"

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
export const replay = defineEventComposer<
  { options: ReplayListenerOptions; events: ReplayEvents },
  ReplayOptions
>({
  name: "replay",
  defaults: { limit: 10_000 },
  configure(_dot, { limit }) {
    if (limit !== undefined) checkCount("replay's limit", limit)
  },

  setup(dot, options) {
    const history = createHistory()
    // For each emit that a guard has yet to accept, the listeners that came meanwhile.
    const undecided = new Set<Subscription[]>()
    const counts = { emits: 0, guards: 0 }

    const noteGuard = (listener: Subscription): void => {
      if (!isGuard(listener)) return
      counts.guards++
      onUnsubscribe(listener, () => counts.guards--)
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

    const emitGuarded = (next: Emit, past: Past, ...values: Parameters<Emit>): unknown => {
      const [event, prop, , , signal] = values
      const sent = [...prop]
      const latecomers: Subscription[] = []

      const decide = (accepted: boolean): void => {
        undecided.delete(latecomers)
        if (!accepted) return
        const slot = slotFor(history, event, sent, past.context)
        if (slot.order > past.order) return
        if (signal!.arg !== undefined) past.arg = signal!.arg
        keep(slot, past.order, past.arg, past.context)
        if (history.used.length > options.limit) makeRoom(next)

        const emits = [{ ...past, keys: keysOf(event, sent) }]
        for (const late of latecomers) offer(dot, late, emits)
      }

      undecided.add(latecomers)
      return emitAndJudge(dot, next, decide, ...values)
    }

    wrap(dot, "emit", ranks.emit.replay, (next) => (event, prop, arg, meta, given) => {
      const context = contextOf(meta, given)
      const signal = given ?? {}
      const order = ++counts.emits
      if (counts.guards && isGuarded(dot, event, prop, signal)) {
        return emitGuarded(next, { order, arg, context }, event, prop, arg, meta, signal)
      }

      // Kept first and taken back if need be, so that a listener added by this emit gets it too.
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

    listSubscriptions(dot).forEach(noteGuard)
    wrap(dot, "subscribe", ranks.subscribe.replay, (next) => (listener) => {
      const wanted = takeOptions(listener, "replay")?.replay
      checkFlag("A listener's replay", wanted)
      const off = next(listener)
      noteGuard(listener)
      if (wanted && listener.active) {
        for (const latecomers of undecided) latecomers.push(listener)
        recall(dot, history, listener)
      }
      return off
    })
  },
})

export default replay
