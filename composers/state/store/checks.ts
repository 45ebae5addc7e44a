import { isPlain } from "../../util/objects.js"
import type { Match } from "./matches.js"
import type { Watcher } from "./watchers.js"

/** What the `before` watchers of one write have done so far. */
export interface Checks {
  /** The last value that each has seen, by watcher and path. */
  readonly seen: Map<string, unknown>
  /** Those that have written ahead of it. */
  readonly writers: Set<Watcher>
}

/** One call of a `before` watcher. */
export interface Check {
  readonly match: Match<Watcher>
  readonly checks: Checks
  /** Whether the watcher made its writes before the write was applied again. */
  readonly wroteEarlier: boolean
}

// A write that is applied again makes new copies, which say nothing new.
function isEqual(first: unknown, second: unknown, seen = new Map<unknown, unknown>()): boolean {
  if (Object.is(first, second) || (seen.has(first) && seen.get(first) === second)) return true
  const areArrays = Array.isArray(first) && Array.isArray(second)
  if (!areArrays && !(isPlain(first) && isPlain(second))) return false
  if (seen.has(first)) return false
  seen.set(first, second)
  const others = Object.entries(second)
  return (
    others.length === Object.keys(first).length &&
    Object.entries(first).every(
      ([key, value], index) => key === others[index]![0] && isEqual(value, others[index]![1], seen),
    )
  )
}

/** Notes and gives the checks to make: all but those whose watcher has passed the same value. */
export function dueChecks(checks: Checks, matches: readonly Match<Watcher>[]): Check[] {
  return matches.flatMap((match) => {
    const [watcher, { path, value }] = match
    const key = watcher.id + JSON.stringify(path)
    if (checks.seen.has(key) && isEqual(checks.seen.get(key), value)) return []
    checks.seen.set(key, value)
    return [{ match, checks, wroteEarlier: checks.writers.has(watcher) }]
  })
}
