import type { Dot } from "../../../kernel/index.js"
import { isWaiting, own, reportFailure, rootOf } from "../../compose/index.js"
import { invalid } from "../../util/errors.js"
import { viewContextOf } from "../view/internal.js"
import type { Entry, RouteComposer, Table } from "./compile-table.js"
import { findRoute, routesOf, type Route } from "./routes.js"
import { TABLES, type Tables } from "./tables.js"

/** A table on one instance. */
interface Use {
  readonly table: Table
  /** The `dot` that added it, and so owns what its composers register. */
  readonly dot: Dot
  readonly added: Set<Entry>
}

/** A route whose composer is yet to be added. */
interface Candidate extends Route {
  readonly use: Use
  readonly entry: Entry
}

type Pending = Promise<unknown> | undefined

// A class, since a server makes one for each request.
class InstanceTables implements Tables {
  readonly routes = new Set<Route>()
  readonly uses = new Set<Use>()
  place: Tables["place"]

  constructor(private readonly dot: Dot) {}

  fitting(method: string, path: string): Candidate[] {
    const found: Candidate[] = []
    for (const use of this.uses) {
      for (const entry of use.table.entriesAt(path)) {
        found.push({ route: entry.route, method, use, entry })
      }
    }
    return found
  }

  // The best entry may have no controller for the method, and then the next one has its turn.
  add(method: string, path: string): Pending {
    const waiting = this.fitting(method, path).filter(({ use, entry }) => !use.added.has(entry))
    if (!waiting.length) return undefined

    // On a tie the earlier wins, so a controller of the same route finds the composer's views.
    const best = findRoute([...waiting, ...routesOf(this.dot)], method, path) as Partial<Candidate>
    if (!best.use) return undefined
    const pending = this.addEntry(best.use, best.entry!)
    return pending ? pending.then(() => this.add(method, path)) : this.add(method, path)
  }

  addFallback(path: string): Pending {
    for (const use of this.uses) {
      const entry = use.table.fallbackAt(path)
      if (entry) return this.addEntry(use, entry)
    }
    return undefined
  }

  checkServed(path: string): void {
    const exact = this.fitting("GET", path).find(({ route }) => !route.endsWith("*"))
    if (exact) {
      throw invalid(`The composer of "${exact.route}" defines no controller with that route`)
    }
  }

  async addForView(path: string, view: string | undefined): Promise<boolean> {
    try {
      await this.add("GET", path)
      if (view && !viewContextOf(this.dot).names.has(view)) await this.addFallback(path)
      return true
    } catch (error) {
      reportFailure(this.dot, error, "controller")
      return false
    }
  }

  private addEntry(use: Use, entry: Entry): Pending {
    const finish = (): undefined => void use.added.add(entry)
    const loaded = entry.load()
    const pending = isWaiting(loaded)
      ? Promise.resolve(loaded as PromiseLike<RouteComposer>).then((found) => this.run(use, found))
      : this.run(use, loaded as RouteComposer)
    return pending ? pending.then(finish) : finish()
  }

  private run(use: Use, composer: RouteComposer): Pending {
    if (!this.uses.has(use)) return undefined
    const { dot, table } = use
    const routes = routesOf(dot)
    const before = new Set(routes)

    const finish = (): undefined => {
      this.place = undefined
      for (const route of [...routes]) {
        if (before.has(route)) continue
        this.routes.add(route)
        if (!table.base || route.route !== table.base + "/") continue

        const withoutSlash = { ...route, route: table.base }
        routes.add(withoutSlash)
        this.routes.add(withoutSlash)
        own(dot, () => routes.delete(withoutSlash))
      }
    }

    let result: unknown
    this.place = table.place
    try {
      result = dot.add(composer)
    } finally {
      if (!isWaiting(result)) finish()
    }
    return isWaiting(result) ? Promise.resolve(result).finally(finish) : undefined
  }
}

/** Puts a table on an instance, until `dot`'s plugin is disposed. */
export function addTable(dot: Dot, table: Table): void {
  dot.state[TABLES] ??= new InstanceTables(rootOf(dot))
  const { uses } = dot.state[TABLES] as InstanceTables
  const use = { table, dot, added: new Set<Entry>() }
  uses.add(use)
  own(dot, () => uses.delete(use))
}
