import { hasCode } from "../../util/errors.js"
import { isValidationError, type ValidationError } from "../../util/standard-schema.js"
import type { Field } from "../args/internal.js"

/** The command that is running, with every argument that its words can give. */
export interface Usage {
  /** Its dot path. */
  readonly event: string
  readonly fields: readonly Field[]
}

/** How `args` and `registry` open the message for the argument of an emit. It names the event. */
export const REFUSED_EMIT = /^Invalid argument of "(.*?)": /

/**
 * Whether a schema refused what the user typed: the command's own argument, or fields of the same
 * names that a listener has handed on to another event.
 */
export function refusesWords(error: unknown, usage: Usage | undefined): error is ValidationError {
  if (!usage || !isValidationError(error) || !error.issues?.length) return false
  const event = REFUSED_EMIT.exec(error.message)?.[1]
  return (
    event === usage.event ||
    (event !== undefined &&
      error.issues.every(({ path }) => usage.fields.some(({ name }) => name === path[0])))
  )
}

/** Whether a failure is the fault of the command line, and so exits with 2. */
export const isMisuse = (error: unknown, usage: Usage | undefined): boolean =>
  hasCode(error, "DOT_USAGE") || refusesWords(error, usage)
