import type { Dot } from "../../../kernel/index.js"
import { own, reportFailure, type AnyDot } from "../../compose/index.js"
import { checkOptions } from "../../util/checks.js"
import { invalid } from "../../util/errors.js"
import { missingOf, mountOn } from "../view/internal.js"
import { readClick, readSubmit, type Navigation } from "./intercept.js"
import { load, type Finder } from "./load.js"
import { arrive, readPosition, stay, type Position } from "./position.js"
import { findRoute, routesOf } from "./routes.js"
import { restore, takeSnapshot } from "./snapshot.js"
import { tablesOf } from "./tables.js"
import type { ControllerApi } from "./types.js"

/** The options of one navigation. */
export interface NavigateOptions {
  /** Takes the place of this entry of the history. Default `false`. */
  replace?: boolean | undefined
  /** Keeps the scroll position and the focus, as for a search while typing. Default `false`. */
  stay?: boolean | undefined
}

/** A page that has been taken over. */
export interface Router {
  /** Goes to an address as a link would. */
  navigate(url: string | URL, options?: NavigateOptions): Promise<void>
  /** Leaves links and forms to the browser again, and unmounts the page. */
  stop(): void
}

type Move = "push" | "replace" | "history"

const pageOf = (url: URL | Location): string => url.href.split("#")[0]!

/**
 * Takes over the page that a server rendered: restores the store, adopts the HTML of `<body>`, and
 * from then on serves links, forms and history without a reload.
 */
export async function hydrate(instance: AnyDot & ControllerApi): Promise<Router> {
  const dot = instance as unknown as Dot
  if (!(instance as Partial<ControllerApi> | undefined)?.controller) {
    throw invalid("hydrate takes an instance that has the controller composer")
  }
  const { draw, unmount } = mountOn(dot, document.body)
  const snapshot = takeSnapshot(document)
  const positions = new Map<unknown, Position>()
  let shown = pageOf(location)
  let entry: unknown
  let latest = new AbortController()
  let isStatic = true

  // On a tie the earlier route wins, so one of the server's counts only where none is here.
  const find: Finder = ({ url, body }) => {
    if (url.origin !== location.origin) return undefined
    const method = body ? "POST" : "GET"
    const listed = tablesOf(dot)?.fitting(method, url.pathname) ?? []
    const routes = [...routesOf(dot), ...(snapshot?.routes ?? []), ...listed]
    return findRoute(routes, method, url.pathname)
  }

  const enter = (): void => {
    if (!history.state) history.replaceState(Math.random(), "")
    entry = history.state
  }

  const remember = (): void => {
    history.scrollRestoration = "manual"
    positions.set(entry, readPosition())
  }

  const supersede = (): AbortSignal => {
    latest.abort()
    latest = new AbortController()
    return latest.signal
  }

  const leave = (url: URL, move: Move): void => {
    if (!/^https?:$/.test(url.protocol)) throw invalid(`Refused to go to a ${url.protocol} URL`)
    if (pageOf(url) === pageOf(location)) location.reload()
    else location[move === "push" ? "assign" : "replace"](url)
  }

  const go = async (navigation: Navigation, move: Move): Promise<void> => {
    const signal = supersede()
    // What the server fetched was for the page before.
    dot.state.handover = { view: missingOf(dot) }

    try {
      const arrival = await load(dot, find, navigation, signal)
      if (signal.aborted || !arrival) return
      const { url, content, posted } = arrival
      if (content === undefined) return leave(url, move)

      const stays =
        navigation.stay ?? (navigation.form && (posted || url.pathname === location.pathname))
      if (move !== "history") remember()
      if (!posted && url.href !== location.href) {
        history[move === "push" ? "pushState" : "replaceState"](Math.random(), "", url)
      }
      enter()
      shown = pageOf(location)

      // The server's nodes are those of another page, and none to adopt.
      if (isStatic) draw(null)
      isStatic = false
      draw(content)
      // By its prototype, since a field may be named "reset".
      if (navigation.body && !posted) HTMLFormElement.prototype.reset.call(navigation.form)
      if (stays) stay(!!posted)
      else arrive(move === "history" ? positions.get(entry) : undefined)
    } catch (error) {
      if (signal.aborted && error === signal.reason) return
      reportFailure(dot, error, "controller")
      // The server may do better, or has an error page.
      if (!navigation.body && !signal.aborted && find(navigation)) leave(navigation.url, move)
    }
  }

  const start = (navigation: Navigation, move: Move): Promise<void> =>
    dot.core.track(go(navigation, move), "controller")

  const intercept = (event: Event, navigation: Navigation | undefined): void => {
    if (!navigation || !find(navigation)) return
    // The browser scrolls to a fragment by itself, and then tells of it by `popstate`.
    if (!navigation.form && navigation.url.href.includes("#") && pageOf(navigation.url) === shown)
      return remember()
    event.preventDefault()
    void start(navigation, "push")
  }

  const traverse = (event: PopStateEvent): void => {
    if (event.state) remember()
    if (pageOf(location) !== shown) return void start({ url: new URL(location.href) }, "history")
    enter()
    supersede()
    if (event.state) arrive(positions.get(entry))
  }

  if (tablesOf(dot)) await tablesOf(dot)!.addForView(location.pathname, snapshot?.view?.name)
  let content: unknown = snapshot && (await restore(dot, snapshot))
  const here = { url: new URL(location.href) }
  const route = find(here)
  // Only a view can be named in a snapshot. Any other node takes its controller to make again.
  if (!content && route?.name && !route.server && (snapshot?.repeatable ?? true)) {
    const arrival = await load(dot, find, here, latest.signal)
    content = arrival?.content
    if (arrival && arrival.url !== here.url) {
      if (content === undefined) leave(arrival.url, "replace")
      else history.replaceState(null, "", arrival.url)
    }
    shown = pageOf(location)
  }
  if (content !== undefined) {
    isStatic = false
    draw(content)
  }
  enter()

  const listening = new AbortController()
  const { signal } = listening
  addEventListener("click", (event) => intercept(event, readClick(event)), { signal })
  addEventListener("submit", (event) => intercept(event, readSubmit(event)), { signal })
  addEventListener("popstate", traverse, { signal })
  // After a reload or another site, it is the browser that knows the position.
  const release = (): void => {
    history.scrollRestoration = "auto"
  }
  addEventListener("pagehide", release, { signal })

  return {
    navigate(url, options = {}) {
      checkOptions("navigate", options, ["replace", "stay"])
      const navigation = { url: new URL(url, document.baseURI), stay: options.stay }
      return start(navigation, options.replace ? "replace" : "push")
    },
    stop: own(dot, () => {
      listening.abort()
      latest.abort()
      release()
      unmount()
    }),
  }
}
