import { hasCode } from "../../util/errors.js"
import { isMisuse, type Usage } from "./refusal.js"

/** Gives the failures that an error stands for: those of an `AggregateError`, or itself. */
export const partsOf = (error: unknown): unknown[] =>
  error instanceof AggregateError && error.errors.length ? error.errors.flatMap(partsOf) : [error]

// A shell sees only the lowest byte, so 256 would pass for success, as 0 does.
function statedCode(error: unknown): number | undefined {
  const { exitCode, cause } = Object(error) as { exitCode?: number; cause?: unknown }
  if (Number.isInteger(exitCode) && exitCode! > 0 && exitCode! < 256) return exitCode
  return hasCode(error, "DOT_PLUGIN_FAILED") ? statedCode(cause) : undefined
}

/** Gives the exit code for failures: the first that one of them states, else 2 for misuse, else 1. */
export const exitCodeOf = (errors: readonly unknown[], usage: Usage | undefined): number =>
  errors.flatMap(partsOf).map(statedCode).find(Boolean) ??
  (errors.every((error) => isMisuse(error, usage)) ? 2 : 1)
