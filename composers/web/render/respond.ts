import type { Dot } from "../../../kernel/index.js"
import { definitionOf, isWaiting } from "../../compose/index.js"
import { findRoute, routesOf, visitRoute, type Match } from "../controller/internal.js"
import { addRoutes } from "./add-routes.js"
import { embedState } from "./embed.js"
import { hasForm, readForm } from "./form.js"
import { END, HEAD_MARK, renderPage, renderSettled, writeStart } from "./page.js"
import { isResponse, plain, sendPage, withHeaders } from "./responses.js"
import type { Run } from "./run.js"
import { streamPage } from "./stream.js"
import type { RequestContext } from "./types.js"

/** `setup`, whatever its types. */
export type AnySetup = (dot: Dot, context?: RequestContext) => unknown

function route({ dot, context, failures }: Run): Match | Response | undefined {
  const routes = routesOf(dot)
  const path = context.url.pathname
  const method = context.request.method === "HEAD" ? "GET" : context.request.method
  const match = findRoute(routes, method, path)
  if (match) return match
  // The route may be that of a composer which failed to load.
  if (failures) return undefined

  const allowed = [...new Set([...routes].map((each) => each.method))]
    .filter((other) => findRoute(routes, other, path))
    .flatMap((other) => (other === "GET" ? [other, "HEAD"] : other))
  if (allowed.length) return plain(405, { allow: allowed.join(", ") })

  const fallback = [...routes].find((each) => each.route === "*" && each.method === method)
  if (!fallback) return plain(404)
  context.response.status = 404
  return { ...fallback, params: { "*": path.slice(1) } }
}

// Gives a promise only if there is something to wait for.
function setUp(run: Run, setup: AnySetup): true | Promise<boolean> {
  // To a defined composer, a second argument would be its options.
  const result = definitionOf(setup) === setup ? setup(run.dot, run.context) : setup(run.dot)
  if (!isWaiting(result) && !run.dot.state.events.size) return true

  let isReady = false
  const work = Promise.resolve(result).then(
    () => {
      isReady = true
    },
    (error: unknown) => run.report(error, "(setup)"),
  )
  return run.settle(work).then(() => isReady && !run.isOver)
}

function visit(run: Run, match: Match): Promise<unknown> {
  const { request, url, response } = run.context
  if (!hasForm(request)) return visitRoute(run.dot, match, request, url, undefined, response)
  return readForm(run).then((form) =>
    typeof form === "number"
      ? plain(form)
      : visitRoute(run.dot, match, request, url, form, response),
  )
}

/** Takes a request from its set-up to its response. There is none if it failed or the client left. */
export async function respond(run: Run, setup: AnySetup): Promise<Response | undefined> {
  const { request, response } = run.context
  const ready = setUp(run, setup)
  if (ready !== true && !(await ready)) return undefined

  const added = addRoutes(run)
  if (added !== true && !(await added)) return undefined

  const match = route(run)
  if (!match || run.left) return undefined
  if (!("params" in match)) return withHeaders(match, response)

  let answer: unknown
  const answered = visit(run, match).then(
    (value) => {
      answer = value
    },
    (error: unknown) => run.report(error, match.name!),
  )
  const settled = run.settle(answered)
  const { stream } = run.settings

  if (request.method !== "HEAD" && (typeof stream === "function" ? stream(request) : stream)) {
    await Promise.race([answered, settled])
    const isPage = answer !== undefined && !isResponse(answer) && !run.isOver
    const body = isPage && run.dot.state.events.size && streamPage(run, answer, settled)
    if (body) {
      run.streams = true
      return sendPage(body, response)
    }
  }

  await settled
  if (answer === undefined || run.left) return undefined
  if (isResponse(answer)) return withHeaders(answer, response)

  const page = await renderSettled(run, () => renderPage(run, answer))
  if (run.left) return undefined
  const start = writeStart(page, run.settings.embed ? HEAD_MARK : "")
  return sendPage(start + page.body + embedState(run, answer, page) + END, response)
}
