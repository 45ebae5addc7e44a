import { isWaiting } from "../../compose/index.js"
import { invalid } from "../../util/errors.js"
import type { Component } from "../el/internal.js"
import { END, writeDocument, writeStart } from "./page.js"
import { isResponse, plain, sendPage } from "./responses.js"
import { tell } from "./run.js"
import type { Settings } from "./types.js"

/** Answers a request that failed. It uses nothing of that request's instance, which may fail again. */
export function sendErrorPage(
  settings: Settings,
  request: Request,
  nonce: string | undefined,
): Response {
  const { errorPage } = settings
  const report = (error: unknown): void => tell(settings, error, "(errorPage)", request)

  try {
    const content: unknown = typeof errorPage === "function" ? errorPage(request) : errorPage
    if (content == null || typeof content === "boolean") return plain(500)
    if (isResponse(content)) return content
    if (isWaiting(content)) {
      content.then(undefined, report)
      throw invalid("createHandler's errorPage cannot be async: the deadline may have passed")
    }

    const page = writeDocument(content, null, nonce, ({ tag, props }, writeHere) =>
      writeHere((tag as Component)(props)),
    )
    return sendPage(writeStart(page) + page.body + END, { status: 500 })
  } catch (error) {
    report(error)
    return plain(500)
  }
}
