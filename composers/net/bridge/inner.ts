import type { Dot, Signal } from "../../../kernel/index.js"
import { readRecord, reportFailure } from "../../compose/index.js"
import { dotError, invalid } from "../../util/errors.js"
import type { Keys, Settings } from "./settings.js"
import type { Wire } from "./transport.js"
import type { AnyLink } from "./types.js"

/** On a link, the key of what `leader` and `sync` use. */
export const INNER = Symbol.for("dotwire.inner")

/** What has become of a request or a job, which must not end unless a listener has had it. */
export interface Handling {
  readonly isRequest: boolean
  /** The replies of the links that it was relayed on. */
  readonly answers: Promise<unknown>[]
  /** It got past all middleware. */
  hasPassed?: boolean
  /** Some listener was called. */
  isHeard?: boolean
  /** One was called that may be there to answer it, so no other link is asked to. */
  isTaken?: boolean
}

/** Where an emit came from. */
export interface Arrival {
  link: AnyLink
  via: readonly string[] | undefined
  handling?: Handling | undefined
  /** Is told of each other instance that the emit is taken to. */
  visit?: ((target: Dot) => void) | undefined
}

/** Gives where an emit came from, if it came by a link. */
export const arrivalOf = (signal: Pick<Signal, "meta"> | undefined): Arrival | undefined =>
  readRecord(signal).arrival as Arrival | undefined

/** The controls of a composer's own message. They stay with the instance that it came to. */
export interface OwnMessage {
  /** Takes the message once middleware has let it pass. */
  "~handle"?: (arg: unknown) => void
}

/** A link, as the composers that build on it see it. */
export interface Inner {
  readonly settings: Settings
  readonly wire: Wire
  /** Each is called after every change of the link's state. Closing waits for what they return. */
  readonly watchers: Set<() => unknown>
  /**
   * Takes a composer's own messages on exactly this path, but for those whose `from` is `sender`:
   * some transports hand back what was sent. Returns the undo.
   */
  listen(path: Keys, sender: string, handle: (arg: unknown) => void): () => void
  report(error: unknown): void
}

/** Makes the error for using a link that is closed. */
export const closedError = (name: string, cause?: unknown): Error =>
  dotError("DOT_CLOSED", `Link "${name}" is closed`, cause ? { cause } : {})

/** Gives the inside of an open link. `method` is for the error. */
export function innerOf(link: AnyLink, method: string): Inner {
  const inner = (link as { [INNER]?: Inner } | undefined)?.[INNER]
  if (!inner) throw invalid(`${method} takes a link: the result of await dot.bridge(...)`)
  if (link.state === "closed") throw closedError(link.name)
  return inner
}

/** Emits a composer's own event, whose listeners' failures have no caller to go to. */
export function announce(dot: Dot, event: string, prop: string[], arg: unknown): void {
  try {
    dot.core.emit(event, prop, arg)
  } catch (error) {
    reportFailure(dot, error, event, prop)
  }
}

/** Runs the start of a method that returns a promise, so that whatever it throws is a rejection. */
export function rejecting<Value>(
  dot: Dot,
  name: string,
  start: () => Promise<Value>,
): Promise<Value> {
  try {
    return start()
  } catch (error) {
    return dot.core.track(Promise.reject(error), name)
  }
}

/** Makes a short name that no other instance has. */
export const randomId = (): string =>
  Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36)).join("")
