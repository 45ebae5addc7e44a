import type { Dot } from "../../../kernel/index.js"
import { own } from "../../runtime/composer/index.js"
import { checkFunction, checkOptions } from "../../shared/checks.js"
import { invalid } from "../../shared/errors.js"
import { createKeyTree, fileUnder, type KeyTree } from "../../shared/key-tree.js"
import {
  findMatches,
  readPattern,
  treeOf,
  type Match,
  type Pattern,
  type Write,
} from "./matches.js"
import { operations } from "./operations.js"
import { attempt, join } from "./outcomes.js"
import type { WatchEvent, WatchOptions } from "./types.js"

/** One registration of a watcher. */
export interface Watcher extends Pattern {
  readonly id: number
  readonly accepts: (event: WatchEvent) => boolean
  readonly run: (event: WatchEvent) => unknown
}

/** The watchers of one store. */
export interface Watchers {
  readonly before: KeyTree<Watcher>
  readonly after: KeyTree<Watcher>
  count: number
}

/** Makes an empty set of watchers. */
export const createWatchers = (): Watchers => ({
  before: createKeyTree(),
  after: createKeyTree(),
  count: 0,
})

/** Gives the calls that these writes cause, in the order in which the watchers were added. */
export function findCalls(
  tree: KeyTree<Watcher>,
  writes: readonly Write[],
  prevState: unknown,
  state: unknown,
): Match<Watcher>[] {
  if (!tree.items.size && !tree.children.size) return []
  let calls = findMatches(tree, writes, prevState, state).filter(([watcher, event]) =>
    watcher.accepts(event),
  )
  // Of the writes of a batch that reach one watcher at one path, the last speaks for all.
  if (writes.length > 1) {
    const entries = calls.map((call) => [call[0].id + JSON.stringify(call[1].path), call] as const)
    calls = [...new Map(entries).values()]
  }
  return calls.sort(([first], [second]) => first.id - second.id)
}

/** Makes the calls and gives their results. One that fails stops no other. */
export const runCalls = (calls: readonly Match<Watcher>[]): unknown[] =>
  calls.map(([watcher, event]) => attempt(() => watcher.run(event)))

/** Tells watchers of a state that came without a write, as if it had been set whole. */
export function introduce(dot: Dot, tree: KeyTree<Watcher>, previous?: unknown): void {
  const value = dot.state.store
  const calls = findCalls(tree, [{ op: "set", path: [], value, previous }], previous, value)
  const work = join(runCalls(calls))
  if (work) void dot.core.track(work, "store")
}

/** Adds a watcher for `caller`, and returns the function that removes it. */
export function watch(
  watchers: Watchers,
  caller: Dot,
  path: unknown,
  fn: (event: WatchEvent) => unknown,
  options: WatchOptions = {},
): () => void {
  checkFunction("A watcher", fn)
  checkOptions("watch", options, ["when", "op", "once", "exists"])
  const { when = "after", op, once, exists } = options
  const ops = op === undefined ? undefined : [op].flat()
  if (when !== "before" && when !== "after") throw invalid('when is "before" or "after"')
  if (ops?.some((name) => !Object.hasOwn(operations, name))) {
    throw invalid(`op is one of ${Object.keys(operations).join(", ")}`)
  }

  let active = true
  const watcher: Watcher = {
    ...readPattern(path),
    id: watchers.count++,
    accepts: (event) => (!ops || ops.includes(event.op)) && (!exists || event.value !== undefined),
    run(event) {
      if (!active) return undefined
      if (once) off()
      return fn(event)
    },
  }

  const remove = fileUnder(watchers[when], watcher.keys, watcher)
  const off = own(caller, () => {
    active = false
    remove()
  })
  if (exists) introduce(caller, treeOf(watcher))
  return off
}
