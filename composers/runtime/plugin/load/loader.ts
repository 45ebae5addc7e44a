import type { Dot } from "../../../../kernel/index.js"
import { ownerOf, pluginOf, reportFailure } from "../../../compose/index.js"
import { combineErrors, messageOf } from "../../../util/errors.js"
import { servicesMissing } from "../failure.js"
import { entryOf } from "../handle.js"
import { hostOf, ownUntilShutdown, type Entry } from "../registry.js"
import { readConfig, type Item } from "./list.js"
import { Listed, type Version } from "./listed.js"
import { FileWatcher } from "./watch.js"

/** The checked options of `loadPlugins`. */
export interface Settings {
  folder: string
  /** The file that the list is from. */
  config: string | undefined
  watch: boolean
  onError: ((error: Error) => void) | undefined
}

const keyOf = ({ source, options }: Item): string => JSON.stringify([source, options])

/** Runs the plugins of one list. */
export class Loader {
  listed: Listed[] = []
  private readonly watcher: FileWatcher | undefined
  /** Takes the failures of set-ups that begin while the loader is at work. */
  private failures: Error[] | undefined
  private reloading: Promise<unknown> = Promise.resolve()
  private configProblem: string | undefined
  private isClosed = false
  private readonly close: () => void

  constructor(
    private readonly dot: Dot,
    private readonly settings: Settings,
  ) {
    const reload = (): void => {
      this.reloading = this.reloading.then(() => this.reload()).catch(this.report)
    }
    this.watcher = settings.watch ? new FileWatcher(reload, this.report) : undefined
    this.close = ownUntilShutdown(dot, () => {
      this.isClosed = true
      this.watcher?.close()
    })
  }

  /** Starts all entries. Without `onError`, a failure leaves none running. */
  async load(items: readonly Item[]): Promise<void> {
    const { onError } = this.settings
    this.listed = items.map((item) => this.list(item))
    try {
      const failures = await this.startAll(this.listed, !onError)
      if (failures.length && !onError)
        throw combineErrors(failures, failures.map(messageOf).join("\n"))
      for (const failure of failures) onError!(failure)
    } catch (error) {
      await this.dispose().catch((undoError: unknown) =>
        reportFailure(this.dot, undoError, "plugin"),
      )
      throw error
    }
    this.follow()
  }

  /** Stops watching, and disposes the plugins, last first. */
  async dispose(): Promise<void> {
    this.close()
    await this.reloading
    const errors: unknown[] = []
    for (const listed of [...this.listed].reverse()) {
      await listed.stop().catch((error: unknown) => errors.push(error))
    }
    if (errors.length) throw combineErrors(errors, "Several clean-ups failed")
  }

  private list(item: Item): Listed {
    return new Listed(this.dot, item, this.settings.folder, this.settings.watch)
  }

  private isOver(): boolean {
    return this.isClosed || !!hostOf(this.dot).shutdown || !!ownerOf(this.dot)?.disposed
  }

  // All are imported and checked before the first starts, so most mistakes start nothing.
  private async startAll(all: readonly Listed[], stopsEarly: boolean): Promise<Error[]> {
    const failures: Error[] = []
    const versions = new Map<Listed, Version>()
    for (const listed of all) {
      try {
        versions.set(listed, await listed.prepare())
      } catch (error) {
        failures.push(listed.explain(error))
      }
    }
    for (const [listed, version] of versions) {
      if (stopsEarly && failures.length) break
      failures.push(...(await this.start(listed, version)))
    }
    return stopsEarly && failures.length ? failures : [...failures, ...this.findWaiting(all)]
  }

  // Gives its failure, and those of the plugins that had waited for it.
  private async start(listed: Listed, version: Version): Promise<Error[]> {
    if (this.isOver()) return []
    const failures: Error[] = []
    const fail = (error: unknown): void => {
      const failure = listed.explain(error)
      if (this.failures) this.failures.push(failure)
      else this.report(failure)
    }
    this.failures = failures
    await listed.start(version, fail).catch(fail)
    this.failures = undefined
    return failures
  }

  private waiting(): Entry[] {
    return [...hostOf(this.dot).plugins].filter((entry) => entry.missing?.length)
  }

  // One error for the entries that wait, and the plugins that those have loaded.
  private findWaiting(all: readonly Listed[], known: ReadonlySet<Entry> = new Set()): Error[] {
    const entries = new Map<unknown, Listed>()
    for (const listed of all) {
      const entry = listed.plugin && entryOf(listed.plugin)
      if (entry) entries.set(entry, listed).set(entry.owner ?? entry, listed)
    }
    const listedFor = (entry: Entry): Listed | undefined => {
      let found = entries.get(entry)
      for (let owner = entry.parent; owner && !found; owner = owner.parent)
        found = entries.get(owner)
      return found
    }

    const waiting = this.waiting().filter((entry) => !known.has(entry) && listedFor(entry))
    if (!waiting.length || this.isOver()) return []
    return [listedFor(waiting[0]!)!.explain(servicesMissing(waiting))]
  }

  private follow(): void {
    const { config } = this.settings
    const files = this.listed.flatMap(({ sources }) => [...sources.keys()])
    this.watcher?.follow(config ? [config, ...files] : files)
    // What changed while they loaded came before the watching.
    if (this.listed.some((listed) => listed.hasChanged())) this.watcher!.check()
  }

  private async reload(): Promise<void> {
    const earlier = new Set(this.listed.map(({ plugin }) => plugin))
    const known = new Set(this.waiting())
    try {
      for (const listed of this.listed) {
        if (!this.isOver() && listed.hasChanged()) await this.replace(listed, listed.item)
      }
      if (!this.isOver() && this.settings.config) await this.reloadConfig(this.settings.config)
      // An edit that takes a service away also stops plugins that it did not touch.
      const untouched = this.listed.filter(({ plugin }) => earlier.has(plugin))
      this.findWaiting(untouched, known).forEach(this.report)
    } finally {
      this.follow()
    }
  }

  // The old version stops only for a new one that is ready, and returns if that one does not run.
  private async replace(listed: Listed, item: Item): Promise<void> {
    const { version: old, plugin } = listed
    const wasWaiting = plugin?.status === "waiting"
    listed.item = item
    let version: Version
    try {
      version = await listed.prepare()
    } catch (error) {
      return this.report(listed.explain(error))
    }

    await listed.stop().catch((error: unknown) => this.report(listed.explain(error)))
    const failures = [...(await this.start(listed, version)), ...this.findWaiting([listed])]
    const status = listed.plugin?.status
    if (old && status !== "active" && !(status === "waiting" && wasWaiting)) {
      await listed.stop()
      failures.push(...(await this.start(listed, old)))
    }
    failures.forEach(this.report)
  }

  private async reloadConfig(config: string): Promise<void> {
    let items: Item[]
    try {
      items = await readConfig(config)
      this.configProblem = undefined
    } catch (error) {
      if (this.configProblem !== messageOf(error)) this.report(error)
      this.configProblem = messageOf(error)
      return
    }

    // An entry goes on if it is as it was. Failing that, one with the same source has new options.
    const unmatched = new Set(this.listed)
    const take = (fits: (item: Item) => boolean): Listed | undefined => {
      const found = [...unmatched].find((listed) => fits(listed.item))
      if (found) unmatched.delete(found)
      return found
    }
    const same = items.map((item) => take((other) => keyOf(other) === keyOf(item)))
    const kept = items.map(
      (item, index) => same[index] ?? take(({ source }) => source === item.source),
    )
    const next = items.map((item, index) => kept[index] ?? this.list(item))
    const added = next.filter((_, index) => !kept[index])

    // A misspelt name must not cost the plugin that it stands in for.
    for (const listed of added) {
      try {
        await listed.prepare()
      } catch (error) {
        return this.report(listed.explain(error))
      }
    }

    for (const listed of [...unmatched].reverse()) await listed.stop().catch(this.report)
    this.listed = next
    for (const failure of await this.startAll(added, false)) this.report(failure)
    for (const [index, item] of items.entries()) {
      if (same[index]) same[index].item = item
      else if (kept[index]) await this.replace(kept[index], item)
    }
  }

  // A broken edit must not end the process, as an unhandled rejection would.
  private readonly report = (error: unknown): void => {
    const { onError, watch } = this.settings
    if (onError) onError(error as Error)
    else if (watch) console.error(messageOf(error))
    else reportFailure(this.dot, error, "plugin", [pluginOf(error) ?? "list"])
  }
}
