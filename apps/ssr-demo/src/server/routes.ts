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
import type { Host, ServerOptions } from "./types.js"

// The same path from src/server and from dist/server.
const ASSETS = fileURLToPath(new URL("../../dist/assets", import.meta.url))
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
export function createRoutes(dot: Host, options: ServerOptions): Hono {
  const api = createApi(dot)
  const render = createRenderer(dot, api, options)

  return new Hono()
    .use(async (context, next) => {
      if (!isOwnHost(context.req.header("host"))) {
        return context.text("This server answers only to localhost and 127.0.0.1", 403)
      }
      await next()
      context.header("cache-control", "no-cache")
    })
    .use(safeHeaders, bodyLimit({ maxSize: MAX_BODY_BYTES }))
    .get(
      "/assets/*",
      etag(),
      serveStatic({ root: ASSETS, rewriteRequestPath: (path) => path.slice("/assets".length) }),
    )
    .route("/", api)
    .all("*", csrf(), (context) => render(context.req.raw))
}
