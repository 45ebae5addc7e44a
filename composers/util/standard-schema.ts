import type { StandardSchemaV1 } from "@standard-schema/spec"
import { dotError, hasCode, type DotError } from "./errors.js"
import { isThenable } from "./objects.js"
import { printable } from "./printable.js"

/** One thing that a schema refused. Plain data, so that it can be stored or sent. */
export interface Issue {
  /** The keys that lead to the field; none if the value as a whole was refused. */
  path: (string | number)[]
  /** The path joined with dots, as a form would name the field. */
  field: string
  /** The schema's own words. */
  message: string
}

/** The error for data that a schema refused. */
export interface ValidationError extends DotError {
  code: "DOT_VALIDATION"
  issues: Issue[]
}

/** What a schema made of a value: its output, or what it refused. */
export type Verdict = { value: unknown; issues?: undefined } | { issues: Issue[] }

// The message stays short however much was wrong; `issues` has it all.
const ISSUES_IN_MESSAGE = 3

/** Whether a value is a Standard Schema. Some libraries make theirs as functions. */
export const isStandardSchema = (value: unknown): value is StandardSchemaV1 =>
  typeof (value as Partial<StandardSchemaV1> | null | undefined)?.["~standard"]?.validate ===
  "function"

function readIssue({ message, path: segments = [] }: StandardSchemaV1.Issue): Issue {
  const path = Array.from(segments, (segment) => {
    const key = typeof segment === "object" ? segment.key : segment
    return typeof key === "number" ? key : String(key)
  })
  return { path, field: path.join("."), message }
}

const readResult = (result: StandardSchemaV1.Result<unknown>): Verdict =>
  result.issues ? { issues: result.issues.map(readIssue) } : { value: result.value }

/** Runs a schema. Returns a promise only if the schema does. */
export function runSchema(schema: StandardSchemaV1, value: unknown): Verdict | Promise<Verdict> {
  const result = schema["~standard"].validate(value)
  return isThenable(result) ? result.then(readResult) : readResult(result)
}

/** Makes the error for refused data. `subject` says whose it was, as in `argument of "save"`. */
export function validationError(subject: string, issues: Issue[]): ValidationError {
  const lines = issues
    .slice(0, ISSUES_IN_MESSAGE)
    .map(({ field, message }) => (field ? `${field}: ${message}` : message))
  if (issues.length > lines.length) lines.push(`and ${issues.length - lines.length} more`)
  const message = printable(`Invalid ${subject}: ${lines.join("; ")}`)
  return dotError("DOT_VALIDATION", message, { issues }) as ValidationError
}

/** Gives a schema's output, or throws `validationError`. A promise only if the schema is async. */
export function validate(schema: StandardSchemaV1, value: unknown, subject: string): unknown {
  const accept = (verdict: Verdict): unknown => {
    if (verdict.issues) throw validationError(subject, verdict.issues)
    return verdict.value
  }
  const verdict = runSchema(schema, value)
  return isThenable(verdict) ? verdict.then(accept) : accept(verdict)
}

/** Whether something thrown is the refusal of a schema, and so has `issues`. */
export const isValidationError = (error: unknown): error is ValidationError =>
  hasCode(error, "DOT_VALIDATION")
