import type { KV } from "@nats-io/kv"
import type { NatsConnection } from "@nats-io/nats-core"
import { dotError } from "../../../util/errors.js"
import { pause, startTimer, withTimeout } from "../../../util/timer.js"
import type { Term } from "../../bridge/internal.js"
import { failedTo } from "./failures.js"
import { loadKeyValue } from "./peers.js"
import type { NatsOptions } from "./types.js"

// The holder stops this far into its lease, which leaves the rest for clocks that drift.
const SAFE_SHARE = 0.75
const RENEWALS = 4
const LOOKS = 10

// The server's code for "the key has another revision than you expected".
const isOutdated = (error: unknown): boolean => (error as { code?: unknown }).code === 10_071

const ignore = (): void => undefined

// A key allows few characters, so all others are spelled as `=` and four hexadecimal digits.
const keyOf = (names: string[]): string =>
  names
    .map((name) =>
      name.replace(/[^\w-]/g, (unit) => `=${unit.charCodeAt(0).toString(16).padStart(4, "0")}`),
    )
    .join("/")

// Counts down by two clocks, since the steady one stands still while the machine sleeps.
function startClock(duration: number): () => number {
  const [steady, wall] = [performance.now(), Date.now()]
  return () => duration - Math.max(performance.now() - steady, Date.now() - wall)
}

function hold(kv: KV, key: string, lease: number, token: number, first: () => number): Term {
  const ending = new AbortController()
  const { signal } = ending
  let revision = token
  let remaining = first
  let cancelTimer = startTimer(remaining(), () => ending.abort())

  const renew = async (): Promise<void> => {
    for (let delay = lease / RENEWALS; ;) {
      await pause(delay, signal)
      if (signal.aborted) return
      // From before the request, since no rival can have seen the new revision any earlier.
      const next = startClock(lease * SAFE_SHARE)
      try {
        revision = await kv.put(key, String(lease), {
          previousSeq: revision,
          timeout: lease / RENEWALS,
        })
        if (signal.aborted || remaining() <= 0) return ending.abort()
        remaining = next
        cancelTimer()
        cancelTimer = startTimer(remaining(), () => ending.abort())
        delay = lease / RENEWALS
      } catch (error) {
        if (isOutdated(error)) return ending.abort()
        delay = lease / LOOKS
      }
    }
  }
  const renewing = renew()

  return {
    token,
    lost: new Promise((resolve) => signal.addEventListener("abort", () => resolve())),
    isValid: () => !signal.aborted && remaining() > 0,
    async release() {
      ending.abort()
      cancelTimer()
      await renewing
      // If this fails, the lease runs out by itself.
      await kv.put(key, "", { previousSeq: revision, timeout: lease / RENEWALS }).catch(ignore)
    },
  }
}

/**
 * Waits for a lease. The key holds its length, and each renewal makes a revision. A candidate takes
 * over once it has seen one revision for that long by its own clock; the server lets only one do so.
 */
export async function claimLease(
  connection: NatsConnection,
  names: string[],
  signal: AbortSignal,
  { bucket = "dotwire-leaders", lease = 10_000, isUp }: NatsOptions & { isUp(): boolean },
): Promise<Term | undefined> {
  const { Kvm } = await loadKeyValue()
  const key = keyOf(names)
  let kv: KV | undefined
  let seen = { revision: -1, since: 0 }

  const look = async (): Promise<Term | undefined> => {
    kv ??= await new Kvm(connection).create(bucket)
    const entry = await withTimeout(kv.get(key), lease, () =>
      dotError("DOT_TIMEOUT", `Bucket ${bucket} did not answer in ${lease} ms`),
    )
    const revision = entry?.revision ?? 0
    if (revision !== seen.revision) seen = { revision, since: performance.now() }
    if (signal.aborted || performance.now() - seen.since < Number(entry?.string())) return undefined

    const remaining = startClock(lease * SAFE_SHARE)
    const token = await kv.put(key, String(lease), { previousSeq: revision, timeout: lease })
    return remaining() > 0 ? hold(kv, key, lease, token, remaining) : undefined
  }

  while (!signal.aborted) {
    try {
      const term = isUp() && (await look())
      if (term) return term
    } catch (error) {
      if (!isOutdated(error) && isUp() && !signal.aborted) {
        throw failedTo(`keep a lease in bucket ${bucket}`, error)
      }
    }
    await pause(lease / LOOKS, signal)
  }
  return undefined
}
