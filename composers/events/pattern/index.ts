/**
 * Listens by wildcard, capture or regular expression.
 *
 * @example
 * const dot = createDot().add(pattern)
 * dot.match("user.{id}.*", (prop, arg, dot, event, signal) => signal.params.id)
 * dot("user", 7, "saved") // "7"
 * @module
 */
import type { Dot } from "../../../kernel/index.js"
import { defineComposer, own, provide, rootOf } from "../../compose/index.js"
import { createMatcher } from "./match.js"
import { matcherOf, type Matcher } from "./state.js"
import type { PatternApi } from "./types.js"

export type { Pattern, PatternApi } from "./types.js"

const isMap = (value: unknown): value is object =>
  Object.prototype.toString.call(value) === "[object Object]"

// `off` has no seam, and would read a pattern as a path, so the method itself is extended.
function extendOff(dot: Dot, matcher: Matcher): void {
  const root = rootOf(dot) as unknown as { off: (...values: unknown[]) => void }
  const { off } = root
  own(dot, () => Object.assign(root, { off }))

  root.off = function (this: unknown, ...values) {
    const [first, fn] = values
    matcher.unsubscribe(first, fn)
    if (![first].flat().some((each) => each instanceof RegExp)) off.apply(this, values)
  }
}

/** Adds `dot.match(pattern, fn, options?)` and `dot.match({ [pattern]: fn }, options?)`. */
export const pattern = defineComposer<{ api: PatternApi }>({
  id: "dotwire/pattern",
  name: "pattern",
  inherit: true,

  setup(dot) {
    const matcher = createMatcher(dot)

    provide(dot, {
      match(caller: Dot, first: unknown, second: unknown, third: unknown) {
        if (!isMap(first)) return matcher.subscribe(caller, first, second, third).off

        const offs: (() => void)[] = []
        const offAll = (): void => offs.forEach((off) => off())
        try {
          for (const [each, fn] of Object.entries(first)) {
            offs.push(matcher.subscribe(caller, each, fn, second).off)
          }
        } catch (error) {
          offAll()
          throw error
        }
        return offAll
      },
    })

    extendOff(dot, matcher)
    matcherOf(dot).current = matcher
    own(dot, () => delete matcherOf(dot).current)
  },
})

export default pattern
