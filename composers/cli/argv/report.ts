import { messageOf } from "../../shared/errors.js"
import { paint, type Terminal } from "./output.js"
import { printableLines, toJson } from "./text.js"

function textOf(error: unknown): string {
  if (typeof error !== "object" || !error) return String(error)
  if (!(error instanceof Error)) {
    return "message" in error ? String(error.message) : toJson(error)
  }
  const text = error.message || error.name
  // "fetch failed" says little without its cause.
  const cause = error.cause instanceof Error ? messageOf(error.cause) : ""
  return text.includes(cause) ? text : `${text}: ${cause}`
}

const partsOf = (error: unknown): unknown[] =>
  error instanceof AggregateError && error.errors.length ? error.errors.flatMap(partsOf) : [error]

/** Writes what went wrong: one message for each failure, or with `debug` all there is to know. */
export function describeFailures(
  name: string,
  errors: readonly unknown[],
  stream: Terminal,
  debug: boolean,
): string {
  const { inspect } = process.getBuiltinModule("node:util")
  const texts = errors.flatMap(partsOf).map((error) => (debug ? inspect(error) : textOf(error)))
  const prefix = paint(stream, "red", `${printableLines(name)}:`)
  // Later lines are indented, so that text in a message cannot pass for another message.
  return [...new Set(texts)]
    .map((text) => `${prefix} ${printableLines(text).replaceAll("\n", "\n  ")}\n`)
    .join("")
}
