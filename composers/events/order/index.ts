/**
 * Orders the listeners of an emit by priority, and in phases that wait for each other.
 *
 * @example
 * const dot = createDot().add(order)
 * dot.any("save", checkAccess, { phase: "before" })
 * dot.on("save", write, { priority: 10 })
 * dot.any("save", notify, { phase: "after" })
 * @module
 */
import type { Signal, Subscription } from "../../../kernel/index.js"
import {
  defineComposer,
  onUnsubscribe,
  ranks,
  recordOf,
  spellingsOf,
  takeOptions,
  wrap,
  wrapOnDemand,
} from "../../compose/index.js"
import { invalid } from "../../util/errors.js"
import { onFirstUse } from "../../util/first-use.js"
import { awaitPhases, phaseOf, type Progress } from "./phases.js"

/** The listener options of `order`. */
export interface OrderListenerOptions {
  /** Higher runs first within a phase, whatever the path. Ties keep their order. Default 0. */
  priority: number
  /** Runs it before or after the main phase. Each phase is awaited. Default: the main phase. */
  phase: "before" | "after"
}

type Listeners = readonly Subscription[]

const priorityOf = ({ taken }: Subscription): number => (taken?.priority as number) ?? 0

const isGuard = (listener: Subscription): boolean => phaseOf(listener) < 0

const isPlaced = (listener: Subscription): boolean => !!(phaseOf(listener) || priorityOf(listener))

// Two equal infinities differ by NaN, which `sort` takes for a tie.
const compare = (first: Subscription, second: Subscription): number =>
  phaseOf(first) - phaseOf(second) || priorityOf(second) - priorityOf(first)

/** Adds the listener options `priority` and `phase`. */
export const order = defineComposer<{ options: OrderListenerOptions }>({
  id: "dotwire/order",
  name: "order",
  inherit: true,

  setup(dot) {
    const sorted = new WeakMap<Listeners, Listeners>()
    const emits = new WeakMap<Signal, Progress>()

    const holdSorter = wrapOnDemand(
      dot,
      "find",
      ranks.find.order,
      (next) => (event, prop, signal) => {
        let found = next(event, prop, signal)
        // A guard has to stand before every listener below it, however the emit is spelt.
        for (const [otherEvent, ...otherProp] of signal
          ? spellingsOf(dot, event, prop).slice(1)
          : []) {
          found = [...new Set([...found, ...next(otherEvent, otherProp, signal).filter(isGuard)])]
        }
        if (!found.some(isPlaced)) return found

        if (!sorted.has(found)) sorted.set(found, [...found].sort(compare))
        const listeners = sorted.get(found)!
        if (!signal) return listeners

        const phase = phaseOf(listeners[0]!)
        if (isGuard(listeners[0]!)) recordOf(signal).guarded = true
        if (phase !== phaseOf(listeners.at(-1)!) || phase < 0)
          emits.set(signal, { phase, running: [] })
        return listeners
      },
    )
    const usePhases = onFirstUse(() => wrap(dot, "call", ranks.call.phase, awaitPhases(emits)))

    wrap(dot, "subscribe", ranks.subscribe.order, (next) => (listener) => {
      const { priority = 0, phase } = takeOptions(listener, "priority", "phase") ?? {}
      if (typeof priority !== "number" || Number.isNaN(priority)) {
        throw invalid("A listener's priority must be a number")
      }
      if (phase !== undefined && phase !== "before" && phase !== "after") {
        throw invalid(`A listener's phase must be "before" or "after"`)
      }

      const off = next(listener)
      if (phase) usePhases()
      if (phase || priority) onUnsubscribe(listener, holdSorter())
      return off
    })
  },
})

export default order
