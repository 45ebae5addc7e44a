import type { Dot, Subscription } from "../../kernel/index.js"
import { lookUp } from "../../kernel/tree.js"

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
