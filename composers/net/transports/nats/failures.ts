import { dotError, messageOf } from "../../../util/errors.js"

/** Gives the handler for a failed import of an optional package. */
export const missing =
  (name: string) =>
  (cause: unknown): never => {
    throw dotError("DOT_UNSUPPORTED", `This needs the package ${name}: install it`, { cause })
  }

/** Gives a failure of the NATS client a code, and says what it was doing. Ours pass unchanged. */
export const failedTo = (action: string, cause: unknown): unknown =>
  String((cause as { code?: unknown } | undefined)?.code).startsWith("DOT_")
    ? cause
    : dotError("DOT_NETWORK", `NATS failed to ${action}: ${messageOf(cause)}`, { cause })
