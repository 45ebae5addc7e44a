import type { Dot } from "../../../kernel/index.js"
import { definitionOf } from "../../runtime/composer/define.js"
import { isWaiting } from "../../shared/waiting.js"
import { findRoute, routesOf, visitRoute, type Match } from "../controller/routes.js"
import { embedState } from "./embed.js"
import { hasForm, readForm } from "./form.js"
import { END, renderPage, renderSettled } from "./page.js"
import type { Run } from "./run.js"
import { streamPage } from "./stream.js"
import type { RequestContext } from "./types.js"

/** `setup`, whatever its types. */
export type AnySetup = (dot: Dot, context?: RequestContext) => unknown

const REASONS = {
  400: "Bad Request",
  404: "Not Found",
  405: "Method Not Allowed",
  413: "Content Too Large",
  499: "Client Closed Request",
  500: "Internal Server Error",
}

/** Makes a response that tells nothing but its status. */
export const plain = (status: keyof typeof REASONS, headers?: Record<string, string>): Response =>
  new Response(REASONS[status], {
    status,
    headers: { "content-type": "text/plain; charset=utf-8", ...headers },
  })

// The headers of a redirect or of a fetched response cannot be changed, so it is copied.
function withHeaders(response: Response, added: Headers): Response {
  const extra = [...added]
  if (!extra.length) return response
  const headers = new Headers(response.headers)
  for (const [name, value] of extra) {
    if (name === "set-cookie" || !response.headers.has(name)) headers.append(name, value)
  }
  return new Response(response.body, {
    status: response.status,
    statusText: response.statusText,
    headers,
  })
}

function route({ dot, context, failures }: Run): Match | Response {
  const routes = routesOf(dot)
  const path = context.url.pathname
  const method = context.request.method === "HEAD" ? "GET" : context.request.method
  const match = findRoute(routes, method, path)
  if (match) return match
  // The route may be that of a composer which failed to load.
  if (failures) return plain(500)

  const allowed = [...new Set([...routes].map((each) => each.method))]
    .filter((other) => findRoute(routes, other, path))
    .flatMap((other) => (other === "GET" ? [other, "HEAD"] : other))
  if (allowed.length) return plain(405, { allow: allowed.join(", ") })

  const fallback = [...routes].find((each) => each.route === "*" && each.method === method)
  if (!fallback) return plain(404)
  context.response.status = 404
  return { ...fallback, params: { "*": path.slice(1) } }
}

async function setUp(run: Run, setup: AnySetup): Promise<boolean> {
  // To a defined composer, a second argument would be its options.
  const result = definitionOf(setup) === setup ? setup(run.dot, run.context) : setup(run.dot)
  if (!isWaiting(result) && !run.dot.state.events.size) return true

  let isReady = false
  const work = Promise.resolve(result).then(
    () => (isReady = true),
    (error: unknown) => run.report(error, "(setup)"),
  )
  await run.settle(work)
  return isReady && !run.isOver
}

async function visit(run: Run, match: Match): Promise<unknown> {
  const { request, url, response } = run.context
  const form = hasForm(request) ? await readForm(run) : undefined
  if (typeof form === "number") return plain(form)
  return visitRoute(run.dot, match, request, url, form, response)
}

function sendPage({ context }: Run, body: string | ReadableStream<Uint8Array>): Response {
  const { status, headers } = context.response
  if (!headers.has("content-type")) headers.set("content-type", "text/html; charset=utf-8")
  return new Response(body, { status, headers })
}

/** Takes a request from its set-up to its response. Tells whether the run goes on in a stream. */
export async function respond(run: Run, setup: AnySetup): Promise<[Response, streams?: boolean]> {
  const { request, response } = run.context
  const failure = (): [Response] => [plain(run.left ? 499 : 500)]

  if (run.left || !(await setUp(run, setup))) return failure()
  const match = route(run)
  if (match instanceof Response) return [withHeaders(match, response.headers)]

  let answer: unknown
  const answered = visit(run, match).then(
    (value) => (answer = value),
    (error: unknown) => run.report(error, match.name!),
  )
  const settled = run.settle(answered)
  const { stream } = run.settings

  if (request.method !== "HEAD" && (typeof stream === "function" ? stream(request) : stream)) {
    await Promise.race([answered, settled])
    const isPage = answer !== undefined && !isResponse(answer) && !run.isOver
    const body = isPage && run.dot.state.events.size && streamPage(run, answer, settled)
    if (body) return [sendPage(run, body), true]
  }

  await settled
  if (answer === undefined || run.left) return failure()
  if (isResponse(answer)) return [withHeaders(answer, response.headers)]

  const page = await renderSettled(run, () => renderPage(run, answer))
  return run.left
    ? failure()
    : [sendPage(run, page.start + page.body + embedState(run, answer) + END)]
}

// Servers replace the global class, so what `fetch` returns need not be an instance of it.
const isResponse = (value: unknown): value is Response =>
  value instanceof Response || Object.prototype.toString.call(value) === "[object Response]"
