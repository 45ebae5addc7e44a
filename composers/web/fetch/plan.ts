import { invalid, messageOf } from "../../util/errors.js"
import { locate } from "./address.js"
import { PASSED_ON, readRetry } from "./options.js"
import type { FetchDefaults, FetchHeaders, FetchRequest, FetchRetry } from "./types.js"

/** A request with the defaults filled in, ready to be sent. */
export interface Plan {
  url: string
  /** The URL apart from `baseUrl`. */
  relative: string
  /** Names the request in errors. It has no query, which may hold a key. */
  label: string
  init: RequestInit & { method: string; headers: Headers; duplex?: "half" }
  /** The names of the default headers that it carries. */
  confined: string[]
  retry: Required<FetchRetry>
  maxBytes: number
  /** Whether the body of a good response is handed on unread. */
  streams: boolean
  fetch: NonNullable<FetchDefaults["fetch"]>
}

const DEFAULT_MAX_BYTES = 10 * 2 ** 20

/** The headers that no redirect takes to another origin. */
export const CREDENTIALS = ["authorization", "cookie", "proxy-authorization"]

/** Gives `base` with `given` merged over it. */
export function mergeHeaders(given: FetchHeaders = {}, base?: Headers): Headers {
  if (typeof given !== "object" || !given) throw invalid("fetch's headers must be an object")
  const pairs = (Symbol.iterator in given ? [...given] : Object.entries(given)) as string[][]
  const headers = new Headers(base)
  const seen = new Set<string>()

  for (const [name = "", value] of pairs) {
    try {
      if (!seen.has(name.toLowerCase())) headers.delete(name)
      seen.add(name.toLowerCase())
      if (value != null) headers.append(name, value)
    } catch {
      // The platform's message would quote the value.
      throw invalid(`fetch's header ${JSON.stringify(name)} has a character that HTTP forbids`)
    }
  }
  return headers
}

const isSentAsItIs = (body: unknown): body is BodyInit =>
  typeof body === "string" ||
  ArrayBuffer.isView(body) ||
  [ArrayBuffer, Blob, FormData, URLSearchParams, ReadableStream].some(
    (kind) => body instanceof kind,
  )

function encode(body: unknown, headers: Headers): BodyInit {
  // The platform writes this header itself, with the boundary between the parts.
  if (body instanceof FormData) headers.delete("content-type")
  if (isSentAsItIs(body)) return body
  // As JSON, a stream of Node's would send its inner state, and a generator `{}`.
  if (Symbol.asyncIterator in Object(body)) {
    throw invalid("fetch's body is not a web stream: pass it through ReadableStream.from")
  }
  if (!headers.has("content-type")) headers.set("content-type", "application/json")

  try {
    const text = JSON.stringify(body, (_key, value: unknown) => {
      // JSON would make `{}` of these, and say nothing.
      if (value instanceof Map || value instanceof Set || value instanceof Blob) {
        throw Error("it holds a Map, a Set or a Blob")
      }
      return value
    }) as string | undefined
    if (text === undefined) throw Error(`it is a ${typeof body}`)
    return text
  } catch (error) {
    throw invalid(`fetch's body cannot be sent as JSON: ${messageOf(error)}`)
  }
}

/** Merges a request with the defaults of its instance. */
export function planRequest(request: FetchRequest, defaults: FetchDefaults): Plan {
  const { url, relative, home } = locate(request, defaults.baseUrl)
  const { body, credentials = defaults.credentials, maxBytes = defaults.maxBytes } = request
  const method = request.method?.toUpperCase() ?? (body == null ? "GET" : "POST")

  const isHome = home === undefined || home === url.origin
  const inherited = mergeHeaders(isHome ? defaults.headers : undefined)
  if (home === undefined && CREDENTIALS.some((name) => inherited.has(name))) {
    throw invalid("fetch's default headers hold credentials: give it the baseUrl that they are for")
  }

  const init: Plan["init"] = {
    ...Object.fromEntries(
      PASSED_ON.flatMap((name) => (name in request ? [[name, request[name]]] : [])),
    ),
    ...(credentials && { credentials }),
    method,
    headers: mergeHeaders(request.headers, inherited),
  }
  if (body != null) {
    if (method === "GET" || method === "HEAD") throw invalid(`A ${method} has no body: use query`)
    init.body = encode(body, init.headers)
    if (body instanceof ReadableStream) init.duplex = "half"
  }

  return {
    url: url.href,
    relative,
    label: `${method} ${url.host ? url.origin + url.pathname : url.protocol}`,
    init,
    confined: [...inherited.keys()],
    retry: readRetry(defaults.retry, request.retry),
    maxBytes: maxBytes ?? DEFAULT_MAX_BYTES,
    streams: request.as === "stream",
    fetch: defaults.fetch ?? globalThis.fetch,
  }
}
