import type { ResponseParts } from "../controller/internal.js"

const HTML = "text/html; charset=utf-8"

const REASONS = {
  400: "Bad Request",
  404: "Not Found",
  405: "Method Not Allowed",
  413: "Content Too Large",
  499: "Client Closed Request",
  500: "Internal Server Error",
}

/** Makes a response that tells nothing but its status. */
export const plain = (status: keyof typeof REASONS, headers?: Record<string, string>): Response =>
  new Response(REASONS[status], {
    status,
    headers: { "content-type": "text/plain; charset=utf-8", ...headers },
  })

/** Whether a value is a response. Servers replace the global class, but not for what is fetched. */
export const isResponse = (value: unknown): value is Response =>
  value instanceof Response || Object.prototype.toString.call(value) === "[object Response]"

const HEADERS = Symbol("headers")

/** What an app asks of its response. Most add no header, and `Headers` are slow to make and read. */
export class LazyParts implements ResponseParts {
  status = 200;
  [HEADERS]?: Headers

  get headers(): Headers {
    this[HEADERS] ??= new Headers()
    return this[HEADERS]
  }
}

/** Makes the response of a page. */
export function sendPage(
  body: string | ReadableStream<Uint8Array>,
  { status, [HEADERS]: headers }: Omit<LazyParts, "headers">,
): Response {
  if (headers && !headers.has("content-type")) headers.set("content-type", HTML)
  return new Response(body, { status, headers: headers ?? { "content-type": HTML } })
}

/** Adds an app's headers to a copy of a response: those of a redirect or a fetch cannot change. */
export function withHeaders(response: Response, parts: LazyParts): Response {
  const added = [...(parts[HEADERS] ?? [])]
  if (!added.length) return response
  const headers = new Headers(response.headers)
  for (const [name, value] of added) {
    if (name === "set-cookie" || !response.headers.has(name)) headers.append(name, value)
  }
  const { body, status, statusText } = response
  return new Response(body, { status, statusText, headers })
}
