import type { Dot } from "../../../kernel/index.js"
import { own, rootOf } from "../../compose/index.js"
import { dotError, hasCode } from "../../util/errors.js"
import { pause } from "../../util/timer.js"
import { announce, innerOf, type AnyLink, type Term } from "../bridge/internal.js"
import type { Leadership } from "./types.js"
import { claimByWebLock } from "./web-locks.js"

const RETRY_DELAY = 1000

/** Stands for election, again after each lost term, until it resigns or its link closes. */
export function campaign(caller: Dot, link: AnyLink, name: string): Leadership {
  const { wire, watchers, report } = innerOf(link, "lead")
  const { election } = wire
  if (!election) {
    throw dotError(
      "DOT_UNSUPPORTED",
      `Link "${link.name}" cannot elect a leader: use a channel, a socket or NATS`,
    )
  }

  const dot = rootOf(caller)
  const ending = new AbortController()
  const { signal } = ending
  const claim = typeof election === "string" ? claimByWebLock(election, signal) : election
  const waiters: { resolve(): void; reject(error: unknown): void }[] = []
  let term: Term | undefined
  let wake: (() => void) | undefined
  let running: Promise<void> | undefined = undefined

  const stepDown = (): void => {
    if (!term) return
    const { token } = term
    term = undefined
    announce(dot, "leader", ["lost", name], { leadership, token })
  }

  const serve = async (won: Term): Promise<void> => {
    if (!signal.aborted) {
      term = won
      const over = new Promise<void>((resolve) => {
        wake = resolve
      })
      void won.lost.then(wake)
      for (const waiter of waiters.splice(0)) waiter.resolve()
      announce(dot, "leader", ["gained", name], { leadership, token: won.token })
      await over
    }
    // Listeners hear of the loss before any other candidate can win.
    stepDown()
    await won.release()
  }

  const run = async (): Promise<void> => {
    while (!signal.aborted) {
      try {
        const won = await claim(name, signal)
        if (won) await serve(won)
      } catch (error) {
        report(error)
        if (hasCode(error, "DOT_UNSUPPORTED")) {
          ending.abort(error)
          void end()
        }
        await pause(RETRY_DELAY, signal)
      }
    }
  }

  const end = own(caller, () => {
    ending.abort(dotError("DOT_CLOSED", `This instance no longer stands to lead "${name}"`))
    for (const waiter of waiters.splice(0)) waiter.reject(signal.reason)
    stepDown()
    wake?.()
    return running?.then(() => void watchers.delete(watcher))
  })

  // The link waits for this when it closes, so that the lead is handed on while it still can be.
  const watcher = (): unknown => link.state === "closed" && leadership.resign()

  const leadership: Leadership = {
    name,
    get isLeader() {
      return !!term && (term.isValid?.() ?? true)
    },
    get token() {
      return leadership.isLeader ? term!.token : undefined
    },
    wait: () =>
      new Promise((resolve, reject) => {
        if (signal.aborted) reject(signal.reason)
        else if (leadership.isLeader) resolve()
        else waiters.push({ resolve, reject })
      }),
    resign: async () => end() ?? running,
  }

  watchers.add(watcher)
  running = run()
  return leadership
}
