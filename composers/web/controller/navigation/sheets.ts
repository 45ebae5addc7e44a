// A browser shows no page before its style sheets have come, or failed.
import type { Component, DotNode } from "../../el/internal.js"
import { currentNonce } from "../../view/internal.js"

const SHEETS = "link[rel~=stylesheet][href]:not([rel~=alternate]):not([disabled])"
const DOCUMENT = /^(html|head|body)$/

/** Gives the links to style sheets that the document has. */
export const currentSheets = (): HTMLLinkElement[] => [
  ...document.querySelectorAll<HTMLLinkElement>(SHEETS),
]

// Of the components, only the outer ones are run: those are where a head stands as a rule.
function collect(child: unknown, into: HTMLTemplateElement, isOuter: boolean): void {
  if (Array.isArray(child)) return child.forEach((each) => collect(each, into, isOuter))
  const { tag, props } = (child ?? {}) as Partial<DotNode>
  if (!props || tag === "noscript" || tag === "template") return

  if (tag === "link") {
    const link = into.content.appendChild(document.createElement(tag))
    for (const name of ["rel", "href", "media", "crossorigin", "integrity", "disabled"]) {
      const value = props[name]
      if (value != null && value !== false) link.setAttribute(name, String(value))
    }
  } else if (typeof tag === "symbol") {
    if (/<link\b/i.test(String(props.html))) into.innerHTML += String(props.html)
    collect(props.children, into, isOuter)
  } else if (typeof tag !== "function") {
    collect(props.children, into, tag === "head" || (isOuter && DOCUMENT.test(tag!)))
  } else if (isOuter) {
    try {
      collect((tag as Component)(props), into, true)
    } catch {
      // The draw will fail too, and report it.
    }
  } else collect(props.children, into, false)
}

const applies = ({ media }: HTMLLinkElement): boolean => !media || matchMedia(media).matches

const loadAll = (links: HTMLLinkElement[], signal: AbortSignal): Promise<unknown> =>
  Promise.all(
    links.map(
      (link) =>
        new Promise((resolve) => {
          link.addEventListener("load", resolve)
          link.addEventListener("error", resolve)
          signal.addEventListener("abort", resolve)
        }),
    ),
  )

/** Gives the links of some nodes, which are in no document yet. */
export function findLinks(content: unknown): DocumentFragment {
  const found = document.createElement("template")
  collect(content, found, true)
  return found.content
}

/**
 * Loads the new style sheets among some links, while the old page stays as it is. Gives those links
 * as stand-ins for the page's own. They do not apply yet.
 */
export async function fetchSheets(
  found: DocumentFragment,
  base: URL,
  signal: AbortSignal,
): Promise<HTMLLinkElement[]> {
  const known = currentSheets().map(({ href }) => href)
  const from = document.querySelector("base[href]") ? document.baseURI : base

  const links = [...found.querySelectorAll<HTMLLinkElement>(SHEETS)].filter((link) => {
    const address = link.getAttribute("href")!
    if (!address || !URL.canParse(address, from)) return false
    link.href = new URL(address, from).href
    return applies(link) && !known.includes(link.getAttribute("href")!)
  })
  for (const link of links) {
    link.media = "not all"
    link.nonce = currentNonce()
  }

  const loaded = loadAll(links, signal)
  document.head.append(...links)
  await loaded
  return links
}

/**
 * After a draw, waits for the links that are not among `before`. The stand-ins apply meanwhile. A
 * page with a sheet that has none is hidden instead.
 */
export function awaitSheets(
  before: HTMLLinkElement[],
  standIns: HTMLLinkElement[],
  signal: AbortSignal,
): Promise<unknown> | undefined {
  const pending = currentSheets().filter(
    (link) => !before.includes(link) && !link.sheet && link.getAttribute("href") && applies(link),
  )
  if (!pending.length) return undefined
  for (const link of standIns) link.media = ""

  const isBare = pending.some((link) => !standIns.some(({ href }) => href === link.href))
  // An animation, since the attributes of <html> are the page's own.
  const hiding = isBare && document.documentElement.animate({ opacity: [0, 0] }, 2 ** 31)
  return loadAll(pending, signal).then(() => hiding && hiding.cancel())
}
