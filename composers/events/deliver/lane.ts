import type { Signal } from "../../../kernel/index.js"
import { holdBack, isWaiting } from "../../compose/index.js"

/** Lets a number of calls run at a time, and the others in the order in which they came. */
export interface Lane {
  /** Whether the next call would have to wait. */
  isFull(): boolean
  /** The number of calls that wait. */
  waiting: number
  /** Makes the call now if there is room, or else holds it back. */
  run(signal: Signal, call: () => unknown): unknown
}

interface Waiter {
  wake(): void
  next?: Waiter
}

/** Makes a lane for `width` calls at a time. */
export function createLane(width: number): Lane {
  let running = 0
  // Linked, because shifting a long array moves all of it.
  let first: Waiter | undefined
  let last: Waiter | undefined

  // A place goes straight to the next in line, so that no newcomer can take it meanwhile.
  const leave = (): void => {
    if (!first) return void running--
    first.wake()
    first = first.next
    if (!--lane.waiting) last = undefined
  }

  const occupy = (call: () => unknown): unknown => {
    let result: unknown
    try {
      result = call()
      return isWaiting(result) ? Promise.resolve(result).finally(leave) : result
    } finally {
      if (!isWaiting(result)) leave()
    }
  }

  const lane: Lane = {
    isFull: () => running >= width,
    waiting: 0,

    run(signal, call) {
      if (!lane.isFull()) {
        running++
        return occupy(call)
      }
      lane.waiting++
      const turn = new Promise<void>((wake) => {
        last = last ? (last.next = { wake }) : (first = { wake })
      })
      return holdBack(turn, signal, () => occupy(call))
    },
  }

  return lane
}
