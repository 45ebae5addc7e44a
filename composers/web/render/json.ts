function check(value: unknown, seen: Set<object>): boolean {
  if (typeof value === "string" || typeof value === "boolean" || value === null) return true
  if (typeof value === "number") return Number.isFinite(value) && !Object.is(value, -0)
  if (typeof value !== "object") return false
  const entries = value as Record<string, unknown>
  if (typeof entries.toJSON === "function") return false

  // Of an object that is there twice, JSON would make two.
  const { size } = seen
  if (seen.add(value).size === size) return false

  if (Array.isArray(value)) {
    // By index, since `every` passes over holes.
    for (let index = 0; index < value.length; index++) if (!check(value[index], seen)) return false
    return true
  }

  if (Object.getPrototypeOf(value) !== Object.prototype) return false
  for (const key in value) {
    if (key === "__proto__" || !check(entries[key], seen)) return false
  }
  return !Object.getOwnPropertySymbols(value).length
}

/** Whether a value comes back from JSON exactly as it is. */
export const survivesJson = (value: unknown): boolean => check(value, new Set())
