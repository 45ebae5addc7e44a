/** The options of at-least-once delivery. */
export interface JetStreamOptions {
  /** The stream that stores the emits. If there is none, it is made on file, to keep a week. */
  stream: string
  /** How often a message is tried before it is reported and given up. Default 12. */
  attempts?: number | undefined
  /**
   * Milliseconds between attempts, or a list of them whose last is repeated. Default: from 100,
   * doubling up to 30,000.
   */
  backoff?: number | readonly number[] | undefined
  /**
   * Gives an emit's own id, if it has one. Within its duplicate window, the stream stores one emit
   * for each path and id. Default: each emit is new.
   */
  idOf?:
    ((emit: { path: readonly string[]; arg: unknown }) => string | number | undefined) | undefined
  /** Milliseconds after a worker's death until its messages go to another. Default 30,000. */
  ackWait?: number | undefined
  /** How many messages this link works on at once. Default 1. */
  concurrency?: number | undefined
}

/** The options of `nats`. */
export interface NatsOptions {
  /** Goes before every subject, as in `"shop.prod"`. Default: none. */
  prefix?: string | undefined
  /** Of the links with this name, one gets each message. Default: all get it. */
  queue?: string | undefined
  /** Stores emits and delivers them at least once. Needs `prefix`, and `queue` to accept any. */
  jetstream?: JetStreamOptions | undefined
  /** The key-value bucket of the leases of `dot.lead`. Default `"dotwire-leaders"`. */
  bucket?: string | undefined
  /** Milliseconds that a leader's lease lasts without renewal. Default 10,000. */
  lease?: number | undefined
  /** The most bytes that may wait for a slow server before emits throw. Default 67,108,864. */
  maxBuffered?: number | undefined
}
