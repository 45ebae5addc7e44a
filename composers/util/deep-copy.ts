import { isPlain } from "./objects.js"

function copyByHand(value: unknown, copies: Map<unknown, unknown>): unknown {
  if (Object(value) !== value) return value
  if (copies.has(value)) return copies.get(value)
  if (value instanceof Date) return new Date(value)
  if (!Array.isArray(value) && !isPlain(value)) {
    throw new TypeError("without structuredClone, only plain data and dates can be copied")
  }

  const copy = Array.isArray(value) ? [] : {}
  copies.set(value, copy)
  for (const [key, item] of Object.entries(value)) {
    // Defined, since assigning `__proto__` would set the prototype.
    const flags = { writable: true, enumerable: true, configurable: true }
    Object.defineProperty(copy, key, { value: copyByHand(item, copies), ...flags })
  }
  return copy
}

/** Copies by `structuredClone`. Where that is missing, as in jsdom, it copies plain data and dates. */
export const deepCopy = <Value>(value: Value): Value =>
  typeof structuredClone === "undefined"
    ? (copyByHand(value, new Map()) as Value)
    : structuredClone(value)
