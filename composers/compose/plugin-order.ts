import type { Dot } from "../../kernel/index.js"
import { pluginBehind } from "./blame.js"
import { ownerOf } from "./own.js"

/**
 * Puts what plugins registered into the order that their `before` and `after` ask for. Gives the
 * list itself if there is nothing to change.
 */
export function inPluginOrder<Item extends { readonly dot: Dot }>(
  items: readonly Item[],
): readonly Item[] {
  if (items.length < 2) return items
  for (const { dot } of items) {
    const order = pluginBehind(ownerOf(dot))?.order
    if (order) return order.arrange(items)
  }
  return items
}
