import { descend, isHidden, type Matches } from "./redact.js"

/** How much of a value is kept. */
export interface Bounds {
  limit: number
  depth: number
  maxBytes: number
}

/** Copies a value as plain JSON data. All the copies of one entry share its `maxBytes`. */
export type Snapshot = (value: unknown, matches: Matches) => unknown

// About what the quotes, commas and digits around one value take.
const VALUE_COST = 12
// Enough for a key or a short word to survive after the room has run out.
const SHORTEST_TEXT = 32

const tagOf = (value: object): string => Object.prototype.toString.call(value).slice(8, -1)

/** Whether a value is an error, of this realm or another. */
export const isError = (value: unknown): value is Error =>
  value instanceof Error || tagOf(value as object) === "Error"

// The objects that are shown as one piece of text.
function labelOf(value: object): string | undefined {
  if (value instanceof Date) return (value.toJSON() as string | null) ?? "Invalid Date"
  if (value instanceof RegExp) return String(value)
  if (value instanceof URL) return value.href.replace(/^([^/]*\/\/)[^/]*@/, "$1[redacted]@")
  if (value instanceof ArrayBuffer || ArrayBuffer.isView(value)) {
    return `[${tagOf(value)}: ${value.byteLength} bytes]`
  }
  // A promise, a stream or a DOM node keeps its data out of reach.
  const isOpaque = !(Symbol.iterator in value || "toJSON" in value || isError(value))
  return isOpaque && tagOf(value) !== "Object" && !Object.keys(value).length
    ? `[${tagOf(value)}]`
    : undefined
}

function keysOf(value: object): string[] {
  if (!isError(value)) return Object.keys(value)
  const linked = ["cause", "errors"].filter((key) => key in value)
  return [...new Set(["name", "message", ...Object.keys(value), "stack", ...linked])]
}

// Lists of pairs, which are shown as objects so that redaction sees their keys.
const isPairs = (value: object): value is Iterable<[unknown, unknown]> =>
  ["Map", "Headers", "URLSearchParams", "FormData"].includes(tagOf(value))

/** Makes the copier for one entry. It never changes a value, and never throws. */
export function createSnapshot({ limit, depth, maxBytes }: Bounds): Snapshot {
  const parents: object[] = []
  let room = maxBytes

  const cut = (text: string): string => {
    const kept = Math.max(room, SHORTEST_TEXT)
    room -= Math.min(kept, text.length)
    return text.length > kept ? `${text.slice(0, kept)}[${text.length - kept} more]` : text
  }

  const copyItems = (items: Iterable<unknown>, size: number, matches: Matches): unknown[] => {
    const copies: unknown[] = []
    for (const item of items) {
      if (copies.length >= limit || room <= 0) return [...copies, `[${size - copies.length} more]`]
      // Headers may be a list of pairs, where a secret's name is an item and not a key.
      const [name] = Array.isArray(item) && item.length === 2 ? (item as unknown[]) : []
      const isSecret = typeof name === "string" && isHidden(descend(matches, name))
      copies.push(copy(() => item, descend(matches, isSecret ? name : String(copies.length))))
    }
    return copies
  }

  const copyFields = <Field>(
    fields: Iterable<Field>,
    size: number | undefined,
    nameOf: (field: Field) => string,
    read: (field: Field) => unknown,
    matches: Matches,
  ): object => {
    const copies = new Map<string, unknown>()
    for (const field of fields) {
      if (copies.size >= limit || room <= 0) {
        copies.set("...", size ? `[${size - copies.size} more]` : "[more]")
        break
      }
      const name = nameOf(field)
      const key = cut(copies.has(name) ? `${name} (${copies.size})` : name)
      copies.set(
        key,
        copy(() => read(field), descend(matches, name)),
      )
    }
    return Object.fromEntries(copies)
  }

  const copyObject = (value: object, matches: Matches): unknown => {
    if (Array.isArray(value)) return copyItems(value, value.length, matches)
    if (value instanceof Set) return copyItems(value, value.size, matches)
    if (isPairs(value)) {
      // An object that is a key is not spelt out, as no path could hide a part of it.
      const nameOf = ([key]: unknown[]): string =>
        Object(key) === key ? `[${tagOf(key as object)}]` : String(key)
      const { size } = value as { size?: number }
      return copyFields(value, size, nameOf, ([, item]) => item, matches)
    }

    const fields = value as Record<string, unknown> & { toJSON?: () => unknown }
    const plain = !isError(value) && typeof fields.toJSON === "function" ? fields.toJSON() : value
    if (plain !== value) return copy(() => plain, matches)
    const keys = keysOf(value)
    return copyFields(keys, keys.length, String, (key) => fields[key], matches)
  }

  const copyValue = (value: unknown, matches: Matches): unknown => {
    if (typeof value === "string") return cut(value)
    if (typeof value === "bigint") return cut(`${value}n`)
    if (typeof value === "symbol") return cut(String(value))
    if (typeof value === "function") return cut(`[Function ${value.name || "(anonymous)"}]`)
    if (typeof value === "number" && !Number.isFinite(value)) return String(value)
    if (typeof value !== "object" || !value) return value

    const label = parents.includes(value) ? "[circular]" : labelOf(value)
    if (label !== undefined) return cut(label)
    if (parents.length >= depth) return `[${tagOf(value)}]`
    parents.push(value)
    try {
      return copyObject(value, matches)
    } finally {
      parents.pop()
    }
  }

  // A getter, a proxy or a `toJSON` may throw, and a hidden one is not even run.
  const copy = (read: () => unknown, matches: Matches): unknown => {
    room -= VALUE_COST
    try {
      return isHidden(matches) ? "[redacted]" : copyValue(read(), matches)
    } catch (error) {
      return cut(`[unreadable${error instanceof Error ? `: ${error.message}` : ""}]`)
    }
  }

  return (value, matches) => copy(() => value, matches)
}
