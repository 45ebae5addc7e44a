import type { Dot } from "../../kernel/index.js"

/** Marks a function that `provide` made. */
export const METHOD = Symbol.for("dotwire.method")

const KERNEL_METHODS: readonly unknown[] = ["on", "any", "off", "add"]

/** Whether a member acts for the `dot` that it is called on. Any other is a user's own value. */
export const isMethod = (root: Dot, key: string | symbol, value: object): boolean =>
  METHOD in value ||
  KERNEL_METHODS.includes(key) ||
  root.core.helpers.get(key as string)?.value === value

/** Whether a name is that of a helper which only `on` listeners keep, and so is free to take. */
export function isYielding(root: Dot, key: string | symbol): boolean {
  const helper = root.core.helpers.get(key as string)
  return !!helper && !helper.firm && helper.value === root[key as never]
}
