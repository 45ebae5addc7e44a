import type { JsMsg } from "@nats-io/jetstream"
import { dotError, messageOf } from "../../../util/errors.js"
import { printable } from "../../../util/printable.js"
import type { Host, Message } from "../../bridge/internal.js"
import { toMessage } from "./messages.js"
import { toPath } from "./subjects.js"
import type { JetStreamOptions } from "./types.js"

/** What came of an attempt. A job that is `held` has to be tried again by this worker. */
export type Verdict = "handled" | "failed" | "unheard" | "held"

/** What an attempt has to know of its link and its stream. */
export interface Circumstances {
  /** What all subjects begin with. */
  readonly start: string
  /** Whether the stream deletes a message once it is acknowledged or terminated. */
  deletesFinished(): boolean
  /** Whether the link has closed, so that what the job sent since may be lost. */
  isAbandoned(): boolean
}

// With the default of 12 attempts, the pauses come to 111 seconds.
const ATTEMPTS = 12
const BACKOFF = [100, 200, 400, 800, 1600, 3200, 6400, 12_800, 25_600, 30_000]

const FIRST_UNHEARD_DELAY = 250
const LONGEST_UNHEARD_DELAY = 30_000
const DAY = 24 * 3600 * 1000
const MOST_REMEMBERED = 256

/** Makes the function that emits a stored message, and tells the server what came of it. */
export function createAttempt(
  host: Host,
  { attempts = ATTEMPTS, backoff = BACKOFF }: JetStreamOptions,
  circumstances: Circumstances,
): (msg: JsMsg) => Promise<Verdict> {
  const pauses = [backoff].flat()
  const unheardSubjects = new Set<string>()

  const giveUp = (msg: JsMsg, reason: string, cause?: unknown): Verdict => {
    const { subject, seq } = msg
    const message = `Message ${seq} on "${printable(subject)}" was given up: ${reason}`
    host.report(dotError("DOT_UNDELIVERABLE", message, { cause, subject, sequence: seq }))
    if (circumstances.deletesFinished()) msg.nak(DAY)
    else msg.term()
    return "failed"
  }

  const keep = (msg: JsMsg): Verdict => {
    const { subject, seq, info } = msg
    // Not at the first miss, since a worker may add its listeners just after it has opened its link.
    const isLate = info.deliveryCount >= attempts / 2
    if ((isLate || info.deliveryCount > 2) && !unheardSubjects.has(subject)) {
      if (unheardSubjects.size === MOST_REMEMBERED) unheardSubjects.clear()
      unheardSubjects.add(subject)
      const message = `Message ${seq} on "${printable(subject)}" waits: consumer ${info.consumer} has it, but no listener here does`
      host.report(dotError("DOT_NO_RESPONDER", message, { subject, sequence: seq }))
    }
    // Another worker may have a listener. But the server counts each delivery as an attempt.
    if (isLate) return "held"
    msg.nak(Math.min(FIRST_UNHEARD_DELAY * 2 ** (info.deliveryCount - 1), LONGEST_UNHEARD_DELAY))
    return "unheard"
  }

  return async (msg) => {
    const attempt = msg.info.deliveryCount
    // Counted here, not by the server, which would drop a message that kills its workers unseen.
    if (attempt > attempts) return giveUp(msg, `no worker finished it in ${attempts} attempts`)

    let message: Message
    try {
      message = toMessage(msg, { path: toPath(circumstances.start, msg.subject) }, host.maxBytes)
    } catch (error) {
      return giveUp(msg, messageOf(error), error)
    }

    let isHeard: boolean
    try {
      isHeard = await host.deliver(message)
    } catch (error) {
      if (circumstances.isAbandoned()) throw error
      if (attempt === attempts) {
        return giveUp(msg, `it failed ${attempts} times, last with: ${messageOf(error)}`, error)
      }
      host.report(error)
      msg.nak(Math.ceil(pauses[attempt - 1] ?? pauses.at(-1)!))
      return "failed"
    }

    if (circumstances.isAbandoned()) return "failed"
    if (!isHeard) return keep(msg)
    msg.ack()
    return "handled"
  }
}
