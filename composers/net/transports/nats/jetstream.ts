import type { Consumer, JetStreamClient, JetStreamManager } from "@nats-io/jetstream"
import type { NatsConnection } from "@nats-io/nats-core"
import { dotError, messageOf } from "../../../util/errors.js"
import { randomId, type Host } from "../../bridge/internal.js"
import { consume, type Consumption } from "./consume.js"
import { failedTo } from "./failures.js"
import { loadJetStream } from "./peers.js"
import type { Packet } from "./messages.js"
import { toSubject } from "./subjects.js"
import type { JetStreamOptions } from "./types.js"

/** The stored side of a link. */
export interface JetStream {
  /** Resolves when the stream and the consumer are there. */
  readonly ready: Promise<void>
  /** Resolves when the server has stored an emit. */
  store(packet: Packet): Promise<void>
  /** Asks for messages anew, as a restarted server has forgotten who asked. */
  restart(): void
  close(): Promise<void>
}

const NANOSECONDS = 1_000_000
const WEEK = 7 * 24 * 3600 * 1000
const LONGEST_TRY = 2000
const RETRY_DELAY = 100

// A 2.9 server takes one filter for a consumer: the start that all accepted paths share.
function filterOf(start: string, [first, ...others]: Host["accept"]): string {
  const depth = first!.findIndex((key, index) => others.some((path) => path[index] !== key))
  // A filter cannot cover both a subject and those below it, so it stops one short of a whole path.
  const shared = first!.slice(0, depth < 0 ? -1 : depth)
  return shared.length ? `${toSubject(start, shared)}.>` : `${start}>`
}

// What is there stays as it is, so that operators can set their own limits and replicas.
async function ensure(find: () => Promise<unknown>, create: () => Promise<unknown>): Promise<void> {
  try {
    await find()
  } catch (error) {
    if ((error as { status?: number }).status !== 404) throw error
    // Another process may have made it meanwhile.
    await create().catch((failure: unknown) => find().catch(() => Promise.reject(failure)))
  }
}

/** Opens a stream, and a durable consumer if the link accepts anything. */
export function openJetStream(
  connection: NatsConnection,
  host: Host,
  start: string,
  queue: string | undefined,
  { stream, attempts = 5, ackWait = 30_000, concurrency = 1 }: JetStreamOptions,
): JetStream {
  const storing = new Set<Promise<unknown>>()
  const prefix = randomId()
  let count = 0
  let isClosed = false
  let client: JetStreamClient
  let consumption: Consumption | undefined

  const openConsumer = async ({ consumers }: JetStreamManager): Promise<Consumer> => {
    const settings = {
      durable_name: queue,
      ack_policy: "explicit",
      ack_wait: Math.ceil(ackWait * NANOSECONDS),
      filter_subject: filterOf(start, host.accept),
    } as const
    await ensure(
      () => consumers.info(stream, queue!),
      () => consumers.add(stream, settings),
    )
    return client.consumers.get(stream, queue)
  }

  const prepare = async (): Promise<void> => {
    const library = await loadJetStream()
    client = library.jetstream(connection)
    const manager = await library.jetstreamManager(connection)
    const settings = { name: stream, subjects: [`${start}>`], max_age: WEEK * NANOSECONDS }
    await ensure(
      () => manager.streams.info(stream),
      () => manager.streams.add(settings),
    )
    if (!host.accept.length) return
    const consumer = await openConsumer(manager)
    if (!isClosed)
      consumption = consume(consumer, connection, host, { start, attempts, concurrency })
  }
  const ready = prepare().catch((cause: unknown) => {
    throw failedTo(`open stream ${stream}`, cause)
  })

  // The id lets the server drop the copy that a retry makes.
  const publish = async ({ subject, data, headers }: Packet): Promise<void> => {
    const msgID = `${prefix}-${count++}`
    const deadline = performance.now() + host.timeout
    if (!client) await ready

    for (;;) {
      const timeout = Math.max(1, Math.min(LONGEST_TRY, deadline - performance.now()))
      try {
        return void (await client.publish(subject, data, { headers, msgID, timeout }))
      } catch (cause) {
        const isRefusal = (cause as Error).name === "JetStreamApiError"
        if (isRefusal || connection.isClosed() || performance.now() + RETRY_DELAY >= deadline) {
          throw dotError(
            isRefusal ? "DOT_REFUSED" : connection.isClosed() ? "DOT_CLOSED" : "DOT_TIMEOUT",
            `Stream ${stream} did not confirm "${subject}": ${messageOf(cause)}`,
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

    async close() {
      isClosed = true
      await Promise.allSettled([consumption?.stop(), ...storing])
    },
  }
}
