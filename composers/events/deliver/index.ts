/**
 * Decides when listeners run, how many at a time, and how many of them an emit waits for.
 *
 * @example
 * const dot = createDot().add(deliver)
 * dot.any("save", write, { serial: true })
 * const outcomes = await dot.gather("health")
 * await dot.with({ concurrency: 2, quorum: 1, timeout: 5000 }).save({ id: 1 })
 * @module
 */
import type { Dot } from "../../../kernel/index.js"
import {
  defineComposer,
  provide,
  ranks,
  readArguments,
  takeControls,
  takeOptions,
  wrap,
} from "../../compose/index.js"
import { checkCount, checkDuration, checkFlag } from "../../util/checks.js"
import { withClonedArgument } from "../../util/clone-argument.js"
import { onFirstUse } from "../../util/first-use.js"
import { meta } from "../meta/index.js"
import { gather } from "./gather.js"
import { prepareOutcomes } from "./outcomes.js"
import { limitConcurrency, paceListeners } from "./pacing.js"
import { readQuorum } from "./quorum.js"
import { timeEmits } from "./timing.js"
import type { DeliverApi, DeliverListenerOptions, DeliverOptions } from "./types.js"

export type {
  DeliverApi,
  DeliverControls,
  DeliverListenerOptions,
  DeliverOptions,
  Quorum,
} from "./types.js"

/** Adds `dot.gather`, four controls, and the listener options `defer`, `clone` and `serial`. */
export const deliver = defineComposer<
  { api: DeliverApi; options: DeliverListenerOptions },
  DeliverOptions
>({
  id: "dotwire/deliver",
  name: "deliver",
  inherit: true,
  needs: [meta],
  defaults: { limit: 10_000 },
  configure(_dot, { limit }) {
    if (limit !== undefined) checkCount("deliver's limit", limit)
  },

  setup(dot, options) {
    const useOutcomes = prepareOutcomes(dot)
    const useTiming = onFirstUse(() => wrap(dot, "emit", ranks.emit.defer, timeEmits(dot)))
    const useLanes = onFirstUse(() => wrap(dot, "call", ranks.call.concurrency, limitConcurrency))
    const usePacing = onFirstUse(() => wrap(dot, "call", ranks.call.defer, paceListeners(options)))

    takeControls(dot, {
      defer(value) {
        checkFlag("An emit's defer", value)
        useTiming()
        return value
      },
      timeout(value) {
        checkDuration("An emit's timeout", value)
        useTiming()
        return value
      },
      concurrency(value) {
        checkCount("An emit's concurrency", value)
        useTiming()
        useLanes()
        return value
      },
      quorum(value) {
        const quorum = readQuorum(value)
        useTiming()
        useOutcomes()
        return quorum
      },
    })

    wrap(dot, "subscribe", ranks.subscribe.clone, (next) => (listener) => {
      const clone = takeOptions(listener, "clone")?.clone
      checkFlag("A listener's clone", clone)
      if (clone) listener.run = withClonedArgument(listener.run)
      return next(listener)
    })

    wrap(dot, "subscribe", ranks.subscribe.deliver, (next) => (listener) => {
      const { defer, serial } = takeOptions(listener, "defer", "serial") ?? {}
      checkFlag("A listener's defer", defer)
      checkFlag("A listener's serial", serial)
      if (defer || serial) usePacing()
      return next(listener)
    })

    provide(dot, {
      gather: (caller: Dot, ...values: unknown[]) =>
        readArguments(values, (event, prop, arg) => {
          useOutcomes()
          return caller.core.track(gather(caller, event, prop, arg), event, prop)
        }),
    })
  },
})

export default deliver
