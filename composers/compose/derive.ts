import { readArguments } from "../../kernel/arguments.js"
import type { Core, Dot } from "../../kernel/index.js"
import { ROOT, rootOf } from "./instance.js"
import { bindMember, isYielding, ownMember } from "./members.js"
import { OWNER, ownerOf, type Owner } from "./own.js"

type Members = Record<string | symbol, unknown>

/** What a view does in its own way. All else is its parent's. */
export interface Overrides extends Partial<Pick<Core, "emit" | "subscribe" | "helper">> {
  owner?: Owner
  add?: (...values: unknown[]) => unknown
}

const isMemberName = (key: string | symbol): boolean =>
  typeof key === "string" && key !== "then" && key !== "toJSON"

// A class, because `dot.with` makes a view for each call, and closures for its traps would be dear.
class View implements ProxyHandler<Dot> {
  #core: Core | undefined
  #bound: WeakMap<object, unknown> | undefined
  #lastMember: unknown
  #lastBound: unknown
  readonly owner: Owner | undefined
  readonly dot: Dot

  constructor(
    readonly parent: Dot,
    readonly overrides: Overrides,
  ) {
    this.owner = overrides.owner ?? ownerOf(parent)
    this.dot = new Proxy(rootOf(parent), this)
  }

  get core(): Core {
    const { owner, add, ...seams } = this.overrides
    this.#core ??= Object.assign(Object.create(this.parent.core) as Core, seams)
    return this.#core
  }

  apply(_root: Dot, _this: unknown, values: unknown[]): unknown {
    return readArguments(values, this.overrides.emit ?? this.parent.core.emit)
  }

  get(root: Dot, key: string | symbol): unknown {
    if (key === "core") return this.#core ?? this.core
    if (key === ROOT) return root
    if (key === OWNER) return this.owner

    // Composers are added for the parent: what they register must carry nothing of this view's.
    if (key === "add" && (this.overrides.add || this.parent !== root))
      return this.overrides.add ?? this.parent.add
    const value = (root as unknown as Members)[key]
    if (typeof value !== "function") {
      // Code that outlives its plugin calls what went with it: tell it so, not "is not a function".
      return value === undefined && this.owner?.disposed && isMemberName(key)
        ? this.owner.checkAlive
        : value
    }

    // A loop reads one method again and again, and the map takes longer than all the rest.
    if (value === this.#lastMember) return this.#lastBound

    // Bound, so that `const { on } = dot` still acts for the view; and once, so that it stays the same.
    this.#bound ??= new WeakMap()
    let bound = this.#bound.get(value)
    if (!bound) {
      bound = bindMember(root, key, value as () => unknown, key === "add" ? root : this.dot)
      this.#bound.set(value, bound)
    }
    this.#lastMember = value
    this.#lastBound = bound
    return bound
  }

  set(root: Dot, key: string | symbol, value: unknown): boolean {
    const members = root as unknown as Members
    if (!(key in root) || isYielding(root, key)) ownMember(root, this.dot, key)
    members[key] = value
    return true
  }
}

/**
 * Makes a view of an instance. It has the same members, but methods and helpers act for the view,
 * and so pass through the seams that it overrides.
 */
export const derive = (parent: Dot, overrides: Overrides): Dot => new View(parent, overrides).dot
