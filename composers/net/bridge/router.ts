import type { Dot, Seams, Signal } from "../../../kernel/index.js"
import {
  controlsOf,
  finished,
  followEmit,
  forwardEmit,
  ranks,
  wrapOnDemand,
  type EmitOutcome,
  type EmitValues,
} from "../../compose/index.js"
import { createKeyTree, fileUnder, itemsAlong } from "../../util/key-tree.js"
import { arrivalOf, randomId, type OwnMessage } from "./inner.js"
import { pack, type Outbox } from "./outbox.js"
import { isOwnEvent, pickMeta, type Keys, type Settings } from "./settings.js"
import type { Wire } from "./transport.js"
import type { AnyLink } from "./types.js"

/** A link, as the router sees it. */
export interface Route {
  readonly link: AnyLink
  readonly settings: Settings
  readonly wire: Wire
  readonly outbox: Outbox
}

/** Hands an instance's emits to the links that send them. */
export interface Router {
  /** Names this instance in `via`. */
  readonly id: string
  /** Gives the `via` of a message that starts here: none, unless it could find its way back. */
  viaFor(event: string): Keys | undefined
  /** Runs `work` now, or if a listener asks, once the emit that it hears has been sent. */
  readonly inTurn: <Result>(work: () => Result) => Result | Promise<Awaited<Result>>
  /** Returns the undo. */
  add(route: Route): () => void
}

/** Makes the router of an instance. Without links, it is not in the way of any emit. */
export function createRouter(dot: Dot): Router {
  const id = randomId()
  const self = [id]
  const senders = createKeyTree<Route>()
  const acceptors = createKeyTree<Keys>()
  // An emit leaves after its listeners, which may refuse it. What they send meanwhile waits here,
  // or the peers would hear an effect ahead of its cause.
  const waiting: (() => void)[] = []
  let depth = 0

  const viaFor = (event: string): Keys | undefined =>
    acceptors.items.size || acceptors.children.has(event) ? self : undefined

  const enqueue = <Result>(work: () => Result, place: number): Promise<Awaited<Result>> =>
    new Promise((resolve) => {
      const run = async (): Promise<Awaited<Result>> => await work()
      waiting.splice(place, 0, () => resolve(run()))
    })

  const destinations = (
    path: Keys,
    signal: Signal,
    place: number,
  ): ((arg: unknown) => unknown)[] => {
    const arrival = arrivalOf(signal)
    const via = arrival ? [...(arrival.via ?? []), id] : viaFor(path[0]!)
    return itemsAlong(senders, path)
      .filter(({ link }) => link !== arrival?.link)
      .map(({ settings, wire, outbox }) => (arg) => {
        const packet = pack(wire, { path, arg, meta: pickMeta(signal.meta, settings.meta), via })
        const sent = depth
          ? enqueue(() => outbox.post(packet, path), place)
          : outbox.post(packet, path)
        return sent ? sent.then(() => undefined) : finished
      })
  }

  const emitAndSend = (next: Seams["emit"], ...values: EmitValues): unknown => {
    const [event, prop, , , signal] = values
    // Copied first, since listeners may change the array that they get.
    const path = [event!, ...prop]
    const place = waiting.length

    const callListeners: typeof next = (...passed) => {
      depth++
      try {
        return next(...passed)
      } finally {
        depth--
      }
    }
    try {
      return forwardEmit(dot, callListeners, () => destinations(path, signal, place), ...values)
    } finally {
      if (!depth && waiting.length) for (const run of waiting.splice(0)) run()
    }
  }

  const hold = wrapOnDemand(
    dot,
    "emit",
    ranks.emit.bridge,
    (next) => (event, prop, arg, meta, signal) => {
      const handle = controlsOf<OwnMessage>(signal)?.["~handle"]
      if (handle) {
        const onOutcome = (outcome: EmitOutcome): unknown => outcome === "accepted" && handle(arg)
        return followEmit(dot, next, onOutcome, event, prop, arg, meta, signal!)
      }
      const mayLeave =
        event !== undefined &&
        (senders.items.size || senders.children.has(event)) &&
        !isOwnEvent(event)
      return mayLeave
        ? emitAndSend(next, event, prop, arg, meta, signal ?? {})
        : next(event, prop, arg, meta, signal)
    },
  )

  return {
    id,
    viaFor,
    inTurn: (work) => (depth ? enqueue(work, waiting.length) : work()),
    add(route) {
      const undos = [
        hold(),
        ...route.settings.send.map((path) => fileUnder(senders, path, route)),
        ...route.settings.accept.map((path) => fileUnder(acceptors, path, path)),
      ]
      return () => undos.forEach((undo) => undo())
    },
  }
}
