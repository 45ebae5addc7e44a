import { dotError } from "../../util/errors.js"
import type { Claim, Term } from "../bridge/internal.js"

const SLEEP = ["freeze", "pagehide"]
const WAKE = ["resume", "pageshow"]

// In the capture phase, since `freeze` and `resume` are fired at the document and do not bubble.
function listen(types: string[], listener: () => void, signal: AbortSignal): void {
  for (const type of types) globalThis.addEventListener?.(type, listener, { capture: true, signal })
}

/**
 * Elects among the tabs and workers of one origin. A frozen page could hold the lock and do
 * nothing, so a page stands down before it sleeps and stands again when it wakes.
 */
export function claimByWebLock(scope: string, ended: AbortSignal): Claim {
  const locks = (globalThis.navigator as Navigator | undefined)?.locks
  if (!locks) {
    throw dotError(
      "DOT_UNSUPPORTED",
      "Leading over a channel needs Web Locks: serve the page over HTTPS, or in Node use a socket",
    )
  }

  let awake: Promise<void> | undefined
  let wake: (() => void) | undefined
  let attempt: AbortController | undefined
  const stop = (): void => {
    awake ??= new Promise((resolve) => {
      wake = resolve
    })
    attempt?.abort()
  }
  const resume = (): void => {
    awake = undefined
    wake?.()
  }
  listen(SLEEP, stop, ended)
  listen(WAKE, resume, ended)
  ended.addEventListener("abort", resume)

  return async (name) => {
    await awake
    if (ended.aborted) return undefined
    const mine = new AbortController()
    attempt = mine
    const { signal } = mine
    const abort = (): void => mine.abort()
    ended.addEventListener("abort", abort, { signal })

    return new Promise<Term | undefined>((resolve, reject) => {
      const lost = new Promise<void>((end) => signal.addEventListener("abort", () => end()))
      const hold = (): Promise<void> =>
        new Promise((unlock) => {
          const release = async (): Promise<void> => {
            abort()
            unlock()
            await request
          }
          resolve({ lost, release, isValid: () => !signal.aborted })
        })

      // It also rejects if another context steals the lock.
      const request = locks
        .request(`dotwire:${JSON.stringify([scope, name])}`, { signal }, hold)
        .catch((error: unknown) => (signal.aborted ? resolve(undefined) : reject(error)))
        .finally(abort)
    })
  }
}
