import { invalid } from "../../util/errors.js"
import type { FetchDefaults, FetchRequest } from "./types.js"

/** Where a request goes. */
export interface Address {
  url: URL
  /** The URL apart from `baseUrl`, which is the same on a server and in a browser. */
  relative: string
  /** The origin that default headers are for, if there is one. */
  home: string | undefined
}

const SCHEME = /^[a-z][a-z\d+.-]*:/i

/** The address of the page or worker. A server has none. */
export const pageUrl = (): string | undefined => (globalThis.location as Location | undefined)?.href

// The text is left out of the errors, as it may hold a password or a key.
function parse(name: string, text: string, base: string | undefined): URL {
  let url: URL
  try {
    url = new URL(text, base)
  } catch {
    const advice = name === "url" && !SCHEME.test(text) ? ", or give fetch a baseUrl" : ""
    throw invalid(`fetch's ${name} is not a whole URL: start it with https:// and a host${advice}`)
  }
  if (url.username || url.password) {
    throw invalid(`fetch's ${name} holds a user or password: send an Authorization header instead`)
  }
  return url
}

function toSearch(query: FetchRequest["query"] = {}): string {
  if (query instanceof URLSearchParams) return String(query)
  const search = new URLSearchParams()
  for (const [name, values] of Object.entries(query)) {
    for (const value of [values].flat()) {
      const text: unknown = value instanceof Date ? (value.toJSON() ?? value) : value
      if (Object(text) === text) {
        throw invalid(`fetch's query.${name} must be text, a number, a boolean or a valid date`)
      }
      if (text != null) search.append(name, String(text))
    }
  }
  return String(search)
}

/** Joins `baseUrl`, `url` and `query`. */
export function locate(request: FetchRequest, baseUrl: FetchDefaults["baseUrl"]): Address {
  const page = pageUrl()
  // A `<base>` moves relative URLs, but not the origin that default headers are for.
  const documentBase = page && ((globalThis.document as Document | undefined)?.baseURI ?? page)
  const written = String(request.url)
  const base = baseUrl === undefined ? undefined : parse("baseUrl", String(baseUrl), documentBase)
  const prefix = base?.href.replace(/\/$/, "")

  // Appended as text, so that no path, not even `//host`, can name another origin.
  const below = /^([?#]|$)/.test(written)
    ? base?.href + written
    : `${prefix}/${written.replace(/^\//, "")}`
  const url = parse("url", base && !SCHEME.test(written) ? below : written, documentBase)

  const search = toSearch(request.query)
  if (search) url.search += (url.search && "&") + search
  url.hash = ""

  const home = base?.origin ?? (page === undefined ? undefined : new URL(page).origin)
  const start = [prefix, home].find(
    (each) => each && url.href.startsWith(each) && /^([/?]|$)/.test(url.href.slice(each.length)),
  )
  return { url, relative: url.href.slice(start?.length), home }
}
