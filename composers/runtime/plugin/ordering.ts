import type { Dot } from "../../../kernel/index.js"
import { pluginOf } from "../../compose/index.js"
import { findCycle } from "./cycles.js"
import { cycleFound } from "./failure.js"

/** That the plugins of one name come ahead of those of another. */
interface Rule {
  readonly first: string
  readonly second: string
}

type Items = readonly { readonly dot: Dot }[]

/** The `before` and `after` of an instance's plugins. A name counts even if no plugin has it. */
export class Ordering {
  private readonly rules = new Map<string, { earlier: Set<Rule>; later: Set<Rule> }>()
  private arranged: WeakMap<Items, Items> | undefined
  private sorted: Set<string> | undefined

  /** Adds a plugin's rules, unless they make a cycle. Returns the undo. */
  add(name: string, before: readonly string[], after: readonly string[]): () => void {
    const added = [
      ...before.map((second) => ({ first: name, second })),
      ...after.map((first) => ({ first, second: name })),
    ]
    for (const rule of added) {
      this.rulesOf(rule.first).later.add(rule)
      this.rulesOf(rule.second).earlier.add(rule)
    }
    this.forget()

    const remove = (): void => {
      for (const rule of added) {
        for (const each of [rule.first, rule.second]) {
          const { earlier, later } = this.rulesOf(each)
          earlier.delete(rule)
          later.delete(rule)
          if (!earlier.size && !later.size) this.rules.delete(each)
        }
      }
      this.forget()
    }

    const cycle = findCycle(
      name,
      (each) => this.namesAfter(each),
      (each) => this.namesBefore(each),
    )
    if (!cycle) return remove
    remove()
    throw cycleFound(cycle, "is to run before")
  }

  /** Moves each item back behind those that it has to follow. All others keep their order. */
  arrange<List extends Items>(items: List): List {
    if (!this.rules.size) return items
    this.arranged ??= new WeakMap()
    if (!this.arranged.has(items)) this.arranged.set(items, this.sort(items))
    return this.arranged.get(items) as List
  }

  private sort(items: Items): Items {
    const names = items.map(({ dot }) => pluginOf(dot) ?? "")
    const lastIndex = new Map(names.map((name, index) => [name, index]))
    if ([...lastIndex.keys()].filter((name) => this.rules.has(name)).length < 2) return items

    // For each name: the last place of anything that it follows, and its turn among those put there.
    const bounds = new Map<string, { place: number; turn: number }>()
    for (const name of this.sortedNames()) {
      let place = -1
      let turn = 0
      for (const earlier of this.namesBefore(name)) {
        const bound = bounds.get(earlier)!
        place = Math.max(place, bound.place, lastIndex.get(earlier) ?? -1)
        turn = Math.max(turn, bound.turn + 1)
      }
      bounds.set(name, { place, turn })
    }

    return items
      .map((item, index) => {
        const { place = -1, turn = 0 } = bounds.get(names[index]!) ?? {}
        return { item, place: Math.max(place, index), turn }
      })
      .sort((first, second) => first.place - second.place || first.turn - second.turn)
      .map(({ item }) => item)
  }

  // Each name comes after all that it follows.
  private sortedNames(): Set<string> {
    if (this.sorted) return this.sorted
    const open = new Map([...this.rules].map(([name, { earlier }]) => [name, earlier.size]))
    this.sorted = new Set([...open.keys()].filter((name) => !open.get(name)))
    for (const name of this.sorted) {
      for (const later of this.namesAfter(name)) {
        open.set(later, open.get(later)! - 1)
        if (!open.get(later)) this.sorted.add(later)
      }
    }
    return this.sorted
  }

  private *namesBefore(name: string): Iterable<string> {
    for (const { first } of this.rules.get(name)!.earlier) yield first
  }

  private *namesAfter(name: string): Iterable<string> {
    for (const { second } of this.rules.get(name)!.later) yield second
  }

  private rulesOf(name: string): { earlier: Set<Rule>; later: Set<Rule> } {
    if (!this.rules.has(name)) this.rules.set(name, { earlier: new Set(), later: new Set() })
    return this.rules.get(name)!
  }

  private forget(): void {
    this.arranged = undefined
    this.sorted = undefined
  }
}
