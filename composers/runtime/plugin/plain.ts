import type { Dot } from "../../../kernel/index.js"
import {
  createOwner,
  createScope,
  isWaiting,
  own,
  ownerOf,
  reportFailure,
  type DisposableOwner,
  type Owner,
} from "../../compose/index.js"
import { defaultExportOf } from "../../util/default-export.js"
import { invalid } from "../../util/errors.js"
import { printable } from "../../util/printable.js"
import { startTimer } from "../../util/timer.js"
import { Calls } from "./calls.js"
import { isFromDisposal, setUpFailed, setUpTimedOut, type PluginError } from "./failure.js"
import { createHandle, disposerOf } from "./handle.js"
import { hostOf, stuckBelow, type Entry, type Host } from "./registry.js"
import type { LoadingPlugin, Plugin, PluginOptions, PluginStatus } from "./types.js"

/** How to load one plugin. */
export interface LoadSettings extends PluginOptions {
  /** Names a plain function in place of its own name. A plugin from `definePlugin` keeps its own. */
  fallbackName?: string | undefined
  /** What the plugin's schema made of its options, if they have been checked already. */
  checked?: { value: unknown } | undefined
  /** Runs before the set-up does, with the plugin's `dot`. */
  prepare?: ((scope: Dot) => void) | undefined
  /** Takes the failure of a set-up that began after the plugin had waited. Default: it is reported. */
  onFailure?: ((error: PluginError) => void) | undefined
}

/** On a plugin from `definePlugin`, the function that loads it. An app without any needs none of that code. */
export const LOAD = Symbol.for("dotwire.load")

/** What has its own way to be loaded. */
export interface Loadable {
  [LOAD]?: (caller: Dot, settings: LoadSettings) => LoadingPlugin
}

type Module = { default?: unknown } | null

const UNNAMED = "anonymous"

function composerOf(source: unknown): (dot: Dot) => unknown {
  if (typeof source === "string") {
    throw invalid(`Pass import("${printable(source)}"), or list that name for loadPlugins`)
  }
  const composer = defaultExportOf(source)
  if (typeof composer !== "function") {
    throw invalid("A plugin is a composer function, or a module whose default export is one")
  }
  return composer as (dot: Dot) => unknown
}

// `() => import(...)` is what `lazy` takes. As a composer it would load a module and never run it.
function refuseModule(result: unknown): void {
  if (typeof result === "object" && typeof (result as Module)?.default === "function") {
    throw invalid("Pass import(...) itself, not a function")
  }
}

const loaderOf = (source: unknown): Loadable[typeof LOAD] =>
  (defaultExportOf(source) as Loadable | undefined)?.[LOAD]

// A plugin that is a plain function: it runs once, at once.
class PlainEntry implements Entry {
  status: PluginStatus = "loading"
  readonly owner: DisposableOwner
  private readonly calls: Calls | undefined
  private disposal: Promise<void> | undefined

  constructor(
    host: Host,
    readonly parent: Owner | undefined,
    public name: string,
    { timeout = host.defaults.timeout, ignoreOwn = false, drain }: LoadSettings,
  ) {
    this.calls = drain ? new Calls(host.running) : undefined
    this.owner = createOwner(name, timeout, parent)
    // A child's listeners use what its parent opened, so a parent that drains waits for them too.
    const calls = this.calls ?? parent?.plugin?.calls
    this.owner.plugin = { name, ignoreOwn, calls, order: host.ordering }
  }

  rename(name: string): void {
    this.name = name
    this.owner.name = name
    this.owner.plugin!.name = name
  }

  dispose(): Promise<void> | undefined {
    if (this.status !== "disposed") {
      this.status = "disposed"
      this.disposal = this.calls?.drain(this.owner.timeout)?.then(this.owner.dispose)
    }
    return this.disposal ?? this.owner.dispose()
  }
}

/** Runs a composer in a scope of its own, which `caller` owns. */
export function loadPlugin(caller: Dot, source: unknown, settings: LoadSettings): LoadingPlugin {
  const loadDefined = loaderOf(source)
  if (loadDefined) return loadDefined(caller, settings)

  const nameOf = (composer: unknown): string =>
    (settings.name ??
      settings.fallbackName ??
      (typeof composer === "function" && composer.name !== "default" ? composer.name : "")) ||
    UNNAMED

  const host = hostOf(caller)
  const entry = new PlainEntry(host, ownerOf(caller), nameOf(source), settings)
  const { owner } = entry
  const isDisposed = (): boolean => entry.status === "disposed"
  let hasEnded = false
  const leave = own(caller, () => (hasEnded ? undefined : entry.dispose()))
  const scope = createScope(caller, owner)
  // What an `import()` turned out to hold, if that is a plugin from `definePlugin`.
  let successor: LoadingPlugin | undefined
  const disposeEntry = disposerOf(host.running, entry)
  const dispose = (): Promise<void> => (successor ? successor.dispose() : disposeEntry())

  const setUp = new Promise<Plugin>((resolve, reject) => {
    let isAnswered = false
    let cancelTimer: (() => void) | undefined

    const rollBack = (error: PluginError): void => {
      isAnswered = true
      disposeEntry().then(
        () => reject(error),
        (undoError: unknown) =>
          reject(Object.assign(error, { errors: [...(error.errors ?? []), undoError] })),
      )
    }

    host.plugins.add(entry)
    own(scope, () => {
      hasEnded = true
      leave()
      host.plugins.delete(entry)
      // A composer that it shared may outlive it, and still knows its owner.
      owner.source = undefined
      cancelTimer?.()
      // Disposal is no failure, so whoever waits for the set-up is simply let go.
      if (!isAnswered) resolve(successor ?? createHandle(entry, dispose))
    })

    const run = (loaded: unknown): unknown => {
      if (isDisposed()) return undefined
      if (loaded !== source) successor = loaderOf(loaded)?.(caller, settings)
      if (successor) return entry.dispose()

      const composer = composerOf(loaded)
      entry.rename(nameOf(composer))
      owner.source = composer
      const result = composer(scope)
      return isWaiting(result) && !composer.length ? result.then(refuseModule) : result
    }

    const finish = (): void => {
      if (isDisposed()) return
      cancelTimer?.()
      entry.status = "active"
      isAnswered = true
      resolve(createHandle(entry, dispose))
    }

    const fail = (error: unknown): void => {
      if (!isDisposed()) {
        cancelTimer?.()
        rollBack(setUpFailed(entry.name, error))
      } else if (!isFromDisposal(error)) {
        reportFailure(caller, setUpFailed(entry.name, error), "plugin", [entry.name])
      }
    }

    const timeOut = (): void => {
      if (!isDisposed()) rollBack(setUpTimedOut(entry.name, owner.timeout, stuckBelow(host, owner)))
    }

    try {
      settings.prepare?.(scope)
      const result = isWaiting(source) ? source.then(run) : run(source)
      if (!isWaiting(result)) return finish()
      if (!isDisposed()) cancelTimer = startTimer(owner.timeout, timeOut)
      result.then(finish, fail)
    } catch (error) {
      fail(error)
    }
  })

  return Object.assign(caller.core.track(setUp, "plugin", [entry.name]), { dispose })
}
