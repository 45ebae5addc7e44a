import { createServer } from "node:http"
import { getRequestListener } from "@hono/node-server"
import { openHost } from "./host.js"
import { listen } from "./listen.js"
import { live } from "./live.js"
import { createRoutes } from "./routes.js"
import type { ServerOptions } from "./types.js"

/** A server that is listening. */
export interface RunningServer {
  url: string
  /** Lets requests finish, saves, and frees the port. */
  close(): Promise<void>
}

/** Opens the board, and serves it. */
export async function startServer(options: ServerOptions): Promise<RunningServer> {
  let url = ""
  const close = await openHost(options, async (dot) => {
    const http = createServer(getRequestListener(createRoutes(dot, options).fetch))
    url = await listen(dot, http, options.port)
    dot.add(live(http))
  })
  return { url, close }
}
