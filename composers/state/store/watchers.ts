import type { Dot } from "../../../kernel/index.js"
import { isWaiting, joinResults, own } from "../../compose/index.js"
import { checkFunction, checkOptions } from "../../util/checks.js"
import { invalid } from "../../util/errors.js"
import {
  findMatches,
  readPattern,
  treeOf,
  type Match,
  type Pattern,
  type Write,
} from "./matches.js"
import { operations } from "./operations.js"
import { createTree, file, type Link, type Tree } from "./tree.js"
import type { WatchEvent, WatchOptions } from "./types.js"

/** One registration of a watcher. */
export interface Watcher extends Pattern, Link<Watcher> {
  readonly id: number
  readonly exists: boolean | undefined
  /** `undefined` once it is removed. */
  run: ((event: WatchEvent) => unknown) | undefined
}

const accepts = ([{ exists }, { value }]: Match<Watcher>): boolean => !exists || value !== undefined

/** The message for the failures of several watchers. */
export const SEVERAL = "Several watchers failed"

/** Runs `work`, and gives its result, or a rejected promise if it throws. */
export function attempt(work: () => unknown): unknown {
  try {
    return work()
  } catch (error) {
    return Promise.reject(error)
  }
}

/** Calls a watcher, unless it has been removed. */
export const call = ([{ run }, event]: Match<Watcher>): unknown => run?.(event)

/** The watchers of one store. */
export interface Watchers {
  readonly before: Tree<Watcher>
  readonly after: Tree<Watcher>
  count: number
}

/** Makes an empty set of watchers. */
export const createWatchers = (): Watchers => ({
  before: createTree(),
  after: createTree(),
  count: 0,
})

/** Gives the calls that these writes cause, in the order in which the watchers were added. */
export function findCalls(
  tree: Tree<Watcher>,
  writes: readonly Write[],
  prevState: unknown,
  state: unknown,
): Match<Watcher>[] {
  if (!tree.size) return []
  const calls = findMatches(tree, writes, prevState, state).filter(accepts)
  return calls.sort(([first], [second]) => first.id - second.id)
}

/** Makes the calls, and waits for them and the earlier `results`. One that fails stops no other. */
export function runCalls(
  calls: readonly Match<Watcher>[],
  results: unknown[] = [],
): Promise<void> | undefined {
  for (const each of calls) results.push(attempt(() => call(each)))
  // A write resolves to nothing, whatever its watchers return.
  return results.some(isWaiting) ? joinResults(results, SEVERAL).then(() => undefined) : undefined
}

/** Tells watchers of a state that came without a write, as if it had been set whole. */
export function introduce(dot: Dot, tree: Tree<Watcher>, previous?: unknown): void {
  const value = dot.state.store
  const calls = findCalls(tree, [{ op: "set", path: [], value, previous }], previous, value)
  const work = runCalls(calls)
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

  const { keys, names } = readPattern(path)
  const runOnce = (event: WatchEvent): unknown => {
    off()
    return fn(event)
  }
  const watcher: Watcher = {
    keys,
    names,
    id: watchers.count++,
    ops,
    exists,
    run: once ? runOnce : fn,
    next: undefined,
    previous: undefined,
  }

  const remove = file(watchers[when], watcher)
  const off = own(caller, () => {
    watcher.run = undefined
    remove()
  })
  if (exists) introduce(caller, treeOf({ ...watcher }))
  return off
}
