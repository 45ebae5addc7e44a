import type { Dot } from "../../../kernel/index.js"
import { isNode, type DotNode } from "../el/internal.js"

/** Puts a page inside the views that are named, outermost first. Gives nothing if one is missing. */
export async function applyLayout(
  dot: Dot,
  names: readonly string[],
  page: DotNode,
): Promise<DotNode | undefined> {
  for (const name of [...names].reverse()) {
    // A lazy view answers once it has loaded.
    const node: unknown = await dot.core.emit(name, [], { children: page })
    if (!isNode(node)) return undefined
    page = node
  }
  return page
}
