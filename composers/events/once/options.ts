import type { Subscription } from "../../../kernel/index.js"
import { onUnsubscribe, takeOptions, type Wrapper } from "../../compose/index.js"
import { checkCount, checkFlag, checkSignal } from "../../util/checks.js"
import { invalid } from "../../util/errors.js"

function limitCalls(listener: Subscription, count: number): void {
  const { run } = listener
  // Calls may have been deferred, so more than `count` can arrive although the listener is gone.
  listener.run = (...values) => {
    if (count < 1) return undefined
    if (!--count) listener.off!()
    return run(...values)
  }
}

/** The `subscribe` wrapper that takes `once`, `count` and `signal`. */
export const takeLimits: Wrapper<"subscribe"> = (next) => {
  // One abort handler serves all listeners of a signal: Node scans its handlers on each addition,
  // and warns from the eleventh.
  const groups = new WeakMap<AbortSignal, Set<Subscription>>()

  const abort = ({ target }: Event): void => {
    for (const listener of groups.get(target as AbortSignal)!) listener.off!()
  }

  const follow = (listener: Subscription, signal: AbortSignal): void => {
    const group = groups.get(signal) ?? new Set()
    if (!group.size) signal.addEventListener("abort", abort)
    groups.set(signal, group.add(listener))
    onUnsubscribe(listener, () => {
      group.delete(listener)
      if (!group.size) signal.removeEventListener("abort", abort)
    })
    if (signal.aborted) listener.off!()
  }

  return (listener) => {
    const taken = takeOptions(listener, "once", "count", "signal")
    if (!taken) return next(listener)
    const { once, count = once ? 1 : Infinity, signal } = taken

    checkFlag("A listener's once", once)
    checkCount("A listener's count", count)
    if (once && count !== 1) throw invalid("A listener takes once or count, not both")
    checkSignal("A listener's signal", signal)

    if (count !== Infinity) limitCalls(listener, count)
    if (signal) {
      const { run } = listener
      listener.run = (...values) => (signal.aborted ? undefined : run(...values))
    }

    const off = next(listener)
    if (signal) follow(listener, signal)
    return off
  }
}
