/**
 * Runs composers in scopes that can be unloaded, at once or on their first event.
 *
 * @example
 * const dot = createDot().add(plugin)
 * const search = await dot.plugin(import("./search.js"))
 * await search.dispose()
 * dot.lazy(["export"], () => import("./export.js"))
 * @module
 */
import type { Dot } from "../../../kernel/index.js"
import { defineComposer, own, provide } from "../../compose/index.js"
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
import { loadPlugin } from "./load.js"
import type {
  LazyOptions,
  LoadingPlugin,
  PluginApi,
  PluginDefaults,
  PluginOptions,
} from "./types.js"

export type { PluginError } from "./failure.js"
export type {
  LazyOptions,
  LoadingPlugin,
  Plugin,
  PluginApi,
  PluginDefaults,
  PluginOptions,
} from "./types.js"

const PLUGIN_OPTIONS = ["name", "timeout", "ignoreOwn"]

function check({ name, timeout, ignoreOwn, limit }: LazyOptions): void {
  if (name !== undefined && typeof name !== "string") {
    throw invalid(`A plugin's name must be a string, not ${typeof name}`)
  }
  checkFlag("A plugin's ignoreOwn", ignoreOwn)
  if (timeout !== undefined) checkDuration("A plugin's timeout", timeout)
  if (limit !== undefined) checkCount("lazy's limit", limit)
}

/** Adds `dot.plugin`, `dot.onDispose` and `dot.lazy`. */
export const plugin = defineComposer<{ api: PluginApi }, PluginDefaults>({
  name: "plugin",
  defaults: { timeout: 10_000, limit: 10_000 },
  configure: (_dot, options) => check(options),

  setup(dot, defaults) {
    const lazy = createLazy(dot)

    const load = (
      caller: Dot,
      source: unknown,
      { name, timeout = defaults.timeout, ignoreOwn = false }: PluginOptions,
      prepare?: (scope: Dot) => void,
    ): LoadingPlugin => loadPlugin(caller, source, { name, timeout, ignoreOwn, prepare })

    provide(dot, {
      plugin(caller: Dot, source: unknown, options: PluginOptions = {}) {
        checkOptions("plugin", options, PLUGIN_OPTIONS)
        check(options)
        return load(caller, source, options)
      },

      onDispose(caller: Dot, cleanUp: () => unknown) {
        checkFunction("onDispose's clean-up", cleanUp)
        return own(caller, cleanUp)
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
          load: (onScope) =>
            load(caller, loader(), { ...options, name: options.name ?? events[0] }, onScope),
        })
      },
    })
  },
})

export default plugin
