import type { Subscription } from "../../../kernel/index.js"
import { isWaiting, ownerOf } from "../../compose/index.js"
import { startTimer } from "../../util/timer.js"
import { returnFollower, takeFollower } from "./followers.js"

/** One call of a listener, watcher or set-up that has not ended. */
export interface Call {
  readonly calls: Calls
  /** Set while it awaits a disposal, which must then not wait for it. */
  isExcused: boolean
  hasEnded: boolean
}

/** The running calls of all the plugins of an instance that drain. */
export interface RunningCalls {
  /** Those on the call stack right now. */
  readonly stack: Call[]
  /** The async ones, by the name of the function that awaits each. */
  readonly waiting: Map<string, Call>
}

/** Counts the running calls of one plugin, so that its clean-ups can wait for them. */
export class Calls {
  readonly listeners = new Set<Subscription>()
  isClosed = false
  private count = 0
  private onIdle: (() => void) | undefined

  constructor(private readonly running: RunningCalls) {}

  /** Calls `callback`, and counts it until its result is there. */
  run<Values extends unknown[]>(callback: (...values: Values) => unknown, values: Values): unknown {
    const { stack } = this.running
    const call: Call = { calls: this, isExcused: false, hasEnded: false }
    let result: unknown
    this.count++
    stack.push(call)
    try {
      result = callback(...values)
    } finally {
      stack.pop()
      if (!isWaiting(result)) this.end(call)
    }
    return isWaiting(result) ? this.follow(call, result) : result
  }

  /** Says whether a running call is left out of the count. */
  excuse(call: Call, isExcused: boolean): void {
    if (call.hasEnded || call.isExcused === isExcused) return
    call.isExcused = isExcused
    this.count += isExcused ? -1 : 1
    if (!this.count) this.onIdle?.()
  }

  /** Removes the listeners. If calls are running, gives a promise for their end or the timeout. */
  drain(timeout: number): Promise<void> | undefined {
    this.isClosed = true
    for (const { dot, path, off } of this.listeners) {
      const owner = ownerOf(dot)!
      // A composer that others hold too goes on working for them.
      if ((owner.holders?.size ?? 0) > 1) continue
      // A running call may still use the helper, which would go with its listener.
      if (this.count && path.length === 1 && typeof path[0] === "string" && !owner.disposed) {
        dot.core.helper(path[0])
      }
      off!()
    }
    if (!this.count) return undefined

    return new Promise((resolve) => {
      const cancelTimer = startTimer(timeout, resolve)
      this.onIdle = () => {
        cancelTimer()
        resolve()
      }
    })
  }

  private follow(call: Call, result: Promise<unknown>): Promise<unknown> {
    const { waiting } = this.running
    const follower = takeFollower()
    waiting.set(follower.name, call)
    return follower(result, () => {
      waiting.delete(follower.name)
      returnFollower(follower)
      this.end(call)
    })
  }

  private end(call: Call): void {
    this.excuse(call, true)
    call.hasEnded = true
  }
}
