/**
 * Joins an instance to a worker, a `MessagePort`, an iframe or another window.
 *
 * @example
 * await dot.bridge(port(new Worker("./search.js")), { send: ["search"] })
 * await dot.bridge(port(frame.contentWindow, { origin: "https://pay.example" }), { send: ["pay"] })
 * @module
 */
import { checkOptions } from "../../../util/checks.js"
import { invalid } from "../../../util/errors.js"
import {
  controlFrame,
  decodeFrame,
  encodeFrame,
  type Transport,
  type Wire,
} from "../../bridge/internal.js"

/** A worker, a worker's `self` or `parentPort`, a `MessagePort`, or a window. */
export interface PortTarget {
  postMessage(message: string): void
}

/** The options of `port`. */
export interface PortOptions {
  /** For a window, its exact origin: nothing goes to any other, or comes from it. No default. */
  origin?: string | undefined
}

type Listener = (value: never) => void

// The platform's targets have the first pair of methods, and Node's `Worker` the second.
type Source = Partial<
  Record<
    "addEventListener" | "removeEventListener" | "on" | "off",
    (type: string, listener: Listener) => void
  >
> & { start?(): void }

const HELLO = controlFrame("hello")
const WELCOME = controlFrame("welcome")
const BYE = controlFrame("bye")

// `window` is one of the few properties that a window of another origin lets us read.
const isWindow = (target: object): target is Window => (target as Window).window === target

function checkOrigin(target: object, origin: string | undefined): void {
  if (!isWindow(target)) {
    if (origin !== undefined) throw invalid("port takes an origin only for a window")
  } else if (!origin || !URL.canParse(origin) || new URL(origin).origin !== origin) {
    throw invalid(
      'port needs the exact origin of a window, as in { origin: "https://example.com" }',
    )
  }
}

function listen(source: Source, type: string, listener: Listener): () => void {
  if (source.addEventListener) {
    source.addEventListener(type, listener)
    return () => source.removeEventListener!(type, listener)
  }
  const unwrapped = (data: unknown): void => listener({ data } as never)
  source.on!(type, unwrapped)
  return () => source.off!(type, unwrapped)
}

/** Reaches the other end of `target`. Closing the link leaves the target open. */
export function port(target: PortTarget, options: PortOptions = {}): Transport {
  if (typeof (target as Partial<PortTarget> | null)?.postMessage !== "function") {
    throw invalid("port takes a worker, a MessagePort or a window, such as iframe.contentWindow")
  }
  checkOptions("port", options, ["origin"])
  const { origin } = options
  checkOrigin(target, origin)

  const source = (origin ? globalThis : target) as Source
  if (!origin && !source.addEventListener && !source.on) {
    throw invalid("port's target can post messages, but has no addEventListener to receive them")
  }
  const post = (frame: string): void =>
    origin ? (target as Window).postMessage(frame, origin) : target.postMessage(frame)

  return {
    name: origin ? `port ${origin}` : "port",
    open(host): Wire<string> {
      const onMessage = (event: MessageEvent<unknown>): void => {
        const { data } = event
        if (origin && (event.source !== target || event.origin !== origin)) return
        // Other code may talk over the same target.
        if (typeof data !== "string" || !data.includes('"dotwire"')) return

        if (data === HELLO) post(WELCOME)
        if (data === HELLO || data === WELCOME) host.online()
        else if (data === BYE) host.offline()
        else host.receive(() => decodeFrame(data, host.maxBytes))
      }

      const ends = origin ? [] : ["close", "exit"]
      const undos = [
        listen(source, "message", onMessage),
        ...ends.map((type) => listen(source, type, () => host.closed())),
      ]
      if (!origin) source.start?.()
      post(HELLO)
      // A `MessagePort` keeps messages until they are read. A worker or a frame that is still
      // loading loses them, so the link stays offline until it has been greeted.
      queueMicrotask(!origin && source.start ? host.online : host.opened)

      return {
        direct: true,
        pack: (message) => encodeFrame(message, host.maxBytes),
        send: (frame) => void post(frame),
        close() {
          for (const undo of undos) undo()
          post(BYE)
        },
      }
    },
  }
}

export default port
