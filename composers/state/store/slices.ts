import type { Dot } from "../../../kernel/index.js"
import { instanceState, nameTaken, own } from "../../compose/index.js"
import { withDefaults } from "./defaults.js"
import { introduce } from "./watchers.js"
import { writerOf } from "./writer.js"

/** Gives the top-level keys that have an initial state, each with the `dot` that gave it. */
export const slicesOf = (dot: Dot): Map<string, Dot> =>
  instanceState(dot, "slices", () => new Map<string, Dot>())

/** Refuses keys that an earlier initial state gave. */
export function checkKeys(dot: Dot, keys: readonly string[]): void {
  const slices = slicesOf(dot)
  const taken = keys.find((key) => slices.has(key))
  if (taken === undefined) return
  const message = `store is configured already with the key "${taken}"`
  throw nameTaken(message, slices.get(taken), "DOT_CONFIGURED")
}

/** Lays an initial state under what the store has. Its keys are taken until `dot`'s plugin is disposed. */
export function addSlice(dot: Dot, initial: object, keys: readonly string[]): void {
  const slices = slicesOf(dot)
  const previous = dot.state.store as object
  const state = Object.keys(previous).length ? (withDefaults(initial, previous) as object) : initial
  own(dot, () => keys.forEach((key) => slices.delete(key)))
  // The keys of earlier slices stay first.
  dot.state.store = slices.size ? { ...previous, ...state } : state
  for (const key of keys) slices.set(key, dot)
  introduce(dot, writerOf(dot).watchers.after, previous)
}
