import type { Dot } from "../../../kernel/index.js"
import { isWaiting, reportFailure } from "../../compose/index.js"
import type { RawEntry } from "./entry.js"
import { host, print, type Entry } from "./output.js"
import type { LogLevel, LogOptions } from "./types.js"

/** Hands entries to the sink, and ends the loops in which logging causes more logging. */
export interface Writer {
  write(raw: RawEntry): void
  /** Whether the running code was called by the logger: a sink, a getter or a `toJSON`. */
  isInside(): boolean
}

/** What is used of an `AsyncLocalStorage`. */
interface DepthStorage {
  getStore(): number | undefined
  run(depth: number, call: () => unknown): unknown
  disable(): void
}

const MOST_NESTED = 100
// Whoever is told of a failure may log it, and so cause the next.
const MOST_FAILURES = 3

/** Makes the writer of an instance. `options` is live. */
export function createWriter(
  dot: Dot,
  options: LogOptions,
  toEntry: (raw: RawEntry) => Entry,
): Writer {
  const failures = new Map<LogLevel, number>()
  // How many entries the running code is inside, if it was called without an `await` between.
  let current = 0
  let nested = 0
  // It follows a sink past its awaits. That slows every promise, so it is on only while one is pending.
  let storage: DepthStorage | undefined
  let pending = 0

  const depthNow = (): number => current || (storage?.getStore() ?? 0)

  const isReported = (entry: Entry): boolean => {
    const count = (failures.get(entry.level) ?? 0) + 1
    failures.set(entry.level, count)
    if (count > MOST_FAILURES) print(entry, options.format)
    return count <= MOST_FAILURES
  }

  const follow = async (result: unknown, entry: Entry): Promise<void> => {
    const hooks = host()?.getBuiltinModule?.("node:async_hooks")
    storage ??= hooks && new hooks.AsyncLocalStorage<number>()
    pending++
    try {
      await result
      failures.delete(entry.level)
    } catch (error) {
      if (isReported(entry)) throw error
    } finally {
      pending--
      if (!pending) storage?.disable()
    }
  }

  const deliver = (entry: Entry, depth: number): void => {
    const { sink, format } = options
    // The sink gets what it logs itself, but not what it logs about that.
    if (!sink || depth > 1) return print(entry, format)
    const call = (): unknown => sink[entry.level](entry.fields, entry.message)
    try {
      const result = storage ? storage.run(depth + 1, call) : call()
      if (isWaiting(result)) void dot.core.track(follow(result, entry), "log")
      else failures.delete(entry.level)
    } catch (error) {
      if (isReported(entry)) throw error
    } finally {
      if (!pending) storage?.disable()
    }
  }

  return {
    isInside: () => depthNow() > 0,
    write(raw) {
      const depth = depthNow()
      nested = current ? nested + 1 : 0
      if (depth > 2 || nested > MOST_NESTED) return

      const previous = current
      current = depth + 1
      // A broken sink must not break the emit that it logs.
      try {
        deliver(toEntry(raw), depth)
      } catch (error) {
        reportFailure(dot, error, "log")
      }
      current = previous
    },
  }
}
