import { dotError, hasCode, messageOf } from "../../util/errors.js"
import { closedError } from "./inner.js"
import type { Keys, Settings } from "./settings.js"
import type { Message, Wire } from "./transport.js"
import type { AnyLink } from "./types.js"

/** The sending side of a link. */
export interface Outbox {
  /** Sends an emit or a request, or buffers or drops it while offline. Throws if it cannot. */
  post(packet: unknown, path: Keys, id?: string): Promise<void> | void
  /** Takes back a request that is still buffered. */
  withdraw(id: string): void
  /** Sends what was buffered. If the link goes offline meanwhile, the rest stays. */
  flush(): void
  /** Discards what was buffered, and reports it. */
  close(): void
}

/** Serialises a message, with an error that names its path. */
export function pack(wire: Wire, message: Message, path = message.path!): unknown {
  try {
    return wire.pack(message)
  } catch (cause) {
    const code = ["DOT_LIMIT", "DOT_UNSUPPORTED"].find((each) => hasCode(cause, each))
    const where = (cause as { path?: unknown } | undefined)?.path
    throw dotError(
      code ?? "DOT_UNSENDABLE",
      `"${path.join(".")}" cannot be sent. ${messageOf(cause)}` +
        (typeof where === "string" && where ? ` at arg${where}` : ""),
      { cause },
    )
  }
}

/** Makes the sending side of a link. */
export function createOutbox(
  link: AnyLink,
  wire: Wire,
  { limit, offline }: Settings,
  report: (error: unknown) => void,
): Outbox {
  // Requests are filed under their ids, and emits under numbers.
  const buffer = new Map<string | number, unknown>()
  let count = 0

  return {
    post(packet, keys, id) {
      if (link.state === "closed") {
        // It closed while this emit waited its turn. Only a durable link has promised anything.
        if (wire.durable) throw closedError(link.name)
        return undefined
      }
      if (link.state === "online" || wire.durable) return wire.send(packet)

      const name = `Link "${link.name}" is offline`
      const path = keys.join(".")
      if (offline === "drop") {
        if (id) throw dotError("DOT_OFFLINE", `${name}, so "${path}" was not sent`)
      } else if (buffer.size < limit) buffer.set(id ?? count++, packet)
      else {
        throw dotError(
          "DOT_LIMIT",
          `${name} with its limit of ${limit} buffered: "${path}" is lost`,
        )
      }
    },

    withdraw: (id) => void buffer.delete(id),

    flush() {
      for (const [key, packet] of buffer) {
        if (link.state !== "online") return
        buffer.delete(key)
        try {
          wire.send(packet)?.catch(report)
        } catch (error) {
          report(error)
        }
      }
    },

    close() {
      const { size } = buffer
      buffer.clear()
      if (size) {
        report(dotError("DOT_CLOSED", `Link "${link.name}" closed with ${size} emits unsent`))
      }
    },
  }
}
