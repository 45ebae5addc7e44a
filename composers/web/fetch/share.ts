import type { Plan } from "./plan.js"
import { send, type Received } from "./send.js"

interface Flight {
  readonly received: Promise<Received>
  readonly controller: AbortController
  sharers: number
}

/** Whether a request only reads. */
export const isSafe = ({ init }: Plan): boolean => ["GET", "HEAD", "OPTIONS"].includes(init.method)

/** Makes a `send` under which equal GETs in flight are one request, which ends when all have left. */
export function createSharing(): typeof send {
  const flights = new Map<string, Flight>()

  return (plan, signal) => {
    const { url, init, retry, maxBytes } = plan
    if (!isSafe(plan)) {
      // A read that starts after a write must not get an answer from before it.
      flights.clear()
      return send(plan, signal).finally(() => flights.clear())
    }
    if (init.method !== "GET" || plan.streams) return send(plan, signal)

    const key = JSON.stringify([url, init, [...init.headers], retry, String(maxBytes)])
    const forget = (): unknown => flights.get(key) === flight && flights.delete(key)
    const start = (): Flight => {
      const controller = new AbortController()
      return { received: send(plan, controller.signal).finally(forget), controller, sharers: 0 }
    }

    const flight = flights.get(key) ?? start()
    flights.set(key, flight)
    flight.sharers++
    signal.addEventListener("abort", () => {
      if (--flight.sharers) return
      forget()
      flight.controller.abort(signal.reason)
    })
    return flight.received
  }
}
