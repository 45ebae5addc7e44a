// Makes a page of the HTML that a server sent.
import { createNode, raw } from "../../el/internal.js"
import { currentNonce } from "../../view/internal.js"
import type { Navigation } from "../intercept.js"
import { takeSnapshot } from "../snapshot.js"
import { toNodes, type Page, type Tab } from "../tab.js"
import type { Arrival } from "./load.js"

const ACTIVE =
  "script:not([type]),script[type=''],script[type=module],script[type$=script]," +
  "script[type=importmap],meta[http-equiv=refresh]"

const sourceOf = (element: Element): string =>
  element.getAttribute("src") ?? element.getAttribute("content") ?? element.textContent

// Only a full load runs scripts as their author meant, and only it takes on another policy.
function needsFullLoad(from: Document): boolean {
  const running = [...document.head.querySelectorAll(ACTIVE)].map(sourceOf)
  return [...from.querySelectorAll(ACTIVE)].some(
    (element) => !from.head.contains(element) || !running.includes(sourceOf(element)),
  )
}

const attributesOf = ({ attributes }: Element): Record<string, string> =>
  Object.fromEntries(
    [...attributes].flatMap(({ name, value }) =>
      /^(?!on)[a-z][a-z\d-]*$/.test(name) ? [[name, value]] : [],
    ),
  )

// Comments stand around a page's own part of the head. An error page has no other part.
function toPage(from: Document, hasState: boolean): Page {
  let isOwn = !hasState
  let head = ""
  for (const node of from.head.childNodes) {
    const element = node as Element
    if (node.nodeType === 8 && node.nodeValue === "dotwire") isOwn = !isOwn
    else if (isOwn && element.matches?.(":not(title):not([charset])")) head += element.outerHTML
  }
  const [html, body] = [attributesOf(from.documentElement), attributesOf(from.body)]
  return { content: toNodes(from.body.innerHTML, { head, title: from.title, html, body }) }
}

/** Reads a page's state into the instance. Gives its view, or else its HTML, if that will do. */
export async function readDocument(
  tab: Tab,
  { url, body: isPosted }: Navigation,
  html: string,
  headers: Headers,
  signal: AbortSignal,
): Promise<Pick<Arrival, "page" | "plain">> {
  const policy = headers.get("content-security-policy") ?? ""
  // Its server does not trust it with this origin.
  if (/(^|[;,])\s*sandbox\b/i.test(policy)) {
    const frame = createNode("iframe", { sandbox: "", srcdoc: raw(html) })
    return isPosted ? { page: { content: frame } } : {}
  }

  // The policy that counts is this document's, so what the answer's own allowed gets its nonce.
  const nonce = /'nonce-([\w+/=-]+)'/.exec(policy)?.[1]
  const own = nonce && currentNonce()
  const text = own
    ? html.replace(/( nonce=\\?")([^"\\]*)/g, (all, start: string, given) =>
        given === nonce ? start + own : all,
      )
    : html
  const from = new DOMParser().parseFromString(text, "text/html")

  let snapshot
  try {
    snapshot = takeSnapshot(from)
  } catch (error) {
    // A post cannot be made again by a full load, so its answer is shown as it came.
    if (!isPosted) throw error
    tab.report(error)
  }

  const view = snapshot && (await tab.restore(snapshot, url, signal))
  const isWhole = isPosted || (!!snapshot && !needsFullLoad(from))
  const plain = isWhole ? toPage(from, !!snapshot) : undefined
  return { plain, page: view ?? (plain && snapshot && tab.cut(from, snapshot)) ?? plain }
}
