import type {
  ConsumerInfo,
  ConsumerMessages,
  JetStreamClient,
  StreamInfo,
} from "@nats-io/jetstream"
import type { NatsConnection } from "@nats-io/nats-core"
import { hasCode, messageOf } from "../../../util/errors.js"
import { pause, startTimer } from "../../../util/timer.js"
import type { Host } from "../../bridge/internal.js"
import { createAttempt } from "./attempts.js"
import { filtersOf } from "./consumers.js"
import { failedTo } from "./failures.js"
import { createJobs, type Lane } from "./jobs.js"
import { covers } from "./subjects.js"
import type { JetStreamOptions } from "./types.js"

/** A worker's reading of its consumers. */
export interface Consumption {
  restart(): void
  /** Takes no more, and waits for the messages at hand. */
  drain(): Promise<void>
  /** Leaves what is unfinished unacknowledged. */
  abandon(): void
}

/** A stream, and the consumers of it to read, narrowest first. */
export interface Sources {
  readonly stream: StreamInfo
  /** Each is replaced by its newer state from time to time. */
  readonly consumers: ConsumerInfo[]
}

interface Settings extends JetStreamOptions {
  start: string
  /** Makes again what has been deleted or changed. */
  mend(sources: Sources): Promise<Sources>
}

const FETCH_TIME = 5000
const RETRY_DELAY = 250
const LARGEST_FETCH = 1000

// A consumer that has sent nothing this long after it was asked is taken to have nothing.
const ANSWER_TIME = 25

/** Emits the messages of a queue's consumers, and acknowledges each that a listener has handled. */
export function consume(
  client: JetStreamClient,
  connection: NatsConnection,
  host: Host,
  sources: Sources,
  settings: Settings,
): Consumption {
  const stopping = new AbortController()
  const batches = new Set<ConsumerMessages>()
  let isAbandoned = false
  let keepAlive: ReturnType<typeof setInterval> | undefined
  let lastFailure: string | undefined

  const attempt = createAttempt(host, settings, {
    start: settings.start,
    deletesFinished: () => sources.stream.config.retention !== "limits",
    isAbandoned: () => isAbandoned,
  })
  const jobs = createJobs(attempt, settings.concurrency ?? 1, host.report)

  const restart = (): void => {
    for (const batch of batches) batch.stop()
  }

  const read = async (index: number, lane: Lane, signal: AbortSignal): Promise<void> => {
    const { consumers } = sources
    const first = consumers[index]!
    const consumer = client.consumers.getConsumerFromInfo(first)
    const narrower = consumers.slice(0, index).flatMap(filtersOf)
    let checkedAt = performance.now()

    const catchUp = (): void => {
      lane.isBehind = false
      jobs.advance()
    }

    // It asks for no more than can start at once, so that the rest is there for other workers.
    const fetch = async (room: number): Promise<void> => {
      const batch = await consumer.fetch({ max_messages: room, expires: FETCH_TIME })
      let cancelTimer = startTimer(ANSWER_TIME, catchUp, true)
      batches.add(batch)
      if (signal.aborted) batch.stop()
      try {
        for await (const msg of batch) {
          cancelTimer()
          lane.isBehind = true
          if (--room) cancelTimer = startTimer(ANSWER_TIME, catchUp, true)
          // The consumer that was made for this subject has it too, and knows if it is done.
          if (narrower.some((filter) => covers(filter, msg.subject))) msg.ack()
          else lane.waiting.push(msg)
          jobs.advance()
        }
      } finally {
        batches.delete(batch)
      }
    }

    while (!signal.aborted) {
      const room = Math.min(jobs.roomFor(lane), LARGEST_FETCH)
      if (!room) await jobs.changed()
      else if (performance.now() - checkedAt < FETCH_TIME) await fetch(room)
      else {
        // Its position is needed if it is deleted, and its filter may have been changed.
        const latest = await consumer.info()
        if (String(filtersOf(latest)) !== String(filtersOf(first))) return
        consumers[index] = latest
        checkedAt = performance.now()
        lastFailure = undefined
      }
    }
  }

  // Ends as soon as the reading of one consumer does.
  const readAll = async (): Promise<void> => {
    const round = new AbortController()
    const end = (): void => {
      round.abort()
      restart()
      jobs.advance()
    }
    stopping.signal.addEventListener("abort", end, { signal: round.signal })

    const ackWait = Math.min(...sources.consumers.map(({ config }) => config.ack_wait!))
    clearInterval(keepAlive)
    keepAlive = setInterval(() => connection.isClosed() || jobs.keepAlive(), ackWait / 3_000_000)

    const readings = sources.consumers.map((_consumer, index) => {
      const lane = jobs.addLane()
      return read(index, lane, round.signal).finally(() => {
        lane.isBehind = false
        lane.hasEnded = true
        end()
      })
    })
    await Promise.allSettled(readings)
    await Promise.all(readings)
  }

  const isRunning = (): boolean => !stopping.signal.aborted && !connection.isClosed()

  const run = async (): Promise<void> => {
    for (let isSound = true; isRunning(); isSound = false) {
      try {
        if (!isSound) sources = await settings.mend(sources)
        if (isRunning()) await readAll()
      } catch (error) {
        if (hasCode(error, "DOT_REFUSED")) throw error
        // While the server is away, the link's state says so; and one cause is told once.
        if (isRunning() && connection.info && messageOf(error) !== lastFailure) {
          const names = sources.consumers.map(({ name }) => name).join(", ")
          host.report(failedTo(`hand out the messages of consumer ${names}`, error))
        }
        lastFailure = messageOf(error)
        await pause(RETRY_DELAY, stopping.signal)
      }
    }
  }
  run().catch(host.closed)

  return {
    restart,

    async drain() {
      stopping.abort()
      // Messages that had arrived before the stop are still on their way to the lanes.
      while (batches.size) await new Promise((resolve) => setTimeout(resolve))
      await jobs.finish()
    },

    abandon() {
      isAbandoned = true
      jobs.abandon()
      stopping.abort()
      clearInterval(keepAlive)
    },
  }
}
