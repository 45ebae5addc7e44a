import type { IncomingHttpHeaders, ServerResponse } from "node:http"
import { text } from "node:stream/consumers"
import { serve } from "./server.js"

export interface Call {
  method: string
  url: string
  headers: IncomingHttpHeaders
  body: string
  response: ServerResponse
  closed: boolean
}

/** Ends a response with JSON. */
export const reply = ({ response }: Call, body: unknown, status = 200, headers = {}) =>
  void response
    .writeHead(status, { "content-type": "application/json", ...headers })
    .end(JSON.stringify(body))

/** Starts a server that keeps a list of its calls. By default it answers each with its number. */
export async function serveApi(
  answer: (call: Call, count: number) => unknown = (call, count) => reply(call, { count }),
) {
  const calls: Call[] = []
  const { url, server } = await serve(async (request, response) => {
    const { method, url, headers } = request
    const call = { method, url, headers, body: await text(request), response, closed: false }
    response.on("close", () => (call.closed = true))
    answer(call, calls.push(call))
  })
  return { url, server, calls }
}
