import type { Dot } from "../../../kernel/index.js"
import { sharedValue } from "../../util/shared-value.js"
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

interface PageStatus {
  readonly readers: Set<() => void>
  current: NavigationStatus
  hydrated?: Dot
}

const IDLE: NavigationStatus = { state: "idle" }

// A document has one address, and so one navigation, whatever its instances. A server has none.
const page = /* @__PURE__ */ sharedValue<PageStatus>("navigation", () => ({
  readers: new Set(),
  current: IDLE,
}))

/** Tells the views of an instance what the page is waiting for: by default, nothing. */
export function setStatus(dot: Dot, status = IDLE): void {
  page.hydrated = dot
  if (status === page.current) return
  page.current = status
  for (const redraw of page.readers) redraw()
}

/** Gives the navigation that is under way, and redraws the view or component that asks with it. */
export function useNavigation(): NavigationStatus {
  if (page.hydrated) {
    viewContextOf(page.hydrated).depend?.((redraw) => {
      page.readers.add(redraw)
      return () => page.readers.delete(redraw)
    })
  }
  return page.current
}
