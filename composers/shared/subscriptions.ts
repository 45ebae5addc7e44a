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

  for (const branch of branches) {
    for (const listener of [...(branch.any ?? []), ...(branch.on ?? [])]) found.add(listener)
    for (const child of branch.children?.values() ?? []) branches.push(child)
  }
  return [...found]
}
