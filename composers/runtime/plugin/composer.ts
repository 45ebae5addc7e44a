import type { Dot } from "../../../kernel/index.js"
import { defineComposer, provide } from "../../compose/index.js"
import {
  checkCount,
  checkDuration,
  checkEvent,
  checkFlag,
  checkFunction,
  checkOptions,
} from "../../util/checks.js"
import { invalid } from "../../util/errors.js"
import { createLazy } from "./lazy.js"
import { loadPlugin } from "./plain.js"
import { DEFAULT_TIMEOUT, hostOf, ownUntilShutdown } from "./registry.js"
import type { LazyOptions, PluginApi, PluginDefaults, PluginOptions } from "./types.js"

const PLUGIN_OPTIONS = ["name", "timeout", "ignoreOwn", "drain"]

const OWN_OPTIONS = ". A plugin's own options go to it, as in dot.plugin(feed({ ... }))"

function check({ name, timeout, ignoreOwn, drain, limit }: LazyOptions): void {
  if (name !== undefined && typeof name !== "string") {
    throw invalid(`A plugin's name must be a string, not ${typeof name}`)
  }
  checkFlag("A plugin's ignoreOwn", ignoreOwn)
  checkFlag("A plugin's drain", drain)
  if (timeout !== undefined) checkDuration("A plugin's timeout", timeout)
  if (limit !== undefined) checkCount("lazy's limit", limit)
}

/** Adds `dot.plugin`, `dot.onDispose` and `dot.lazy`. */
export const plugin = defineComposer<{ api: PluginApi }, PluginDefaults>({
  id: "dotwire/plugin",
  name: "plugin",
  defaults: { timeout: DEFAULT_TIMEOUT, limit: 10_000 },
  configure: (_dot, options) => check(options),

  setup(dot, defaults) {
    const lazy = createLazy(dot)

    hostOf(dot).defaults = defaults

    provide(dot, {
      plugin(caller: Dot, source: unknown, options: PluginOptions = {}) {
        checkOptions("plugin", options, PLUGIN_OPTIONS, OWN_OPTIONS)
        check(options)
        return loadPlugin(caller, source, options)
      },

      onDispose(caller: Dot, cleanUp: () => unknown) {
        checkFunction("onDispose's clean-up", cleanUp)
        return ownUntilShutdown(caller, cleanUp)
      },

      lazy(caller: Dot, names: unknown, loader: () => unknown, options: LazyOptions = {}) {
        const events = [names].flat() as string[]
        if (!events.length || events.some((event) => typeof event !== "string")) {
          throw invalid("lazy takes the name of an event, or a list of names")
        }
        for (const event of events) checkEvent("lazy", event)
        checkFunction("lazy's loader, as in () => import(...),", loader)
        checkOptions("lazy", options, [...PLUGIN_OPTIONS, "limit"])
        check(options)

        return lazy(caller, {
          events,
          limit: options.limit ?? defaults.limit,
          load: (prepare) =>
            loadPlugin(caller, loader(), { ...options, fallbackName: events[0], prepare }),
        })
      },
    })
  },
})
