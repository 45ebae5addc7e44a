import type { Dot } from "../../../kernel/index.js"
import {
  createOwner,
  createScope,
  isWaiting,
  own,
  ownerOf,
  reportFailure,
  type Owner,
} from "../../compose/index.js"
import { defaultExportOf } from "../../util/default-export.js"
import { hasCode, invalid } from "../../util/errors.js"
import { startTimer } from "../../util/timer.js"
import { setUpFailed, setUpTimedOut, type PluginError } from "./failure.js"
import { pluginsOf } from "./registry.js"
import type { LoadingPlugin, Plugin } from "./types.js"

/** How to load one plugin, with the defaults filled in. */
export interface LoadSettings {
  name: string | undefined
  timeout: number
  ignoreOwn: boolean
  /** Runs before the composer does, with the plugin's `dot`. */
  prepare: ((scope: Dot) => void) | undefined
}

type Module = { default?: unknown } | null

const UNNAMED = "anonymous"

function composerOf(source: unknown): (dot: Dot) => unknown {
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

function isBelow(owner: Owner | undefined, ancestor: Owner): boolean {
  return !!owner && (owner === ancestor || isBelow(owner.parent, ancestor))
}

/** Whether `owner` is the owner of `scope` or one that it started. */
export const belongsTo = (owner: Owner | undefined, scope: Dot): boolean =>
  isBelow(owner, ownerOf(scope)!)

/** Runs a composer in a scope of its own, which `caller` owns. */
export function loadPlugin(caller: Dot, source: unknown, settings: LoadSettings): LoadingPlugin {
  const { timeout, ignoreOwn } = settings
  const nameOf = (composer: unknown): string =>
    settings.name ??
    (typeof composer === "function" && composer.name !== "default" ? composer.name : "")

  const owner = createOwner(nameOf(source) || UNNAMED, timeout, ownerOf(caller))
  const leave = own(caller, () => owner.dispose())
  const scope = createScope(caller, owner)
  const plugins = pluginsOf(caller)
  const status = { ready: false }

  const plugin: Plugin = {
    get name() {
      return owner.name
    },
    get disposed() {
      return owner.disposed
    },
    dispose: async () => leave() ?? owner.dispose(),
  }

  const run = (loaded: unknown): unknown => {
    if (owner.disposed) return undefined
    const composer = composerOf(loaded)
    owner.name = nameOf(composer) || UNNAMED
    owner.source = composer
    const result = composer(scope)
    return isWaiting(result) && !composer.length ? result.then(refuseModule) : result
  }

  // A plugin that awaits a stuck child is stuck too, but the child is the one to mend.
  const timedOut = (): PluginError => {
    const loading = [...plugins].filter(([each, { ready }]) => !ready && isBelow(each, owner))
    const stuck = loading.at(-1)![0]
    return setUpTimedOut(owner.name, timeout, stuck === owner ? undefined : stuck.name)
  }

  const setUp = new Promise<Plugin>((resolve, reject) => {
    let failing = false
    const rollBack = (error: PluginError): void => {
      failing = true
      plugin.dispose().then(
        () => reject(error),
        (undoError: unknown) =>
          reject(Object.assign(error, { errors: [...(error.errors ?? []), undoError] })),
      )
    }
    const cancelTimer = startTimer(timeout, () => rollBack(timedOut()))

    owner.plugin = { ignoreOwn }
    plugins.set(owner, status)
    own(scope, () => {
      plugins.delete(owner)
      // A composer that it shared may outlive it, and still knows its owner.
      owner.source = undefined
      cancelTimer()
      // Disposal is no failure, so whoever waits for the set-up is simply let go.
      if (!failing) resolve(plugin)
    })

    const finish = (): void => {
      if (owner.disposed) return
      cancelTimer()
      status.ready = true
      resolve(plugin)
    }

    const fail = (error: unknown): void => {
      if (!owner.disposed) {
        cancelTimer()
        rollBack(setUpFailed(owner.name, error))
      } else if (!hasCode(error, "DOT_DISPOSED") && !hasCode(error, "DOT_CLOSED")) {
        // Those two are what disposal does to a running set-up. Any other is a fault of its own.
        reportFailure(caller, setUpFailed(owner.name, error), "plugin", [owner.name])
      }
    }

    try {
      settings.prepare?.(scope)
      const result = isWaiting(source) ? source.then(run) : run(source)
      if (isWaiting(result)) result.then(finish, fail)
      else finish()
    } catch (error) {
      fail(error)
    }
  })

  return Object.assign(caller.core.track(setUp, "plugin", [owner.name]), {
    dispose: plugin.dispose,
  })
}
