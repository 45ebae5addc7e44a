import { once } from "node:events"
import type { Server } from "node:http"
import type { Host } from "./types.js"

const GRACE = 3000

const REASONS: Record<string, string> = {
  EADDRINUSE: "is in use",
  EACCES: "needs more rights than this user has",
}

/** Listens on loopback, and gives the address. Requests under way get a moment to finish at the end. */
export async function listen(dot: Host, server: Server, port: number): Promise<string> {
  await once(server.listen(port, "127.0.0.1"), "listening").catch(
    (error: NodeJS.ErrnoException) => {
      const reason = REASONS[error.code ?? ""]
      throw reason
        ? new Error(`Port ${port} ${reason}. Set PORT to another, or to 0 for any.`)
        : error
    },
  )

  dot.onDispose(async () => {
    const sweep = setInterval(() => server.closeIdleConnections(), 50)
    const deadline = setTimeout(() => server.closeAllConnections(), GRACE)
    await once(server.close(), "close")
    clearInterval(sweep)
    clearTimeout(deadline)
  })

  const address = server.address()
  return `http://127.0.0.1:${typeof address === "object" && address ? address.port : port}`
}
