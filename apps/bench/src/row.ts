/** How long to measure, and which batch counts. */
export interface Effort {
  /** Milliseconds of timed work. Half as long again goes before it, as a warm-up. 0 is one batch. */
  readonly duration: number
  /** Takes the fastest of many short batches, not the median of long ones: for a busy machine. */
  readonly fastest: boolean
  /** The folder of the checkout whose build is measured, if it is not this one. */
  readonly checkout?: string | undefined
}

/** Does a row's work in this process, checks that it was done, and gives the cost of one unit. */
export type Contender = (effort: Effort) => Promise<number>

/** A limit on the cost of one contender, as a multiple of the cost of others. */
export interface Target {
  /** Default: `"dotwire"`. */
  readonly of?: string
  /** The best of these counts. With none, the limit is on the cost itself. */
  readonly against: readonly string[]
  readonly must?: number
  readonly aim?: number
}

/** One piece of work, and those who do it. Lower is better in every row. */
export interface Row {
  readonly name: string
  readonly title: string
  /** Default: `"ns"`. */
  readonly unit?: "ns" | "bytes"
  /** A program that has to be installed. */
  readonly needs?: "chromium" | "nats-server"
  /** Its contenders heed `checkout`, so that both builds are measured by this one's method. */
  readonly measuresOther?: boolean
  /** The others are given as multiples of the first. */
  readonly contenders: Readonly<Record<string, Contender>>
  readonly targets: readonly Target[]
}
