/** Gives an error a `code`, which is stable. Its message is for people. */
export const withCode = (error: Error, code = "DOT_INVALID"): Error =>
  Object.assign(error, { code })
