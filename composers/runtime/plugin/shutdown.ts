import type { Dot } from "../../../kernel/index.js"
import { createOwner, ownerOf, rootOf, type AnyDot } from "../../compose/index.js"
import { combineErrors, invalid } from "../../util/errors.js"
import { disposeFromCaller } from "./handle.js"
import { hostOf, type Host } from "./registry.js"

async function disposeAll(root: Dot, host: Host): Promise<void> {
  const errors: unknown[] = []
  const attempt = async (dispose: () => unknown): Promise<void> => {
    try {
      await dispose()
    } catch (error) {
      errors.push(error)
    }
  }

  // A child goes with its parent, and a provider stops its dependants itself. A clean-up may load more.
  while (host.plugins.size) {
    const all = [...host.plugins].reverse()
    const outermost = all.filter(({ parent }) => parent === ownerOf(root))
    for (const entry of outermost.length ? outermost : all) {
      await attempt(() => entry.dispose())
      host.plugins.delete(entry)
    }
  }

  // Made only now, as the timeout may have been configured since the first was registered.
  const owner = createOwner("the instance", host.defaults.timeout)
  for (const cleanUp of host.cleanUps) owner.hold(cleanUp)
  await attempt(owner.dispose)
  if (errors.length) throw combineErrors(errors, "Several clean-ups failed")
}

/**
 * Disposes every plugin, dependants first and otherwise newest first, then runs the instance's own
 * `onDispose` callbacks. A failure stops no other clean-up, and rejects at the end.
 */
export function shutdown(dot: AnyDot): Promise<void> {
  if (typeof dot !== "function" || !("core" in dot)) throw invalid("shutdown takes an instance")
  const root = rootOf(dot as Dot)
  const host = hostOf(root)

  return disposeFromCaller(host.running, () => {
    if (host.shutdown) return host.shutdown
    // Set before the first plugin stops, so that no dependant starts anew.
    let begin!: (disposal: Promise<void>) => void
    const disposal = new Promise<void>((resolve) => {
      begin = resolve
    }).finally(() => {
      host.shutdown = undefined
    })
    host.shutdown = disposal
    begin(disposeAll(root, host))
    return disposal
  })
}
