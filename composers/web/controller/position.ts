// Where a person is on a page: the browser keeps track of it only across full loads.

/** The scroll position, and the id of the element that has the focus. */
export type Position = [x: number, y: number, focused: string | undefined]

/** Gives the present position. */
export const readPosition = (): Position => [scrollX, scrollY, document.activeElement?.id]

function hashTarget(): HTMLElement | null {
  try {
    return document.getElementById(decodeURIComponent(location.hash.slice(1)))
  } catch {
    return null
  }
}

const find = (selector: string): HTMLElement | null => document.querySelector(selector)

function focus(element: HTMLElement | null, preventScroll?: boolean): void {
  element ??= find("h1") ?? find("main") ?? document.body
  if (element.tabIndex < 0) element.tabIndex = -1
  element.focus({ preventScroll })
}

/** Goes to a position from before, or else to the start of a new page, as a screen reader expects. */
export function arrive(position?: Position): void {
  const target = position ? document.getElementById(position[2] ?? "") : hashTarget()
  focus(target ?? find("[autofocus]"), true)
  if (target && !position) target.scrollIntoView()
  else scrollTo({ left: position?.[0] ?? 0, top: position?.[1] ?? 0, behavior: "instant" })
}

/** After a form that led to the same page: stays, unless a field was refused or the focus is lost. */
export function stay(posted: boolean): void {
  const refused = posted && find("[aria-invalid=true]")
  if (refused) focus(refused)
  else if (document.activeElement === document.body) focus(find("[autofocus]"), true)
}
