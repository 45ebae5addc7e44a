// A hydrated page fetches what a browser would navigate to. No controller is to run twice for that.
import { isAttachment, isRedirect, KEPT, NAVIGATION, REDIRECT } from "../controller/internal.js"
import { copyWith } from "./responses.js"

// Seconds for the full load to follow. A browser counts the time that the answer took among them.
const KEEP = "private, max-age=10"

/** Fits a response to the page that fetched it, if one did. */
export function answerNavigation(
  request: Request,
  response: Response,
  isDrawable: boolean,
): Response {
  const token = request.headers.get(NAVIGATION)
  if (token === null) return response
  const { status } = response
  const headers = new Headers(response.headers)

  if (isRedirect(status) && headers.has("location")) {
    headers.set(REDIRECT, `${status} ${headers.get("location")}`)
    headers.set("cache-control", "no-store")
    for (const name of ["location", "content-length", "content-type"]) headers.delete(name)
    response.body?.cancel().catch(() => undefined)
    return new Response(null, { status: 204, headers })
  }

  const isLoaded = request.method === "GET" && !isDrawable && !isAttachment(headers)
  const hasBody = status >= 200 && status !== 204 && status !== 205 && status !== 304
  // What the app says of caching stands.
  if (!isLoaded || !hasBody || headers.has("cache-control") || headers.has("expires")) {
    return response
  }
  headers.set("cache-control", KEEP)
  headers.set(KEPT, token)
  // So only for a load from the same page, which tells a later visit by the token.
  headers.append("vary", "Referer")
  return copyWith(response, headers)
}
