// Keeps track of the entry of the history that is shown, and of what the person did there.
import type { Move, Navigation } from "../intercept.js"
import { leave, pageOf } from "../leave.js"
import type { Tab } from "../tab.js"
import { survey, type Survey } from "./drafts.js"
import { allFields, readFields, restoreFields, type Entered } from "./fields.js"
import type { Arrival } from "./load.js"
import { note, readMemory, writeMemory } from "./memory.js"
import { isFindingFragment, readPosition, returnTo, type Position } from "./position.js"

// The entries of one visit differ only in their fragments, and so share their fields.
interface Entry {
  readonly visit: string
  readonly id: string
}

/** How a person left a page. By the time the next one is drawn, its data may have redrawn this one. */
export interface Departure {
  readonly position: Position
  readonly entered: readonly Entered[]
  readonly fields: Survey
}

/** The entries of a document. */
export interface Entries {
  /** The address of the page that is shown. During a step in the history, `location` is ahead. */
  shown(): URL
  /** Notes how the page is now. The function that it gives adds what the person does from then on. */
  depart(): () => Departure
  /** Notes the position and the fields. With `keepsPrivate`, passwords too, but only in memory. */
  remember(departure?: Departure, keepsPrivate?: boolean): void
  /** Gives what was noted for the present entry. */
  recall(): { position: Position | undefined; fields: readonly Entered[] }
  /** Returns to what an earlier document noted. */
  resume(signal: AbortSignal): void
  /** Moves to the entry of a page that is about to be drawn. */
  enter(navigation: Navigation, arrival: Arrival, move: Move): void
  /** Gives up on that page, and has the browser load it. */
  abandon(url: URL, move: Move): void
  /** Says how the browser's entry differs from the one that is shown. */
  readChange(): "page" | "fragment" | "none" | undefined
  /** Follows the browser to another entry of the page that is shown. */
  enterFragment(signal: AbortSignal): void
  /** Gives the answer to a post, if that is what the browser's entry showed. */
  findAnswer(): Arrival | undefined
}

const randomId = (): string => Math.random().toString(36).slice(2)
const createEntry = (visit = randomId()): Entry => ({ visit, id: randomId() })
const entryOf = (state: unknown): Entry | undefined =>
  (state as { dotwire?: Entry } | null)?.dotwire

// What the app has put in the state stays.
function mark(entry: Entry): void {
  const state: unknown = history.state
  if (entryOf(state)?.id !== entry.id && (state == null || state.constructor === Object)) {
    history.replaceState({ ...(state as object), dotwire: entry }, "")
  }
}

/** Starts to keep track, until `stopped`. */
export function createHistory(tab: Tab, stopped: AbortSignal): Entries {
  const used = new WeakSet<object>()
  const answers = new Map<string, Arrival>()
  const { positions, fields } = readMemory()
  let entry = entryOf(history.state) ?? createEntry()
  let shown = new URL(location.href)
  let previous: { url: URL; state: unknown }
  let isAbandoned = false
  let inputs = 0

  const entries: Entries = {
    shown: () => shown,
    recall: () => ({ position: positions.get(entry.id), fields: fields.get(entry.visit) ?? [] }),
    findAnswer: () => answers.get(entryOf(history.state)?.visit ?? ""),

    depart() {
      const first = { position: readPosition(), entered: readFields(used), fields: survey() }
      const [inputsBefore, height] = [inputs, document.body.scrollHeight]
      return () => ({
        position: document.body.scrollHeight === height ? readPosition() : first.position,
        entered: inputs === inputsBefore ? first.entered : readFields(used),
        fields: new Map([...survey(), ...first.fields]),
      })
    },

    remember(departure, keepsPrivate) {
      history.scrollRestoration = "manual"
      const entered = departure?.entered ?? readFields(used)
      const kept = entered.filter(({ isPrivate }) => keepsPrivate || !isPrivate)
      note(positions, entry.id, departure?.position ?? readPosition())
      note(fields, entry.visit, kept)
    },

    resume(signal) {
      const { position, fields } = entries.recall()
      restoreFields(fields, allFields())
      if (position) returnTo(position, signal, false)
    },

    enter(navigation, arrival, move) {
      const { url, body } = arrival
      const isRepeat = !navigation.body && !tab.answered && navigation.url.href === location.href
      // The app may have replaced the state since.
      if (move !== "traverse" && !entryOf(history.state)) mark(entry)
      previous = { url: new URL(location.href), state: history.state }
      entry = (move === "traverse" && entryOf(history.state)) || createEntry()

      // No address would show the answer to a post again, so it keeps that of its form.
      const address = body ? location.href : url
      if (move === "push" && !isRepeat) history.pushState({ dotwire: entry }, "", address)
      else if (String(address) !== location.href) history.replaceState(null, "", address)
      mark(entry)
      shown = new URL(location.href)
      tab.answered = body && url
      if (body) note(answers, entry.visit, arrival)
    },

    abandon(url, move) {
      isAbandoned = true
      // After a reload, the browser would take the entries before for those of the new document,
      // which may have no script to serve them.
      if (move !== "traverse") history.replaceState(previous.state, "", previous.url)
      leave({ url }, "replace")
    },

    readChange() {
      const next = entryOf(history.state)
      if (isFindingFragment()) return undefined
      if (next ? next.visit !== entry.visit : pageOf(location) !== pageOf(shown)) {
        return "page"
      }
      return next?.id === entry.id ? "none" : "fragment"
    },

    enterFragment(signal) {
      const next = entryOf(history.state)
      // To a new entry, the browser has scrolled already.
      if (next) entries.remember()
      entry = next ?? createEntry(entry.visit)
      mark(entry)
      shown = new URL(location.href)
      const position = positions.get(entry.id)
      if (position) returnTo(position, signal, false)
    },
  }

  // After a reload or another site, it is the browser that knows the position.
  const release = (): void => {
    history.scrollRestoration = "auto"
  }

  const hide = (): void => {
    if (!isAbandoned) entries.remember()
    writeMemory({ positions, fields })
    release()
  }

  // The browser has kept this document, while others had the tab.
  const reappear = ({ persisted }: PageTransitionEvent): void => {
    if (!persisted) return
    if (isAbandoned) location.reload()
    const later = readMemory()
    for (const [id, position] of later.positions)
      if (!positions.has(id)) positions.set(id, position)
    for (const [visit, entered] of later.fields) if (!fields.has(visit)) fields.set(visit, entered)
  }

  const noteInput = ({ target }: Event): void => {
    used.add(target!)
    inputs++
  }

  const listening = { signal: stopped, capture: true }
  addEventListener("input", noteInput, listening)
  addEventListener("pagehide", hide, listening)
  addEventListener("pageshow", reappear, listening)
  stopped.addEventListener("abort", release)
  if (!stopped.aborted) mark(entry)
  return entries
}
