import { dotError, hasCode, messageOf } from "../../util/errors.js"
import { pause } from "../../util/timer.js"
import type { Plan } from "./plan.js"
import { discard, follow } from "./redirects.js"

/** A response as it arrived. Callers may share it, so none of them gets any part of it. */
export interface Received {
  status: number
  url: string
  headers: Headers
  content: Blob
}

const IDEMPOTENT = ["GET", "HEAD", "OPTIONS", "PUT", "DELETE"]
const PASSING_TROUBLES = [408, 429, 500, 502, 503, 504]

async function readContent(
  { body, headers }: Response,
  { maxBytes, label }: Plan,
  signal: AbortSignal,
): Promise<Blob> {
  const chunks: Uint8Array<ArrayBuffer>[] = []
  const reader = body?.getReader()
  if (!reader) return new Blob()

  // A replaced `fetch` may not know of the signal.
  const stop = (): void => discard(reader)
  signal.addEventListener("abort", stop)
  try {
    const declared = headers.has("content-encoding") ? 0 : Number(headers.get("content-length"))
    for (let size = 0; size <= maxBytes && !(declared > maxBytes);) {
      signal.throwIfAborted()
      const { done, value } = await reader.read()
      if (done) return new Blob(chunks)
      chunks.push(value)
      size += value.length
    }
    throw dotError("DOT_LIMIT", `The body of ${label} is over ${maxBytes} bytes: raise maxBytes`)
  } finally {
    signal.removeEventListener("abort", stop)
    stop()
  }
}

// `Retry-After` is a number of seconds or a date.
function askedDelay(headers: Headers): number {
  const text = headers.get("retry-after") ?? ""
  return (/^\d+$/.test(text) ? Number(text) * 1000 : Date.parse(text) - Date.now()) || 0
}

/** Sends a request, as often as its plan allows, and reads the response. */
export async function send(plan: Plan, signal: AbortSignal): Promise<Received> {
  const { init, retry, label } = plan
  // A stream can be sent only once.
  const limit = IDEMPOTENT.includes(init.method) && !init.duplex ? retry.limit : 0

  for (let tries = 0; ; tries++) {
    let asked = 0
    try {
      signal.throwIfAborted()
      const { response, url } = await follow(plan, signal)
      const { status, headers } = response
      asked = askedDelay(headers)
      if (tries >= limit || !PASSING_TROUBLES.includes(status) || asked > retry.maxDelay) {
        return { status, url, headers, content: await readContent(response, plan, signal) }
      }
      discard(response.body)
    } catch (cause) {
      if (signal.aborted || hasCode(cause, "DOT_LIMIT")) throw cause
      if (tries >= limit) {
        // Node says only "fetch failed", and keeps the reason one level down.
        const reason = messageOf((cause as Error | undefined)?.cause ?? cause) || messageOf(cause)
        throw dotError("DOT_NETWORK", `${label} failed: ${reason}`, { cause })
      }
    }

    // The jitter keeps clients that failed together from coming back together.
    const backOff = retry.delay * 2 ** Math.min(tries, 30) * (1 - Math.random() / 4)
    await pause(Math.min(Math.max(backOff, asked), retry.maxDelay), signal)
  }
}
