import { dotError, hasCode, messageOf } from "../../util/errors.js"
import type { Abortable, Endings } from "./abort.js"
import type { Plan } from "./plan.js"
import { discard } from "./redirects.js"
import type { Bytes } from "./types.js"

/** The body of a response, as it comes. */
export type ByteStream = ReadableStream<Bytes>

const tooLarge = ({ label, maxBytes }: Plan): Error =>
  dotError("DOT_LIMIT", `The body of ${label} is over ${maxBytes} bytes: raise maxBytes`)

/** Makes the error for a request that got no response, or a broken one. */
export function networkError(label: string, cause: unknown): Error {
  // Node says only "fetch failed", and keeps the reason one level down.
  const reason = messageOf((cause as Error | undefined)?.cause ?? cause) || messageOf(cause)
  return dotError("DOT_NETWORK", `${label} failed: ${reason}`, { cause })
}

/** Reads a whole body, up to `maxBytes`. */
export async function readContent(
  { body, headers }: Response,
  plan: Plan,
  signal: AbortSignal,
): Promise<Blob> {
  const { maxBytes } = plan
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
    throw tooLarge(plan)
  } finally {
    signal.removeEventListener("abort", stop)
    stop()
  }
}

/** Hands a body on as it is read. It fails, and the connection closes, at any of the endings. */
export function streamContent(
  source: ByteStream,
  plan: Plan,
  abortable: Abortable,
  endings: Endings,
): ByteStream {
  const reader = source.getReader()
  let size = 0
  let finish: (() => void) | undefined

  const stop = (): void => {
    discard(reader)
    finish?.()
  }
  const untilFinished = (): Promise<void> =>
    new Promise((resolve) => {
      finish = resolve
    })

  return new ReadableStream({
    start(controller) {
      abortable(endings, untilFinished).catch((reason: unknown) => {
        controller.error(reason)
        stop()
      })
    },
    async pull(controller) {
      try {
        const { done, value } = await reader.read()
        size += value?.length ?? 0
        if (size > plan.maxBytes) throw tooLarge(plan)
        if (!done) return controller.enqueue(value)
        controller.close()
      } catch (error) {
        controller.error(hasCode(error, "DOT_LIMIT") ? error : networkError(plan.label, error))
      }
      stop()
    },
    cancel: stop,
  })
}
