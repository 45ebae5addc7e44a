import type { Dot } from "../../kernel/index.js"

import { rootOf } from "./instance.js"
import { holdersOf, isYielding, METHOD, ownMember } from "./members.js"
import { nameTaken } from "./name-taken.js"
import type { AnyDot } from "./own.js"
import type { Declares, Members } from "./types.js"

type Method = (caller: Dot, ...values: unknown[]) => unknown

/**
 * Puts methods on an instance until `dot`'s plugin is disposed. Each gets the `dot` that it was
 * called on, then its arguments. A member that is not a function is put there as it is.
 */
export function provide<Api = unknown, Caller = Dot>(
  dot: AnyDot | (AnyDot & Declares<Api, Caller>),
  members: NoInfer<Members<Api, Caller>>,
): void {
  const root = rootOf(dot as Dot)
  const target = root as unknown as Record<string, unknown>

  for (const name in members) {
    if (name in root && !isYielding(root, name)) {
      throw nameTaken(
        `dot.${name} is taken: rename that event or method. Or is dotwire loaded twice?`,
        holdersOf(root).get(name) ?? root.core.find(name, []).at(-1)?.dot,
      )
    }
  }

  for (const [name, member] of Object.entries(members)) {
    const method = function (this: Partial<Dot> | undefined, ...values: unknown[]): unknown {
      return (member as Method)(this?.state === root.state ? (this as Dot) : root, ...values)
    }
    method[METHOD] = member

    ownMember(root, dot as Dot, name)
    target[name] = typeof member === "function" ? method : member
  }
}
