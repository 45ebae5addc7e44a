import { dotError } from "../../util/errors.js"
import { startTimer } from "../../util/timer.js"
import { randomId } from "./inner.js"
import { pack } from "./outbox.js"
import type { Route, Router } from "./router.js"
import { allows, type Keys } from "./settings.js"
import type { Message } from "./transport.js"

/** The requests of a link that wait for their replies. */
export interface Requests {
  readonly size: number
  ask(message: Message): Promise<unknown>
  /** Resolves when those that wait now have ended. */
  settled(): Promise<unknown>
  /** Ignores a reply that is late, a second one, or meant for another link. */
  answer(reply: Message): void
  /** Fails those on the paths that `matches` picks. Tells if there were any. */
  reject(matches: (path: Keys) => boolean, error: Error): boolean
}

interface Waiter {
  readonly path: Keys
  onEnd?(): void
  resolve(value: unknown): void
  reject(error: unknown): void
  cancelTimer(): void
}

/** Makes the table of a link's requests. */
export function createRequests(
  { wire, outbox, settings }: Omit<Route, "requests">,
  { inTurn }: Router,
): Requests {
  const { name, send, limit, timeout } = settings
  const waiters = new Map<string, Waiter>()
  const prefix = randomId()
  let count = 0

  const take = (id: string): Waiter | undefined => {
    const waiter = waiters.get(id)
    waiters.delete(id)
    outbox.withdraw(id)
    waiter?.cancelTimer()
    waiter?.onEnd?.()
    return waiter
  }

  const endOf = (waiter: Waiter): Promise<void> =>
    new Promise((resolve) => {
      waiter.onEnd = resolve
    })

  return {
    get size() {
      return waiters.size
    },

    settled: () => Promise.all([...waiters.values()].map(endOf)),

    ask: (message) =>
      new Promise((resolve, reject) => {
        const fail = (code: string, problem: string): Error =>
          dotError(code, `The request "${message.path!.join(".")}" on link "${name}" ${problem}`)
        if (!allows(send, message.path!)) throw fail("DOT_REFUSED", "is not listed in send")
        if (waiters.size >= limit) throw fail("DOT_LIMIT", `is past the limit of ${limit} waiting`)

        const id = `${prefix}-${count++}`
        const packet = pack(wire, { ...message, id })
        const cancelTimer = startTimer(timeout, () =>
          take(id)?.reject(
            fail(
              "DOT_TIMEOUT",
              `got no reply in ${timeout} ms: does a peer accept it, and listen?`,
            ),
          ),
        )
        waiters.set(id, { path: message.path!, resolve, reject, cancelTimer })
        const post = async (): Promise<void> => inTurn(() => outbox.post(packet, message.path!, id))
        post().catch((error: unknown) => take(id)?.reject(error))
      }),

    answer({ re, arg, error }) {
      const waiter = take(re!)
      if (!error) return waiter?.resolve(arg)
      const { name = "Error", code = "DOT_REMOTE", message, issues = [] } = error
      const details = { name, remote: true, ...(code === "DOT_VALIDATION" && { issues }) }
      waiter?.reject(dotError(code, message, details))
    },

    reject(matches, error) {
      const { size } = waiters
      for (const [id, { path }] of waiters) if (matches(path)) take(id)!.reject(error)
      return waiters.size < size
    },
  }
}
