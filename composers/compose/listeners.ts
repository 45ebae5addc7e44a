import type { Subscription } from "../../kernel/index.js"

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

/** Runs `cleanUp` when a listener is removed by any means; at once if it is not registered. */
export function onUnsubscribe(listener: Subscription, cleanUp: () => unknown): void {
  if (!listener.active) return void cleanUp()
  const earlier = listener.onOff
  listener.onOff = () => {
    earlier?.()
    cleanUp()
  }
}
