import type { Dot, Prop } from "../../../../kernel/index.js"
import {
  createOwner,
  createScope,
  isWaiting,
  ownerOf,
  type DisposableOwner,
} from "../../../compose/index.js"
import type { Router, Visit } from "../../controller/index.js"
import { tablesOf, type Tables } from "../../controller/internal.js"
import { isNode } from "../../el/internal.js"

/** A composer, whatever its types. */
export type Composer = (dot: Dot) => unknown

type Control = (prop: Prop, visit: Visit, dot: unknown) => unknown
type Methods = Record<"add" | "controller" | "set", (...values: unknown[]) => unknown>

/** One exported composer, through all its versions. */
interface Slot {
  /** What the instance has in its place. It stays the same. */
  readonly composer: Composer
  /** The base of the route table that added it. */
  readonly place: Tables["place"]
  owner?: DisposableOwner
}

const CLEAN_UP_TIMEOUT = 10_000

const methodsOf = (dot: Dot): Methods => dot as unknown as Methods

/** Runs an instance's swappable composers each in a scope, as plugins run. */
export class HotInstance {
  router?: Router
  private readonly add: Methods["add"]
  private readonly slots = new Map<string, Slot>()
  /** The last page, if it is not a view, and so takes its controller to draw again. */
  private plainPage?: { key: string; address: string } | undefined

  constructor(
    readonly dot: Dot,
    private readonly keys: WeakMap<object, string>,
    private readonly latest: ReadonlyMap<string, Composer>,
  ) {
    const { add } = methodsOf(dot)
    const standIn = (source: unknown): unknown => this.standIn(source)
    this.add = add
    // What a plugin adds has to go with that plugin, so it is left as it is.
    methodsOf(dot).add = function (this: Dot | undefined, source, ...rest) {
      const caller = this?.state === dot.state ? this : dot
      return add.call(caller, ownerOf(caller) ? source : standIn(source), ...rest)
    }
  }

  /** Whether it has added the composer of this key. */
  has(key: string): boolean {
    return this.slots.has(key)
  }

  /** Undoes the composers of these keys, and runs their latest versions. Their views redraw by themselves. */
  async swap(keys: readonly string[]): Promise<void> {
    const { dot, plainPage } = this
    const own = keys.filter((key) => this.has(key))
    const tables = tablesOf(dot)
    const stored = { ...(dot.state.store as Record<string, unknown>) }

    // Awaited only where it must be, so that no view is drawn while its composer is away.
    for (const key of own) {
      const disposal = this.slots.get(key)!.owner?.dispose()
      if (disposal) await disposal
    }
    for (const key of own) {
      try {
        if (tables) tables.place = this.slots.get(key)!.place
        const result = this.run(key)
        if (isWaiting(result)) await result
      } finally {
        if (tables) tables.place = undefined
      }
    }

    // A composer may have brought its part of the store, or set it up anew.
    for (const [name, value] of Object.entries(stored)) {
      if ((dot.state.store as typeof stored)[name] !== value)
        methodsOf(dot).set([name], () => value)
    }
    // It may also have held a route table, whose routes have gone with it.
    await tables?.addForView(location.pathname, undefined)

    if (plainPage?.address === location.href && own.includes(plainPage.key)) {
      await this.router?.navigate(location.href, { replace: true, stay: true })
    }
  }

  private standIn(source: unknown): unknown {
    const key = typeof source === "function" && this.keys.get(source)
    if (!key) return source
    if (!this.slots.has(key)) {
      if (this.dot.core.composers.has(source as Composer)) return source
      const composer = (): unknown => this.run(key)
      Object.defineProperty(composer, "name", { value: source.name })
      this.slots.set(key, { composer, place: tablesOf(this.dot)?.place })
    }
    return this.slots.get(key)!.composer
  }

  private run(key: string): unknown {
    const slot = this.slots.get(key)!
    const composer = this.latest.get(key)!
    // If it failed and is now added again.
    void slot.owner?.dispose()
    slot.owner = createOwner(composer.name, CLEAN_UP_TIMEOUT)
    // So that a plugin which adds it too finds it there.
    this.dot.core.composers.set(composer, (caller) => this.add.call(caller, slot.composer) as Dot)
    return composer(this.watch(key, createScope(this.dot, slot.owner)))
  }

  /** Gives the `dot` that a swappable composer gets. */
  private watch(key: string, scope: Dot): Dot {
    const overrides: Record<string | symbol, unknown> = {
      __proto__: null,
      // Another swappable composer has a scope of its own, which outlasts this one.
      add: (source: unknown, ...rest: unknown[]) => {
        const standIn = this.standIn(source)
        if (standIn !== source || isWaiting(source)) return this.add.call(watched, standIn, ...rest)
        const result = methodsOf(scope).add(source, ...rest)
        return isWaiting(result) ? result.then(() => watched) : watched
      },

      controller: (name: string, options: unknown, control: Control) =>
        methodsOf(scope).controller(name, options, this.noting(key, control, watched)),
    }
    const watched: Dot = new Proxy(scope, {
      get: (_scope, name) => overrides[name] ?? Reflect.get(scope, name),
    })
    return watched
  }

  /** Makes a controller note whether its page is a view. */
  private noting(key: string, control: Control, dot: Dot): unknown {
    if (typeof control !== "function") return control
    return (prop: Prop, visit: Visit | undefined) => {
      const note = (page: unknown): unknown => {
        const isView = isNode(page) && typeof page.tag === "function" && "view" in page.tag
        if (visit?.request?.method === "GET") {
          this.plainPage = isView ? undefined : { key, address: visit.url.href }
        }
        return page
      }
      const page = control(prop, visit!, dot)
      return isWaiting(page) ? page.then(note) : note(page)
    }
  }
}
