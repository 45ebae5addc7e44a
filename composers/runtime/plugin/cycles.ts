type Edges<Node> = (node: Node) => Iterable<Node>

// Yields once for each edge, and ends with the way back to `start` if there is one.
function* search<Node>(start: Node, edges: Edges<Node>): Generator<void, Node[] | undefined> {
  const reachedFrom = new Map<Node, Node | undefined>([[start, undefined]])
  for (const node of reachedFrom.keys()) {
    for (const next of edges(node)) {
      if (next === start) {
        const cycle = [start]
        for (let at: Node | undefined = node; at !== undefined; at = reachedFrom.get(at)) {
          cycle.push(at)
        }
        return cycle.reverse()
      }
      if (!reachedFrom.has(next)) reachedFrom.set(next, node)
      yield
    }
  }
  return undefined
}

/**
 * Gives a cycle through `start`, which is its first and last node, or `undefined`. It searches in
 * both directions by turns, so that a node at either end of a long chain costs next to nothing.
 */
export function findCycle<Node>(
  start: Node,
  forward: Edges<Node>,
  backward: Edges<Node>,
): Node[] | undefined {
  const ahead = search(start, forward)
  const behind = search(start, backward)
  for (;;) {
    const first = ahead.next()
    if (first.done) return first.value
    const second = behind.next()
    if (second.done) return second.value?.reverse()
  }
}
