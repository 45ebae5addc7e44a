import type { Dot } from "../../kernel/index.js"
import { dotError } from "../util/errors.js"
import { rootOf } from "./instance.js"
import { isYielding, METHOD } from "./members.js"
import { own, type AnyDot } from "./own.js"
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
      throw dotError(
        "DOT_NAME_TAKEN",
        `dot.${name} is taken: rename that event or method. Or is dotwire loaded twice?`,
      )
    }
  }

  for (const [name, member] of Object.entries(members)) {
    const method = function (this: Partial<Dot> | undefined, ...values: unknown[]): unknown {
      return (member as Method)(this?.state === root.state ? (this as Dot) : root, ...values)
    }
    method[METHOD] = member

    own(dot, () => Reflect.deleteProperty(root, name))
    target[name] = typeof member === "function" ? method : member
  }
}
