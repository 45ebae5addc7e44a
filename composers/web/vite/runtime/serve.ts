// What `node dist/server` runs.
import { once } from "node:events"
import { createServer, type Server } from "node:http"
import type { AddressInfo } from "node:net"
import { join } from "node:path"
import { fileURLToPath } from "node:url"
import { hasCode, invalid } from "../../../util/errors.js"
import { serveFiles } from "./files.js"
import { answer, handlerOf } from "./http.js"

/** Where a build has put its files. Paths are relative to the server's folder. */
export interface Layout {
  entry: string
  /** The browser's folder. */
  folder: string
  /** The path below which that folder is served. */
  base: string
  /** Its files whose name changes with their content. */
  hashed: string[]
}

// How long requests that are under way get to finish, once the server is told to stop.
const GRACE = 10_000

function readSettings(): { port: number; host: string; origin: string | undefined } {
  const { PORT, HOST, ORIGIN } = process.env
  const port = PORT?.trim() || "3000"
  if (!/^\d+$/.test(port) || Number(port) > 65_535) {
    throw invalid(`PORT must be a number from 0 to 65535, not ${JSON.stringify(port)}`)
  }
  if (ORIGIN && !(/^https?:\/\/[^/]+\/?$/.test(ORIGIN) && URL.canParse(ORIGIN))) {
    throw invalid(`ORIGIN must be like https://example.com, not ${JSON.stringify(ORIGIN)}`)
  }
  const origin = ORIGIN ? new URL(ORIGIN).origin : undefined
  return { port: Number(port), host: HOST || "127.0.0.1", origin }
}

/** Serves a build whose starting file has the address `from`, and gives the server. */
export async function listen(from: string, layout: Layout): Promise<Server> {
  const { port, host, origin } = readSettings()
  const entry = new URL(layout.entry, from).href
  const handler = handlerOf(await import(/* @vite-ignore */ entry), layout.entry)
  const folder = join(fileURLToPath(from), "..", layout.folder)
  const sendFile = serveFiles(folder, layout.base, layout.hashed)

  const server = createServer((incoming, outgoing) => {
    answer((request) => sendFile(request) ?? handler(request), incoming, outgoing, origin).catch(
      (error: unknown) => {
        console.error(error)
        outgoing.writeHead(500, { "content-type": "text/plain" }).end("Internal Server Error")
      },
    )
  })

  await once(server.listen(port, host), "listening").catch((error: unknown) => {
    throw hasCode(error, "EADDRINUSE")
      ? invalid(`Port ${port} is in use. Set PORT to another, or to 0 for any.`)
      : error
  })
  const name = host.includes(":") ? `[${host}]` : host
  console.log(`Listening at http://${name}:${(server.address() as AddressInfo).port}${layout.base}`)
  return server
}

/** Serves a build until a signal ends the process. */
export async function serve(from: string, layout: Layout): Promise<void> {
  const server = await listen(from, layout)
  const stop = (): void => {
    if (!server.listening) return
    setInterval(() => server.closeIdleConnections(), 50)
    setTimeout(() => server.closeAllConnections(), GRACE)
    server.close(() => process.exit())
  }
  process.on("SIGINT", stop).on("SIGTERM", stop)
}
