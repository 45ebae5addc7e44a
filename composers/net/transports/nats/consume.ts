import type { Consumer, ConsumerMessages, JsMsg } from "@nats-io/jetstream"
import type { NatsConnection } from "@nats-io/nats-core"
import { dotError, messageOf } from "../../../util/errors.js"
import { pause, withTimeout } from "../../../util/timer.js"
import type { Host, Message } from "../../bridge/internal.js"
import { failedTo } from "./failures.js"
import { toMessage } from "./messages.js"
import { toPath } from "./subjects.js"

/** A running consumer. */
export interface Consumption {
  restart(): void
  /** Takes no more, and waits for the messages at hand. */
  stop(): Promise<unknown>
}

interface Settings {
  start: string
  attempts: number
  concurrency: number
}

const FETCH_TIME = 5000
const RETRY_DELAY = 250
const FIRST_BACKOFF = 100
const LONGEST_BACKOFF = 30_000
const LARGEST_FETCH = 1000

/** Emits a consumer's messages, and acknowledges each once its listeners have succeeded. */
export function consume(
  consumer: Consumer,
  connection: NatsConnection,
  host: Host,
  { start, attempts, concurrency }: Settings,
): Consumption {
  const stopping = new AbortController()
  const working = new Map<JsMsg, Promise<void>>()
  let batch: ConsumerMessages | undefined
  let onRoom: (() => void) | undefined
  let keepAlive: ReturnType<typeof setInterval> | undefined

  const giveUp = (msg: JsMsg, reason: string, cause?: unknown): void => {
    const { subject, seq } = msg
    const message = `Message ${seq} on "${subject}" was given up: ${reason}`
    host.report(dotError("DOT_UNDELIVERABLE", message, { cause, subject, sequence: seq }))
    msg.term()
  }

  const work = async (msg: JsMsg): Promise<void> => {
    const attempt = msg.info.deliveryCount
    // Counted here, not by the server, which would drop a message that kills its workers unseen.
    if (attempt > attempts) return giveUp(msg, `no worker finished it in ${attempts} attempts`)

    let message: Message
    try {
      message = toMessage(msg, { path: toPath(start, msg.subject) }, host.maxBytes)
    } catch (error) {
      return giveUp(msg, messageOf(error), error)
    }

    try {
      await host.deliver(message)
    } catch (error) {
      if (attempt === attempts) {
        return giveUp(msg, `it failed ${attempts} times, last with: ${messageOf(error)}`, error)
      }
      host.report(error)
      return msg.nak(Math.min(FIRST_BACKOFF * 2 ** (attempt - 1), LONGEST_BACKOFF))
    }
    msg.ack()
  }

  const begin = (msg: JsMsg): void => {
    const done = work(msg)
      .catch(host.report)
      .then(() => {
        working.delete(msg)
        onRoom?.()
      })
    working.set(msg, done)
  }

  // It asks for no more than it can start at once, so that no message waits here with its clock running.
  const fetch = async (): Promise<void> => {
    const room = Math.min(concurrency - working.size, LARGEST_FETCH)
    if (!room) {
      return new Promise((resolve) => {
        onRoom = resolve
      })
    }
    batch = await consumer.fetch({ max_messages: room, expires: FETCH_TIME })
    if (stopping.signal.aborted) batch.stop()
    for await (const msg of batch) {
      if (stopping.signal.aborted) msg.nak()
      else begin(msg)
    }
  }

  const run = async (): Promise<void> => {
    const { ack_wait: ackWait = 0 } = (await consumer.info(true)).config
    keepAlive = setInterval(() => {
      if (!connection.isClosed()) for (const msg of working.keys()) msg.working()
    }, ackWait / 3_000_000)

    let lastFailure: string | undefined
    while (!stopping.signal.aborted && !connection.isClosed()) {
      try {
        await fetch()
        lastFailure = undefined
      } catch (error) {
        // While the server is away, the link's state says so; and one cause is told once.
        if (connection.info && messageOf(error) !== lastFailure) {
          host.report(failedTo("hand out stored messages", error))
        }
        lastFailure = messageOf(error)
        await pause(RETRY_DELAY, stopping.signal)
      }
    }
  }
  const running = run().catch(host.closed)

  return {
    restart: () => batch?.stop(),

    stop() {
      stopping.abort()
      batch?.stop()
      onRoom?.()
      const finished = running.then(() => Promise.all(working.values()))
      return withTimeout(finished, host.timeout, () => undefined).finally(() =>
        clearInterval(keepAlive),
      )
    },
  }
}
