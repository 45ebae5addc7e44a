import type { Dot } from "../../../kernel/index.js"
import { dotError } from "../../util/errors.js"
import { createNode, raw } from "../el/internal.js"
import type { Navigation } from "./intercept.js"
import { visitRoute, type Match } from "./routes.js"
import { restore, takeSnapshot } from "./snapshot.js"
import { tablesOf } from "./tables.js"

/** Where a navigation ended. */
export interface Arrival {
  readonly url: URL
  /** The page. Without one, only a full load can show `url`. */
  readonly content?: unknown
  /** It is the answer to a post itself, so there is no address that would show it again. */
  readonly posted?: boolean
}

/** Finds the route of an address, if it is one that the page can go to by itself. */
export type Finder = (navigation: Navigation) => Match | undefined

const MOST_REDIRECTS = 20

/** Gets the page of a navigation: from a controller here, or else from the server. */
export async function load(
  dot: Dot,
  find: Finder,
  navigation: Navigation,
  signal: AbortSignal,
  redirects = 0,
): Promise<Arrival | undefined> {
  const { body } = navigation
  const tables = tablesOf(dot)
  let { url } = navigation
  if (tables && find(navigation)) {
    await tables.add(body ? "POST" : "GET", url.pathname)
    signal.throwIfAborted()
  }
  const route = find(navigation)
  if (!route) return { url }

  const init: RequestInit = { method: route.method, body, signal, mode: "same-origin" }
  const answer =
    route.name && !route.server
      ? await visitRoute(dot, route, new Request(url, init), url, navigation.fields)
      : // A post is never cut off: the person means it to be made, wherever they go next.
        await fetch(url, { ...init, signal: body ? null : signal })
  signal.throwIfAborted()
  if (!(answer instanceof Response)) return { url, content: answer, posted: !!body }

  const { status, headers, redirected } = answer
  const next = headers.get("location")
  if (status === 204) return undefined
  if (next && status > 300 && status < 400) {
    if (redirects === MOST_REDIRECTS) throw dotError("DOT_LIMIT", `Too many redirects at ${url}`)
    url = new URL(next, url)
    return load(dot, find, status > 303 ? { ...navigation, url } : { url }, signal, redirects + 1)
  }

  if (redirected) url = new URL(answer.url)
  const posted = !!body && !redirected
  const isHtml = /^text\/html/i.test(headers.get("content-type") ?? "")
  if (!isHtml && !posted) {
    void answer.body?.cancel()
    return { url }
  }

  const text = await answer.text()
  signal.throwIfAborted()
  if (!isHtml) return { url, posted, content: createNode("pre", { children: text }) }

  const page = new DOMParser().parseFromString(text, "text/html")
  const snapshot = takeSnapshot(page)
  await tables?.addForView(url.pathname, snapshot?.view?.name)
  signal.throwIfAborted()
  const content = snapshot && (await restore(dot, snapshot))
  // A post cannot be made again by a full load, so its answer is shown as it came.
  if (content || !posted) return { url, posted, content }
  return {
    url,
    posted,
    content: [createNode("title", { children: page.title }), raw(page.body.innerHTML)],
  }
}
