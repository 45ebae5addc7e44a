/** An error of dotwire. Its `code` is stable; its message is for people. */
export interface DotError extends Error {
  code: string
}

/** Makes an error with a stable code. `details`, such as `cause`, become its properties. */
export const dotError = (code: string, message: string, details?: object): DotError =>
  Object.assign(new Error(message), details, { code })

/** Makes the `TypeError` for a wrong argument or option. */
export const invalid = (message: string, code = "DOT_INVALID"): DotError =>
  Object.assign(new TypeError(message), { code })

/** Gives the one error of a list, or an `AggregateError` for several. */
export const combineErrors = (errors: readonly unknown[], message: string): unknown =>
  errors.length === 1
    ? errors[0]
    : Object.assign(new AggregateError(errors, message), { code: "DOT_SEVERAL_FAILED" })

/** Whether a value is an error, of this realm or another. Under Jest, Node's own are of another. */
export const isError = (value: unknown): value is Error =>
  value instanceof Error || Object.prototype.toString.call(value) === "[object Error]"

/** Gives the message of whatever was thrown. */
export const messageOf = (error: unknown): string =>
  isError(error) ? error.message : String(error)

/** Whether something thrown has this code. */
export const hasCode = (error: unknown, code: string): boolean =>
  (error as Partial<DotError> | null | undefined)?.code === code
