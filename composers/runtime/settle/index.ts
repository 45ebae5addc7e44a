/**
 * Waits until an instance has nothing pending, and catches the failures that nobody awaited.
 *
 * @example
 * const dot = createDot().add(settle)
 * dot("load")
 * await dot.settle({ timeout: 5000 })
 * @module
 */
import type { Dot } from "../../../kernel/index.js"
import { defineComposer, provide, trackRanks, wrap } from "../../compose/index.js"
import {
  checkCount,
  checkDuration,
  checkFunction,
  checkOptions,
  checkSignal,
} from "../../util/checks.js"
import { Monitor } from "./failures.js"
import { createRunawayGuard, type LimitCheck } from "./runaway.js"
import { waitUntilSettled } from "./wait.js"

/** The defaults of an instance: `dot.add(settle(options))`. */
export interface SettleDefaults {
  /** Milliseconds until it rejects, naming what is pending. Default 30,000. */
  timeout?: number | undefined
  /** The most events that may be pending at once. Default 100,000. */
  limit?: number | undefined
  /**
   * Takes each failure that nobody handled, instead of `settle` rejecting with it. As an instance's
   * default it also takes those that come outside any `settle`.
   */
  onError?: ((error: unknown, path: string) => void) | undefined
}

/** The options of one `dot.settle()`. */
export interface SettleOptions extends SettleDefaults {
  /** Stops the waiting, not the events. `settle` then rejects with the signal's reason. */
  signal?: AbortSignal | undefined
}

type Work<Self, Value> = ((dot: Self) => Value) | PromiseLike<Value>

/** What `settle` adds to an instance. */
export interface SettleApi {
  /** Waits until nothing is pending, including what pending events start. */
  settle(options?: SettleOptions): Promise<void>
  settle(work: undefined, options: SettleOptions): Promise<void>
  /** Runs `work` first. If its failure goes to `onError`, there is no result. */
  settle<Value>(
    work: Work<this, Value>,
    options: SettleOptions & Required<Pick<SettleDefaults, "onError">>,
  ): Promise<Awaited<Value> | undefined>
  /** Runs `work` first, and resolves to its result. */
  settle<Value>(work: Work<this, Value>, options?: SettleOptions): Promise<Awaited<Value>>
}

// Kept on the pending set, which namespaces share with their root.
const MONITOR = Symbol.for("dotwire.monitor")

function check({ timeout, limit, onError, signal }: SettleOptions): void {
  if (timeout !== undefined) checkDuration("settle's timeout", timeout)
  if (limit !== undefined) checkCount("settle's limit", limit)
  if (onError !== undefined) checkFunction("settle's onError", onError)
  checkSignal("settle's signal", signal)
}

/** Adds `dot.settle(work?, options?)`. */
export const settle = defineComposer<{ api: SettleApi; unset: "onError" }, SettleDefaults>({
  id: "dotwire/settle",
  name: "settle",
  defaults: { timeout: 30_000, limit: 100_000, onError: undefined },
  configure: (_dot, options) => check(options),

  setup(dot, defaults) {
    const events: typeof dot.state.events & { [MONITOR]?: Monitor } = dot.state.events
    const monitor = events[MONITOR] ?? new Monitor(events)
    Object.defineProperty(events, MONITOR, { value: monitor })
    const running = new Set<LimitCheck>()
    const guard = createRunawayGuard(dot, running)

    wrap(dot, "track", trackRanks.settle, (next) => (promise, name, prop) => {
      guard()
      return next(monitor.watch(promise, defaults, name, prop), name, prop)
    })

    provide(dot, {
      async settle(caller: Dot, first?: unknown, second?: SettleOptions) {
        const isWork = typeof first === "function" || (first as Partial<Promise<void>>)?.then
        const options = (isWork ? second : ((first as SettleOptions) ?? second)) ?? {}
        checkOptions("settle", options, ["timeout", "limit", "onError", "signal"])
        check(options)

        const { timeout = defaults.timeout, limit = defaults.limit, signal, onError } = options
        const settings = { timeout, limit, signal, onError, defaults, running }
        return waitUntilSettled(caller, isWork ? first : undefined, monitor, settings)
      },
    })
  },
})

export default settle
