import type { Branch } from "./seams.js"

/** Runs `change` on the branch at `keys`. The tree grows to reach it, and sheds what stays empty. */
export const update = (
  branch: Branch,
  keys: readonly unknown[],
  change: (branch: Branch) => void,
  depth = 0,
): void => {
  if (depth === keys.length) return change(branch)

  branch.next ??= new Map()
  const child = branch.next.get(keys[depth]) ?? { parent: branch }
  update(child, keys, change, depth + 1)
  if (child.next?.size || child.any?.size || child.on?.size) branch.next.set(keys[depth], child)
  else branch.next.delete(keys[depth])
}

/** Gives the branch at `keys`, if it is there. */
export const lookUp = (tree: Branch, keys: readonly unknown[]): Branch | undefined =>
  keys.reduce<Branch | undefined>((branch, key) => branch?.next?.get(key), tree)
