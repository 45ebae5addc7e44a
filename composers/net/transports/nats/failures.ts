import { dotError, messageOf } from "../../../util/errors.js"

/** Gives a failure of the NATS client a code, and says what it was doing. Ours pass unchanged. */
export const failedTo = (action: string, cause: unknown): unknown =>
  String((cause as { code?: unknown } | undefined)?.code).startsWith("DOT_")
    ? cause
    : dotError("DOT_NETWORK", `NATS failed to ${action}: ${messageOf(cause)}`, { cause })
