import type { Dot } from "../../../kernel/index.js"
import { own, type AnyDot } from "../../compose/index.js"
import { checkOptions } from "../../util/checks.js"
import { invalid } from "../../util/errors.js"
import { readClick, readSubmit, type Move, type Navigation } from "./intercept.js"
import { pageOf } from "./leave.js"
import { createNavigator } from "./navigation/navigator.js"
import { isResponse } from "./responses.js"
import type { Snapshot } from "./snapshot.js"
import { setStatus } from "./status.js"
import { createTab, type Tab } from "./tab.js"
import type { ControllerApi } from "./types.js"

/** The options of one navigation. */
export interface NavigateOptions {
  /** Takes the place of this entry of the history. Default `false`. */
  replace?: boolean | undefined
  /** Keeps the scroll position, the focus and all that was entered. Default `false`. */
  stay?: boolean | undefined
}

/** A page that has been taken over. */
export interface Router {
  /** Goes to an address as a link would. */
  navigate(url: string | URL, options?: NavigateOptions): Promise<void>
  /** Leaves links and forms to the browser again, and unmounts the page. */
  stop(): void
}

// Draws the first page over the server's nodes. Gives the address that it redirects to, if it does.
async function adopt(tab: Tab, snapshot: Snapshot | undefined): Promise<string | null> {
  const url = new URL(location.href)
  let page = snapshot && (await tab.restore(snapshot, url))
  // Only a view can be named in a snapshot. Any other node takes its controller to make again.
  if (!page && (snapshot?.repeatable ?? true)) {
    const answer = await tab.visit({ url })
    if (isResponse(answer)) return answer.headers.get("location")
    page = answer
  }
  // A page that only the server can draw may still have a layout that works here.
  page ??= snapshot && tab.cut(document, snapshot)

  const node = page && (await tab.frame(page))
  if (node) {
    tab.page = page
    tab.mounted.draw(node)
  }
  return null
}

/**
 * Takes over the page that a server rendered: restores the store, adopts the HTML of `<body>`, and
 * from then on serves links, forms and history without a reload.
 */
export async function hydrate(instance: AnyDot & ControllerApi): Promise<Router> {
  const dot = instance as unknown as Dot
  if (!(instance as Partial<ControllerApi> | undefined)?.controller) {
    throw invalid("hydrate takes an instance that has the controller composer")
  }
  const [tab, snapshot] = createTab(dot)
  const listening = new AbortController()
  const { signal } = listening
  const posting = new Set<unknown>()
  const address = location.href

  setStatus(dot)
  const next = await adopt(tab, snapshot)
  const navigator = createNavigator(tab, signal)

  const track = (work: () => void | Promise<void>): Promise<void> => {
    const run = async (): Promise<void> => (signal.aborted ? undefined : work())
    return dot.core.track(run().catch(tab.report), "controller")
  }
  const start = (navigation: Navigation, move: Move): Promise<void> =>
    track(() => navigator.go(navigation, move))

  const intercept = (event: Event, navigation: Navigation | undefined): void => {
    if (!navigation) return
    const { url, form, body } = navigation
    // The browser scrolls to a fragment by itself, and then tells of it by `popstate`.
    if (!body && url.href.includes("#") && pageOf(url) === pageOf(tab.answered ?? location)) {
      return navigator.remember()
    }
    if (!tab.find(navigation)) return
    event.preventDefault()
    if (posting.has(form)) return
    if (body) posting.add(form)
    void start(navigation, "push").then(() => posting.delete(form))
  }

  if (next) await start({ url: new URL(next, address) }, "replace")
  // An earlier document left this entry by itself, so the browser has not restored its position.
  else if (history.scrollRestoration === "manual") void track(navigator.resume)

  addEventListener("click", (event) => intercept(event, readClick(event, tab.answered)), { signal })
  addEventListener("submit", (event) => intercept(event, readSubmit(event, tab.answered)), {
    signal,
  })
  addEventListener("popstate", () => void track(navigator.traverse), { signal })

  return {
    navigate(url, options = {}) {
      checkOptions("navigate", options, ["replace", "stay"])
      const navigation = { url: new URL(url, document.baseURI), stay: options.stay }
      return start(navigation, options.replace ? "replace" : "push")
    },
    stop: own(dot, () => {
      listening.abort()
      tab.mounted.unmount()
    }),
  }
}
