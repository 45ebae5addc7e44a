import type { Dot, Meta } from "../../../kernel/index.js"
import { combineErrors } from "../../shared/errors.js"
import { createKeyTree, fileUnder, itemsAlong } from "../../shared/key-tree.js"
import { wrapOnDemand } from "../../shared/on-demand.js"
import { ranks } from "../../shared/ranks.js"
import { finished, isWaiting } from "../../shared/waiting.js"
import { ARRIVAL, randomId, type LinkedSignal } from "./inner.js"
import { isOwnEvent, type Keys, type Settings } from "./settings.js"
import type { AnyLink } from "./types.js"

/** A link, as the router sees it. */
export interface Route {
  readonly link: AnyLink
  readonly settings: Settings
  /** Sends an emit. It throws if it cannot. */
  forward(path: Keys, arg: unknown, meta?: Meta, via?: Keys): Promise<void> | void
}

/** Hands an instance's emits to the links that send them. */
export interface Router {
  /** Names this instance in `via`. */
  readonly id: string
  /** Gives the `via` of a message that starts here: none, unless it could find its way back. */
  viaFor(event: string): Keys | undefined
  /** Returns the undo. */
  add(route: Route): () => void
}

/** Makes the router of an instance. Without links, it is not in the way of any emit. */
export function createRouter(dot: Dot): Router {
  const id = randomId()
  const self = [id]
  const senders = createKeyTree<Route>()
  const acceptors = createKeyTree<Keys>()

  const viaFor = (event: string): Keys | undefined =>
    acceptors.items.size || acceptors.children.has(event) ? self : undefined

  const hold = wrapOnDemand(
    dot,
    "emit",
    ranks.emit.bridge,
    (next) => (event, prop, arg, meta, signal?: LinkedSignal) => {
      const arrival = signal?.[ARRIVAL]
      if (arrival?.handle) {
        const result = next(event, prop, arg, meta, signal)
        if (!signal!.cancel) arrival.handle(arg)
        return result
      }
      if (
        event === undefined ||
        !(senders.items.size || senders.children.has(event)) ||
        isOwnEvent(event)
      ) {
        return next(event, prop, arg, meta, signal)
      }

      const path = [event, ...prop]
      const via = arrival ? [...(arrival.via ?? []), id] : viaFor(event)
      let errors: unknown[] | undefined
      let waits: Promise<void>[] | undefined

      // Before the listeners, or the peers would hear what those emit ahead of its cause.
      for (const route of itemsAlong(senders, path)) {
        if (route.link === arrival?.link) continue
        try {
          const wait = route.forward(path, arg, meta, via)
          if (wait) (waits ??= []).push(wait)
        } catch (error) {
          ;(errors ??= []).push(error)
        }
      }
      if (!errors && !waits) return next(event, prop, arg, meta, signal)

      // Tracked first, so that it stays pending and its failure surfaces whatever happens below.
      const sent =
        waits &&
        dot.core.track(
          Promise.all(waits).then(() => undefined),
          event,
          prop,
        )
      let result: unknown
      try {
        result = next(event, prop, arg, meta, signal)
      } catch (error) {
        ;(errors ??= []).push(error)
      }

      if (errors) throw combineErrors(errors, `Emitting "${path.join(".")}" failed`)
      if (result === finished) return sent
      if (!isWaiting(result)) return result
      const both = Promise.all([result, sent]).then(([value]) => value)
      return dot.core.track(both, event, prop)
    },
  )

  return {
    id,
    viaFor,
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
