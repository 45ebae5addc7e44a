import type { Dot } from "../../kernel/index.js"

/** On a derived `dot`, the key of the instance behind it. */
export const ROOT = Symbol.for("dotwire.root")

/** Gives the instance itself, for a `dot` that may be a plugin's or another view of it. */
export const rootOf = (dot: Dot): Dot => (dot as { [ROOT]?: Dot })[ROOT] ?? dot

// `Symbol.for` is slow, and a server asks for the same few names in every request.
const symbols: Record<string, symbol> = {}

/** Gives what a composer keeps on an instance under a name, making it on first use. */
export function instanceState<Value>(dot: Dot, name: string, create: () => Value): Value {
  symbols[name] ??= Symbol.for(`dotwire.${name}`)
  const { state } = dot
  const key = symbols[name]
  state[key] ??= create()
  return state[key] as Value
}
