import { dotError, invalid } from "../../util/errors.js"
import { DEEPEST } from "../../util/json.js"
import { copyJson, isJsonPrimitive } from "../../util/json-walk.js"
import { isPlain } from "../../util/objects.js"
import { printable } from "../../util/printable.js"
import type { Container } from "../path/internal.js"

// What JSON lacks is stored as an object with one key, its tag: `{ "$date": "2030-01-01T..." }`.
// Each reader gives `undefined` for contents that do not fit its tag.
const isPairs = (value: unknown): value is [unknown, unknown][] =>
  Array.isArray(value) && value.every((pair) => Array.isArray(pair) && pair.length === 2)

const readers: Record<string, (contents: unknown) => unknown> = {
  $date: (text) =>
    typeof text === "string" && /^[+-]?\d{4,6}-/.test(text) && !Number.isNaN(Date.parse(text))
      ? new Date(text)
      : undefined,
  $bigint: (text) => (typeof text === "string" && /^-?\d+$/.test(text) ? BigInt(text) : undefined),
  $number: (text) =>
    typeof text === "string" && /^(NaN|-?Infinity)$/.test(text) ? Number(text) : undefined,
  $set: (items) => (Array.isArray(items) ? new Set(items) : undefined),
  $map: (pairs) => (isPairs(pairs) ? new Map(pairs) : undefined),
  $object: (pairs) =>
    isPairs(pairs) && pairs.every(([key]) => typeof key === "string")
      ? Object.fromEntries(pairs)
      : undefined,
  $undefined: () => undefined,
}

const tagOf = (entries: readonly [string, unknown][]): string | undefined =>
  entries.length === 1 && Object.hasOwn(readers, entries[0]![0]) ? entries[0]![0] : undefined

// A Map takes three levels of JSON, and what is written must be readable again.
const DEEPEST_VALUE = Math.floor(DEEPEST / 3) - 2

/** Turns a value into what JSON can hold. Refuses what would not come back the same. */
export const toStored = (root: unknown, rootKeys: readonly string[]): unknown =>
  copyJson(root, (value, keys, copyItems) => {
    if (keys.length > DEEPEST_VALUE) {
      const start = printable([...rootKeys, ...keys.slice(0, 3)].join("."))
      throw dotError("DOT_LIMIT", `Cannot save "${start}": it holds itself, or is nested too deep`)
    }
    if (isJsonPrimitive(value)) return value
    if (typeof value === "number") return { $number: `${value}` }
    if (typeof value === "bigint") return { $bigint: `${value}` }
    if (value === undefined) return { $undefined: true }
    if (Array.isArray(value)) return copyItems(value)
    if (value instanceof Set) return { $set: copyItems([...value]) }
    if (value instanceof Map) return { $map: [...value].map(copyItems) }
    if (value instanceof Date && !Number.isNaN(value.getTime())) return { $date: value.toJSON() }
    if (!isPlain(value)) {
      const kind = value instanceof Date ? "invalid Date" : (value as object).constructor?.name
      const path = [...rootKeys, ...keys].join(".")
      throw invalid(printable(`Cannot save the ${kind} at "${path}": store plain data`))
    }

    const copy = copyItems(value)
    const entries = Object.entries(copy)
    return tagOf(entries) ? { $object: entries } : copy
  })

/** The reverse of `toStored`, for parsed JSON. `name` is for the error. */
export function fromStored(stored: unknown, name: string): unknown {
  if (typeof stored !== "object" || !stored) return stored
  if (Array.isArray(stored)) return stored.map((item) => fromStored(item, name))

  const entries = Object.entries(stored as Container).map(([key, child]): [string, unknown] => [
    key,
    fromStored(child, name),
  ])
  const tag = tagOf(entries)
  if (!tag) return Object.fromEntries(entries)

  const value = readers[tag]!(entries[0]![1])
  if (value !== undefined || tag === "$undefined") return value
  const shown = JSON.stringify(stored).slice(0, 80)
  throw dotError("DOT_FORMAT", printable(`${name} has a ${tag} that cannot be read: ${shown}`))
}
