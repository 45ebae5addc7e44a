import type { Callback, Dot, Signal, Subscription } from "../../../kernel/index.js"
import { onUnsubscribe, ranks, readRecord, wrapOnDemand } from "../../compose/index.js"
import { checkFunction } from "../../util/checks.js"
import { invalid } from "../../util/errors.js"
import { keysOf } from "../../util/paths.js"
import { createCatalogue, type Compiled } from "./catalogue.js"
import type { Matcher } from "./state.js"
import {
  matchExpression,
  matchSegments,
  parsePattern,
  startOf,
  type Params,
  type Segment,
} from "./syntax.js"

// The spellings that were matched, latest first: an earlier listener may since have changed `prop`.
const MATCHED = Symbol("matched")
type MatchedSignal = Signal & { [MATCHED]?: readonly (readonly string[])[] }

const isSingle = (value: unknown): value is string | RegExp =>
  typeof value === "string" || value instanceof RegExp

function listPatterns(given: unknown): (string | RegExp)[] | undefined {
  const list = [given].flat()
  return list.length && list.every(isSingle) ? list : undefined
}

// Unlike the spelling, this tells the text "/a/" from the expression.
const identify = (list: (string | RegExp)[]): string =>
  JSON.stringify(list.map((each) => (each instanceof RegExp ? [String(each)] : each)))

function capture(patterns: readonly Compiled[], keys: readonly string[]): Params | undefined {
  for (const each of patterns) {
    const params = each instanceof RegExp ? matchExpression(each, keys) : matchSegments(each, keys)
    if (params) return params
  }
  return undefined
}

const startsWith = (pattern: Compiled, keys: readonly string[]): boolean =>
  !(pattern instanceof RegExp) && keys.every((key, index) => pattern[index]?.key === key)

// Each listener gets a view of the one signal, so its `params` are still its own after an `await`.
const withParams =
  (fn: Callback, patterns: readonly Compiled[]): Callback =>
  (prop, arg, dot, event, signal: MatchedSignal) => {
    let params: Params | undefined
    for (const keys of signal[MATCHED] ?? [keysOf(event, prop)]) params ??= capture(patterns, keys)
    const view = new Proxy(signal, {
      get: (shared, key): unknown => (key === "params" ? params : Reflect.get(shared, key)),
    })
    return fn(prop, arg, dot, event, view)
  }

/** Makes the matcher of an instance. It is in the `find` seam only while it has listeners. */
export function createMatcher(dot: Dot): Matcher {
  const catalogue = createCatalogue()
  // Equal patterns share a symbol, and so a path, by which the kernel knows a repeated listener.
  const groups = new Map<string, { symbol: symbol; listeners: Map<unknown, Set<Subscription>> }>()
  const patternsOf = new Map<Subscription, readonly Compiled[]>()
  // The listeners that have lost a part of their list. The catalogue still has all of it.
  const narrowed = new WeakSet<Subscription>()

  const hears = (listener: Subscription, keys: readonly string[]): boolean =>
    !!capture(patternsOf.get(listener) ?? [], keys)

  const hold = wrapOnDemand(
    dot,
    "find",
    ranks.find.pattern,
    (next) => (event, prop, signal?: MatchedSignal) => {
      const listeners = next(event, prop, signal)
      const keys = keysOf(event, prop)
      const asked = readRecord(signal).candidate
      const matches = asked
        ? [asked].filter((each) => hears(each, keys))
        : catalogue.find(keys).filter((each) => !narrowed.has(each) || hears(each, keys))
      if (!matches.length) return listeners
      if (signal) signal[MATCHED] = [keys, ...(signal[MATCHED] ?? [])]
      return [...listeners, ...matches]
    },
  )

  return {
    subscribe(caller, pattern, given, options) {
      const list = listPatterns(pattern)
      if (!list) throw invalid("match takes a string, a RegExp, a list of these, or a map")
      checkFunction("match's listener", given)
      const fn = given as Callback
      // A copy, so that neither its owner nor we move the other's `lastIndex`.
      const patterns = list.map((each) =>
        typeof each === "string" ? parsePattern(each) : new RegExp(each),
      )

      const identity = identify(list)
      const group = groups.get(identity) ?? {
        symbol: Symbol(list.join(", ")),
        listeners: new Map<unknown, Set<Subscription>>(),
      }
      const twins = group.listeners.get(fn) ?? new Set()
      const listener: Subscription = {
        path: [group.symbol],
        starts: patterns.some((each) => each instanceof RegExp)
          ? undefined
          : (patterns as Segment[][]).map(startOf),
        kind: "on",
        fn,
        run: withParams(fn, patterns),
        dot: caller,
        options: options as Subscription["options"],
      }

      // Filed first, because a replay looks for the listener before `subscribe` returns.
      groups.set(identity, group)
      group.listeners.set(fn, twins.add(listener))
      patternsOf.set(listener, patterns)
      const unfile = catalogue.add(listener, patterns)
      const release = hold()
      try {
        const off = caller.core.subscribe(listener)
        // A repeat gives the first registration its whole list again.
        for (const twin of listener.active ? [] : twins) {
          if (twin.off === off) patternsOf.set(twin, patterns)
        }
        return { listener, off }
      } finally {
        onUnsubscribe(listener, () => {
          unfile()
          patternsOf.delete(listener)
          release()
          twins.delete(listener)
          if (!twins.size) group.listeners.delete(fn)
          if (!group.listeners.size) groups.delete(identity)
        })
      }
    },

    unsubscribe(pattern, fn) {
      const list = listPatterns(pattern)
      const twins = list && groups.get(identify(list))?.listeners.get(fn)
      for (const listener of twins ?? []) listener.off?.()
    },

    removeBelow(keys) {
      for (const [listener, patterns] of [...patternsOf]) {
        const kept = patterns.filter((each) => !startsWith(each, keys))
        if (!kept.length) listener.off?.()
        else if (listener.active && kept.length < patterns.length) {
          patternsOf.set(listener, kept)
          narrowed.add(listener)
        }
      }
    },
  }
}
