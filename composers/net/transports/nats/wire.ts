import { createInbox, type Msg, type NatsConnection, type Subscription } from "@nats-io/nats-core"
import { dotError, invalid } from "../../../util/errors.js"
import { startTimer } from "../../../util/timer.js"
import type { Host, Keys, Message, Wire } from "../../bridge/internal.js"
import { denied, deniedSubject, failedTo } from "./failures.js"
import { openJetStream, type JetStream } from "./jetstream.js"
import { claimLease } from "./lease.js"
import {
  createSignature,
  isEcho,
  requestIdOf,
  toMessage,
  toPacket,
  type Packet,
} from "./messages.js"
import { createPathReader, subjectsBelow, toSubject } from "./subjects.js"
import type { NatsOptions } from "./types.js"

// After this many characters, one emit waits until the server has them all.
const WINDOW = 1_048_576

// The server counts the headers too, and the client throws an error of its own past its limit.
const HEADER_ROOM = 512

const ignore = (): void => undefined

/** Opens a link's subscriptions on the user's connection, which it never closes. */
export function openWire(
  connection: NatsConnection,
  host: Host,
  options: NatsOptions,
): Wire<Packet> {
  const { prefix, queue, maxBuffered = 67_108_864 } = options
  const start = prefix ? `${prefix}.` : ""
  // Apart from the users' subjects, so that no stream stores them and no queue group shares them.
  const ownStart = `_dotwire.${start}`
  const { inboxPrefix } = (connection as { options?: { inboxPrefix?: string } }).options ?? {}
  const inbox = `${createInbox(inboxPrefix)}.`
  const subscriptions = new Set<Subscription>()
  const statuses = connection.status()
  const signature = createSignature(host.id)
  const readPath = createPathReader(start)
  const queueSubscriptions: Subscription[] = []
  let maxPayload = Infinity
  let hasInbox = false
  let isConnected = true
  let isClosed = false
  let unflushed = 0
  let unconfirmed = 0

  const subscribe = (
    subject: string,
    read: (msg: Msg) => Message | undefined,
    group?: string,
  ): (() => void) => {
    const subscription = connection.subscribe(subject, {
      queue: group,
      callback: (error, msg) =>
        error
          ? host.report(failedTo(`subscribe to "${subject}"`, error))
          : host.receive(() => read(msg)),
    })
    subscriptions.add(subscription)
    if (group) queueSubscriptions.push(subscription)
    return () => {
      subscriptions.delete(subscription)
      subscription.unsubscribe()
    }
  }

  const readEmit = (msg: Msg): Message | undefined => {
    const id = requestIdOf(msg)
    if (!id && isEcho(msg, signature)) return undefined
    const message = toMessage(msg, { path: readPath(msg.subject), id }, host.maxBytes)
    // The server chose this member of the group, so nobody else would answer its own request.
    if (queue && id?.startsWith(inbox)) message.via = undefined
    return message
  }

  const readReply = (msg: Msg): Message => {
    const re = msg.subject.slice(inbox.length)
    try {
      return toMessage(msg, { re }, host.maxBytes)
    } catch (error) {
      const { name, message, code } = error as Error & { code: string }
      return { re, error: { name, message, code } }
    }
  }

  const jetStream: JetStream | undefined =
    options.jetstream && openJetStream(connection, host, start, queue, options.jetstream)

  const begin = async (): Promise<void> => {
    if (jetStream) await jetStream.ready
    else {
      const subjects = host.accept.flatMap((path) => subjectsBelow(start, path))
      for (const subject of subjects) subscribe(subject, readEmit, queue)
    }
  }
  const ready = begin()

  // The flush fails if the connection is down, and then the link goes online when that returns.
  const goOnline = (): void =>
    void ready.then(() => connection.flush().then(host.online, ignore), host.closed)

  const onError = (error: Error): void => {
    const subject = deniedSubject(error)
    if (!subject) return host.report(failedTo("serve this connection", error))
    // Stored emits and calls of JetStream's API reject by themselves.
    if (subject.startsWith("$JS.API.") || (jetStream && subject.startsWith(start))) return
    // Another link on this connection may be the one that published.
    if (!subject.startsWith(start) && !/^[$_]/.test(subject)) return
    const refusal = denied(subject, error)
    if (!host.reject((path) => subjectOf(path) === subject, refusal)) host.report(refusal)
  }

  const watch = async (): Promise<void> => {
    for await (const status of statuses) {
      if (status.type === "disconnect") {
        isConnected = false
        host.offline()
      } else if (status.type === "reconnect") {
        isConnected = true
        jetStream?.restart()
        goOnline()
      } else if (status.type === "error") onError(status.error)
      else if (status.type === "close") break
    }
    if (!isClosed) host.closed((await connection.closed()) ?? undefined)
  }
  const watching = watch().catch(host.closed)
  goOnline()

  const publish = (packet: Packet): Promise<void> | undefined => {
    const { subject, data, headers, reply } = packet
    if (unconfirmed > maxBuffered) {
      throw dotError(
        "DOT_LIMIT",
        `Over ${maxBuffered} bytes (maxBuffered) wait for the NATS server: await the emits`,
      )
    }
    if (reply && !hasInbox) {
      subscribe(`${inbox}*`, readReply)
      hasInbox = true
    }
    connection.publish(subject, data, headers || reply ? { headers, reply } : undefined)
    unflushed += subject.length + data.length
    if (unflushed < WINDOW) return undefined

    const size = unflushed
    const confirm = (): void => {
      unconfirmed -= size
    }
    unflushed = 0
    unconfirmed += size
    return connection.flush().then(confirm, confirm)
  }

  const subjectOf = (path: Keys): string => toSubject(path[0] === "sync" ? ownStart : start, path)

  // A server that is away has no limit to read, and the next one may have another.
  const largest = (): number => {
    maxPayload = connection.info?.max_payload ?? maxPayload
    return Math.min(host.maxBytes, maxPayload - HEADER_ROOM)
  }
  largest()

  // With the subject, since the stream would take the same id on another path for a duplicate.
  const idFor = (subject: string, { path, arg }: Message): string | undefined => {
    const id = path![0] === "sync" ? undefined : options.jetstream?.idOf?.({ path: path!, arg })
    if (id === undefined) return undefined
    if (typeof id === "string" ? id : Number.isFinite(id))
      return toSubject(`${subject}.`, [String(id)])
    throw invalid("jetstream's idOf must give a string that is not empty, a number or undefined")
  }

  return {
    durable: !!jetStream,
    queued: !!queue,
    get maxBytes() {
      return largest()
    },
    isCongested: () => unconfirmed > maxBuffered / 2,

    pack(message) {
      if (jetStream && message.id) {
        throw dotError(
          "DOT_UNSUPPORTED",
          "A JetStream link carries no requests: use a link with another prefix",
        )
      }
      const subject = message.re ?? subjectOf(message.path!)
      const id = jetStream && message.path && idFor(subject, message)
      const maxBytes = largest() - (id?.length ?? 0)
      // JetStream adds to a message's headers, so there each needs its own.
      const packet = toPacket(subject, message, maxBytes, jetStream ? undefined : signature)
      if (message.id) packet.reply = inbox + message.id
      if (id) packet.id = id
      return packet
    },

    send: (packet) =>
      jetStream && !packet.subject.startsWith(ownStart) ? jetStream.store(packet) : publish(packet),

    join: (path) => subscribe(subjectOf(path), (msg) => toMessage(msg, { path }, host.maxBytes)),

    election: (name, signal) =>
      claimLease(connection, [prefix ?? "", name], signal, { ...options, isUp: () => isConnected }),

    drain() {
      if (jetStream) return jetStream.drain()
      if (!queueSubscriptions.length || !isConnected) return undefined
      // What the server has already handed to this member of the group, no other will get.
      return Promise.allSettled(queueSubscriptions.map(async (each) => each.drain()))
    },

    async close() {
      isClosed = true
      for (const subscription of subscriptions) subscription.unsubscribe()
      await jetStream?.close()

      // Not in the client's types, but the only way to end the iteration from outside.
      const stop = (): void => (statuses as { stop?(): void }).stop?.()
      const cancelTimer = startTimer(isConnected ? host.timeout : 0, stop)
      // A flush never settles if the connection closes under it, but the statuses then end.
      connection.flush().then(stop, stop)
      await watching
      cancelTimer()
    },
  }
}
