// The headers by which a hydrated page and a handler keep a controller from running twice.

/** On a request, a random token: a page is fetching this in the place of a navigation. */
export const NAVIGATION = "x-dotwire-navigation"

/** On a 204, the status and address of a redirect. `fetch` would follow it, and hide its fragment. */
export const REDIRECT = "x-dotwire-redirect"

/** On an answer that the browser's cache keeps for the full load that follows: the request's token. */
export const KEPT = "x-dotwire-kept"

/** Whether a status is one at which a browser follows `Location`. */
export const isRedirect = (status: number): boolean => [301, 302, 303, 307, 308].includes(status)

/** Whether a response is a file to save. */
export const isAttachment = (headers: Headers): boolean =>
  /^\s*attachment/i.test(headers.get("content-disposition") ?? "")
