import { printable } from "../../util/printable.js"
import { paint, type Terminal } from "./output.js"
import { toJson } from "./text.js"
import { measureFor } from "./width.js"

type Row = Record<string, unknown>

// Padding every row to one huge cell would multiply the output by its size.
const WIDEST_COLUMN = 200

const isRow = (value: unknown): value is Row =>
  Object.prototype.toString.call(value) === "[object Object]" && !("toJSON" in (value as Row))

const isNumber = (value: unknown): boolean => typeof value === "number" || typeof value === "bigint"

function cellOf(value: unknown): string {
  if (value == null) return ""
  if (typeof value !== "object") return printable(String(value))
  if (Array.isArray(value) && !value.some(Array.isArray)) return value.map(cellOf).join(", ")
  const json = toJson(value)
  return json.startsWith('"') ? cellOf(JSON.parse(json)) : json
}

async function align(rows: unknown[][], header?: string[]): Promise<string[]> {
  const cells = (header ? [header, ...rows] : rows).map((row) => row.map(cellOf))
  const measure = await measureFor(cells.flat())
  const measured = cells.map((row) => row.map(measure))
  const widths: number[] = []
  for (const row of measured) {
    row.forEach((width, column) => {
      widths[column] = Math.min(Math.max(widths[column] ?? 0, width), WIDEST_COLUMN)
    })
  }
  const numeric = widths.map((_, column) =>
    rows.every((row) => row[column] == null || isNumber(row[column])),
  )

  return cells.map((row, index) =>
    row
      .map((cell, column) => {
        const padding = " ".repeat(Math.max(widths[column]! - measured[index]![column]!, 0))
        return numeric[column] ? padding + cell : cell + padding
      })
      .join("  ")
      .trimEnd(),
  )
}

async function linesOf(value: object, stream: Terminal): Promise<string[]> {
  if (value instanceof Map) return align([...value])
  if (isRow(value)) return align(Object.entries(value))
  if (!(Symbol.iterator in value)) return [cellOf(value)]

  const items = [...(value as Iterable<unknown>)]
  if (items.every(Array.isArray)) return align(items)
  if (!items.every(isRow)) return items.map(cellOf)

  const keys = [...new Set(items.flatMap(Object.keys))]
  const rows = items.map((item) =>
    keys.map((key) => (Object.hasOwn(item, key) ? item[key] : undefined)),
  )
  const lines = await align(rows, keys)
  lines[0] = paint(stream, "bold", lines[0]!)
  return lines
}

/** Lays out a list of objects as a table, one object as pairs, and any other list as lines. */
export const tabulate = async (value: object, stream: Terminal): Promise<string> =>
  (await linesOf(value, stream)).map((line) => `${line}\n`).join("")
