import type { JsMsg } from "@nats-io/jetstream"
import { startTimer } from "../../../util/timer.js"
import type { Verdict } from "./attempts.js"

/** The messages that came from one consumer. */
export interface Lane {
  /** Those that wait for their turn, oldest first. */
  readonly waiting: JsMsg[]
  /** Whether the consumer may have an older message than those of the other lanes. */
  isBehind: boolean
  /** Whether its consumer is no longer read. */
  hasEnded?: boolean
}

/** The jobs that a worker has been handed. */
export interface Jobs {
  addLane(): Lane
  /** Starts what can be started. Call it after changing a lane. */
  advance(): void
  /** How many messages a lane may ask for now. */
  roomFor(lane: Lane): number
  /** Resolves when that may have changed. */
  changed(): Promise<void>
  /** Tells the server that none of them is forgotten. */
  keepAlive(): void
  /** Resolves when all have been tried. Those that found no listener are handed back. */
  finish(): Promise<void>
  /** Starts no more. */
  abandon(): void
}

const RETRY_DELAY = 1000

// A worker that has yet to handle a job holds back after a miss, so that others get theirs first.
const REST = 50

/** Runs jobs in the order of the stream, `concurrency` at a time. */
export function createJobs(
  attempt: (msg: JsMsg) => Promise<Verdict>,
  concurrency: number,
  report: (error: unknown) => void,
): Jobs {
  const lanes = new Set<Lane>()
  const retries: Lane = { waiting: [], isBehind: false }
  const running = new Set<JsMsg>()
  const held = new Map<JsMsg, () => void>()
  const waiters: (() => void)[] = []
  let lastSequence = 0
  let hasHandled = false
  let isFinishing = false

  const changed = (): Promise<void> => new Promise((resolve) => waiters.push(resolve))

  const hold = (msg: JsMsg): void => {
    const retry = (): void => {
      held.delete(msg)
      retries.waiting.push(msg)
      advance()
    }
    held.set(msg, startTimer(RETRY_DELAY, retry, true))
  }

  const run = async (msg: JsMsg, isRetry: boolean): Promise<void> => {
    running.add(msg)
    try {
      const verdict = await attempt(msg)
      hasHandled ||= verdict === "handled"
      if (verdict === "held") hold(msg)
      else if (verdict === "unheard" && !hasHandled && !isRetry) {
        await new Promise<void>((resolve) => startTimer(REST, resolve))
      }
    } catch (error) {
      report(error)
    }
    running.delete(msg)
    advance()
  }

  const nextLane = (): Lane | undefined => {
    if (retries.waiting.length && !isFinishing) return retries
    let oldest: Lane | undefined
    let isUnsure = false
    for (const lane of lanes) {
      const [msg] = lane.waiting
      if (!msg) isUnsure ||= lane.isBehind
      else if (!oldest || msg.seq < oldest.waiting[0]!.seq) oldest = lane
    }
    const mustWait = isUnsure && !isFinishing && oldest?.waiting[0]!.seq !== lastSequence + 1
    return mustWait ? undefined : oldest
  }

  const advance = (): void => {
    while (running.size < concurrency) {
      const lane = nextLane()
      if (!lane) break
      const msg = lane.waiting.shift()!
      if (lane !== retries) lastSequence = msg.seq
      void run(msg, lane === retries)
    }
    for (const wake of waiters.splice(0)) wake()
  }

  const takeHeld = (): JsMsg[] => {
    const taken = [...held.keys(), ...retries.waiting.splice(0)]
    for (const cancelTimer of held.values()) cancelTimer()
    held.clear()
    return taken
  }

  return {
    advance,
    changed,

    addLane() {
      for (const lane of lanes) if (!lane.waiting.length && lane.hasEnded) lanes.delete(lane)
      const lane: Lane = { waiting: [], isBehind: true }
      lanes.add(lane)
      return lane
    },

    roomFor: (lane) => (lane.waiting.length ? 0 : concurrency - running.size),

    keepAlive() {
      const waiting = [retries, ...lanes].flatMap((lane) => lane.waiting)
      for (const msg of [...running, ...held.keys(), ...waiting]) msg.working()
    },

    async finish() {
      isFinishing = true
      advance()
      while (running.size) await changed()
      for (const msg of takeHeld()) msg.nak()
    },

    abandon() {
      isFinishing = true
      lanes.clear()
      takeHeld()
    },
  }
}
