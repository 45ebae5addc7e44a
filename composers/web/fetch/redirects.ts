import { dotError } from "../../util/errors.js"
import { pageUrl } from "./address.js"
import { CREDENTIALS, type Plan } from "./plan.js"

// Both as in the Fetch standard.
const REDIRECTS = [301, 302, 303, 307, 308]
const MOST_REDIRECTS = 20

const POLICY =
  /^(no-referrer(-when-downgrade)?|same-origin|(strict-)?origin(-when-cross-origin)?|unsafe-url)$/

const BODY_HEADERS = ["type", "length", "encoding", "language", "location"].map(
  (name) => `content-${name}`,
)

/** Lets go of a body that will not be read. Whether that works changes nothing for the caller. */
export const discard = (body: { cancel(): Promise<void> } | null): void =>
  void body?.cancel().catch(() => undefined)

/** The response at the end of the redirects. */
export interface Followed {
  response: Response
  url: string
  /** The request's `integrity`, if the platform has not checked it. */
  unchecked: string | undefined
}

function readLocation(location: string, base: string): URL {
  // A header arrives as one character for each byte, and a browser sends those bytes on.
  const escaped = location.replace(
    /[\x80-\xff]/g,
    (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`,
  )
  const url = new URL(escaped, base)
  if (!/^https?:$/.test(url.protocol)) throw Error(`redirected to a ${url.protocol} URL`)
  if (url.username || url.password) throw Error("redirected to a URL with a user or password")
  url.hash = ""
  return url
}

// Of a list, the last policy that is known counts.
const policyOf = ({ headers }: Response): ReferrerPolicy | undefined =>
  headers
    .get("referrer-policy")
    ?.split(/\s*,\s*/)
    .findLast((policy) => POLICY.test(policy)) as ReferrerPolicy | undefined

/**
 * Makes one request and follows its redirects. The platform would take a default header such as
 * `X-Api-Key` along to another origin, so a server follows them here. A browser hides redirects.
 */
export async function follow(
  { url, init: given, confined, fetch, label }: Plan,
  signal: AbortSignal,
): Promise<Followed> {
  const byHand = confined.length > 0 && !pageUrl() && (given.redirect ?? "follow") === "follow"
  const init = { ...given, signal, ...(byHand && { redirect: "manual" as const }) }
  const headers = new Headers(init.headers)
  // The platform would check the body of each redirect against it.
  const unchecked = byHand ? init.integrity : undefined
  if (unchecked) delete init.integrity

  for (let hops = 0; hops <= MOST_REDIRECTS; hops++) {
    const response = await fetch(url, { ...init, headers: new Headers(headers) })
    const { status } = response
    const location = byHand && REDIRECTS.includes(status) ? response.headers.get("location") : null
    if (location === null) return { response, url: response.url || url, unchecked }

    discard(response.body)
    const next = readLocation(location, url)
    if (status !== 303 && init.body instanceof ReadableStream) {
      throw Error("redirected, but a stream can be sent only once")
    }
    const policy = policyOf(response)
    if (policy) init.referrerPolicy = policy
    if (next.origin !== new URL(url).origin) {
      for (const name of [...confined, ...CREDENTIALS, "host"]) headers.delete(name)
    }
    if (
      status === 303
        ? !["GET", "HEAD"].includes(init.method)
        : status < 303 && init.method === "POST"
    ) {
      Object.assign(init, { method: "GET", body: undefined })
      for (const name of BODY_HEADERS) headers.delete(name)
    }
    url = next.href
  }
  throw dotError("DOT_LIMIT", `${label} was redirected more than ${MOST_REDIRECTS} times`)
}
