import type { Dot } from "../../../kernel/index.js"
import { isWaiting } from "../../compose/index.js"
import { checkFunction, checkOptions } from "../../util/checks.js"
import { defaultExportOf } from "../../util/default-export.js"
import { invalid } from "../../util/errors.js"
import { createRouteTree, fileRoute, itemsAt } from "./route-tree.js"
import { checkRoute } from "./routes.js"
import type { RoutesOptions } from "./table-types.js"

/** One line of a table. */
export interface Entry {
  /** With the base before it. */
  readonly route: string
  /** Gives its composer: at once if it has been loaded before, for any instance. */
  load(): RouteComposer | PromiseLike<RouteComposer>
}

/** What a loader gives. */
export type RouteComposer = (dot: Dot) => unknown

/** A table, ready for look-ups. All instances share it. */
export interface Table {
  /** Without a slash at its end, so `""` for none. */
  readonly base: string
  /** Puts a route below the base. */
  readonly place: (route: string) => string
  /** Gives the entries that fit a path. */
  entriesAt(path: string): Entry[]
  /** Gives the entry of `*`, if there is one and the path is below the base. */
  fallbackAt(path: string): Entry | undefined
}

function readBase(options: RoutesOptions): string {
  checkOptions("defineRoutes", options, ["base"])
  const { base = "" } = options
  if (typeof base !== "string" || !/^(\/[^/:*?#]+)*\/?$/.test(base)) {
    throw invalid(`Invalid base "${String(base)}": write it like /admin`)
  }
  return base.replace(/\/$/, "")
}

function createEntry(route: string, loader: () => unknown): Entry {
  const name = `The loader of "${route}"`
  checkFunction(`${name}, as in () => import(...),`, loader)
  if (loader.length) throw invalid(`${name} takes no arguments: write () => composer`)
  let composer: RouteComposer | undefined

  const keep = (loaded: unknown): RouteComposer => {
    const found = defaultExportOf(loaded)
    if (typeof found !== "function") {
      throw invalid(`${name} must give a composer, or a module whose default export is one`)
    }
    composer ??= found as RouteComposer
    return composer
  }

  // A failure is not kept, so the next visit tries again.
  const load = (): ReturnType<Entry["load"]> => {
    if (composer) return composer
    const loaded = loader()
    return isWaiting(loaded) ? loaded.then(keep) : keep(loaded)
  }
  return { route, load }
}

/** Checks a table, and prepares it. */
export function compileTable(
  loaders: Record<string, () => unknown>,
  options: RoutesOptions,
): Table {
  if (typeof loaders !== "object" || !loaders || Array.isArray(loaders)) {
    throw invalid('defineRoutes takes a table like { "/tasks/:id": () => import("./task.js") }')
  }
  const base = readBase(options)
  const tree = createRouteTree<Entry>()
  const keys = new Set(Object.keys(loaders))
  let fallback: Entry | undefined

  const isBelowBase = (path: string): boolean => (path + "/").startsWith(base + "/")
  const place = (route: string): string =>
    route === "*" || (isBelowBase(route) && !keys.has(route)) ? route : base + route

  for (const route of keys) {
    checkRoute(route)
    const entry = createEntry(place(route), loaders[route]!)
    if (route === "*") fallback = entry
    else fileRoute(tree, entry.route, entry)
    // The first page of a base is there with and without the slash.
    if (base && route === "/") fileRoute(tree, base, { route: base, load: entry.load })
  }

  return {
    base,
    place,
    entriesAt: (path) => itemsAt(tree, path),
    // A path is encoded, and a base is written as it reads.
    fallbackAt: (path) => ((path + "/").startsWith(encodeURI(base) + "/") ? fallback : undefined),
  }
}
