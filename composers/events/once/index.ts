/**
 * Listeners that end by themselves, and emits as promises and async iterators.
 *
 * @example
 * const dot = createDot().add(once)
 * dot.once("ready", start)
 * const { arg } = await dot.wait("login", { timeout: 5000 })
 * for await (const { prop } of dot.stream("job", { any: true })) console.log(prop)
 * @module
 */
import type { Dot } from "../../../kernel/index.js"
import {
  defineComposer,
  listSubscriptions,
  provide,
  ranks,
  readKeys,
  wrap,
} from "../../compose/index.js"
import { checkCount } from "../../util/checks.js"
import { matcherOf } from "../pattern/internal.js"
import { stream, wait } from "./hear.js"
import { takeLimits } from "./options.js"
import type { OnceApi, OnceDefaults, OnceListenerOptions } from "./types.js"

export type {
  Heard,
  OnceApi,
  OnceDefaults,
  OnceListenerOptions,
  StreamOptions,
  WaitOptions,
} from "./types.js"

/** Adds the options `once`, `count` and `signal`, and `dot.once`, `offAll`, `wait` and `stream`. */
export const once = defineComposer<{ api: OnceApi; options: OnceListenerOptions }, OnceDefaults>({
  id: "dotwire/once",
  name: "once",
  inherit: true,
  defaults: { limit: 10_000 },
  configure(_dot, { limit }) {
    if (limit !== undefined) checkCount("stream's limit", limit)
  },

  setup(dot, defaults) {
    wrap(dot, "subscribe", ranks.subscribe.once, takeLimits)

    provide(dot, {
      once(caller: Dot, ...values: unknown[]) {
        const end = values.findIndex((value) => typeof value === "function") + 1
        const options = { ...(values[end] as object), once: true }
        return (caller.on as (...values: unknown[]) => unknown)(...values.slice(0, end), options)
      },

      offAll(caller: Dot, ...path: unknown[]) {
        const keys = readKeys("offAll", path)
        for (const listener of listSubscriptions(caller, keys)) listener.off!()
        if (keys.length) matcherOf(caller).current?.removeBelow(keys)
      },

      wait,
      stream: (caller: Dot, ...values: unknown[]) => stream(caller, values, defaults.limit),
    })
  },
})

export default once
