import { startTimer } from "../../util/timer.js"
import type { Inbox } from "./inbox.js"
import type { Route, Router } from "./router.js"

// A listener may itself be waiting for the link to close, so there is always a limit.
const LONGEST_WAIT = 10_000

// A peer that is stuck must not hold up the closing of this side for long.
const REPLY_WAIT = 1000

/** A link's wait for what is under way. */
export interface Wait {
  /** Resolves when all has finished or the time is up. */
  readonly ended: Promise<unknown>
  cancel(): void
}

function waitAtMost(time: number, work: Promise<unknown>): Wait {
  let cancel!: () => void
  const ended = new Promise<void>((resolve) => {
    const cancelTimer = startTimer(time, resolve)
    cancel = () => {
      cancelTimer()
      resolve()
    }
  })
  work.then(cancel, cancel)
  return { ended, cancel }
}

/**
 * Prepares the first step of closing a link. The function that it gives takes no more work, and
 * waits for the requests and jobs under way and for what they send. It gives nothing if there are none.
 */
export function prepareClosing(
  { link, settings, wire, outbox, requests }: Route,
  inbox: Inbox,
  router: Router,
): (exempt: object | undefined) => Wait | undefined {
  // Work from other links may store its results here. What began before this link may own it.
  const earlier = wire.durable && settings.send.length ? new WeakSet(router.work) : undefined
  const isSending = (): boolean => link.state === "online" && !!(outbox.flushing || requests.size)

  const finish = async (own: Promise<unknown>): Promise<void> => {
    await own
    if (earlier) await Promise.all([...router.work].filter((work) => !earlier.has(work)))
    await outbox.flushing
    if (isSending()) await waitAtMost(REPLY_WAIT, requests.settled()).ended
  }

  return (exempt) => {
    inbox.stop()
    const draining = wire.drain?.()
    if (!draining && !inbox.unfinished(exempt).length && !isSending()) return undefined

    const time = settings.timeout === Infinity ? LONGEST_WAIT : settings.timeout
    const arrived = Promise.resolve(draining).then(() => Promise.all(inbox.unfinished(exempt)))
    const own = waitAtMost(time, arrived)
    router.track(own.ended)
    const whole = waitAtMost(time, finish(own.ended))
    void whole.ended.then(own.cancel)
    return whole
  }
}
