import { dotError, hasCode, messageOf } from "../../util/errors.js"

import type { Keys, Settings } from "./settings.js"
import type { Message, Wire } from "./transport.js"
import type { AnyLink } from "./types.js"

/** The sending side of a link. */
export interface Outbox {
  /** While the buffer waits for the peer, resolves when it is sent or the link is not online. */
  readonly flushing: Promise<void> | undefined
  /** Whether so much waits that emits will soon be refused. */
  isCongested(): boolean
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
  const { pacing } = wire
  // Requests are filed under their ids, and emits under numbers.
  const buffer = new Map<string | number, unknown>()
  let count = 0
  let bytes = 0
  let flushing: Promise<void> | undefined

  const add = (packet: unknown, id: string | undefined): void => {
    buffer.set(id ?? count++, packet)
    bytes += pacing?.sizeOf(packet) ?? 0
  }

  const remove = (key: string | number): void => {
    if (pacing && buffer.has(key)) bytes -= pacing.sizeOf(buffer.get(key))
    buffer.delete(key)
  }

  // Gives a promise if it has to go on later.
  const sendBuffered = (): Promise<void> | undefined => {
    for (const [key, packet] of buffer) {
      if (link.state !== "online") break
      const room = pacing?.room()
      if (room) return room
      remove(key)
      try {
        wire.send(packet)?.catch(report)
      } catch (error) {
        report(error)
      }
    }
    return undefined
  }

  const sendRest = async (first: Promise<void>): Promise<void> => {
    for (let room: typeof flushing = first; room; room = sendBuffered()) await room
    flushing = undefined
    if (offline !== "drop") return
    for (const key of buffer.keys()) if (typeof key === "number") remove(key)
  }

  const flush = (): void => {
    const room = !flushing && sendBuffered()
    if (room) flushing = sendRest(room)
  }

  const refuse = (code: string, problem: string, path: Keys): Error =>
    dotError(code, `Link "${link.name}" ${problem}, so "${path.join(".")}" was not sent`)

  return {
    get flushing() {
      return flushing
    },

    isCongested: () => !!(pacing ? bytes > pacing.maxBuffered / 2 : wire.isCongested?.()),

    post(packet, path, id) {
      if (link.state === "closed") {
        // Only a durable link has promised anything.
        return wire.durable ? Promise.reject(refuse("DOT_CLOSED", "is closed", path)) : undefined
      }
      if (link.state === "online" || wire.durable) {
        if (!pacing || (!flushing && pacing.isReady())) return wire.send(packet)
        if (bytes > pacing.maxBuffered) {
          throw refuse(
            "DOT_LIMIT",
            `has over ${pacing.maxBuffered} bytes (maxBuffered) waiting`,
            path,
          )
        }
        add(packet, id)
        flush()
        return flushing
      }

      if (offline === "drop") {
        if (id) throw refuse("DOT_OFFLINE", "is offline", path)
      } else if (buffer.size < limit) add(packet, id)
      else throw refuse("DOT_LIMIT", `is offline with its limit of ${limit} buffered`, path)
    },

    withdraw: remove,
    flush,

    close() {
      const { size } = buffer
      buffer.clear()
      if (size) {
        report(dotError("DOT_CLOSED", `Link "${link.name}" closed with ${size} emits unsent`))
      }
    },
  }
}
