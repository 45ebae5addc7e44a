import { readArguments } from "../../kernel/arguments.js"
import type { Dot } from "../../kernel/index.js"
import { instanceState } from "./instance.js"
import { own, ownerOf } from "./own.js"

/** On a function that `provide` made, the key of the one that takes the caller first. */
export const METHOD = Symbol.for("dotwire.method")

type Method = ((...values: unknown[]) => unknown) & { [METHOD]?: Method }

const KERNEL_METHODS: readonly unknown[] = ["on", "any", "off", "add"]

/** Binds a method or helper to a view. Any other function is a user's own value, and stays as it is. */
export function bindMember(root: Dot, key: string | symbol, member: Method, view: Dot): unknown {
  // These two are not simply bound to the view, since each read from a proxy is slow.
  if (member[METHOD]) return member[METHOD].bind(undefined, view)
  if (root.core.helpers.get(key as string)?.value === member) {
    const { core } = view
    return (...values: unknown[]) => readArguments(values, core.emit, key as string)
  }
  return KERNEL_METHODS.includes(key) ? member.bind(view) : member
}

/** Whether a name is that of a helper which only `on` listeners keep, and so is free to take. */
export function isYielding(root: Dot, key: string | symbol): boolean {
  const helper = root.core.helpers.get(key as string)
  return !!helper && !helper.firm && helper.value === root[key as never]
}

/** Gives the members that plugins have put on an instance, each with the plugin's `dot`. */
export const holdersOf = (root: Dot): Map<string | symbol, Dot> =>
  instanceState(root, "members", () => new Map<string | symbol, Dot>())

/** Has a member of an instance removed with `dot`'s plugin. */
export function ownMember(root: Dot, dot: Dot, key: string | symbol): void {
  if (!ownerOf(dot)) return
  const holders = holdersOf(root)
  own(dot, () => {
    holders.delete(key)
    Reflect.deleteProperty(root, key)
  })
  holders.set(key, dot)
}
