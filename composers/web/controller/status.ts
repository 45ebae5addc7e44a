import type { Dot } from "../../../kernel/index.js"
import { viewContextOf } from "../view/internal.js"

/** What the page is waiting for. */
export interface NavigationStatus {
  /** `"submitting"` until a post is answered, and `"loading"` while any other page is on its way. */
  readonly state: "idle" | "loading" | "submitting"
  /** Where it leads. */
  readonly url?: URL | undefined
  /** The fields of the form that started it, if one did. */
  readonly form?: FormData | undefined
}

const IDLE: NavigationStatus = { state: "idle" }

// A document has one address, and so one navigation, whatever its instances. A server has none.
const readers = new Set<() => void>()
let current = IDLE
let hydrated: Dot | undefined

/** Tells the views of an instance what the page is waiting for: by default, nothing. */
export function setStatus(dot: Dot, status = IDLE): void {
  hydrated = dot
  if (status === current) return
  current = status
  for (const redraw of readers) redraw()
}

/** Gives the navigation that is under way, and redraws the view or component that asks with it. */
export function useNavigation(): NavigationStatus {
  if (hydrated) {
    viewContextOf(hydrated).depend?.((redraw) => {
      readers.add(redraw)
      return () => readers.delete(redraw)
    })
  }
  return current
}
