import type { Branch } from "./seams.js"

/** Runs `change` on the branch at `keys`. The tree grows to reach it, and sheds what stays empty. */
export const update = (
  branch: Branch,
  keys: readonly unknown[],
  change: (branch: Branch) => unknown,
  depth = 0,
): number | undefined => {
  if (depth === keys.length) change(branch)
  else {
    const child = branch.next?.get(keys[depth]) ?? { tree: branch }
    ;(branch.next ??= new Map())[update(child, keys, change, depth + 1) ? "set" : "delete"](
      keys[depth],
      child,
    )
  }

  return branch.next?.size || branch.any?.size || branch.on?.size
}

/** Gives the branch at `keys`, if it is there. */
export const lookUp = (tree: Branch, keys: readonly unknown[]): Branch | undefined =>
  keys.reduce<Branch | undefined>((branch, key) => branch?.next?.get(key), tree)
