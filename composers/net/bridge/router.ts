import type { Dot, Prop, Seams } from "../../../kernel/index.js"
import {
  ARRIVAL,
  emitAndJudge,
  finished,
  isGuarded,
  isPostponed,
  isWaiting,
  ranks,
  wrapOnDemand,
} from "../../compose/index.js"
import { combineErrors } from "../../util/errors.js"
import { createKeyTree, fileUnder, itemsAlong } from "../../util/key-tree.js"
import { randomId, type LinkedSignal } from "./inner.js"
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

  // One link's failure keeps the emit from no other.
  const leave = (path: Keys, given: unknown, signal: LinkedSignal, place: number): unknown => {
    const arrival = signal[ARRIVAL]
    const arg = signal.arg === undefined ? given : signal.arg
    const via = arrival ? [...(arrival.via ?? []), id] : viaFor(path[0]!)
    let errors: unknown[] | undefined
    let waits: unknown[] | undefined

    for (const { link, settings, wire, outbox } of itemsAlong(senders, path)) {
      if (link === arrival?.link) continue
      try {
        const packet = pack(wire, { path, arg, meta: pickMeta(signal.meta, settings.meta), via })
        const wait = depth
          ? enqueue(() => outbox.post(packet, path), place)
          : outbox.post(packet, path)
        if (wait) (waits ??= []).push(wait)
      } catch (error) {
        ;(errors ??= []).push(error)
      }
    }

    const sent =
      waits &&
      dot.core.track(
        Promise.all(waits).then(() => undefined),
        path[0],
        path.slice(1),
      )
    if (errors)
      throw combineErrors(errors, `"${path.join(".")}" could not be sent on several links`)
    return sent
  }

  const emitAndSend = (
    next: Seams["emit"],
    event: string,
    prop: Prop,
    arg: unknown,
    meta: LinkedSignal["meta"],
    signal: LinkedSignal,
  ): unknown => {
    // Copied first, since listeners may change the array that they get.
    const path = [event, ...prop]
    const guarded = isGuarded(dot, event, prop, signal)
    const place = waiting.length
    const outer = depth++

    try {
      const result = next(event, prop, arg, meta, signal)
      depth = outer
      if ((guarded || isPostponed(signal)) && isWaiting(result)) {
        const send = async (value: unknown): Promise<unknown> => {
          if (!signal.cancel) await leave(path, arg, signal, 0)
          return value
        }
        return dot.core.track(result.then(send), event, prop)
      }

      const sent = signal.cancel ? undefined : leave(path, arg, signal, place)
      if (!sent) return result
      if (result === finished) return sent
      if (!isWaiting(result)) return result
      return dot.core.track(
        Promise.all([result, sent]).then(([value]) => value),
        event,
        prop,
      )
    } finally {
      depth = outer
      if (!depth && waiting.length) for (const run of waiting.splice(0)) run()
    }
  }

  const hold = wrapOnDemand(
    dot,
    "emit",
    ranks.emit.bridge,
    (next) => (event, prop, arg, meta, signal?: LinkedSignal) => {
      const handle = signal?.[ARRIVAL]?.handle
      if (handle) {
        const decide = (accepted: boolean): unknown => accepted && handle(arg)
        return emitAndJudge(dot, next, decide, event, prop, arg, meta, signal)
      }
      const mayLeave =
        event !== undefined &&
        (senders.items.size || senders.children.has(event)) &&
        !isOwnEvent(event)
      return mayLeave
        ? emitAndSend(
            next,
            event,
            prop,
            arg,
            meta,
            signal ?? { meta, value: undefined, valuePromise: undefined },
          )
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
