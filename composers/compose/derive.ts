import { readArguments } from "../../kernel/arguments.js"
import type { Core, Dot } from "../../kernel/index.js"
import { ROOT, rootOf } from "./instance.js"
import { isMethod, isYielding } from "./members.js"
import { own, OWNER, ownerOf, type Owner } from "./own.js"

type Members = Record<string | symbol, unknown>

const isMemberName = (key: string | symbol): boolean =>
  typeof key === "string" && key !== "then" && key !== "toJSON"

/**
 * Makes a view of an instance. It has the same members, but methods and helpers act for the view,
 * and so pass through `seams`. It has its parent's owner unless `overrides` gives another.
 */
export function derive(
  parent: Dot,
  seams: Partial<Pick<Core, "emit" | "subscribe" | "helper">>,
  overrides?: Members,
): Dot {
  const root = rootOf(parent)
  const members = root as unknown as Members
  const core = Object.assign(Object.create(parent.core) as Core, seams)
  const fixed: Members = {
    __proto__: null,
    core,
    [ROOT]: root,
    [OWNER]: ownerOf(parent),
    ...(parent !== root && { add: parent.add }),
    ...overrides,
  }

  const owner = fixed[OWNER] as Owner | undefined
  let bound: WeakMap<object, unknown> | undefined

  const view: Dot = new Proxy(root, {
    apply: (_root, _this, values: unknown[]) => readArguments(values, core.emit),

    get(_root, key) {
      if (key in fixed) return fixed[key]
      const value = members[key]
      // Code that outlives its plugin calls what went with it: tell it so, not "is not a function".
      if (value === undefined && owner?.disposed && isMemberName(key)) return owner.checkAlive
      if (typeof value !== "function" || !isMethod(root, key, value)) return value

      // Bound, so that `const { on } = dot` still acts for the view; and once, so that it stays the same.
      bound ??= new WeakMap()
      if (!bound.has(value)) bound.set(value, value.bind(view))
      return bound.get(value)
    },

    set(_root, key, value) {
      if (!(key in root) || isYielding(root, key)) own(view, () => delete members[key])
      members[key] = value
      return true
    },
  })

  return view
}
