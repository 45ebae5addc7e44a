import type { Dot } from "../../../kernel/index.js"
import { reportFailure } from "../../compose/index.js"
import { createNode, Fragment, raw, type DotNode } from "../el/internal.js"
import { mountOn, type Mounted } from "../view/internal.js"
import type { Navigation } from "./intercept.js"
import { applyLayout } from "./layout.js"
import { isNotFound, isResponse } from "./responses.js"
import { findFallback, findRoute, routesOf, visitRoute, type Match } from "./routes.js"
import { PAGE_MARK, restore, takeSnapshot, type Outline, type Snapshot } from "./snapshot.js"
import { tablesOf } from "./tables.js"

/** What a controller gave. */
export interface Page {
  readonly content: unknown
  readonly layout?: readonly string[] | undefined
  readonly status?: number
}

/** Gives the nodes that draw a page of which there is only HTML. */
export const toNodes = (markup: string, { head, title, html, body }: Outline): unknown => [
  createNode("html", html),
  createNode("body", body),
  createNode("head", { children: raw(head) }),
  title !== undefined && createNode("title", { children: title }),
  raw(markup),
]

/** The document of a hydrated app, as a navigation sees it. */
export interface Tab {
  readonly dot: Dot
  readonly mounted: Mounted
  /** What is drawn. There is none while the server's nodes stand as they came. */
  page?: Page | undefined
  /** The address of the post whose answer is shown. */
  answered?: URL | undefined
  /** Finds the route of an address, if it is one that the page can go to by itself. */
  find(navigation: Navigation): Match | undefined
  /** Runs the controller of an address. Gives nothing if only the server can. */
  visit(navigation: Navigation, signal?: AbortSignal): Promise<Page | Response | undefined>
  /** Puts a snapshot into the instance. Gives its page, if its view is defined here. */
  restore(snapshot: Snapshot, url: URL, signal?: AbortSignal): Promise<Page | undefined>
  /** Gives the HTML of a document that is inside its layout, if the server has marked that. */
  cut(from: Document, snapshot: Snapshot): Page | undefined
  /** Puts a page in its layout, if that is defined here. Under a new `key`, it starts anew. */
  frame(page: Page, key?: string): Promise<DotNode | undefined>
  report(error: unknown): void
}

/** Takes charge of `<body>`, and of the state that the server has put there. */
export function createTab(dot: Dot): [Tab, Snapshot | undefined] {
  const mounted = mountOn(dot, document.body)
  const first = takeSnapshot(document)

  // On a tie the earlier route wins, so one of the server's counts only where none is here.
  const find: Tab["find"] = ({ url, body }) => {
    if (url.origin !== location.origin) return undefined
    const method = body ? "POST" : "GET"
    const listed = tablesOf(dot)?.fitting(method, url.pathname) ?? []
    return findRoute([...routesOf(dot), ...(first?.routes ?? []), ...listed], method, url.pathname)
  }

  const visit: Tab["visit"] = async (navigation, signal) => {
    const { url, body, fields } = navigation
    const method = body ? "POST" : "GET"
    const response = { status: 200, headers: new Headers() }

    const run = async (route: Match | undefined): ReturnType<Tab["visit"]> => {
      if (!route?.name || route.server) return undefined
      const request = new Request(url, { method, body, signal })
      const content = await visitRoute(dot, route, request, url, body && fields, response)
      return isResponse(content) ? content : { content, layout: route.layout, ...response }
    }

    const tables = tablesOf(dot)
    if (tables) await tables.add(method, url.pathname)
    signal?.throwIfAborted()
    const answer = await run(find(navigation))
    if (!isNotFound(answer)) return answer
    response.status = 404
    await tables?.addFallback(url.pathname)
    return (await run(findFallback(routesOf(dot), "GET", url.pathname))) ?? answer
  }

  const tab: Tab = {
    dot,
    mounted,
    find,
    visit,
    async restore(snapshot, url, signal) {
      const isAdded = await tablesOf(dot)?.addForView(url.pathname, snapshot.view?.name)
      // Without its composer the controller cannot run here, so the page stays the server's.
      if (isAdded === false) Object.assign(snapshot, { repeatable: false })
      signal?.throwIfAborted()
      const content = await restore(dot, snapshot)
      return content && { content, layout: snapshot.layout }
    },
    cut({ body }, { outline, layout }) {
      const html = outline && body.innerHTML.split(PAGE_MARK)[1]
      return html === undefined ? html : { content: toNodes(html, outline!), layout }
    },
    frame: ({ content, layout = [] }, key = "page:0") =>
      applyLayout(dot, layout, createNode(Fragment, { children: content }, key)),
    report: (error) => reportFailure(dot, error, "controller"),
  }
  return [tab, first]
}
