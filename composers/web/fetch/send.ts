import { hasCode } from "../../util/errors.js"
import { pause } from "../../util/timer.js"
import { createAbortable } from "./abort.js"
import { networkError, readContent, type ByteStream } from "./content.js"
import { checkIntegrity } from "./integrity.js"
import type { Plan } from "./plan.js"
import { discard, follow } from "./redirects.js"
import { askedDelay } from "./retry-after.js"

/** A response as it arrived. Callers may share it, so none of them gets any part of it. */
export interface Received {
  status: number
  url: string
  headers: Headers
  content: Blob
  /** The body, unread, if the plan asks for a stream. Such a response is not shared. */
  stream?: ByteStream | undefined
}

const IDEMPOTENT = ["GET", "HEAD", "OPTIONS", "PUT", "DELETE"]
const PASSING_TROUBLES = [408, 429, 500, 502, 503, 504]

// Gives the response or, if it is worth another try, the milliseconds that the server asks for.
async function tryOnce(
  plan: Plan,
  isLast: boolean,
  signal: AbortSignal,
): Promise<Received | number> {
  const { response, url, unchecked } = await follow(plan, signal)
  const { status, headers, body, ok } = response
  const asked = askedDelay(headers)
  if (
    signal.aborted ||
    (!isLast && PASSING_TROUBLES.includes(status) && asked <= plan.retry.maxDelay)
  ) {
    discard(body)
    return asked
  }

  if (plan.streams && ok && !unchecked) {
    return { status, url, headers, content: new Blob(), stream: body ?? undefined }
  }
  const content = await readContent(response, plan, signal)
  if (unchecked) await checkIntegrity(content, unchecked)
  return { status, url, headers, content }
}

/** Sends a request, as often as its plan allows, and reads the response. */
export async function send(plan: Plan, signal: AbortSignal): Promise<Received> {
  const { init, retry, label } = plan
  // A stream can be sent only once.
  const limit = IDEMPOTENT.includes(init.method) && !init.duplex ? retry.limit : 0
  const endings = {
    label: `A try of ${label}`,
    timeout: retry.timeout,
    signals: [signal],
    owners: [],
  }

  for (let tries = 0; ; tries++) {
    const isLast = tries >= limit
    const attempt = (each: AbortSignal) => tryOnce(plan, isLast, each)
    let asked = 0
    try {
      signal.throwIfAborted()
      const outcome = await (retry.timeout === Infinity
        ? attempt(signal)
        : createAbortable()(endings, attempt))
      if (typeof outcome !== "number") return outcome
      asked = outcome
    } catch (cause) {
      if (signal.aborted || hasCode(cause, "DOT_LIMIT")) throw cause
      if (isLast) throw hasCode(cause, "DOT_TIMEOUT") ? cause : networkError(label, cause)
    }

    // The jitter keeps clients that failed together from coming back together.
    const backOff = retry.delay * 2 ** Math.min(tries, 30) * (1 - Math.random() / 4)
    await pause(Math.min(Math.max(backOff, asked), retry.maxDelay), signal)
  }
}
