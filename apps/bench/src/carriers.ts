import type { Dot } from "dotwire"
import type { Transport } from "dotwire/bridge"
import { names } from "./events.js"

/** What crosses. */
export interface Message {
  readonly index: number
  /** How many its batch has. */
  readonly count: number
  readonly text: string
}

/** One end of a way between two processes. */
export interface End {
  send(name: string, message: Message): unknown
  close(): unknown
}

/** Opens an end at an address: with `receive` the receiving one, and otherwise the sending one. */
export type Carrier = (address: string, receive?: (message: Message) => void) => Promise<End>

async function bridged(transport: Transport, receive?: (message: Message) => void): Promise<End> {
  const { createDot } = await import("dotwire")
  const { bridge } = await import("dotwire/bridge")
  const dot = createDot().add(bridge)
  if (receive) for (const name of names) dot.on(name, (_prop, arg) => receive(arg as Message))
  const link = await dot.bridge(transport, receive ? { accept: names } : { send: names })
  return { send: (name, message) => (dot as Dot)(name, message), close: () => link.close() }
}

const connect = async (servers: string) =>
  (await import("@nats-io/transport-node")).connect({ servers })

/** The ways to send messages, by name. */
export const carriers = {
  socket: async (address, receive) =>
    bridged((await import("dotwire/bridge/socket")).socket(address), receive),

  async broadcast(address, receive) {
    const { BroadcastChannel } = await import("broadcast-channel")
    // Its other methods do not leave the process.
    const channel = new BroadcastChannel<[string, Message]>(address, { type: "node" })
    if (receive) channel.onmessage = ([, message]) => receive(message)
    // It has no other way to tell that it is ready.
    await channel.postMessage(["open", { index: 0, count: 0, text: "" }])
    return {
      send: (name, message) => channel.postMessage([name, message]),
      close: () => channel.close(),
    }
  },

  async bridgedNats(address, receive) {
    const connection = await connect(address)
    const end = await bridged((await import("dotwire/bridge/nats")).nats(connection), receive)
    return { ...end, close: async () => (await end.close(), connection.close()) }
  },

  async bareNats(address, receive) {
    const connection = await connect(address)
    for (const name of receive ? names : []) {
      connection.subscribe(name, { callback: (_error, message) => receive!(message.json()) })
    }
    await connection.flush()
    return {
      send: (name, message) => connection.publish(name, JSON.stringify(message)),
      close: () => connection.close(),
    }
  },
} satisfies Record<string, Carrier>
