import type { Dot, Pending } from "../../../kernel/index.js"
import { combineErrors, dotError } from "../../util/errors.js"
import { nextTask } from "../../util/next-task.js"
import { describePath } from "../../util/paths.js"
import { startTimer } from "../../util/timer.js"
import { raise, type Defaults, type FailureHandler, type Monitor } from "./failures.js"
import type { LimitCheck } from "./runaway.js"

interface Settings extends Defaults {
  timeout: number
  limit: number
  signal: AbortSignal | undefined
  defaults: Defaults
  running: Set<LimitCheck>
}

const MOST_NAMES = 10

// Calls that give up together share one list, or each would go through all the events.
const lists = new WeakMap<object, { size: number; pending: string[] }>()

function stillPending(code: string, cause: string, events: ReadonlySet<Pending>): Error {
  if (lists.get(events)?.size !== events.size) {
    const paths = new Set([...events].map(({ name, prop }) => describePath(name, prop)))
    lists.set(events, { size: events.size, pending: [...paths] })
    void nextTask().then(() => lists.delete(events))
  }
  const { pending } = lists.get(events)!
  const names = pending.slice(0, MOST_NAMES).map((path) => `"${path}"`)
  if (pending.length > MOST_NAMES) names.push(`${pending.length - MOST_NAMES} more`)
  return dotError(
    code,
    `settle ${cause}. Still pending: ${names.join(", ") || "the work that it was given"}. ` +
      "Look for a listener that hangs, emits its own event, or awaits settle and so itself.",
    { pending },
  )
}

// Apart from the closures below, which outlive a time-out and must not keep the instance.
const start = async (dot: Dot, work: unknown): Promise<unknown> =>
  await (typeof work === "function" ? (work as (dot: Dot) => unknown)(dot) : work)

/** Runs `work`, then waits until nothing is pending. Resolves to the result of `work`. */
export async function waitUntilSettled(
  dot: Dot,
  work: unknown,
  monitor: Monitor,
  { timeout, limit, signal, onError, defaults, running }: Settings,
): Promise<unknown> {
  signal?.throwIfAborted()
  const { events } = monitor
  const errors = new Set<unknown>()
  const collect: FailureHandler = (error) => errors.add(error)
  const receiver = onError ?? (defaults.onError ? defaults : collect)
  const stopReceiving = monitor.receive(receiver)
  // Node loads `performance` on first use, which a command-line tool would pay for at each start.
  const deadline = timeout === Infinity ? timeout : performance.now() + timeout
  const timedOut = (): Error => stillPending("DOT_TIMEOUT", `timed out after ${timeout} ms`, events)

  let stopped: { reason: unknown } | undefined
  let wake!: () => void
  const ended = new Promise<void>((resolve) => {
    wake = resolve
  })
  const end = (): void => {
    running.delete(check)
    cancelTimer()
    signal?.removeEventListener("abort", abort)
    wake()
  }
  const stop = <Reason>(reason: Reason): Reason => {
    stopped ??= { reason }
    end()
    return reason
  }
  const abort = (): unknown => stop(signal!.reason)
  const cancelTimer = startTimer(timeout, () => stop(timedOut()))
  const check: LimitCheck = () => {
    const cause = `met more than its limit of ${limit} pending events`
    if (events.size > limit) return stop(stillPending("DOT_LIMIT", cause, events))
    return performance.now() > deadline ? stop(timedOut()) : undefined
  }
  running.add(check)
  signal?.addEventListener("abort", abort)

  let onFailure = onError ?? defaults.onError ?? collect
  const result = start(dot, work).catch((error: unknown) => {
    if (!stopped || error !== stopped.reason) onFailure(error, "(work)")
  })
  const idle = result.then(() => monitor.whenIdle()).then(end, stop)
  await ended
  if (!stopped) {
    stopReceiving()
    if (errors.size) throw combineErrors([...errors], `${errors.size} events failed`)
    return result
  }

  // With `onError`, what is abandoned may still fail there. Without it, the failures up to the
  // end of this task go out with the reason, and later ones are nobody's.
  await nextTask().then(nextTask)
  if (receiver === collect) {
    onFailure = raise
    stopReceiving()
  } else void idle.then(stopReceiving)
  const { reason } = stopped
  errors.delete(reason)
  if (reason instanceof Error && "pending" in reason) Object.assign(reason, { errors: [...errors] })
  else errors.forEach(raise)
  throw reason
}
