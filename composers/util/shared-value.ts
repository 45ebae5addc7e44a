/**
 * Gives the one value of this name that all copies of dotwire in a program have, making it on first
 * use. It is for what has no instance to be kept on.
 */
export function sharedValue<Value>(name: string, create: () => Value): Value {
  const values = globalThis as Record<symbol, Value>
  const key = Symbol.for(`dotwire.${name}`)
  values[key] ??= create()
  return values[key]
}
