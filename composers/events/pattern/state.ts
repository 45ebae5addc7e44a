import type { Dot, Subscription } from "../../../kernel/index.js"
import { instanceState } from "../../compose/index.js"

/** Registers and removes the pattern listeners of one instance. */
export interface Matcher {
  /** Registers a listener. Gives its subscription too, which is not active if it is a repeat. */
  subscribe(
    caller: Dot,
    pattern: unknown,
    fn: unknown,
    options: unknown,
  ): { listener: Subscription; off: () => void }
  unsubscribe(pattern: unknown, fn: unknown): void
  /** Takes away the patterns that start with these keys, and each listener that has no other. */
  removeBelow(keys: readonly string[]): void
}

/** Gives the place of an instance's matcher. It is empty unless `pattern` is added. */
export const matcherOf = (dot: Dot): { current?: Matcher | undefined } =>
  instanceState(dot, "matcher", () => ({}))
