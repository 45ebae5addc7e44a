// Makes the navigations of a hydrated page.
import { missingOf } from "../../view/internal.js"
import type { Move, Navigation } from "../intercept.js"
import { leave } from "../leave.js"
import { setStatus } from "../status.js"
import type { Tab } from "../tab.js"
import { createHistory } from "./history.js"
import { load } from "./load.js"
import { createShow } from "./show.js"

/** Takes a page from one address to the next. */
export interface Navigator {
  /** Makes a navigation, and ends the one before. It reports its own failures. */
  go(navigation: Navigation, move: Move): Promise<void>
  /** Follows the browser to another entry of the history. */
  traverse(): Promise<void> | undefined
  /** Notes the position and the fields, for when the person returns to this entry. */
  remember(): void
  /** Returns to what an earlier document noted for this entry. */
  resume(): void
}

// Milliseconds for which a form stays blocked once its post has led to a full load.
const LEAVING = 3000

/** Makes the navigator of a document. */
export function createNavigator(tab: Tab, stopped: AbortSignal): Navigator {
  const entries = createHistory(tab, stopped)
  const show = createShow(tab, entries)
  let latest = new AbortController()
  let isTraversing = false

  const supersede = (): AbortSignal => {
    latest.abort()
    latest = new AbortController()
    isTraversing = false
    return latest.signal
  }

  const go: Navigator["go"] = async (navigation, move) => {
    const signal = supersede()
    const departure = entries.depart()
    let step = navigation
    const onStep = (next: Navigation): void => {
      step = next
      const state = step.body ? "submitting" : "loading"
      setStatus(tab.dot, { state, url: step.url, form: navigation.fields })
    }
    isTraversing = move === "traverse"
    // What the server fetched was for the page before.
    tab.dot.state.handover = { view: missingOf(tab.dot) }

    try {
      const cache = isTraversing ? "force-cache" : "default"
      const arrival =
        (isTraversing && entries.findAnswer()) ||
        (await load(tab, navigation, { signal, cache, onStep }))
      signal.throwIfAborted()
      if (arrival?.page) await show({ navigation, arrival, move, signal, departure })
      else if (arrival || isTraversing) {
        leave(arrival ?? navigation, move)
        if (navigation.body) await new Promise((resolve) => setTimeout(resolve, LEAVING))
      }
    } catch (error) {
      if (signal.aborted && error === signal.reason) return
      tab.report(error)
      // The server may do better, or has an error page. A post stays, with all that was entered.
      if (!step.body && !signal.aborted && tab.find(step)) leave(step, move)
    } finally {
      if (!signal.aborted) {
        isTraversing = false
        setStatus(tab.dot)
      }
    }
  }

  stopped.addEventListener("abort", () => {
    latest.abort()
    setStatus(tab.dot)
  })

  return {
    go,
    traverse() {
      const change = entries.readChange()
      if (change === "page") {
        entries.remember()
        return go({ url: new URL(location.href) }, "traverse")
      }
      // A person may also be back before the page that they went to has come.
      if (change === "fragment" || (change === "none" && isTraversing)) {
        entries.enterFragment(supersede())
        setStatus(tab.dot)
      }
      return undefined
    },
    remember: () => entries.remember(),
    resume: () => entries.resume(latest.signal),
  }
}
