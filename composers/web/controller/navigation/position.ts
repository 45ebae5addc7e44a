// Where a person is on a page: the browser keeps track of it only across full loads.
import { readAttribute, unmasked } from "../../view/internal.js"

/** The scroll position, and the id of the element that has the focus. */
export type Position = [x: number, y: number, focused?: string | null]

const MOST_WAIT = 5000

/** Gives the present position. */
export const readPosition = (): Position => [
  scrollX,
  scrollY,
  readAttribute(document.activeElement, "id"),
]

const all = (selector: string): Element[] => [...document.querySelectorAll(selector)]

function tryFocus(element: Element, preventScroll = true): boolean {
  // As a browser does it, whatever a custom element has made of that method.
  HTMLElement.prototype.focus.call(element, { preventScroll })
  return document.activeElement === element
}

// Headings and the like take the focus only with a `tabindex`, and a hidden one not even then.
function forceFocus(element: Element | null | undefined): boolean {
  if (!(element instanceof HTMLElement)) return false
  const own = unmasked(element)
  if (own.hasAttribute("tabindex")) return tryFocus(element)
  if (own.localName !== "h1" && tryFocus(element)) return true
  own.setAttribute("tabindex", "-1")
  if (tryFocus(element)) return true
  own.removeAttribute("tabindex")
  return false
}

function focusStart(scrolls?: boolean): void {
  const isTaken = all("[autofocus]").some(
    (element) => element instanceof HTMLElement && tryFocus(element, !scrolls),
  )
  if (!isTaken) [...all("h1"), ...all("main"), document.body].some(forceFocus)
}

const scroll = (left: number, top: number): void => scrollTo({ left, top, behavior: "instant" })

let isFinding = false

/** Whether it is this file that is going to a fragment. Some browsers send `popstate` meanwhile. */
export const isFindingFragment = (): boolean => isFinding

/**
 * Has the browser go to the fragment of the address. Only that sets `:target`, and it takes every
 * step of the standard: ids, names, decoding, `#top`, and opening what hides the element.
 */
function findFragment(): Element | null {
  const { href } = location
  const state: unknown = history.state
  const hasFragment = href.includes("#")

  // An element of the layout may still be the target of the page before.
  if (hasFragment || document.querySelector(":target")) {
    const address = hasFragment ? href : href + "#"
    // To the address that it has already, so that there is no `hashchange`.
    history.replaceState(state, "", address)
    isFinding = true
    location.replace(address)
    isFinding = false
    history.replaceState(state, "", href)
  }
  return document.querySelector(":target") ?? document.getElementById(location.hash.slice(1))
}

// Late data and images may still make room. A browser too keeps trying until the person acts.
function keepTrying(attempt: () => boolean, signal: AbortSignal): void {
  if (attempt()) return
  const ended = new AbortController()
  const end = (): void => {
    observer.disconnect()
    clearTimeout(timer)
    ended.abort()
  }
  const observer = new ResizeObserver(() => attempt() && end())
  const timer = setTimeout(end, MOST_WAIT)

  observer.observe(document.body)
  signal.addEventListener("abort", end, ended)
  for (const type of ["wheel", "pointerdown", "keydown", "popstate"]) {
    addEventListener(type, (event) => event.isTrusted && end(), { signal: ended.signal })
  }
}

/**
 * Goes to the start of a new page, or to its fragment, as a screen reader expects. `isFocused` says
 * that the page has placed the focus itself.
 */
export function arrive(signal: AbortSignal, isFocused: boolean): void {
  scroll(0, 0)
  const target = findFragment()
  if (!forceFocus(target) && !isFocused) focusStart(!target)

  const id = location.hash.slice(1)
  if (id && !target) keepTrying(() => !!document.getElementById(id) && !!findFragment(), signal)
}

/** Goes to a position from before. */
export function returnTo([x, y, focused]: Position, signal: AbortSignal, isDrawn: boolean): void {
  if (isDrawn) findFragment()
  if (!forceFocus(document.getElementById(focused ?? ""))) focusStart()
  keepTrying(() => {
    scroll(x, y)
    return Math.abs(scrollX - x) + Math.abs(scrollY - y) < 1
  }, signal)
}

/** After a form that led to the same page: stays, unless a field was refused or the focus is lost. */
export function stay([x, y, focused]: Position, isPosted: boolean): void {
  if (scrollX !== x || scrollY !== y) scroll(x, y)
  const refused = isPosted && all("[aria-invalid=true]").find(forceFocus)
  if (refused) unmasked(refused).scrollIntoView({ block: "nearest" })
  else if (document.activeElement === document.body) {
    if (!forceFocus(document.getElementById(focused ?? ""))) focusStart()
  }
}
