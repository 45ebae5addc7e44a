import { findRoute, routesOf, tablesOf, type Tables } from "../controller/internal.js"
import type { Run } from "./run.js"

function addComposers({ dot, context }: Run, tables: Tables): Promise<unknown> | undefined {
  const path = context.url.pathname
  const method = context.request.method === "HEAD" ? "GET" : context.request.method

  const orFallback = (): Promise<unknown> | undefined => {
    const routes = routesOf(dot)
    for (const each of routes) if (findRoute([each], each.method, path)) return undefined
    tables.checkServed(path)
    return tables.addFallback(path)
  }
  return tables.add(method, path)?.then(orFallback) ?? orFallback()
}

/**
 * Adds the composers that route tables have for a request, and tells whether all went well. Gives a
 * promise only if there is something to wait for.
 */
export function addRoutes(run: Run): true | Promise<boolean> {
  const tables = tablesOf(run.dot)
  if (!tables) return true
  const pending = addComposers(run, tables)
  // As after `setup`, loads that a composer started are awaited before the controller runs.
  if (!pending && !run.dot.state.events.size) return true

  let isReady = false
  const work = Promise.resolve(pending).then(
    () => {
      isReady = true
    },
    (error: unknown) => run.report(error, "(request)"),
  )
  return run.settle(work).then(() => isReady && !run.isOver)
}
