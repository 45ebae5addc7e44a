import { dotError, messageOf } from "../../../util/errors.js"

/** Gives a failure of the NATS client a code, and says what it was doing. Ours pass unchanged. */
export const failedTo = (action: string, cause: unknown): unknown =>
  String((cause as { code?: unknown } | undefined)?.code).startsWith("DOT_")
    ? cause
    : dotError("DOT_NETWORK", `NATS failed to ${action}: ${messageOf(cause)}`, { cause })

/** Gives the subject to which the server did not let this user publish, if that is what failed. */
export function deniedSubject(error: unknown): string | undefined {
  const { name, operation, subject, cause } = (error ?? {}) as Record<string, unknown>
  if (name === "PermissionViolationError" && operation === "publish") return subject as string
  return cause ? deniedSubject(cause) : undefined
}

/** Makes the error for a publish that the server's permissions deny. */
export const denied = (subject: string, cause: unknown): Error =>
  dotError("DOT_REFUSED", `NATS denied this user the permission to publish to "${subject}"`, {
    cause,
  })
