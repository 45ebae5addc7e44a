import { isPlain } from "./objects.js"

/** Hashes a text to 53 bits, by cyrb53. Stored data and peers depend on the result. */
export function hashText(text: string, seed = 0): number {
  const upper = Math.floor(seed / 2 ** 32)
  let low = 0xdeadbeef ^ seed
  let high = 0x41c6ce57 ^ seed ^ upper
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index)
    low = Math.imul(low ^ code, 2654435761)
    high = Math.imul(high ^ code, 1597334677)
  }
  low = Math.imul(low ^ (low >>> 16), 2246822507) ^ Math.imul(high ^ (high >>> 13), 3266489909)
  high = Math.imul(high ^ (high >>> 16), 2246822507) ^ Math.imul(low ^ (low >>> 13), 3266489909)
  return 2 ** 32 * (high & 0x1fffff) + (low >>> 0)
}

const fieldsOf = (value: object): unknown[] =>
  Object.entries(value)
    .filter(([, item]) => item !== undefined)
    .sort(([first], [second]) => (first < second ? -1 : 1))
    .flat()

function describe(value: object): [kind: string, contents: Iterable<unknown>] {
  if (Array.isArray(value)) return ["array", value]
  if (isPlain(value)) return ["object", fieldsOf(value)]
  if (value instanceof Date) return ["date", [value.getTime()]]
  if (value instanceof Map) return ["map", value]
  if (value instanceof Set) return ["set", value]
  if (value instanceof ArrayBuffer) return ["bytes", new Uint8Array(value)]
  if (value instanceof DataView) return ["view", [value.buffer, value.byteOffset, value.byteLength]]
  // A URL, an error, a typed array and their like show their contents as text.
  return [`${Object.prototype.toString.call(value)}${value as unknown as string}`, fieldsOf(value)]
}

// Deeper values can be neither stored nor sent, and must not overflow the stack.
const DEEPEST = 1000

/** Hashes a value by its contents. The order of an object's keys does not count. */
export function hashValue(value: unknown, known?: Map<object, number>, depth = 0): number {
  if (typeof value !== "object" || !value) return hashText(`${typeof value} ${String(value)}`)
  known ??= new Map()
  if (known.has(value) || depth > DEEPEST) return known.get(value) ?? 0

  // A cycle finds this.
  known.set(value, 0)
  const [kind, contents] = describe(value)
  let hash = hashText(kind)
  for (const item of contents) hash = hashText(`${hashValue(item, known, depth + 1)}`, hash)
  known.set(value, hash)
  return hash
}

/** Compares by contents: arrays and dates are new objects after each trip through a file or a link. */
export const isSame = (first: unknown, second: unknown): boolean =>
  Object.is(first, second) ||
  (typeof first === "object" &&
    typeof second === "object" &&
    hashValue(first) === hashValue(second))
