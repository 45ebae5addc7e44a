/**
 * Runs plugins in scopes that can be unloaded, with options, services and an order among them.
 *
 * @example
 * const Db = defineService<Database>("db")
 * const feed = definePlugin({ name: "feed", inject: { db: Db }, setup(dot, { services }) {} })
 *
 * const dot = createDot().add(plugin)
 * await dot.plugin(feed())
 * await dot.plugin(import("./sqlite.js"))
 * await shutdown(dot)
 * @module
 */
export { pluginOf } from "../../compose/index.js"
export { plugin, plugin as default } from "./composer.js"
export { definePlugin, defineService } from "./define.js"
export { shutdown } from "./shutdown.js"

export type {
  ConfiguredPlugin,
  DefinedPlugin,
  Injection,
  PluginContext,
  PluginTypes,
  Service,
} from "./define-types.js"
export type { PluginError } from "./failure.js"
export type {
  LazyOptions,
  LoadingPlugin,
  Plugin,
  PluginApi,
  PluginDefaults,
  PluginOptions,
  PluginStatus,
} from "./types.js"
