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

/** Makes a copy of a response with other headers: those of a redirect or a fetch cannot change. */
export const copyWith = ({ body, status, statusText }: Response, headers: Headers): Response =>
  new Response(body, { status, statusText, headers })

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

// These are lists, to which both `setup` and a controller may add.
const LISTS = /^(set-cookie|vary|link|server-timing)$/

/** Adds an app's headers to a response. Of two that hold one value, the response's own wins. */
export function withHeaders(response: Response, parts: LazyParts): Response {
  const added = [...(parts[HEADERS] ?? [])]
  if (!added.length) return response
  const headers = new Headers(response.headers)
  for (const [name, value] of added) {
    const own = response.headers.get(name)
    if (own === null || (LISTS.test(name) && own !== value)) headers.append(name, value)
  }
  return copyWith(response, headers)
}
