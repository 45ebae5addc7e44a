/**
 * Loads plugins by name, from a list or a config file, and again when they change. For Node.
 *
 * @example
 * await loadPlugins(dot, ["site-feed", ["./sqlite.js", { url: "a.db" }]], { from: "." })
 * await loadPlugins(dot, "site.config.json", { watch: true })
 * @module
 */
import { dirname, resolve } from "node:path"
import { fileURLToPath } from "node:url"
import type { Dot } from "../../../../kernel/index.js"
import type { AnyDot } from "../../../compose/index.js"
import { checkFlag, checkFunction, checkOptions } from "../../../util/checks.js"
import { invalid } from "../../../util/errors.js"
import { plugin } from "../composer.js"
import { readConfig, readItems } from "./list.js"
import { Loader } from "./loader.js"
import { isFile } from "./resolve.js"
import type { Agreeing, LoadedPlugins, LoadOptions, PluginList } from "./types.js"

export type { LoadedPlugins, LoadOptions, PluginList } from "./types.js"

const isLocation = (value: unknown): value is string | URL =>
  typeof value === "string" || value instanceof URL

const pathOf = (location: string | URL): string =>
  String(location).startsWith("file:") ? fileURLToPath(location) : resolve(String(location))

/**
 * Loads the plugins of a list, or of the JSON file at a path. Rejects if one fails or a service is
 * still missing at the end, and then leaves none running. To have the types of plugins that a file
 * names, state them: `loadPlugins<typeof dot, [typeof feed]>(dot, file)`.
 */
export async function loadPlugins<Instance extends AnyDot, const List extends PluginList = []>(
  dot: Instance,
  list: (List | NoInfer<PluginList> | string | URL) & NoInfer<Agreeing<Instance, List>>,
  options: LoadOptions = {},
): Promise<LoadedPlugins<Instance, List>> {
  if (typeof dot !== "function" || !("core" in dot))
    throw invalid("loadPlugins takes an instance, then a list")
  checkOptions("loadPlugins", options, ["from", "watch", "onError"])
  const { from, watch = false, onError } = options
  checkFlag("loadPlugins's watch", watch)
  if (onError !== undefined) checkFunction("loadPlugins's onError", onError)
  if (from !== undefined && !isLocation(from)) throw invalid("loadPlugins's from must be a folder")

  const config = isLocation(list) ? pathOf(list) : undefined
  const items = config ? await readConfig(config) : readItems(list, "The list of plugins")
  // A file stands for its folder, so that `import.meta.url` will do.
  const start = pathOf(from ?? config ?? ".")
  const folder = isFile(start) ? dirname(start) : start

  const instance = dot as unknown as Dot
  instance.add(plugin)
  const loader = new Loader(instance, { folder, config, watch, onError })
  await loader.load(items)
  return {
    dot: dot as never,
    get plugins() {
      return loader.listed.flatMap((listed) => listed.plugin ?? [])
    },
    dispose: () => loader.dispose(),
  }
}

export default loadPlugins
