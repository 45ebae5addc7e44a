import { isWaiting } from "../../kernel/result.js"
import { sharedValue } from "../util/shared-value.js"
import { OWNER, ownerOf, type AnyDot, type Owner, type OwningPlugin } from "./own.js"

// An error may be frozen, and may be thrown again later, so its plugin is kept beside it, with a time.
interface Blames {
  readonly errors: WeakMap<object, { name: string; time: number }>
  clock: number
}

// The ESM and the CommonJS build may both be loaded, as by a host and its plugin.
let known: Blames | undefined

function blames(): Blames {
  known ??= sharedValue("blames", () => ({ errors: new WeakMap(), clock: 0 }))
  return known
}

/** Gives the plugin that an owner works for. A shared composer works for the first that still holds it. */
export function pluginBehind(owner: Owner | undefined): OwningPlugin | undefined {
  if (!owner?.holders) return owner?.plugin
  // Composers may add each other, and a set visits each only once.
  const owners = new Set<Owner | undefined>([owner])
  for (const each of owners) {
    if (!each?.holders) return each?.plugin
    if (each.holders.has(undefined)) return undefined
    for (const holder of each.holders.size ? each.holders : [each.parent]) owners.add(holder)
  }
  return undefined
}

/**
 * Names the plugin whose listener, middleware, watcher or set-up threw an error. Given a `dot`, or
 * an outcome of `gather`, it names the plugin that this belongs to.
 */
export function pluginOf(subject: unknown): string | undefined {
  const owner = typeof subject === "function" && (subject as { [OWNER]?: Owner })[OWNER]
  return owner ? pluginBehind(owner)?.name : blames().errors.get(subject as object)?.name
}

/** Makes `pluginOf(error)` give this name, and returns the error. A primitive can have no plugin. */
export function blame<Thrown>(error: Thrown, name: string | undefined): Thrown {
  if (name !== undefined && Object(error) === error) {
    blames().errors.set(error as object, { name, time: ++blames().clock })
  }
  return error
}

// What another plugin threw during this call only passes through it.
function blameCall(error: unknown, owner: Owner, start: number): unknown {
  const isPassing = (blames().errors.get(error as object)?.time ?? 0) > start
  return isPassing ? error : blame(error, pluginBehind(owner)?.name)
}

/**
 * Wraps a callback that was registered on `dot`, so that its failures are blamed on that plugin,
 * and a plugin that drains waits for its running calls.
 */
export function forPlugin<Values extends unknown[]>(
  dot: AnyDot,
  callback: (...values: Values) => unknown,
): (...values: Values) => unknown {
  const owner = ownerOf(dot)
  if (!owner) return callback
  const shared = blames()

  return (...values) => {
    const start = shared.clock
    const calls = (owner.plugin ?? pluginBehind(owner))?.calls
    try {
      const result = calls ? calls.run(callback, values) : callback(...values)
      if (!isWaiting(result)) return result
      const promise = Promise.resolve(result)
      promise.catch((error: unknown) => blameCall(error, owner, start))
      return promise
    } catch (error) {
      throw blameCall(error, owner, start)
    }
  }
}
