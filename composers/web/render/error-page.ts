import { isWaiting } from "../../compose/index.js"
import { invalid } from "../../util/errors.js"
import { isResponse } from "../controller/internal.js"
import { isNode, type Component } from "../el/internal.js"
import { END, writeDocument, writeStart } from "./page.js"
import { plain, sendPage } from "./responses.js"
import { tell } from "./run.js"
import type { ErrorStatus, HandlerOptions, Settings } from "./types.js"

const isPage = (page: unknown): boolean =>
  !page || typeof page === "function" || isNode(page) || Array.isArray(page)

/** Reads the option `errorPage` as pages by their status. */
export function readErrorPages(option: HandlerOptions["errorPage"]): Settings["errorPages"] {
  const isTable = !isPage(option) && option!.constructor === Object
  const pages = (isTable ? option : { 500: option }) as Settings["errorPages"]

  for (const [status, page] of Object.entries(pages)) {
    if (!/^(400|405|413|500)$/.test(status)) {
      throw invalid(`createHandler's errorPage serves 400, 405, 413 and 500, not "${status}"`)
    }
    if (!isPage(page)) {
      throw invalid("createHandler's errorPage must be nodes, raw(html) or a function")
    }
  }
  return pages
}

/** Answers a request that failed. It uses nothing of that request's instance, which may fail again. */
export function sendErrorPage(
  settings: Settings,
  request: Request,
  nonce: string | undefined,
  status: ErrorStatus = 500,
): Response {
  const errorPage = settings.errorPages[status]
  const report = (error: unknown): void => tell(settings, error, "(errorPage)", request)

  try {
    const content: unknown =
      typeof errorPage === "function" ? errorPage(request, status) : errorPage
    if (content == null || typeof content === "boolean") return plain(status)
    if (isResponse(content)) return content
    if (isWaiting(content)) {
      content.then(undefined, report)
      throw invalid("createHandler's errorPage cannot be async: the deadline may have passed")
    }

    const page = writeDocument(content, null, nonce, ({ tag, props }, writeHere) =>
      writeHere((tag as Component)(props)),
    )
    return sendPage(writeStart(page) + page.body + END, { status })
  } catch (error) {
    report(error)
    return plain(status)
  }
}
