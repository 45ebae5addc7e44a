import { isJsonPrimitive } from "../../util/json-walk.js"

function keepsItems(items: Record<string, unknown>, seen: Set<object>): boolean {
  // Of an object that is there twice, JSON would make two.
  const { size } = seen
  if (typeof items.toJSON === "function" || seen.add(items).size === size) return false

  if (Array.isArray(items)) {
    // By index, since `every` passes over holes.
    for (let index = 0; index < items.length; index++) if (!keeps(items[index], seen)) return false
    return true
  }

  if (Object.getPrototypeOf(items) !== Object.prototype) return false
  for (const key in items) if (key === "__proto__" || !keeps(items[key], seen)) return false
  return !Object.getOwnPropertySymbols(items).length
}

function keeps(value: unknown, seen: Set<object>): boolean {
  if (typeof value === "object" && value) return keepsItems(value as Record<string, unknown>, seen)
  return isJsonPrimitive(value) && !Object.is(value, -0)
}

/** Whether a value comes back from JSON exactly as it is. */
export const survivesJson = (value: unknown): boolean => keeps(value, new Set())
