import { equal } from "node:assert/strict"

/** What every listener is sent. */
export interface Payload {
  readonly amount: number
}

/** The one payload of all emits. */
export const payload: Payload = { amount: 3 }

/** What listeners add their payloads to. */
export const tally = { total: 0 }

/** Throws unless listeners got the payload this many times since the last check. */
export function checkCalls(calls: number): void {
  equal(tally.total, calls * payload.amount, `Expected ${calls} calls of listeners`)
  tally.total = 0
}

/** Makes a new listener that counts its call, whatever it is given. */
export const createListener = () => (): void => void (tally.total += payload.amount)
