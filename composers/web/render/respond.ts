import type { Dot } from "../../../kernel/index.js"
import { definitionOf, isWaiting } from "../../compose/index.js"
import { invalid } from "../../util/errors.js"
import {
  applyLayout,
  findFallback,
  findRoute,
  isNotFound,
  isResponse,
  NAVIGATION,
  PAGE_MARK,
  routesOf,
  tablesOf,
  visitRoute,
  type Match,
} from "../controller/internal.js"
import { createNode, Fragment, raw } from "../el/internal.js"
import { addRoutes } from "./add-routes.js"
import { embedState, isActive, viewOf } from "./embed.js"
import { sendErrorPage } from "./error-page.js"
import { hasForm, readForm } from "./form.js"
import { END, HEAD_MARK, renderPage, renderSettled, writeStart } from "./page.js"
import { copyWith, plain, sendPage, withHeaders } from "./responses.js"
import type { Run } from "./run.js"
import { streamPage } from "./stream.js"
import type { ErrorStatus, RequestContext } from "./types.js"

/** `setup`, whatever its types. */
export type AnySetup = (dot: Dot, context?: RequestContext) => unknown

const refuse = ({ settings, context }: Run, status: ErrorStatus): Response =>
  sendErrorPage(settings, context.request, context.nonce, status)

const methodOf = ({ method }: Request): string => (method === "HEAD" ? "GET" : method)

function fallBack({ dot, context }: Run, method: string): Match | undefined {
  const fallback = findFallback(routesOf(dot), method, context.url.pathname)
  if (fallback) context.response.status = 404
  return fallback
}

function route(run: Run): Match | Response | undefined {
  const routes = routesOf(run.dot)
  const path = run.context.url.pathname
  const method = methodOf(run.context.request)
  const match = findRoute(routes, method, path)
  if (match) return match
  // The route may be that of a composer which failed to load.
  if (run.failures) return undefined

  const allowed = [...new Set([...routes].map((each) => each.method))]
    .filter((other) => findRoute(routes, other, path))
    .flatMap((other) => (other === "GET" ? [other, "HEAD"] : other))
  if (!allowed.length) return fallBack(run, method) ?? plain(404)

  const refusal = refuse(run, 405)
  const headers = new Headers(refusal.headers)
  headers.set("allow", allowed.join(", "))
  return copyWith(refusal, headers)
}

// One that was fetched has a URL. As the value of `() => fetch(...)`, it is not meant for the client.
const isAnswer = (value: unknown): value is Response => isResponse(value) && !value.url

// Gives whether the request can go on, or the response that `setup` made. It gives a promise only
// if there is something to wait for.
function setUp(run: Run, setup: AnySetup): true | Promise<boolean | Response> {
  let result: unknown
  try {
    // To a defined composer, a second argument would be its options.
    result = definitionOf(setup) === setup ? setup(run.dot, run.context) : setup(run.dot)
  } catch (error) {
    if (!isResponse(error)) throw error
    result = Promise.reject(error)
  }
  if (!isWaiting(result) && !isAnswer(result) && !run.dot.state.events.size) return true

  let outcome: boolean | Response = false
  const work = Promise.resolve(result).then(
    (value) => {
      outcome = isAnswer(value) ? value : true
    },
    (error: unknown) => {
      if (isResponse(error)) outcome = error
      else run.report(error, "(setup)")
    },
  )
  return run.settle(work).then(() => !run.isOver && outcome)
}

async function frame(run: Run, content: unknown, layout: readonly string[]): Promise<unknown> {
  const mark = run.answer!.isMarked && raw(PAGE_MARK)
  const page = createNode(Fragment, { children: [mark, content, mark] })
  const node = await applyLayout(run.dot, layout, page)
  if (node) return node
  const missing = layout.filter(
    (name) => !run.dot.core.find(name, []).some(({ path }) => path.length),
  )
  throw invalid(
    `The layout "${(missing.length ? missing : layout).join('" or "')}" is no view: define it with dot.view`,
  )
}

// Gives the route that serves `notFound()`, which may also come from a post.
async function findMissing(run: Run): Promise<Match | undefined> {
  await tablesOf(run.dot)?.addFallback(run.context.url.pathname)
  return fallBack(run, methodOf(run.context.request)) ?? fallBack(run, "GET")
}

// Gives a response, or the nodes of the whole page.
async function visit(run: Run, match: Match, given?: FormData): Promise<unknown> {
  const { request, url, response } = run.context
  const form = given ?? (hasForm(request) ? await readForm(run) : undefined)
  if (typeof form === "number") return refuse(run, form)

  const content = await visitRoute(run.dot, match, request, url, form, response)
  if (isResponse(content)) {
    const fallback = isNotFound(content) && match.route !== "*" && (await findMissing(run))
    return fallback ? visit(run, fallback, form) : content
  }
  const { layout } = match
  // A browser has the view of its first page, as a rule.
  const isMarked =
    !!layout && !!run.settings.embed && (!viewOf(content) || request.headers.has(NAVIGATION))
  run.answer = { content, layout, isMarked }
  return layout ? frame(run, content, layout) : content
}

/** Takes a request from its set-up to its response. There is none if it failed or the client left. */
export async function respond(run: Run, setup: AnySetup): Promise<Response | undefined> {
  const { request, response } = run.context
  const starting = setUp(run, setup)
  const ready = starting === true || (await starting)
  if (!ready) return undefined

  const added = ready !== true || addRoutes(run)
  if (added !== true && !(await added)) return undefined

  const match =
    ready === true ? route(run) : (isNotFound(ready) && (await findMissing(run))) || ready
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
  const { stream, embed } = run.settings

  if (request.method !== "HEAD" && (typeof stream === "function" ? stream(request) : stream)) {
    await Promise.race([answered, settled])
    const isPage = answer !== undefined && !isResponse(answer) && !run.isOver
    const body = isPage && run.dot.state.events.size && streamPage(run, answer, settled)
    if (body) {
      run.streams = true
      run.isDrawable = !!embed && !!viewOf(run.answer!.content)
      return sendPage(body, response)
    }
  }

  await settled
  if (answer === undefined || run.left) return undefined
  if (isResponse(answer)) return withHeaders(answer, response)

  const page = await renderSettled(run, () => renderPage(run, answer))
  if (run.left) return undefined
  const html = writeStart(page, embed ? HEAD_MARK : "") + page.body + embedState(run, page) + END
  if (embed && request.headers.has(NAVIGATION)) {
    run.isDrawable = !!viewOf(run.answer!.content) || !isActive(page)
  }
  return sendPage(html, response)
}
