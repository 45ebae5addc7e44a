import type { Dot, Prop, Seams, Signal } from "../../../kernel/index.js"
import {
  controlsOf,
  finished,
  followEmit,
  forwardEmit,
  joinResults,
  ranks,
  readRecord,
  reportFailure,
  wrapOnDemand,
  type EmitOutcome,
} from "../../compose/index.js"
import { createKeyTree, fileUnder, itemsAlong } from "../../util/key-tree.js"
import { arrivalOf, randomId, type OwnMessage } from "./inner.js"
import { pack, type Outbox } from "./outbox.js"
import type { Requests } from "./requests.js"
import { isOwnEvent, pickMeta, type Keys, type Settings } from "./settings.js"
import type { Wire } from "./transport.js"
import type { AnyLink } from "./types.js"

/** A link, as the router sees it. */
export interface Route {
  readonly link: AnyLink
  readonly settings: Settings
  readonly wire: Wire
  readonly outbox: Outbox
  readonly requests: Requests
}

/** Hands an instance's emits to the links that send them. */
export interface Router {
  /** Names this instance in `via`. */
  readonly id: string
  /** Gives the `via` of a message that starts here: none, unless it could find its way back. */
  viaFor(event: string): Keys | undefined
  /** Runs `work` now, or if a listener asks, once the emit that it hears has been sent. */
  readonly inTurn: <Result>(work: () => Result) => Result | Promise<Awaited<Result>>
  /** The requests and jobs under way, from all links. None of them rejects. */
  readonly work: ReadonlySet<Promise<unknown>>
  /** Keeps a promise in `work` until it resolves. */
  track(work: Promise<unknown>): void
  /** Returns the undo. */
  add(route: Route): () => void
}

const ignore = (): void => undefined

// A durable link that has given up stays, to refuse its emits, unless another has taken its place.
function withoutReplaced(routes: Route[]): Route[] {
  if (routes.length < 2) return routes
  const isOpen = ({ link }: Route): boolean => link.state !== "closed"
  const isReplaced =
    !routes.every(isOpen) && routes.some((route) => route.wire.durable && isOpen(route))
  return isReplaced ? routes.filter(isOpen) : routes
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
  const work = new Set<Promise<unknown>>()
  let depth = 0

  const viaFor = (event: string): Keys | undefined =>
    acceptors.items.size || acceptors.children.has(event) ? self : undefined

  const enqueue = <Result>(task: () => Result, place: number): Promise<Awaited<Result>> =>
    new Promise((resolve) => {
      const run = async (): Promise<Awaited<Result>> => await task()
      waiting.splice(place, 0, () => resolve(run()))
    })

  const sendOn = (
    { link, settings, wire, outbox, requests }: Route,
    path: Keys,
    arg: unknown,
    signal: Signal,
    place: number,
  ): Promise<void> | void => {
    const arrival = arrivalOf(signal)
    let via = arrival ? [...(arrival.via ?? []), id] : viaFor(path[0]!)
    // A job that nobody has heard here may come back, to a listener that is added later.
    if (wire.durable && !arrival && !dot.core.find(path[0], path.slice(1)).length) via = undefined
    const message = { path, arg, meta: pickMeta(signal.meta, settings.meta), via }

    const handling = arrival?.handling
    if (handling && !handling.isTaken && signal.value === undefined) {
      // A job is asked only of a single peer: among many, those who listen need not reply.
      if (handling.isRequest || wire.direct) {
        const answer = requests.ask(message)
        answer.catch(ignore)
        return void handling.answers.push(answer)
      }
      handling.isHeard ||= wire.durable || link.state === "online"
      if (!wire.durable && link.state !== "online") return undefined
    }

    const isDropped = link.state !== "online" && settings.offline === "drop" && !wire.durable
    if (!isDropped) readRecord(signal).onForward?.()
    const packet = pack(wire, message)
    return depth ? enqueue(() => outbox.post(packet, path), place) : outbox.post(packet, path)
  }

  const emitAndSend = (
    next: Seams["emit"],
    event: string,
    prop: Prop,
    arg: unknown,
    meta: Signal["meta"],
    signal: Signal,
  ): unknown => {
    // Copied first, since listeners may change the array that they get.
    const path = [event, ...prop]
    const place = waiting.length
    // What the emitter has to wait for, even if a listener has a value ready.
    const required: Promise<void>[] = []
    let hasReturned = false

    const callListeners: typeof next = (...passed) => {
      depth++
      try {
        return next(...passed)
      } finally {
        depth--
      }
    }

    const destinationOf = (route: Route) => (arg: unknown) => {
      const sent = sendOn(route, path, arg, signal, place)?.then(ignore)
      if (!sent) return finished
      if (hasReturned || !(route.wire.durable || route.outbox.isCongested())) return sent
      required.push(sent)
      return finished
    }
    const destinations = (): ((arg: unknown) => unknown)[] => {
      const source = arrivalOf(signal)?.link
      const routes = withoutReplaced(itemsAlong(senders, path))
      return (source ? routes.filter(({ link }) => link !== source) : routes).map(destinationOf)
    }

    try {
      const result = forwardEmit(dot, callListeners, destinations, event, prop, arg, meta, signal)
      if (!required.length) return result
      return dot.core.track(joinResults([result, ...required]), event, prop)
    } catch (error) {
      for (const sent of required) {
        sent.catch((failure: unknown) => reportFailure(dot, failure, event, prop, signal))
      }
      throw error
    } finally {
      hasReturned = true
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
      const handling = arrivalOf(signal)?.handling
      if (handling) handling.hasPassed = true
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
    inTurn: (task) => (depth ? enqueue(task, waiting.length) : task()),
    work,
    track(promise) {
      work.add(promise)
      void promise.then(() => work.delete(promise))
    },
    add(route) {
      const undos = [
        hold(),
        ...route.settings.send.map((path) => fileUnder(senders, path, route)),
        ...route.settings.accept.map((path) => fileUnder(acceptors, path, path)),
      ]
      return () => undos.splice(0).forEach((undo) => undo())
    },
  }
}
