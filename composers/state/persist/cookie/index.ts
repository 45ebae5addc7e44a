/**
 * The cookie adapter of `persist`: on a server from a request to a response, in a browser on the
 * document.
 *
 * @example
 * const response = new Headers()
 * await dot.persist("theme", cookie("theme", { request, response }))
 * @module
 */
import { parseCookie, stringifySetCookie } from "cookie"
import { checkCount, checkFlag, checkOptions } from "../../../util/checks.js"
import { dotError, invalid, messageOf } from "../../../util/errors.js"
import type { Adapter } from "../types.js"
import {
  checkAttributes,
  isSameCookie,
  LARGEST_COOKIE,
  needsHttpOnly,
  needsSecure,
} from "./rules.js"

/** The options of `cookie`. */
export interface CookieOptions {
  /** The request, or its headers, to read from. Default: the document. */
  request?: Request | Headers | undefined
  /** The headers that get `Set-Cookie`. Without them a server can only read. */
  response?: Headers | undefined
  /** Seconds that it lasts, as in the attribute; `"session"` until the browser closes. Default: a year. */
  maxAge?: number | "session" | undefined
  /** Default `"/"`. */
  path?: string | undefined
  /** Default: this host alone. */
  domain?: string | undefined
  /** Default `"lax"`. */
  sameSite?: "lax" | "strict" | "none" | undefined
  /** Default: whether the request or page is HTTPS, or the name or `sameSite` demands it. */
  secure?: boolean | undefined
  /** Hides it from scripts. Only a server can. Default: whether the name demands it. */
  httpOnly?: boolean | undefined
  /** The most bytes of name and encoded value. Default and most 4,096, past which browsers drop it. */
  maxBytes?: number | undefined
}

// prettier-ignore
const OPTIONS = [
  "request", "response", "maxAge", "path", "domain", "sameSite", "secure", "httpOnly", "maxBytes",
]
const YEAR = 365 * 24 * 60 * 60

/** Where cookies are. Values are as they travel, still encoded. */
interface Jar {
  readonly url: string
  /** The host that the browser asked, if that is known. */
  readonly host: string | undefined
  get(): string | undefined
  set(line: string, value: string): void
}

const find = (header: string | null, name: string): string | undefined =>
  parseCookie(header ?? "", { decode: (value) => value })[name]

// Behind a proxy, the URL of a request may name the server and not the site.
function publicHost(url: string, headers: Headers): string | undefined {
  const proxied = ["forwarded", "x-forwarded-host", "x-forwarded-for", "via"].some((name) =>
    headers.get(name),
  )
  const host = proxied ? "" : new URL(url).hostname
  return /\.(?!(local|internal)$)[a-z][\w-]*$/.test(host) ? host : undefined
}

function serverJar(name: string, request: Request | Headers, response?: Headers): Jar {
  const headers = (request as Partial<Request> | null)?.headers ?? (request as Headers)
  if (typeof headers?.get !== "function" || (response && !response.getSetCookie)) {
    throw invalid("cookie's request is a Request or Headers, and its response is Headers")
  }
  const { url = "" } = request as Partial<Request>
  let written: string | undefined

  return {
    url,
    host: URL.canParse(url) ? publicHost(url, headers) : undefined,
    get: () => written ?? find(headers.get("cookie"), name),
    set(line, value) {
      if (!response) throw invalid(`Cannot save cookie "${name}": give it the response's headers`)
      const others = response.getSetCookie().filter((other) => !isSameCookie(other, line))
      response.delete("set-cookie")
      for (const each of [...others, line]) response.append("set-cookie", each)
      written = value
    },
  }
}

function documentJar(name: string, { response, httpOnly }: CookieOptions): Jar {
  if (typeof document === "undefined" || response || httpOnly) {
    throw invalid(`On a server, cookie "${name}" needs the request`)
  }
  const get = (): string | undefined => find(document.cookie, name)

  return {
    url: document.URL,
    host: new URL(document.URL).hostname,
    get,
    set(line, value) {
      document.cookie = line
      // A browser refuses a cookie without a word.
      if (get() !== value) {
        const advice = "cookies may be blocked, or its path, domain or secure may not fit this page"
        throw dotError("DOT_BLOCKED", `The browser did not keep cookie "${name}": ${advice}`)
      }
    },
  }
}

/** Keeps the data in one cookie. What it reads is checked against the types of the defaults. */
export function cookie(name: string, options: CookieOptions = {}): Adapter {
  if (typeof name !== "string") throw invalid("cookie takes the name of a cookie")
  checkOptions("cookie", options, OPTIONS)
  const { request, response, domain, httpOnly = needsHttpOnly(name) } = options
  const { maxAge = YEAR, path = "/", sameSite = "lax", maxBytes = LARGEST_COOKIE } = options
  checkCount("cookie's maxBytes", maxBytes)
  checkFlag("cookie's secure", options.secure)
  checkFlag("cookie's httpOnly", httpOnly)
  if (maxAge !== "session") checkCount("cookie's maxAge", maxAge)

  const jar =
    request === undefined
      ? documentJar(name, { ...options, httpOnly })
      : serverJar(name, request, response)
  const { secure = needsSecure(name, sameSite) || jar.url.startsWith("https:") } = options
  const attributes = { path, domain, sameSite, secure, httpOnly }
  const lineOf = (value: string): string =>
    stringifySetCookie(name, value, {
      ...attributes,
      maxAge: maxAge === "session" ? undefined : maxAge,
      encode: (encoded) => encoded,
    })
  try {
    lineOf("")
  } catch (error) {
    throw invalid(`Cannot make this cookie: ${messageOf(error)}`)
  }

  checkAttributes(name, attributes, jar.host)

  const checkSize = (value: string): void => {
    const bytes = name.length + value.length
    const most = Math.min(maxBytes, LARGEST_COOKIE)
    if (bytes <= most) return
    throw dotError("DOT_LIMIT", `Cookie "${name}" takes ${bytes} bytes, over its ${most}`)
  }

  const read = (): string | undefined => {
    const value = jar.get()
    // An empty value is how cookies are commonly cleared.
    if (!value) return undefined
    try {
      return decodeURIComponent(value)
    } catch {
      // Read as it is, it is refused as any broken data is, where `discard` can give it up.
      return value
    }
  }

  return {
    name: `cookie "${name}"`,
    untrusted: true,
    read,
    update(change) {
      const value = encodeURIComponent(change(read()))
      checkSize(value)
      jar.set(lineOf(value), value)
    },
  }
}

export default cookie
