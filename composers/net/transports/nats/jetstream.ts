import type { JetStreamClient, JetStreamManager, StreamInfo } from "@nats-io/jetstream"
import type { NatsConnection } from "@nats-io/nats-core"
import { dotError, messageOf } from "../../../util/errors.js"
import { randomId, type Host } from "../../bridge/internal.js"
import { consume, type Consumption, type Sources } from "./consume.js"
import { ensureConsumers, isMissing } from "./consumers.js"
import { denied, deniedSubject, failedTo } from "./failures.js"
import type { Packet } from "./messages.js"
import { loadJetStream } from "./peers.js"
import { subjectsBelow } from "./subjects.js"
import type { JetStreamOptions } from "./types.js"

/** The stored side of a link. */
export interface JetStream {
  /** Resolves when the stream and the consumer are there. */
  readonly ready: Promise<void>
  /** Resolves when the server has stored an emit. */
  store(packet: Packet): Promise<void>
  /** Asks for messages anew, as a restarted server has forgotten who asked. */
  restart(): void
  /** Takes no more jobs, and waits for those at hand. */
  drain(): Promise<void>
  close(): Promise<void>
}

const NANOSECONDS = 1_000_000
const WEEK = 7 * 24 * 3600 * 1000
const LONGEST_TRY = 2000
const RETRY_DELAY = 100

// What is there stays as it is, so that operators can set their own limits and replicas.
async function ensureStream(
  { streams }: JetStreamManager,
  name: string,
  start: string,
): Promise<StreamInfo> {
  try {
    return await streams.info(name)
  } catch (error) {
    if (!isMissing(error)) throw error
  }
  try {
    return await streams.add({ name, subjects: [`${start}>`], max_age: WEEK * NANOSECONDS })
  } catch (error) {
    // Another process may have made it meanwhile.
    return streams.info(name).catch(() => Promise.reject(error))
  }
}

/** Opens a stream, and durable consumers if the link accepts anything. */
export function openJetStream(
  connection: NatsConnection,
  host: Host,
  start: string,
  queue: string | undefined,
  options: JetStreamOptions,
): JetStream {
  const { stream, ackWait = 30_000 } = options
  const storing = new Set<Promise<unknown>>()
  const prefix = randomId()
  let count = 0
  let isClosed = false
  let client: JetStreamClient
  let consumption: Consumption | undefined

  const findSources = async (manager: JetStreamManager, last?: Sources): Promise<Sources> => {
    const found = await ensureStream(manager, stream, start)
    const wanted = {
      queue: queue!,
      subjects: host.accept.flatMap((path) => subjectsBelow(start, path)),
      ackWait: Math.ceil(ackWait * NANOSECONDS),
    }
    // A position means nothing in a stream that was made anew.
    const known = last?.stream.created === found.created ? last.consumers : []
    return { stream: found, consumers: await ensureConsumers(manager, found, wanted, known) }
  }

  const prepare = async (): Promise<void> => {
    const library = await loadJetStream()
    client = library.jetstream(connection)
    const manager = await library.jetstreamManager(connection)
    if (!host.accept.length) return void (await ensureStream(manager, stream, start))

    const mend = (last?: Sources): Promise<Sources> => findSources(manager, last)
    const sources = await mend()
    if (isClosed) return
    consumption = consume(client, connection, host, sources, { ...options, start, mend })
  }
  const ready = prepare().catch((cause: unknown) => {
    throw failedTo(`open stream ${stream}`, cause)
  })

  // The id lets the server drop the copy that a retry makes.
  const publish = async ({ subject, data, headers, id }: Packet): Promise<void> => {
    const msgID = id ?? `${prefix}-${count++}`
    const deadline = performance.now() + host.timeout
    if (!client) await ready

    for (;;) {
      const timeout = Math.max(1, Math.min(LONGEST_TRY, deadline - performance.now()))
      try {
        return void (await client.publish(subject, data, { headers, msgID, timeout }))
      } catch (cause) {
        if (deniedSubject(cause)) throw denied(subject, cause)
        const isRefusal = (cause as Error).name === "JetStreamApiError"
        if (isRefusal || connection.isClosed() || performance.now() + RETRY_DELAY >= deadline) {
          // The client takes any publish that nobody answers for a server without JetStream.
          const isUnanswered = (cause as Error).name === "JetStreamNotEnabled"
          const reason = isUnanswered
            ? "it is gone, or does not store that subject"
            : messageOf(cause)
          throw dotError(
            isRefusal ? "DOT_REFUSED" : connection.isClosed() ? "DOT_CLOSED" : "DOT_TIMEOUT",
            `Stream ${stream} did not confirm "${subject}": ${reason}`,
            { cause },
          )
        }
        await new Promise((resolve) => setTimeout(resolve, RETRY_DELAY))
      }
    }
  }

  return {
    ready,

    store(packet) {
      if (storing.size >= host.limit) {
        throw dotError(
          "DOT_LIMIT",
          `"${packet.subject}" was not sent: ${host.limit} emits (limit) wait to be stored`,
        )
      }
      const stored = publish(packet).finally(() => storing.delete(stored))
      storing.add(stored)
      return stored
    },

    restart: () => consumption?.restart(),

    drain: async () => consumption?.drain(),

    async close() {
      isClosed = true
      consumption?.abandon()
      await Promise.allSettled(storing)
    },
  }
}
