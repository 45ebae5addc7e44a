import { fileURLToPath } from "node:url"
import { serveStatic } from "@hono/node-server/serve-static"
import { Hono } from "hono"
import { bodyLimit } from "hono/body-limit"
import { csrf } from "hono/csrf"
import { etag } from "hono/etag"
import { secureHeaders } from "hono/secure-headers"
import { createApi } from "./api.js"
import { isOwnHost } from "./origin.js"
import { createRenderer } from "./render.js"
import type { Host, PageOptions } from "./types.js"

// The same path from src/server and from dist/server.
const BUILT = fileURLToPath(new URL("../../dist/browser", import.meta.url))
const HASHED = /^\/assets\/.+-[\w-]{8}\.\w+$/
const MAX_BODY_BYTES = 128 * 1024

const safeHeaders = secureHeaders({
  contentSecurityPolicy: {
    defaultSrc: ["'self'"],
    baseUri: ["'none'"],
    formAction: ["'self'"],
    frameAncestors: ["'none'"],
    objectSrc: ["'none'"],
  },
  // Under the default, "no-referrer", a browser hides the origin of our own forms.
  referrerPolicy: "same-origin",
  strictTransportSecurity: false,
})

/** Makes all that the server answers over HTTP: assets, the API and pages. */
export function createRoutes(dot: Host, options: PageOptions): Hono {
  const api = createApi(dot)
  const render = createRenderer(dot, api, options)

  return new Hono()
    .use(async (context, next) => {
      if (!isOwnHost(context.req.header("host"))) {
        return context.text("This server answers only to localhost and 127.0.0.1", 403)
      }
      await next()
      const isHashed = context.res.ok && HASHED.test(context.req.path)
      context.header("cache-control", isHashed ? "max-age=31536000, immutable" : "no-cache")
    })
    .use(safeHeaders, bodyLimit({ maxSize: MAX_BODY_BYTES }))
    .get("/assets/*", etag(), serveStatic({ root: BUILT }))
    .route("/", api)
    .all("*", csrf(), (context) => render(context.req.raw))
}
