import type { Signal } from "../../../kernel/index.js"
import { holdBack, isWaiting } from "../../compose/index.js"
import { createQueue } from "../../util/queue.js"

/** Lets a number of calls run at a time, and the others in the order in which they came. */
export interface Lane {
  /** Whether the next call would have to wait. */
  isFull(): boolean
  /** The calls that wait. */
  readonly waiting: { readonly size: number }
  /** Makes the call now if there is room, or else holds it back. */
  run(signal: Signal, call: () => unknown): unknown
}

/** Makes a lane for `width` calls at a time. */
export function createLane(width: number): Lane {
  let running = 0
  const waiting = createQueue<() => void>()

  // A place goes straight to the next in line, so that no newcomer can take it meanwhile.
  const leave = (): void => {
    if (waiting.size) waiting.shift()!()
    else running--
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
    waiting,

    run(signal, call) {
      if (!lane.isFull()) {
        running++
        return occupy(call)
      }
      const turn = new Promise<void>((wake) => waiting.push(wake))
      return holdBack(turn, signal, () => occupy(call))
    },
  }

  return lane
}
