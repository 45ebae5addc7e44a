import { isPlain } from "../../util/objects.js"
import { childOf } from "../path/internal.js"

const sameItems = (first: readonly unknown[], second: readonly unknown[]): boolean =>
  first.length === second.length && first.every((item, index) => Object.is(item, second[index]))

/**
 * Gives a value equal to `next` that reuses every part of `previous` that is equal, so that after a
 * reload only the watchers of what really changed fire.
 */
export function share(previous: unknown, next: unknown): unknown {
  if (previous === next) return next

  if (Array.isArray(previous) && Array.isArray(next)) {
    const items = Array.from(next, (item, index) => share(previous[index], item))
    return sameItems(items, previous) ? previous : items
  }
  if (isPlain(previous) && isPlain(next)) {
    const entries = Object.keys(next).map((key) => [key, share(childOf(previous, key), next[key])])
    const present = Object.entries(previous).filter(([, value]) => value !== undefined)
    return sameItems(entries.flat(), present.flat()) ? previous : Object.fromEntries(entries)
  }
  if (previous instanceof Date && next instanceof Date) {
    return previous.getTime() === next.getTime() ? previous : next
  }
  if (
    (previous instanceof Map && next instanceof Map) ||
    (previous instanceof Set && next instanceof Set)
  ) {
    const items = [...previous]
    return share(items, [...next]) === items ? previous : next
  }
  return next
}
