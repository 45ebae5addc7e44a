import type { Branch } from "./seams.js"

/** Gives the branch at `keys`, if it is there. */
export const lookUp = (tree: Branch, keys: readonly unknown[]): Branch | undefined =>
  keys.reduce<Branch | undefined>((branch, key) => branch?.next?.get(key), tree)

/** Runs `change` on the branch at `keys`. The tree grows to reach it, and sheds what stays empty. */
export const update = (
  branch: Branch,
  keys: readonly unknown[],
  change: (branch: Branch) => unknown,
  depth = 0,
): number | undefined => {
  if (depth < keys.length) {
    const next = (branch.next ??= new Map<unknown, Branch>())
    const key = keys[depth]
    const child = next.get(key) ?? {}
    if (update(child, keys, change, depth + 1)) next.set(key, child)
    else next.delete(key)
  } else change(branch)

  return branch.any?.size || branch.on?.size || branch.next?.size
}
