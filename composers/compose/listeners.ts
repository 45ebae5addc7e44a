import type { Dot, Subscription } from "../../kernel/index.js"
import { lookUp } from "../../kernel/tree.js"

/**
 * Takes a composer's options from a listener, in a `subscribe` wrapper, so that the kernel does not
 * refuse them. Gives `undefined` if it has none of them. They stay readable in `listener.taken`.
 */
export function takeOptions<Name extends string>(
  listener: Subscription,
  ...names: Name[]
): Partial<Record<Name, unknown>> | undefined {
  if (!listener.options) return undefined
  const rest = { ...listener.options }
  let taken: Partial<Record<Name, unknown>> | undefined

  for (const name of names) {
    if (name in rest) {
      taken = { ...taken, [name]: rest[name] } as typeof taken
      Reflect.deleteProperty(rest, name)
    }
  }

  listener.options = rest
  listener.taken = { ...listener.taken, ...taken }
  return taken
}

/** Lists the listeners that were registered on a path or below it; with no path, all of them. */
export function listSubscriptions(
  dot: Dot,
  path: readonly (string | symbol)[] = [],
): Subscription[] {
  const start = lookUp(dot.core.tree, path)
  const branches = start ? [start] : []
  const found = new Set<Subscription>()

  for (const { any, on, next } of branches) {
    any?.forEach((listener) => found.add(listener))
    on?.forEach((listener) => found.add(listener))
    next?.forEach((branch) => branches.push(branch))
  }
  return [...found]
}

/** Runs `cleanUp` when a listener is removed by any means; at once if it is not registered. */
export const onUnsubscribe = (listener: Subscription, cleanUp: () => unknown): void => {
  if (!listener.active) return void cleanUp()
  const earlier = listener.onOff
  listener.onOff = () => {
    earlier?.()
    cleanUp()
  }
}
