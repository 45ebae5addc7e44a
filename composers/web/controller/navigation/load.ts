import { dotError } from "../../../util/errors.js"
import { createNode } from "../../el/internal.js"
import type { Navigation } from "../intercept.js"
import { isAttachment, isRedirect, KEPT, NAVIGATION, REDIRECT } from "../protocol.js"
import type { Page, Tab } from "../tab.js"
import { readDocument } from "./document.js"
import { drain, save } from "./files.js"

/** Where a navigation ended. It has a `body` if it is the answer to the post itself. */
export interface Arrival extends Navigation {
  /** Without a page, only a full load can show `url`. */
  readonly page?: Page | undefined
  /** The server's HTML, for when the page cannot be drawn here. */
  readonly plain?: Page | undefined
  readonly status?: number | undefined
}

interface LoadOptions {
  readonly signal: AbortSignal
  /** A step in the history asks the cache first, as a browser does. */
  readonly cache: RequestCache
  /** Hears of each address that is asked: the first, and those of redirects. */
  onStep(navigation: Navigation): void
}

const MOST_REDIRECTS = 20

async function ask(
  { url, body }: Navigation,
  signal: AbortSignal,
  cache: RequestCache,
): Promise<Response> {
  const token = String(Math.random())
  const response = await fetch(url, {
    method: body ? "POST" : "GET",
    headers: { accept: "text/html,application/xhtml+xml,*/*;q=0.8", [NAVIGATION]: token },
    mode: "same-origin",
    body,
    cache,
    // A post is never cut off: the person means it to be made, wherever they go next.
    signal: body ? null : signal,
  }).catch((cause: unknown) => {
    if (!body) signal.throwIfAborted()
    throw dotError("DOT_NETWORK", `No answer came from ${url.pathname}`, { cause })
  })

  // It was kept for an earlier full load, and this visit is another.
  const isOld = cache === "default" && (response.headers.get(KEPT) ?? token) !== token
  return isOld && !body ? ask({ url }, signal, "reload") : response
}

function follow(from: Navigation, { status, headers }: Response): Navigation | undefined {
  const told = /^(\d+) (.*)/.exec(headers.get(REDIRECT) ?? "")
  const code = told ? Number(told[1]) : status
  const address = told ? told[2]! : headers.get("location")
  if (address === null || !isRedirect(code)) return undefined

  const url = new URL(address, from.url)
  if (!address.includes("#")) url.hash = from.url.hash
  return code > 303 ? { ...from, url } : { url }
}

async function read(
  tab: Tab,
  navigation: Navigation,
  response: Response,
  signal: AbortSignal,
): Promise<Arrival | undefined> {
  const { url, body } = navigation
  const { status, headers } = response
  const type = headers.get("content-type") ?? ""

  if (body && (status >= 500 || status === 413)) {
    const message = `The post to ${url.pathname} was answered with ${status}`
    tab.report(dotError("DOT_STATUS", message, { status }))
  }
  signal.throwIfAborted()
  if (status === 204 || status === 205) return undefined

  if (isAttachment(headers) || !/^(text\/html|$)/i.test(type) || (!type && !body)) {
    const isText = !isAttachment(headers) && /^text\/|[/+](json|xml)\b/i.test(type)
    if (body && isText) {
      const content = createNode("pre", { children: await response.text() })
      return { ...navigation, status, page: { content } }
    }
    // A post cannot be made again by a full load, so its file is waited for.
    const file = await (body ? response.blob() : drain(response))
    if (!file || !(body || isAttachment(headers))) return { url }
    save(file, url, headers)
    return undefined
  }

  const text = await response.text()
  signal.throwIfAborted()
  if (!type) return { ...navigation, status, page: { content: text } }
  return { ...navigation, status, ...(await readDocument(tab, navigation, text, headers, signal)) }
}

/**
 * Gets the page of a navigation: from a controller here, or else from the server. Gives nothing if
 * the answer leaves the page as it is.
 */
export async function load(
  tab: Tab,
  first: Navigation,
  { signal, cache, onStep }: LoadOptions,
): Promise<Arrival | undefined> {
  let navigation = first
  // Where the server sends a person, it may have something to tell them, such as a flash message.
  let isServers = false

  for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
    if (!tab.find(navigation)) return navigation
    const { url, body } = navigation
    onStep(navigation)

    const own: Page | Response | undefined = isServers
      ? undefined
      : await tab.visit(navigation, signal)
    if (own || !body) signal.throwIfAborted()
    if (own && "content" in own) return { ...navigation, page: own, status: own.status }
    // The server has the page for it.
    const isMissing = own?.status === 404 && !body
    const response: Response = (!isMissing && own) || (await ask(navigation, signal, cache))

    const next = follow(navigation, response)
    if (next) {
      signal.throwIfAborted()
      navigation = next
      isServers = response !== own
      continue
    }
    // Something in front of the handler sent it on.
    if (response.redirected) navigation = { url: new URL(response.url + url.hash) }
    return read(tab, navigation, response, signal)
  }
  throw dotError("DOT_LIMIT", `Too many redirects at ${navigation.url}`)
}
