/**
 * Defines controllers: events that load the data of a route and return its page. They serve the
 * request on a server and, after `hydrate`, links, forms and history in the browser.
 *
 * @example
 * dot.controller("task", { route: "/tasks/:id" }, async (prop, { params }) => {
 *   await dot.loadTask(params.id)
 *   return dot.taskPage(params.id)
 * })
 * await hydrate(dot)
 * @module
 */
import type { Dot, Prop } from "../../../kernel/index.js"
import { defineComposer, nameTaken, provide } from "../../compose/index.js"
import { checkFunction, checkOptions } from "../../util/checks.js"
import { invalid } from "../../util/errors.js"
import type { ElApi } from "../el/index.js"
import { view, type ViewApi } from "../view/index.js"
import { defineEvent } from "../view/internal.js"
import { addTable } from "./add-table.js"
import { compileTable } from "./compile-table.js"
import { checkRoute, routesOf } from "./routes.js"
import type { DefineRoutes, RoutesOptions } from "./table-types.js"
import { tablesOf } from "./tables.js"
import type { ControllerApi, ControllerOptions } from "./types.js"

export { hydrate, type NavigateOptions, type Router } from "./hydrate.js"
export { notFound, redirect } from "./responses.js"
export { useNavigation, type NavigationStatus } from "./status.js"
export type { RoutesOptions } from "./table-types.js"
export type { ControllerApi, ControllerOptions, ResponseParts, Visit } from "./types.js"

/** The methods that `controller` brings, with those of `view` and `el`. */
export type WebApi = ControllerApi & ViewApi & ElApi

type Run = (prop: Prop, visit: unknown, dot: Dot) => unknown

function defineController(
  caller: Dot,
  name: string,
  options: ControllerOptions,
  run: Run,
): () => void {
  checkOptions("controller(name, options, fn)", options, ["route", "method", "server", "layout"])
  checkFunction("A controller", run)
  const { method = "GET", server } = options
  if (options.route !== undefined) checkRoute(options.route)
  const route = options.route && (tablesOf(caller)?.place?.(options.route) ?? options.route)
  const routes = routesOf(caller)
  const layout = options.layout === undefined ? undefined : [options.layout].flat()
  const entry = { name, route: route!, method, server, layout }

  if (!/^[A-Z]+$/.test(method)) throw invalid('A method is written like "POST"')
  if (layout?.some((each) => typeof each !== "string" || !each)) {
    throw invalid("A layout is the name of a view, or a list of names")
  }
  for (const other of routes) {
    if (other.route === route && other.method === method) {
      const holder = caller.core.find(other.name, []).at(-1)?.dot
      throw nameTaken(`"${other.name}" serves ${method} ${route} already`, holder)
    }
  }

  const undo = defineEvent(
    caller,
    name,
    (prop, visit, dot) => run([...prop, name], visit, dot),
    () => routes.delete(entry),
  )
  if (route) routes.add(entry)
  return undo
}

/** Adds `dot.controller`, and with it `view`, `el` and `store`. */
export const controller = defineComposer<{ api: WebApi }>({
  id: "dotwire/controller",
  name: "controller",
  needs: [view],
  setup: (dot) => provide(dot, { controller: defineController }),
})

/**
 * Makes a composer of a table of routes. Each route's own composer is added when that route is
 * visited, so neither a request nor a page pays for the others.
 *
 * @example
 * export const routes = defineRoutes({ "/tasks/:id": () => import("./task.js") })
 */
export const defineRoutes: DefineRoutes = (
  loaders: Record<string, () => unknown>,
  options: RoutesOptions = {},
) => {
  const table = compileTable(loaders, options)
  return function routes(dot: unknown): void {
    addTable((dot as Dot).add(controller) as unknown as Dot, table)
  }
}

export default controller
