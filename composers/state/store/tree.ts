// Files watchers under their paths. It is no `KeyTree`, whose nodes each have a set and a map: with
// 100,000 watchers, that takes three times the memory, and twice as long to walk a written path.

/** A place in a list of patterns. */
export interface Link<Item> {
  next?: (Item & Link<Item>) | undefined
  previous?: Link<Item> | undefined
}

type Children<Item> = Record<string | symbol, Tree<Item> | undefined>

/** A node. It heads the list of the patterns that end at it. */
export interface Tree<Item> extends Link<Item> {
  /** By key, and under `CAPTURE` the one that stands for any key. */
  children: Children<Item> | undefined
  /** How many patterns end here or below. */
  size: number
}

/** The key of a `{name}` segment. */
export const CAPTURE = Symbol.for("dotwire.capture")

// Nothing is inherited from it, so any key is safe. Objects with no prototype at all are larger.
const NOTHING = Object.create(null) as object

/** Makes an empty tree. */
export const createTree = <Item>(): Tree<Item> => ({
  next: undefined,
  children: undefined,
  size: 0,
})

/** Files an item under its keys. Returns the function, to be called once, that removes it. */
export function file<Item>(
  tree: Tree<Item>,
  item: Item & Link<Item> & { readonly keys: readonly (string | symbol)[] },
): () => void {
  let node = tree
  for (const key of item.keys) {
    node.size++
    node.children ??= Object.create(NOTHING) as Children<Item>
    node.children[key] ??= createTree()
    node = node.children[key]
  }
  node.size++
  item.previous = node
  item.next = node.next
  if (item.next) item.next.previous = item
  node.next = item

  return () => {
    item.previous!.next = item.next
    if (item.next) item.next.previous = item.previous
    // Whoever keeps this function must not keep the other items.
    item.next = undefined
    item.previous = undefined
    node = tree
    node.size--
    for (const key of item.keys) {
      const children = node.children!
      node = children[key]!
      if (!--node.size) delete children[key]
    }
  }
}
