/**
 * Renders pages on a server, once their events have finished: a new instance for each request.
 *
 * @example
 * const handler = createHandler((dot) => {
 *   dot.controller("home", { route: "/" }, () => h("h1", null, "Hello"))
 * })
 * const response = await handler(new Request("http://localhost/"))
 * @module
 */
import type { UntypedEvents } from "../../../kernel/index.js"
import { readPath } from "../../state/path/internal.js"
import { checkCount, checkDuration, checkFunction, checkOptions } from "../../util/checks.js"
import { invalid } from "../../util/errors.js"
import { printable } from "../../util/printable.js"
import { readErrorPages, sendErrorPage } from "./error-page.js"
import { answerNavigation } from "./navigation.js"
import { respond, type AnySetup } from "./respond.js"
import { plain } from "./responses.js"
import { startRun, tell, type Run } from "./run.js"
import type { Handler, HandlerOptions, Settings, Setup } from "./types.js"

export { renderToString } from "./serialise.js"
export type { Handler, HandlerOptions, RequestContext, Setup } from "./types.js"

const logFailure: Settings["onError"] = (error, path, { method, url }) =>
  console.error("%s", printable(`${method} ${new URL(url).pathname} failed in ${path}:`), error)

function readOptions(options: HandlerOptions): Settings {
  const known = [
    "head",
    "embed",
    "timeout",
    "limit",
    "maxBytes",
    "stream",
    "nonce",
    "errorPage",
    "onError",
  ]
  checkOptions("createHandler", options, known)
  const { head = null, embed = true, stream = false, nonce = false, onError = logFailure } = options
  const { timeout = 10_000, limit = 10, maxBytes = 1_048_576, errorPage = null } = options

  checkDuration("createHandler's timeout", timeout)
  checkCount("createHandler's limit", limit)
  checkCount("createHandler's maxBytes", maxBytes)
  checkFunction("createHandler's onError", onError)
  if (typeof stream !== "boolean") checkFunction("createHandler's stream, if no boolean,", stream)
  if (typeof nonce !== "boolean") checkFunction("createHandler's nonce, if no boolean,", nonce)
  if (head && typeof head === "string") {
    throw invalid("createHandler's head must be nodes or raw(html)")
  }
  if (typeof embed !== "boolean" && !Array.isArray(embed)) {
    throw invalid("createHandler's embed must be a boolean or a list of store paths")
  }

  const paths = typeof embed === "boolean" ? embed : embed.map(readPath)
  const errorPages = readErrorPages(errorPage)
  return { head, embed: paths, timeout, limit, maxBytes, stream, nonce, errorPages, onError }
}

/** Makes a function from `Request` to `Response`. A failure goes to `onError`, never to its caller. */
export function createHandler<Events extends object = UntypedEvents>(
  setup: Setup<Events>,
  options: HandlerOptions = {},
): Handler {
  checkFunction("createHandler's setup", setup)
  const settings = readOptions(options)

  return async (request) => {
    if (typeof request?.url !== "string" || typeof request.headers?.get !== "function") {
      throw invalid("A handler takes a standard Request; in Hono, that is context.req.raw")
    }
    let run: Run | undefined
    let response: Response | undefined

    try {
      run = startRun(request, settings)
      response = await respond(run, setup as unknown as AnySetup)
    } catch (error) {
      tell(settings, error, "(request)", request)
    }
    if (!run?.streams) run?.end()
    response ??= run?.left ? plain(499) : sendErrorPage(settings, request, run?.context.nonce)
    if (request.method !== "HEAD") return answerNavigation(request, response, !!run?.isDrawable)

    response.body?.cancel().catch((error: unknown) => tell(settings, error, "(request)", request))
    return new Response(null, { status: response.status, headers: response.headers })
  }
}
