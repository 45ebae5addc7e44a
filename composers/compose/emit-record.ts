import type { Dot, Meta, Signal, State, Subscription } from "../../kernel/index.js"
import type { Owner } from "./own.js"

/**
 * How an emit went. It is `accepted` once its listeners have been called, `refused` if a guard
 * stopped it, `cancelled` if a listener did, and `failed` if a listener threw before that.
 */
export type EmitOutcome = "accepted" | "refused" | "cancelled" | "failed"

/** What composers know of one emit on one instance. All its attempts share it. */
export interface EmitRecord {
  /** The plugin that emitted it. */
  owner?: Owner | undefined
  /** What `dot.with`, or the composer that made the emit, asked of it. */
  controls?: Readonly<Record<string, unknown>> | undefined
  /** The state of each instance that it has reached or is on its way to, with what takes it there. */
  passed?: Map<State, object | undefined> | undefined
  /** The link by which it came, here or in an instance that it has passed. `visit` is told of the next. */
  arrival?: { visit?: ((target: Dot) => void) | undefined } | undefined
  /** Is called before it is passed on: with the instance, or with none if it leaves by a link. */
  onForward?: ((target?: Dot) => void) | undefined
  /** What its listeners are to get, if that is settled. Whatever converts arguments skips it. */
  prepared?: { readonly arg: unknown; readonly meta: Meta | undefined }
  /** Whether it was sent on to another path, whose guards have then not seen it. */
  redirected?: boolean
  /** Counted from 1. */
  attempt: number
  /** Whether a listener may still refuse it after an `await`. Its outcome then waits for its end. */
  guarded?: boolean
  /** The outcome of its latest attempt. It is noted for the emits that `followEmit` follows. */
  outcome?: EmitOutcome | undefined
  /** When that was, as by `Date.now()`. */
  decidedAt?: number
  /** Set where `find` is asked about one listener: a wrapper may then leave out the others. */
  candidate?: Subscription
  /**
   * What waits for it to be accepted. There is a list only if it is followed.
   * @internal
   */
  followers?: (() => void)[]
  /**
   * The signal of the attempt whose result waits for listeners that were held back.
   * @internal
   */
  postponed?: Signal
  /**
   * Takes the failures that its emitter will not get.
   * @internal
   */
  rescue?: (error: unknown) => unknown
}

const RECORD = Symbol.for("dotwire.record")
const BLANK: EmitRecord = { attempt: 1 }

type AnySignal = Pick<Signal, "meta">
type Recorded = AnySignal & { [RECORD]?: EmitRecord }

/** Gives the record of an emit, to read. For an emit that has none, it makes none. */
export const readRecord = (signal: AnySignal | undefined): Readonly<EmitRecord> =>
  (signal as Recorded | undefined)?.[RECORD] ?? BLANK

/** Gives the record of an emit, to write to. It is made now if there is none. */
export function recordOf(signal: AnySignal): EmitRecord {
  const recorded: Recorded = signal
  recorded[RECORD] ??= { attempt: 1 }
  return recorded[RECORD]
}

/** Makes the signal for a new emit whose record starts with these fields. */
export const createSignal = (fields: Partial<EmitRecord>): Signal =>
  ({ [RECORD]: { attempt: 1, ...fields } }) as Signal

/** Makes the signal for an emit's next attempt, which must not meet the result of the last one. */
export function retrySignal(signal: Signal): Signal {
  recordOf(signal).attempt++
  return {
    ...signal,
    cancel: undefined,
    arg: undefined,
    value: undefined,
    valueFn: undefined,
    valuePromise: undefined,
  }
}
