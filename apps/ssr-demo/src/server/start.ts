import { createServer } from "node:http"
import { getRequestListener } from "@hono/node-server"
import { log } from "dotwire/log"
import { plugin } from "dotwire/plugin"
import { createBoard, storage } from "../board/index.js"
import { listen } from "./listen.js"
import { live } from "./live.js"
import { createRoutes } from "./routes.js"
import { samples } from "./samples.js"
import type { ServerOptions } from "./types.js"

/** A server that is listening. */
export interface RunningServer {
  url: string
  /** Lets requests finish, saves, and frees the port. */
  close(): Promise<void>
}

/** Starts the server. It is one plugin, so stopping, or failing to start, undoes it in reverse. */
export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const { port, folder, natsUrl, extendBoard } = options
  let url = ""

  const board = createBoard().add(log).add(plugin)
  const { dispose } = await board.plugin(async function server(dot) {
    await extendBoard?.(dot)
    await dot.add(storage(folder, (error) => dot.log("error", "storage", error)))
    await dot.add(samples)
    if (natsUrl) await (await import("./share.js")).share(dot, natsUrl, folder)

    const http = createServer(getRequestListener(createRoutes(dot, options).fetch))
    url = await listen(dot, http, port)
    dot.add(live(http))
  })

  return { url, close: dispose }
}
