import type { Branch, Subscription } from "./seams.js"

/** Makes an empty branch. All fields are set now, so that every branch has one shape. */
export const createBranch = (parent?: Branch, key?: unknown): Branch => ({
  parent,
  key,
  children: undefined,
  any: undefined,
  on: undefined,
  below: undefined,
  exact: undefined,
})

/** Gives the branch at `keys`, if it is there. */
export const lookUp = (root: Branch, keys: readonly unknown[]): Branch | undefined =>
  keys.reduce<Branch | undefined>((branch, key) => branch?.children?.get(key), root)

/** Puts a listener on the branch at `keys`, which grows as needed. */
export const attach = (
  branch: Branch,
  keys: readonly unknown[],
  listener: Subscription,
): Branch => {
  for (const key of keys) {
    const children = (branch.children ??= new Map<unknown, Branch>())
    children.set(key, (branch = children.get(key) ?? createBranch(branch, key)))
  }
  ;(branch[listener.kind] ??= new Set()).add(listener)
  return branch
}

/** Takes a listener off a branch, and cuts the branches that this leaves empty. */
export const detach = (branch: Branch, listener: Subscription): void => {
  branch[listener.kind]!.delete(listener)
  while (branch.parent && !branch.any?.size && !branch.on?.size && !branch.children?.size) {
    branch.parent.children!.delete(branch.key)
    branch = branch.parent
  }
}
