// All that routing knows of `defineRoutes`, so that a page without it carries none of its code.
import type { Dot } from "../../../kernel/index.js"
import type { Route } from "./routes.js"

/** The route tables of one instance. */
export interface Tables {
  /** The routes of their controllers, which are not written into pages. */
  readonly routes: Set<Route>
  /** While a route's composer runs: puts the route of a controller below the table's base. */
  place?: ((route: string) => string) | undefined
  /** Gives their routes that fit a path. These have no name, as if only the server had them. */
  fitting(method: string, path: string): Route[]
  /** Adds the composers that a visit needs. Gives a promise only if one has yet to load. */
  add(method: string, path: string): Promise<unknown> | undefined
  /** Likewise, adds the composer of `*`. */
  addFallback(path: string): Promise<unknown> | undefined
  /** Refuses a path that is in a table, but that no controller serves by any method. */
  checkServed(path: string): void
  /** Adds what it takes to draw the view of a server's page. A failure is reported, and gives `false`. */
  addForView(path: string, view: string | undefined): Promise<boolean>
}

/** On an instance's state, the key of its tables. */
export const TABLES = Symbol.for("dotwire.tables")

/** Gives the route tables of an instance, if it has any. */
export const tablesOf = (dot: Dot): Tables | undefined => dot.state[TABLES] as Tables | undefined
