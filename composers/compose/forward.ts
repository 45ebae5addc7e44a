import type { Dot, Prop, Seams, Signal } from "../../kernel/index.js"
import { finished, isWaiting } from "../../kernel/result.js"
import { combineErrors } from "../util/errors.js"
import { describePath } from "../util/paths.js"
import { readRecord, type EmitOutcome } from "./emit-record.js"
import { followEmit, joinResults } from "./outcome.js"

/** Takes an emit to one other place, given the argument that its listeners left. */
export type Destination = (arg: unknown) => unknown

// A class, because every emit that leaves makes one, and closures for its steps would be dear.
class Forwarding {
  constructor(
    readonly dot: Dot,
    readonly route: () => Iterable<Destination>,
    readonly event: string | undefined,
    readonly prop: Prop,
    readonly arg: unknown,
    readonly signal: Signal,
  ) {}

  get failureMessage(): string {
    return `"${describePath(this.event, this.prop)}" failed in several places`
  }

  track(promise: Promise<unknown>): Promise<unknown> {
    return this.dot.core.track(promise, this.event, this.prop)
  }

  /** Gives the results that count. The failure of one destination keeps the emit from no other. */
  send(outcome: EmitOutcome): unknown[] {
    const results: unknown[] = []
    if (outcome !== "accepted") return results

    const errors: unknown[] = []
    for (const destination of this.route()) {
      try {
        const result = destination(this.signal.arg === undefined ? this.arg : this.signal.arg)
        if (result !== finished) results.push(result)
      } catch (error) {
        errors.push(error)
      }
    }
    if (!errors.length) return results
    for (const result of results) this.abandon(result)
    throw combineErrors(errors, this.failureMessage)
  }

  async sendLater(outcome: EmitOutcome): Promise<unknown> {
    return joinResults(this.send(outcome), this.failureMessage)
  }

  /** Sends an emit that has not returned yet, and gives its result with those of the destinations. */
  sendNow(outcome: EmitOutcome, local: unknown): unknown {
    let results: unknown[]
    try {
      results = this.send(outcome)
    } catch (error) {
      this.abandon(local)
      throw error
    }
    if (!results.length) return local

    const whole = results.some(isWaiting)
      ? this.track(joinResults([local, ...results], this.failureMessage))
      : local
    // A promise other than the kernel's stands for a result that a composer is working out.
    const hasOwnResult = local !== finished && local !== this.signal.valuePromise
    const ready = (hasOwnResult ? [local] : results).filter((result) => !isWaiting(result))
    if (!ready.length) return whole
    this.abandon(whole)
    return ready[0]
  }

  /** The emitter does not get this promise, so its failure has to go elsewhere. */
  abandon(result: unknown): void {
    const { rescue } = readRecord(this.signal)
    if (rescue && isWaiting(result)) void this.track(result.then(undefined, rescue))
  }
}

/**
 * Lets an emit through to `next` and, once it is accepted, to each destination that `route` gives.
 * Their results count as those of last listeners.
 */
export function forwardEmit(
  dot: Dot,
  next: Seams["emit"],
  route: () => Iterable<Destination>,
  event: string | undefined,
  prop: Prop,
  arg: unknown,
  meta: Signal["meta"],
  signal: Signal,
): unknown {
  const forwarding = new Forwarding(dot, route, event, prop, arg, signal)
  let known: EmitOutcome | undefined
  let hasReturned = false
  let resolveSent: ((sent: Promise<unknown>) => void) | undefined

  const onOutcome = (outcome: EmitOutcome): void => {
    if (!hasReturned) {
      known = outcome
      return
    }
    const resolve = resolveSent
    resolveSent = undefined
    const sent = forwarding.sendLater(outcome)
    // Nobody waits for an emit that counted as refused, and is accepted after all.
    if (resolve) resolve(sent)
    else forwarding.abandon(forwarding.track(sent))
  }
  const local = followEmit(dot, next, onOutcome, event, prop, arg, meta, signal)
  hasReturned = true
  if (known) return forwarding.sendNow(known, local)

  const sent = new Promise((resolve) => {
    resolveSent = resolve
  })
  return forwarding.track(joinResults([local, sent]))
}
