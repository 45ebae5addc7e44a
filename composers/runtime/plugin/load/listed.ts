import { resolve } from "node:path"
import type { Dot } from "../../../../kernel/index.js"
import { blame, definitionOf } from "../../../compose/index.js"
import { defaultExportOf } from "../../../util/default-export.js"
import { dotError, invalid, messageOf } from "../../../util/errors.js"
import { printable } from "../../../util/printable.js"
import { withTimeout } from "../../../util/timer.js"
import { checkPluginOptions, readDefined } from "../definition.js"
import { setUpTimedOut, type PluginError } from "../failure.js"
import { loadPlugin, type LoadSettings } from "../plain.js"
import { hostOf } from "../registry.js"
import type { Plugin } from "../types.js"
import type { Item } from "./list.js"
import { importFile, readSources, type Sources } from "./modules.js"
import { resolvePlugin } from "./resolve.js"

/** A plugin that is imported and whose options are accepted. */
export interface Version {
  readonly composer: unknown
  readonly settings: LoadSettings
}

type Configurable = (...values: unknown[]) => unknown

async function configure(dot: Dot, source: Configurable, item: Item): Promise<Version> {
  const defined = readDefined(source)
  const isNamed = source.name && source.name !== "default"
  const name = isNamed ? source.name : typeof item.source === "string" ? item.source : undefined
  const { options } = item

  if (defined) {
    const { definition } = defined
    if (options !== undefined && defined.options !== undefined) {
      throw invalid(`plugin "${name}" has been given its options already`)
    }
    const timeout = definition.timeout ?? hostOf(dot).defaults.timeout
    const checking = Promise.resolve(
      checkPluginOptions(definition, definition.name, options ?? defined.options),
    )
    const checked = await withTimeout(checking, timeout, () =>
      setUpTimedOut(definition.name, timeout),
    )
    return { composer: source, settings: { checked } }
  }
  if (options === undefined) return { composer: source, settings: { name } }
  const isDefinedComposer = definitionOf(source) !== source
  const composer = isDefinedComposer ? source(options) : (scope: Dot) => source(scope, options)
  return { composer, settings: { name } }
}

// `loaded` is the default export, or the module if that has none.
function notAPlugin(loaded: unknown): Error {
  const rule = "its default export must be a plugin"
  const members = Object.entries(Object(loaded) as object)
  const [name] = members.find(([, value]) => typeof value === "function") ?? []
  if (members.some(([key]) => key === "setup"))
    return invalid(`${rule}: make one with definePlugin`)
  return invalid(name ? `${rule}; if "${printable(name)}" is one, export it as the default` : rule)
}

/** One entry of a list, from its name to the plugin that runs. */
export class Listed {
  plugin: Plugin | undefined
  /** What `plugin` was started from. */
  version: Version | undefined
  /** Under `watch`: its files as they were when it was last imported. */
  sources: Sources = new Map()

  constructor(
    private readonly dot: Dot,
    public item: Item,
    private readonly folder: string,
    private readonly isWatched: boolean,
  ) {}

  /** Whether its files differ from those that it was last imported from. */
  hasChanged(): boolean {
    const [file] = this.sources.keys()
    return !!file && [...readSources(file)].some(([each, text]) => this.sources.get(each) !== text)
  }

  /** Imports the plugin and checks its options. Nothing starts. */
  async prepare(): Promise<Version> {
    const { source } = this.item
    const loaded = typeof source === "string" ? defaultExportOf(await this.import(source)) : source
    if (typeof loaded !== "function") throw notAPlugin(loaded)
    return configure(this.dot, loaded as Configurable, this.item)
  }

  /** Starts a version. `onFailure` takes the failure of a set-up that had to wait for a service. */
  async start(version: Version, onFailure: (error: PluginError) => void): Promise<void> {
    this.plugin = await loadPlugin(this.dot, version.composer, { ...version.settings, onFailure })
    this.version = version
  }

  /** Disposes the plugin, if there is one. */
  async stop(): Promise<void> {
    const { plugin } = this
    this.plugin = undefined
    await plugin?.dispose()
  }

  /** Gives an error like this one that names the entry. */
  explain(error: unknown): Error {
    const { code, plugin } = Object(error) as Partial<PluginError>
    const message = `${this.item.label}: ${messageOf(error)}`
    const isOurs = typeof code === "string" && code.startsWith("DOT_")
    const details = isOurs ? { cause: error, ...(error as object) } : { cause: error }
    return blame(dotError(isOurs ? code : "DOT_PLUGIN_FAILED", message, details), plugin)
  }

  private import(specifier: string): Promise<unknown> {
    let [file = resolve(this.folder, specifier)] = this.sources.keys()
    try {
      file = resolvePlugin(specifier, this.folder)
    } finally {
      // A file that is not there is watched too, since it may come.
      if (this.isWatched) this.sources = readSources(file)
    }
    const { timeout } = hostOf(this.dot).defaults
    return withTimeout(importFile(file, this.sources), timeout, () =>
      dotError("DOT_TIMEOUT", `its import did not finish in ${timeout} ms`),
    )
  }
}
