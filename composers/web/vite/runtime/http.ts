// Joins Node's HTTP server to a handler of standard requests, for `vite` and for a built server.
import type { IncomingMessage, ServerResponse } from "node:http"
import { Readable } from "node:stream"
import { pipeline } from "node:stream/promises"
import type { ReadableStream as NodeStream } from "node:stream/web"
import { hasCode, invalid } from "../../../util/errors.js"

/** What answers requests. */
export type Fetch = (request: Request) => Response | Promise<Response>

/** Finds the handler among the exports of a server's entry. */
export function handlerOf(module: Record<string, unknown>, file: string): Fetch {
  const app = (module.default ?? module.handler) as Fetch | { fetch?: Fetch } | undefined
  if (typeof app === "function") return app
  if (typeof app?.fetch === "function") return app.fetch.bind(app)
  throw invalid(`The default export of ${file} must be a handler, or an app with a fetch method`)
}

// Not `Readable.toWeb`: cancelling that cuts the connection, and the client never gets its 413.
function readBody(incoming: IncomingMessage, outgoing: ServerResponse): ReadableStream<Uint8Array> {
  const chunks = incoming.iterator({ destroyOnReturn: false })
  outgoing.once("finish", () => void chunks.return!().then(() => incoming.resume()))
  return new ReadableStream(
    {
      async pull(stream) {
        const { done, value } = await chunks.next()
        if (done) stream.close()
        else stream.enqueue(value as Uint8Array)
      },
    },
    { highWaterMark: 0 },
  )
}

function readRequest(
  incoming: IncomingMessage,
  outgoing: ServerResponse,
  origin: string | undefined,
): Request | undefined {
  const { method, url = "", socket } = incoming
  const host = incoming.headers.host ?? incoming.headers[":authority"] ?? "localhost"
  const headers = Object.entries(incoming.headers).filter(([name]) => name[0] !== ":")
  const left = new AbortController()
  outgoing.once("close", () => outgoing.writableFinished || left.abort())
  if (url[0] !== "/") return undefined

  try {
    // Joined as text, so that neither a host with a path nor a path with a host moves the other.
    origin ??= new URL(`${"encrypted" in socket ? "https" : "http"}://${host}`).origin
    return new Request(origin + url, {
      method,
      headers: headers.map(([name, value]): [string, string] => [name, String(value)]),
      body: method === "GET" || method === "HEAD" ? null : readBody(incoming, outgoing),
      signal: left.signal,
      duplex: "half",
    } as RequestInit)
  } catch {
    return undefined
  }
}

/** Answers one request. It rejects if the handler does, and then has sent nothing. */
export async function answer(
  handler: Fetch,
  incoming: IncomingMessage,
  outgoing: ServerResponse,
  origin?: string,
): Promise<void> {
  const request = readRequest(incoming, outgoing, origin)
  const response = request ? await handler(request) : new Response("Bad Request", { status: 400 })
  if (!response?.headers) throw invalid("The server's handler must return a Response")

  outgoing.statusCode = response.status
  for (const [name, value] of response.headers) {
    outgoing.setHeader(name, name === "set-cookie" ? response.headers.getSetCookie() : value)
  }
  if (!response.body) return void outgoing.end()

  await pipeline(Readable.fromWeb(response.body as NodeStream), outgoing).catch(
    (error: unknown) => {
      // A client that leaves is no failure.
      if (!hasCode(error, "ERR_STREAM_PREMATURE_CLOSE")) console.error(error)
    },
  )
}
