import type { Dot } from "../../../kernel/index.js"
import { isWaiting, own, ownerOf, rootOf } from "../../compose/index.js"
import { withTimeout } from "../../util/timer.js"
import { checkPluginOptions, type Definition } from "./definition.js"
import { DefinedEntry } from "./entry.js"
import { setUpTimedOut, type PluginError } from "./failure.js"
import { createHandle, disposerOf } from "./handle.js"
import type { LoadSettings } from "./plain.js"
import { hostOf } from "./registry.js"
import { holdOrder } from "./run.js"
import { ServiceGraph } from "./services.js"
import type { LoadingPlugin, Plugin } from "./types.js"

/**
 * Loads a plugin from `definePlugin`, which `caller` owns. The result is there once the plugin, and
 * each that it lets start, is active, waiting or has failed.
 */
export function loadDefined(
  caller: Dot,
  definition: Definition,
  given: unknown,
  settings: LoadSettings,
): LoadingPlugin {
  ownerOf(caller)?.checkAlive()
  const host = hostOf(caller)
  host.graph ??= new ServiceGraph()
  const { graph } = host
  const { before, after } = definition
  const name = settings.name || definition.name
  const timeout = settings.timeout ?? definition.timeout ?? host.defaults.timeout
  const entry = new DefinedEntry(host, graph, caller, definition, { ...settings, name, timeout })
  const dispose = disposerOf(host.running, entry)

  const enter = (): void => {
    const removeRules =
      before.length || after.length ? host.ordering.add(name, before, after) : undefined
    try {
      graph.add(entry)
    } catch (error) {
      removeRules?.()
      throw error
    }
    const releaseOrder = removeRules && holdOrder(rootOf(caller))
    const leave = own(caller, () => (host.plugins.has(entry) ? entry.dispose() : undefined))
    host.plugins.add(entry)
    entry.onDisposed = removeRules
    entry.onEnded = () => {
      host.plugins.delete(entry)
      releaseOrder?.()
      void leave()
    }
  }

  const loading = new Promise<Plugin>((resolve, reject) => {
    const options = settings.checked ?? checkPluginOptions(definition, name, given)
    if (isWaiting(options)) {
      const accept = (checked: { value: unknown }): void => {
        entry.options = checked
        entry.advance()
      }
      const refuse = (error: PluginError): void => {
        entry.failure = error
        entry.advance()
      }
      void withTimeout(options as Promise<{ value: unknown }>, timeout, () =>
        setUpTimedOut(name, timeout),
      ).then(accept, refuse)
    } else entry.options = options

    enter()
    // A failure that comes after it has first come to rest is not that of this call.
    let failure: PluginError | undefined
    entry.changes.push({
      pending: 1,
      onEnd() {
        failure = entry.failure
      },
    })
    const onEnd = (): void => (failure ? reject(failure) : resolve(createHandle(entry, dispose)))
    graph.schedule(entry, [{ pending: 0, onEnd }])
    graph.flush()
  })

  return Object.assign(caller.core.track(loading, "plugin", [name]), { dispose })
}
