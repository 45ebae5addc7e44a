import { fetch } from "dotwire/fetch"
import { cookie } from "dotwire/persist/cookie"
import { createHandler, type Handler } from "dotwire/render"
import type { Hono } from "hono"
import { showBadges } from "../pages/card.js"
import { addPages } from "../pages/index.js"
import { keepTheme } from "../pages/theme.js"
import type { PageEvents } from "../pages/types.js"
import type { Host, PageOptions } from "./types.js"

// The build adds the script and the styles.
const icon = <link rel="icon" href="/assets/icon.svg" />

const errorPage = (
  <html lang="en">
    <head>
      <title>Something went wrong · Board</title>
      {icon}
    </head>
    <body>
      <main class="message">
        <h1>Something went wrong</h1>
        <p>The server could not finish that. Its log says why.</p>
        <a class="button primary" href="/">
          Back to the board
        </a>
      </main>
    </body>
  </html>
)

/** Makes the handler of pages. Each request gets an instance of its own, which asks the API. */
export function createRenderer(host: Host, api: Hono, options: PageOptions): Handler {
  return createHandler<PageEvents>(
    async (instance, context) => {
      const { request, response, url } = context
      // The API is in this process, so a request to it needs no socket.
      const dot = addPages(
        instance.add(fetch({ baseUrl: `${url.origin}/api`, fetch: api.request })),
      )
      await keepTheme(dot, cookie("theme", { request, response: response.headers }))
      await showBadges(dot, await host.readBadges())
      await options.extendPage?.(dot, context)
    },
    {
      head: icon,
      embed: ["tasks", "badges", "query", "path", "theme"],
      timeout: options.timeout,
      errorPage,
      onError: (error, path) => host.log("error", "page", [path], error),
    },
  )
}
