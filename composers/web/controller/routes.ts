import type { Dot } from "../../../kernel/index.js"
import { instanceState } from "../../compose/index.js"
import { invalid } from "../../util/errors.js"
import { isResponse } from "./responses.js"
import type { ResponseParts, Visit } from "./types.js"

/** Where a controller is served. */
export interface Route {
  readonly route: string
  readonly method: string
  /** The controller's event. A route of which the browser has only heard has none. */
  readonly name?: string
  readonly server?: boolean
  readonly layout?: readonly string[] | undefined
}

/** A route that fits a path. */
export interface Match extends Route {
  readonly params: Record<string, string>
}

/** Gives the routes of an instance. */
export const routesOf = (dot: Dot): Set<Route> => instanceState(dot, "routes", () => new Set())

/** Refuses what is not a route. */
export function checkRoute(route: unknown): void {
  if (typeof route !== "string" || !/^(\*|(?=.)(\/(:\w+|[^/:*?#]*))*(\/\*)?)$/.test(route)) {
    throw invalid(`Invalid route "${String(route)}": write it like /tasks/:id or /files/*`)
  }
}

/** Gives the decoded segments of a path. One with a broken escape names no page, and has none. */
export function segmentsOf(path: string): string[] | undefined {
  try {
    return path.split("/").map((part) => (part.includes("%") ? decodeURIComponent(part) : part))
  } catch {
    return undefined
  }
}

/** Gives the route that fits best: at the first difference, text beats `:name`, which beats `*`. */
export function findRoute(
  routes: Iterable<Route>,
  method: string,
  path: string,
): Match | undefined {
  const segments = segmentsOf(path)
  if (!segments) return undefined
  let best: Match | undefined
  let bestRank = "3"

  for (const route of routes) {
    if (route.method !== method || route.route === "*") continue
    const parts = route.route.split("/")
    const params: [string, string][] = []
    let rank = ""

    const fits = parts.every((part, index) => {
      const segment = segments[index]
      rank += part === "*" ? 2 : part[0] === ":" ? 1 : 0
      if (part === "*")
        return segment !== undefined && params.push([part, segments.slice(index).join("/")])
      return part[0] === ":" ? segment && params.push([part.slice(1), segment]) : part === segment
    })

    if (fits && (parts.length === segments.length || parts.at(-1) === "*") && rank < bestRank) {
      // The spread last: adding to a spread copy is slow.
      best = { params: Object.fromEntries(params), ...route }
      bestRank = rank
    }
  }
  return best
}

/** Gives the route `*` of a method, which serves what no other does. */
export function findFallback(
  routes: Iterable<Route>,
  method: string,
  path: string,
): Match | undefined {
  const route = [...routes].find((each) => each.route === "*" && each.method === method)
  return route && { params: { "*": path.slice(1) }, ...route }
}

/** Runs the controller of a route. A response that is thrown counts as one that is returned. */
export async function visitRoute(
  dot: Dot,
  { name, params }: Match,
  request: Request,
  url: URL,
  form: FormData = new FormData(),
  response: ResponseParts = { status: 200, headers: new Headers() },
): Promise<unknown> {
  const visit: Visit = { request, url, params, query: url.searchParams, form, response }
  let answer: unknown
  try {
    answer = await dot.core.emit(name, [], visit)
  } catch (error) {
    if (isResponse(error)) return error
    throw error
  }
  if (answer === undefined) throw invalid(`Controller "${name}" returned no node or Response`)
  return answer
}
