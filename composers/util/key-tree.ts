/** A node of a tree that files items under paths. */
export interface KeyTree<Item> {
  readonly items: Set<Item>
  readonly children: Map<unknown, KeyTree<Item>>
}

/** Makes an empty tree. */
export const createKeyTree = <Item>(): KeyTree<Item> => ({ items: new Set(), children: new Map() })

/** Files an item under `keys`. Returns the function that removes it and frees emptied nodes. */
export function fileUnder<Item>(
  tree: KeyTree<Item>,
  keys: readonly unknown[],
  item: Item,
): () => void {
  const nodes = [tree]
  for (const key of keys) {
    const { children } = nodes.at(-1)!
    if (!children.has(key)) children.set(key, createKeyTree())
    nodes.push(children.get(key)!)
  }
  const { items } = nodes.at(-1)!
  items.add(item)

  return () => {
    if (!items.delete(item)) return
    for (let depth = keys.length; depth > 0; depth--) {
      if (nodes[depth]!.items.size || nodes[depth]!.children.size) break
      nodes[depth - 1]!.children.delete(keys[depth - 1])
    }
  }
}

/** Gives the items filed under `keys` or a start of it, from the shortest path to the longest. */
export function itemsAlong<Item>(tree: KeyTree<Item>, keys: readonly unknown[]): Item[] {
  // Spreading even an empty set is slow, and the root mostly has no items.
  const found = tree.items.size ? [...tree.items] : []
  let node: KeyTree<Item> | undefined = tree
  for (const key of keys) {
    node = node.children.get(key)
    if (!node) break
    for (const item of node.items) found.push(item)
  }
  return found
}

/** Gives the node of a path, if there is one, in any tree whose nodes have a map of children. */
export const nodeAt = <Node extends { readonly children: ReadonlyMap<unknown, Node> }>(
  tree: Node,
  keys: readonly unknown[],
): Node | undefined => keys.reduce<Node | undefined>((node, key) => node?.children.get(key), tree)

/** Gives the items filed under `keys` or a longer path, from the shortest path to the longest. */
export function itemsBelow<Item>(tree: KeyTree<Item>, keys: readonly unknown[]): Item[] {
  const start = nodeAt(tree, keys)
  const nodes = start ? [start] : []
  for (const node of nodes) for (const child of node.children.values()) nodes.push(child)
  return nodes.flatMap((node) => [...node.items])
}
