import type { Dot } from "../../../kernel/index.js"
import { rootOf } from "../../compose/index.js"
import { dotError, hasCode } from "../../util/errors.js"
import { valueAt } from "../path/internal.js"
import { watch, writerOf, type Applied, type WatchEvent } from "../store/internal.js"
import { createCodec } from "./codec.js"
import { share } from "./share.js"
import { stepsOf, type Step } from "./steps.js"
import type { Adapter, PersistOptions } from "./types.js"

/** The steps of one write or batch, which are saved together or not at all. */
interface Unsaved {
  readonly steps: readonly Step[]
  readonly resolve: () => void
  readonly reject: (error: unknown) => void
}

/** Keeps one path of a store and one adapter in step. */
export interface Session {
  /** Loads. If that fails, the session is over. */
  open(): Promise<void>
  /** Saves what is unsaved and reads what is stored. */
  flush(): Promise<void>
  /** The same, for a change that was noticed. A failure is reported. */
  refresh(): void
  /** Notes no more writes, and saves those that it has. */
  close(): Promise<void>
}

// Stands for the text behind a value in memory that no stored text explains.
const UNKNOWN = Symbol()

const BEFORE = { when: "before" } as const

const ignore = (): void => undefined

/**
 * Starts to note the writes to `keys`. The value that is there now is the defaults. `report` takes
 * the failures that have no caller.
 */
export function createSession(
  dot: Dot,
  keys: readonly string[],
  adapter: Adapter,
  options: PersistOptions,
  report: (error: unknown) => void,
): Session {
  const { limit = 100_000 } = options
  const { savers, watchers, transact, apply } = writerOf(dot)
  const inMemory = (): unknown => valueAt(dot.state.store, keys)
  const codec = createCodec(keys, inMemory(), adapter, options)
  const unsaved = new Set<Unsaved>()

  // The value in memory is this text's, with the unsaved steps applied. While that text is still
  // the stored one, the value can be saved as it is, and no updater runs twice.
  let basis: string | undefined | typeof UNKNOWN
  let latest: { text: string | undefined; value: unknown }
  let adopted: typeof basis
  let running: Promise<unknown> = Promise.resolve()
  let next: Promise<void> | undefined
  let adoption: Promise<void> | undefined
  let unguard: (() => void) | undefined
  let loaded = false
  let closed = false

  const replay = (
    value: unknown,
    onFailure: (write: Unsaved, error: unknown) => unknown,
    check?: (value: unknown) => unknown,
  ): unknown => {
    for (const write of unsaved) {
      try {
        const changed = write.steps.reduce((current, step) => step(current), value)
        check?.(changed)
        value = changed
      } catch (error) {
        onFailure(write, error)
      }
    }
    return value
  }

  // An updater, so that it counts the writes that were made while it waited for its turn.
  const adopt = (current: unknown): unknown => {
    adopted = latest.text
    return share(
      current,
      replay(latest.value, () => {
        adopted = UNKNOWN
      }),
    )
  }

  // No round waits for it: its watchers may write, and wait for the next round themselves.
  const takeOver = (): void => {
    if (closed) return
    adoption = transact(dot, ["set", ...keys], () => apply(dot, "set", keys, adopt))
    adoption.then(undefined, loaded ? report : ignore)
  }

  const save = async (): Promise<void> => {
    const refused = new Map<Unsaved, unknown>()
    let taken: Unsaved[] | undefined
    let result!: { text: string; value: unknown }
    let direct = false
    let late: unknown

    try {
      await adapter.update((stored) => {
        taken = [...unsaved]
        refused.clear()
        // Once closed, memory may hold writes that are not to be saved.
        direct = stored === basis && !closed
        const refuse = (write: Unsaved, error: unknown): unknown => refused.set(write, error)
        const base = direct ? undefined : codec.decode(stored)
        const value = direct ? inMemory() : replay(base, refuse)

        try {
          result = { value, text: codec.encode(value) }
        } catch {
          // Left unsaved, a write that can never be stored would fail all later ones: find it.
          refused.clear()
          const rest = replay(direct ? codec.decode(stored) : base, refuse, codec.encode)
          direct = false
          result = { value: rest, text: codec.encode(rest) }
        }
        return result.text
      })
    } catch (error) {
      // After this one the text is in place, so its steps must not be applied to it again.
      if (hasCode(error, "DOT_UNFLUSHED")) late = error
      else {
        for (const write of taken ?? unsaved) write.reject(error)
        throw error
      }
    }

    latest = result
    basis = direct ? result.text : UNKNOWN
    for (const write of taken!) {
      unsaved.delete(write)
      // Its promise is acted on only later, when memory has the result.
      if (late ?? refused.has(write)) write.reject(late ?? refused.get(write))
      else write.resolve()
    }
    unguard?.()
    unguard = undefined
    if (!direct) takeOver()
  }

  const load = async (): Promise<void> => {
    const text = await adapter.read()
    // At the limit the store would refuse it. The save that is due reads it again.
    if (text === basis || unguard) return
    latest = { text, value: codec.decode(text) }
    takeOver()
  }

  // One round runs at a time. All who ask before the next one starts share it.
  const schedule = (): Promise<void> => {
    if (!next) {
      next = running.then(() => {
        next = undefined
        return unsaved.size ? save() : closed ? undefined : load()
      })
      // A failure also goes to the writes that it concerns.
      running = next.catch(ignore)
    }
    return next
  }

  const overflow = ({ change }: WatchEvent): void => {
    void schedule()
    throw dotError(
      "DOT_LIMIT",
      `Cannot write "${change.path.join(".")}": ${limit} writes are not yet saved in ${adapter.name}`,
    )
  }

  const note = (writes: readonly Applied[]): Promise<void> | undefined => {
    if (writes[0]?.input === adopt) {
      basis = adopted
      return undefined
    }
    const steps = stepsOf(keys, writes)
    if (!steps.length) return undefined

    return new Promise((resolve, reject) => {
      unsaved.add({ steps, resolve, reject })
      if (unsaved.size >= limit) unguard ??= watch(watchers, rootOf(dot), keys, overflow, BEFORE)
      void schedule()
    })
  }

  const stop = (): void => {
    closed = true
    savers.delete(note)
    unguard?.()
  }

  const abandon = (error: unknown): never => {
    stop()
    for (const write of unsaved) write.reject(error)
    unsaved.clear()
    throw error
  }

  savers.add(note)

  return {
    async open() {
      const round = load().catch(abandon)
      running = round.catch(ignore)
      await round
      loaded = true
      await adoption?.catch(abandon)
    },

    flush: schedule,

    refresh() {
      // A round that is due sees the change too, and has its own audience.
      if (!next) schedule().catch((error: unknown) => closed || report(error))
    },

    async close() {
      stop()
      // A round that is due is the last try, and its failure is this one's too.
      await (unsaved.size ? schedule() : running)
    },
  }
}
