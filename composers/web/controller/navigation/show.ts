// Puts a page that has arrived in the place of the last, as a full load would have.
import { dotError } from "../../../util/errors.js"
import type { DotNode } from "../../el/internal.js"
import { readAttribute } from "../../view/internal.js"
import type { Move, Navigation } from "../intercept.js"
import { leave, pageOf } from "../leave.js"
import { setStatus } from "../status.js"
import type { Page, Tab } from "../tab.js"
import { clearDrafts } from "./drafts.js"
import { purposeOf, resetForm, restoreFields } from "./fields.js"
import type { Departure, Entries } from "./history.js"
import type { Arrival } from "./load.js"
import { arrive, returnTo, stay } from "./position.js"
import { createRehearsal } from "./rehearsal.js"
import { awaitSheets, currentSheets, fetchSheets, findLinks } from "./sheets.js"

/** One navigation, from its start to the page that has come. */
export interface Transition {
  readonly navigation: Navigation
  readonly arrival: Arrival
  readonly move: Move
  readonly signal: AbortSignal
  readonly departure: () => Departure
}

/** A page inside its layout. Under a key that is new, its nodes and their state are new too. */
interface Frame {
  readonly page: Page
  readonly key: string
  readonly node: DotNode
}

function viewOf(page: Page | undefined): DotNode | undefined {
  const node = page?.content as DotNode | undefined
  return typeof node?.tag === "function" && "view" in node.tag ? node : undefined
}

/** Makes the function that shows the pages of a document. */
export function createShow(tab: Tab, entries: Entries): (transition: Transition) => Promise<void> {
  let key = "page:0"
  let count = 0

  // Whether a page is the one that is shown, and so may be drawn over its nodes.
  const continues = (navigation: Navigation, { url, body, page, plain }: Arrival): boolean => {
    const [next, last] = [viewOf(page), viewOf(tab.page)]
    const isSameView = !!next && next.tag === last?.tag && next.key === last.key
    const isSamePath = url.pathname === entries.shown().pathname
    if (navigation.stay) return true
    // HTML that is the same as before would keep what was entered in it.
    if (plain && !next) return false
    return isSameView ? !!body || isSamePath : isSamePath && !tab.answered
  }

  const frame = async (page: Page | undefined, isKept?: boolean): Promise<Frame | undefined> => {
    const own = isKept ? key : `page:${++count}`
    const node = page && (await tab.frame(page, own))
    return node && { page, node, key: own }
  }

  const draw = (next: Frame): boolean => {
    // The server's nodes are those of another page, and none to adopt.
    if (!tab.page) tab.mounted.draw(null)
    tab.page = next.page
    key = next.key
    return tab.mounted.draw(next.node)
  }

  // Draws, and sees to the fields. Gives what sees to the position, unless the page has failed.
  const swap = (
    { navigation, arrival, move, signal, departure }: Transition,
    next: Frame,
    plain: Frame | undefined,
  ): (() => void) | undefined => {
    const { url, body, status = 200 } = arrival
    const { form } = navigation
    const last = { url: entries.shown(), ...departure() }
    const isKept = next.key === key
    const focused = document.activeElement

    if (move !== "traverse") entries.remember(last, !!body && status >= 400)
    entries.enter(navigation, arrival, move)
    setStatus(tab.dot)
    if (!draw(next)) {
      // The server may be newer than this script. A post cannot be made again by a full load.
      if (plain) draw(plain)
      if (!body) return void entries.abandon(url, move)
      if (!plain) return void history.back()
    }

    const isRefused = !!body && (status >= 400 || !!document.querySelector("[aria-invalid=true]"))
    const hasReturned = !body && pageOf(url) === pageOf(last.url)
    const recalled = move === "traverse" ? entries.recall() : undefined
    let hasFormAgain = false
    if (!navigation.stay) {
      // A search keeps its own fields. A post that returns to its page keeps those of other forms.
      const anew = clearDrafts(tab.mounted.root, key, last.fields, !body, (field) =>
        navigation.body ? isRefused || hasReturned : field.form === form,
      )
      if (navigation.body && !isRefused) resetForm(form!)
      if (recalled) restoreFields(recalled.fields, anew)
      else if (isRefused) restoreFields(last.entered, anew, true)

      const purposes = new Set([...last.fields.values()].map(([purpose]) => purpose))
      hasFormAgain = anew.some((field) => purposes.has(purposeOf(field)))
    }

    // An effect or a ref has moved the focus. A draw itself only gives it back to the same id.
    const active = document.activeElement
    const isFocused =
      active !== focused &&
      active !== document.body &&
      (readAttribute(active, "id") ?? "") !== last.position[2]
    const isSamePage = body
      ? isKept || (isRefused && hasFormAgain)
      : url.pathname === last.url.pathname && !url.hash
    return () => {
      if (recalled?.position) returnTo(recalled.position, signal, true)
      else if (navigation.stay ?? (form && isSamePage)) stay(last.position, !!body)
      else arrive(signal, isFocused)
    }
  }

  return async (transition) => {
    const { navigation, arrival, move, signal } = transition
    const { url, body, page } = arrival
    const plain = await frame(arrival.plain)
    const next = (await frame(page, continues(navigation, arrival))) ?? plain
    signal.throwIfAborted()
    if (!next && !body) return leave({ url }, move)
    if (!next) throw dotError("DOT_INVALID", `The layout "${page!.layout}" is not a view`)

    const { layout, content } = next.page
    const isNewLayout = layout && String(layout) !== String(tab.page?.layout)
    const { rehearse, perform } = createRehearsal(tab.dot)
    const links = rehearse(() => findLinks([isNewLayout && next.node, content]))
    const standIns = await fetchSheets(links, url, signal)
    try {
      signal.throwIfAborted()
      const sheets = currentSheets()
      const place = perform(() => swap(transition, next, plain))
      const styling = awaitSheets(sheets, standIns, signal)
      if (styling) await styling
      if (!signal.aborted) place?.()
    } finally {
      for (const link of standIns) link.remove()
    }
  }
}
