// The answers of a controller that are no page. Each may be returned or thrown.
const NOT_FOUND = Symbol.for("dotwire.notFound")

/** Makes the response that sends the client on. Unlike `Response.redirect`, it takes a path. */
export const redirect = (url: string | URL, status: 301 | 302 | 303 | 307 | 308 = 303): Response =>
  new Response(null, {
    status,
    // A header holds only ASCII.
    headers: { location: String(url).replace(/[^!-~]+/g, encodeURI) },
  })

/** Makes the response that hands a visit to the route `*`. Without one, it is a plain 404. */
export const notFound = (): Response =>
  Object.assign(new Response("Not Found", { status: 404 }), { [NOT_FOUND]: true })

/** Whether a value is a response. Servers replace the global class, but not for what is fetched. */
export const isResponse = (value: unknown): value is Response =>
  value instanceof Response || Object.prototype.toString.call(value) === "[object Response]"

/** Whether a value came from `notFound`. */
export const isNotFound = (value: unknown): boolean => isResponse(value) && NOT_FOUND in value
