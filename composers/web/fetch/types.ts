import type { PathPart } from "../../compose/index.js"

/** `Uint8Array<ArrayBuffer>`, spelt so that TypeScript before 5.7 can read it too. */
export type Bytes = ReturnType<Uint8Array["slice"]>

/** Headers in any of the platform's forms. In an object, `undefined` drops a default. */
export type FetchHeaders = NonNullable<RequestInit["headers"]> | Record<string, string | undefined>

/** How a failed request is tried again. */
export interface FetchRetry {
  /** The most tries after the first. Default 2. */
  limit?: number | undefined
  /** Milliseconds before the first retry. It doubles each time, less some jitter. Default 250. */
  delay?: number | undefined
  /** The longest wait in milliseconds. A longer `Retry-After` ends the tries. Default 10,000. */
  maxDelay?: number | undefined
  /** Milliseconds after which one try, with its body, is given up. Default `Infinity`. */
  timeout?: number | undefined
}

/** The options that an instance and a single request both take. */
export interface FetchSettings {
  /** Those of a request are merged over the instance's, which only go to `baseUrl`'s origin. */
  headers?: FetchHeaders | undefined
  /** Milliseconds for the whole call, with its retries and its body, unless that is a stream. Default 30,000. */
  timeout?: number | undefined
  /** How often an idempotent request is tried again, or the details of that. Default 0. */
  retry?: number | FetchRetry | undefined
  /** The largest response body, once decompressed. Default 10 MiB, and none for a stream. */
  maxBytes?: number | undefined
  /** As for the platform's `fetch`. */
  credentials?: RequestInit["credentials"] | undefined
}

/** The defaults of an instance: `dot.add(fetch(options))`. */
export interface FetchDefaults extends FetchSettings {
  /** What a relative `url` is appended to. In a browser it may be a path. Default: the page. */
  baseUrl?: string | URL | undefined
  /** Makes the requests. Default: the platform's `fetch`. */
  fetch?: ((url: string, init: RequestInit) => Response | PromiseLike<Response>) | undefined
}

type QueryValue = string | number | boolean | bigint | Date | null | undefined

/** The argument of the `fetch` event. What is not described here goes to the platform's `fetch`. */
export interface FetchRequest
  extends FetchSettings, Omit<RequestInit, "headers" | "credentials" | "body" | "window"> {
  /** A whole URL, or a path below `baseUrl`. */
  url: string | URL
  /** Added to the URL. An array repeats its name; `null` and `undefined` are left out. */
  query?: URLSearchParams | Record<string, QueryValue | readonly QueryValue[]> | undefined
  /** What the platform's `fetch` takes, or other data to send as JSON. It implies `POST`. */
  body?: unknown
  /** How to read the response's body. Default: by its content type. */
  as?: "json" | "text" | "bytes" | "blob" | "stream" | undefined
  /** Writes the body of a good response to the store, at the props. Default `false`. */
  store?: boolean | undefined
  /** Resolves for a bad status too. Default `false`. */
  lax?: boolean | undefined
}

/** A response. Its body has been read, unless it is a stream. */
export interface FetchResponse<Body = unknown, Ok extends boolean = boolean> {
  body: Body
  /** Whether the status is from 200 to 299. */
  ok: Ok
  status: number
  /** The URL after any redirects. */
  url: string
  headers: Headers
}

interface Bodies {
  text: string
  bytes: Bytes
  blob: Blob
  stream: ReadableStream<Bodies["bytes"]>
}

/** What `fetch` adds to an instance. */
export interface FetchApi {
  /** Makes a request, as the event `fetch`, and reads its body in the form that `as` names. */
  fetch<As extends keyof Bodies>(
    ...values: [...prop: PathPart[], request: FetchRequest & { as: As }]
  ): Promise<FetchResponse<Bodies[As]>>
  /** Makes a request, as the event `fetch`. `Body` is what you expect: nothing checks it. */
  fetch<Body = unknown>(
    ...values: [...prop: PathPart[], request: FetchRequest & { lax?: false }]
  ): Promise<FetchResponse<Body, true>>
  /** With `lax`, the body has its type only once `ok` has been tested. */
  fetch<Body = unknown>(
    ...values: [...prop: PathPart[], request: FetchRequest]
  ): Promise<FetchResponse<Body, true> | FetchResponse<unknown, false>>
}

/** The event that `fetch` declares. */
export interface FetchEvents {
  fetch: (request: FetchRequest) => Promise<FetchResponse>
}
