import {
  checkCount,
  checkDuration,
  checkFlag,
  checkFunction,
  checkOptions,
} from "../../util/checks.js"
import { invalid } from "../../util/errors.js"
import type { FetchDefaults, FetchRequest, FetchRetry, FetchSettings } from "./types.js"

/** The options of a request that go to the platform's `fetch` as they are. */
// prettier-ignore
export const PASSED_ON = [
  "cache", "integrity", "keepalive", "mode", "priority", "redirect", "referrer", "referrerPolicy",
] as const

// prettier-ignore
const REQUEST_OPTIONS = [
  "url", "method", "query", "headers", "body", "as", "timeout", "retry", "maxBytes", "store", "lax",
  "signal", "credentials", ...PASSED_ON,
]

const isUrl = (value: unknown): boolean => typeof value === "string" || value instanceof URL

/** Reads the `retry` option in either form, over the instance's. */
export function readRetry(...given: FetchSettings["retry"][]): Required<FetchRetry> {
  const retry = { limit: 0, delay: 250, maxDelay: 10_000, timeout: Infinity }
  for (const each of given) {
    if (each === undefined) continue
    const details = typeof each === "number" ? { limit: each } : each
    checkOptions("fetch's retry", details, Object.keys(retry))
    retry.limit = details.limit ?? (retry.limit || 2)
    retry.delay = details.delay ?? retry.delay
    retry.maxDelay = details.maxDelay ?? retry.maxDelay
    retry.timeout = details.timeout ?? retry.timeout
  }
  if (retry.limit !== 0) checkCount("fetch's retry limit, unless 0,", retry.limit)
  checkDuration("fetch's retry delay", retry.delay)
  checkDuration("fetch's retry maxDelay", retry.maxDelay)
  checkDuration("fetch's retry timeout", retry.timeout)
  return retry
}

function checkSettings({ timeout, maxBytes, retry }: FetchSettings): void {
  if (timeout !== undefined) checkDuration("fetch's timeout", timeout)
  if (maxBytes !== undefined) checkCount("fetch's maxBytes", maxBytes)
  readRetry(retry)
}

/** Refuses bad defaults. */
export function checkDefaults(options: FetchDefaults): void {
  const { baseUrl, fetch } = options
  checkSettings(options)
  if (fetch !== undefined) checkFunction("fetch's fetch", fetch)
  if (baseUrl !== undefined && (!isUrl(baseUrl) || /[?#]/.test(String(baseUrl)))) {
    throw invalid("fetch's baseUrl must be a URL or a path, with no query or fragment")
  }
}

/** Refuses a bad request. */
export function checkRequest(value: unknown): asserts value is FetchRequest {
  if (!isUrl((value as Partial<FetchRequest> | undefined)?.url)) {
    throw invalid('fetch takes a request with a url last, as in dot.fetch({ url: "/tasks" })')
  }
  const request = value as FetchRequest
  checkOptions("fetch", request, REQUEST_OPTIONS)
  checkSettings(request)

  const { as = "json", method = "", query = {}, signal } = request
  if (!["json", "text", "bytes", "blob", "stream"].includes(as)) {
    throw invalid('fetch\'s as must be "json", "text", "bytes", "blob" or "stream"')
  }
  if (as === "stream" && request.store)
    throw invalid("fetch cannot store a stream: read it with another as")
  if (typeof method !== "string") throw invalid("fetch's method must be a string")
  // A Map has no keys of its own, and a list has the wrong ones.
  if (
    typeof query !== "object" ||
    !query ||
    (Symbol.iterator in query && !(query instanceof URLSearchParams))
  ) {
    throw invalid("fetch's query must be an object or URLSearchParams")
  }
  checkFlag("fetch's lax", request.lax)
  checkFlag("fetch's store", request.store)
  if (signal != null) checkFunction("fetch's signal.addEventListener", signal.addEventListener)
}
