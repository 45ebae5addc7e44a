/**
 * Gives listeners a time to live.
 *
 * @example
 * const dot = createDot().add(ttl)
 * dot.on("undo", restore, { ttl: 5000 })
 * @module
 */
import { defineComposer, onUnsubscribe, ranks, takeOptions, wrap } from "../../compose/index.js"
import { checkDuration } from "../../util/checks.js"
import { startTimer } from "../../util/timer.js"

/** The listener options that `ttl` takes. */
export interface TtlListenerOptions {
  /** Milliseconds after which the listener is removed and never called again. Default `Infinity`. */
  ttl: number
}

/** Adds the listener option `ttl`. */
export const ttl = defineComposer<{ options: TtlListenerOptions }>({
  id: "dotwire/ttl",
  name: "ttl",
  inherit: true,

  setup(dot) {
    wrap(dot, "subscribe", ranks.subscribe.ttl, (next) => (listener) => {
      const lifetime = takeOptions(listener, "ttl")?.ttl
      if (lifetime === undefined) return next(listener)
      checkDuration("A listener's ttl", lifetime)

      // The timer only frees the listener. It is late whenever the thread is busy, so the clock
      // decides whether a call is in time.
      const deadline = performance.now() + lifetime
      const { run } = listener
      listener.run = (...values) =>
        performance.now() < deadline ? run(...values) : listener.off!()

      const off = next(listener)
      onUnsubscribe(listener, startTimer(lifetime, off, true))
      return off
    })
  },
})

export default ttl
