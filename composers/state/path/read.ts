/** An object or array, as paths see it. */
export type Container = Record<string, unknown>

/** In an array, turns `$end` into the last index. Any other key stays. */
export const resolveKey = (parent: unknown, key: string): string =>
  key === "$end" && Array.isArray(parent) ? String(Math.max(parent.length - 1, 0)) : key

/** Whether `parent` is an object that has this key as its own. */
export const has = (parent: unknown, key: string): parent is Container =>
  typeof parent === "object" && !!parent && Object.hasOwn(parent, key)

/** Gives the value under one key. Nothing inherited is seen. */
export function childOf(parent: unknown, key: string): unknown {
  key = resolveKey(parent, key)
  return has(parent, key) ? parent[key] : undefined
}

/** Gives the value at `keys`, or `undefined`. */
export const valueAt = (root: unknown, keys: readonly string[]): unknown =>
  keys.reduce(childOf, root)
