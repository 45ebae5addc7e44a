import { dotError } from "../../util/errors.js"
import { pageUrl } from "./address.js"
import { CREDENTIALS, type Plan } from "./plan.js"

// Both as in the Fetch standard.
const REDIRECTS = [301, 302, 303, 307, 308]
const MOST_REDIRECTS = 20

const BODY_HEADERS = ["type", "length", "encoding", "language", "location"].map(
  (name) => `content-${name}`,
)

/** Lets go of a body that will not be read. Whether that works changes nothing for the caller. */
export const discard = (body: { cancel(): Promise<void> } | null): void =>
  void body?.cancel().catch(() => undefined)

/**
 * Makes one request and follows its redirects. The platform would take a default header such as
 * `X-Api-Key` along to another origin, so a server follows them here. A browser hides redirects.
 */
export async function follow(
  { url, init: given, confined, fetch, label }: Plan,
  signal: AbortSignal,
): Promise<{ response: Response; url: string }> {
  const byHand = confined.length && !pageUrl() && (given.redirect ?? "follow") === "follow"
  const init = { ...given, signal, ...(byHand && { redirect: "manual" as const }) }
  const headers = new Headers(init.headers)

  for (let hops = 0; hops <= MOST_REDIRECTS; hops++) {
    const response = await fetch(url, { ...init, headers: new Headers(headers) })
    const { status } = response
    const location = byHand && REDIRECTS.includes(status) && response.headers.get("location")
    if (!location) return { response, url: response.url || url }

    discard(response.body)
    const next = new URL(location, url)
    if (!/^https?:$/.test(next.protocol)) throw Error(`redirected to a ${next.protocol} URL`)
    if (next.origin !== new URL(url).origin) {
      for (const name of [...confined, ...CREDENTIALS]) headers.delete(name)
    }
    if (status === 303 ? init.method !== "HEAD" : status < 303 && init.method === "POST") {
      Object.assign(init, { method: "GET", body: undefined })
      for (const name of BODY_HEADERS) headers.delete(name)
    }
    url = next.href
  }
  throw dotError("DOT_LIMIT", `${label} was redirected more than ${MOST_REDIRECTS} times`)
}
