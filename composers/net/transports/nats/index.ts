/**
 * Joins machines through NATS. Paths are subjects and plain data is plain JSON, so any NATS client
 * can take part.
 *
 * @example
 * const connection = await connect({ servers: "nats://127.0.0.1:4222" })
 * await dot.bridge(nats(connection, { prefix: "shop", queue: "mailers" }), { accept: ["mail"] })
 * @module
 */
import type { NatsConnection } from "@nats-io/nats-core"
import { checkCount, checkDuration, checkFunction, checkOptions } from "../../../util/checks.js"
import { dotError, invalid } from "../../../util/errors.js"
import type { Transport } from "../../bridge/internal.js"
import type { NatsOptions } from "./types.js"
import { openWire } from "./wire.js"

export type { JetStreamOptions, NatsOptions } from "./types.js"

const NAME = /^[\w-]+$/
const PREFIX = /^[\w-]+(\.[\w-]+)*$/

function checkWord(name: string, value: unknown, pattern = NAME): void {
  if (typeof value !== "string" || !pattern.test(value)) {
    throw invalid(`nats's ${name} must be made of letters, digits, "_" and "-"`)
  }
}

function checkBackoff(pauses: number[]): void {
  for (const pause of pauses) checkDuration("nats's backoff", pause)
  if (!pauses.length || pauses.includes(Infinity)) {
    throw invalid("nats's backoff needs at least one pause, and each must be finite")
  }
}

function check(options: NatsOptions): void {
  checkOptions("nats", options, ["prefix", "queue", "jetstream", "bucket", "lease", "maxBuffered"])
  const { prefix, queue, bucket, lease, maxBuffered, jetstream } = options
  if (prefix !== undefined) checkWord("prefix", prefix, PREFIX)
  if (queue !== undefined) checkWord("queue", queue)
  if (bucket !== undefined) checkWord("bucket", bucket)
  if (jetstream !== undefined) {
    checkOptions("jetstream", jetstream, [
      "stream",
      "attempts",
      "backoff",
      "ackWait",
      "concurrency",
      "idOf",
    ])
    checkWord("stream", jetstream.stream)
    if (jetstream.backoff !== undefined) checkBackoff([jetstream.backoff].flat())
    if (jetstream.idOf !== undefined) checkFunction("nats's idOf", jetstream.idOf)
    if (!prefix) throw invalid("jetstream needs a prefix, below which the stream stores all")
  }

  const { attempts, ackWait, concurrency } = jetstream ?? {}
  for (const [name, value] of Object.entries({
    lease,
    maxBuffered,
    attempts,
    ackWait,
    concurrency,
  })) {
    if (value !== undefined) checkCount(`nats's ${name}`, value)
  }
  if (lease === Infinity || ackWait === Infinity) throw invalid("lease and ackWait must be finite")
}

/** Reaches whoever uses the same subjects. The connection stays yours: close it after the link. */
export function nats(connection: NatsConnection, options: NatsOptions = {}): Transport {
  if (typeof (connection as Partial<NatsConnection> | null)?.subscribe !== "function") {
    throw invalid("nats takes a connection: the result of await connect(...)")
  }
  check(options)

  return {
    name: options.prefix ? `nats ${options.prefix}` : "nats",
    get maxBytes() {
      return connection.info?.max_payload
    },
    open(host) {
      if (connection.isClosed()) throw dotError("DOT_CLOSED", "The NATS connection is closed")
      if (!options.prefix && host.accept.some((path) => !path.length)) {
        throw invalid("To accept every path from NATS, give a prefix")
      }
      if (options.jetstream && !options.queue && host.accept.length) {
        throw invalid("To accept from JetStream, give a queue: it names the durable consumer")
      }
      return openWire(connection, host, options)
    },
  }
}

export default nats
