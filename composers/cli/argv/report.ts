import { messageOf } from "../../util/errors.js"
import { printable } from "../../util/printable.js"
import { isValidationError, type Issue } from "../../util/standard-schema.js"
import type { Run } from "./execute.js"
import { partsOf } from "./exit-code.js"
import { paint } from "./output.js"
import { labelOf } from "./program.js"
import { isMisuse, REFUSED_EMIT, refusesWords, type Usage } from "./refusal.js"
import { printableLines, toJson } from "./text.js"

function textOf(error: unknown): string {
  if (typeof error !== "object" || !error) return String(error)
  if (!(error instanceof Error)) {
    return "message" in error ? String(error.message) : toJson(error)
  }
  // The names of events mean nothing to the user of a tool.
  if (isValidationError(error)) return error.message.replace(REFUSED_EMIT, "Invalid data: ")
  const text = error.message || error.name
  // "fetch failed" says little without its cause.
  const cause = error.cause instanceof Error ? messageOf(error.cause) : ""
  return text.includes(cause) ? text : `${text}: ${cause}`
}

// Names the argument as it is typed.
function describeIssue(
  { path: [name, ...below], field: whole, message }: Issue,
  usage: Usage,
): string {
  const field = usage.fields.find((each) => each.name === name)
  const place = below.slice(field?.multiple ? 1 : 0).join(".")
  const label = field ? labelOf(field) + (place && ` (${place})`) : whole
  const separator = /^(?:is|must) /.test(message) ? " " : ": "
  return printable((label && label + separator) + message)
}

/** Writes what went wrong: one message for each failure, or with `--debug` all there is to know. */
export function describeFailures(run: Run, errors: readonly unknown[], code: number): string {
  const { options, stderr, usage, debug, commandLine } = run
  const texts = errors.flatMap(partsOf).flatMap((error) => {
    if (debug) return process.getBuiltinModule("node:util").inspect(error)
    return refusesWords(error, usage)
      ? error.issues.map((issue) => describeIssue(issue, usage!))
      : textOf(error)
  })
  const prefix = paint(stderr.stream, "red", `${printableLines(options.name)}:`)
  // Later lines are indented, so that text in a message cannot pass for another message.
  const lines = [...new Set(texts)].map(
    (text) => `${prefix} ${printableLines(text).replaceAll("\n", "\n  ")}\n`,
  )
  const wasMisused = code === 2 && errors.every((error) => isMisuse(error, usage))
  if (wasMisused) lines.push(printableLines(`Run "${commandLine} --help" for usage.\n`))
  return lines.join("")
}
