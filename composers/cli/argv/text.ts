import { printable } from "../../util/printable.js"

/** Escapes control characters, but keeps lines and tabs. */
export const printableLines = (text: string): string =>
  text.replace(/[^\n\t]+/g, (part, start: number) =>
    printable(text[start + part.length] === "\n" ? part.replace(/\r$/, "") : part),
  )

function plain(_key: string, value: unknown): unknown {
  if (typeof value === "bigint") return String(value)
  if (value instanceof Error) return { ...value, name: value.name, message: value.message }
  if (value instanceof Map) return Object.fromEntries(value)
  return value instanceof Set ? [...value] : value
}

/** Writes JSON that loses no Map, Set or BigInt, and is safe on a terminal. */
export const toJson = (value: unknown, indent?: number): string =>
  printableLines(JSON.stringify(value, plain, indent) ?? "null")
