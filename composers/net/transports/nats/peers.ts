// The optional packages. Only inside `try` does webpack let the import of one that is not installed
// fail at run time, and not in the build.
import { dotError } from "../../../util/errors.js"

const missing = (name: string, cause: unknown): Error =>
  dotError("DOT_UNSUPPORTED", `This needs the package ${name}: install it`, { cause })

/** Loads the client of JetStream. */
export async function loadJetStream(): Promise<typeof import("@nats-io/jetstream")> {
  try {
    return await import("@nats-io/jetstream")
  } catch (cause) {
    throw missing("@nats-io/jetstream", cause)
  }
}

/** Loads the client of the key-value store. */
export async function loadKeyValue(): Promise<typeof import("@nats-io/kv")> {
  try {
    return await import("@nats-io/kv")
  } catch (cause) {
    throw missing("@nats-io/kv", cause)
  }
}
