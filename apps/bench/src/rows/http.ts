import { equal, ok } from "node:assert/strict"
import { connect, type Socket } from "node:net"
import { startChild } from "../child.js"
import { createItems, tableByHand } from "../items.js"
import { timed, type Work } from "../measure.js"
import type { Contender, Effort, Row } from "../row.js"

/** How many clients ask at once. */
export const CONNECTIONS = 16

/** How many requests a server needs to reach its speed. A timed warm-up is too short on a busy machine. */
export const WARM_UP = 12_000

/** Asks for a page on a bare socket, since Node's own client takes about as long as the servers do. */
export const request = (socket: Socket, path = "/users/Ada"): Promise<string> =>
  new Promise((resolve, reject) => {
    let text = ""
    const onClose = (): void => reject(new Error(`The server hung up after: ${text}`))
    const onData = (chunk: string): void => {
      text += chunk
      const headEnd = text.indexOf("\r\n\r\n") + 4
      const length = /content-length: (\d+)/i.exec(text)?.[1]
      if (length ? text.length < headEnd + Number(length) : !text.endsWith("\r\n0\r\n\r\n")) return
      socket.off("data", onData).off("close", onClose)
      resolve(text)
    }
    socket
      .on("data", onData)
      .on("close", onClose)
      .write(`GET ${path} HTTP/1.1\r\nHost: 127.0.0.1\r\n\r\n`)
  })

async function startServer(library: string, { duration, checkout }: Effort): Promise<Work> {
  const server = startChild("server", [library], checkout)
  const port = (await server.next()) as number
  const sockets = Array.from({ length: CONNECTIONS }, () =>
    connect(port, "127.0.0.1").setNoDelay().setEncoding("latin1"),
  )
  const expected = `<main><h1>Tasks of Ada</h1>${tableByHand(createItems(50))}</main><script`
  let pages: string[] = []

  const ask = (count: number, take?: (page: string) => void): Promise<unknown> =>
    Promise.all(
      sockets.map(async (socket) => {
        while (count-- > 0) {
          const page = await request(socket)
          take?.(page)
        }
      }),
    )

  if (duration) await ask(WARM_UP)
  return {
    run(count) {
      pages = []
      return ask(count, (page) => pages.push(page))
    },
    check(count) {
      equal(pages.length, count)
      for (const page of pages) ok(page.startsWith("HTTP/1.1 200") && page.includes(expected))
    },
    close() {
      for (const socket of sockets) socket.destroy()
      return server.stop()
    },
  }
}

const serving =
  (library: string): Contender =>
  (effort) => {
    const contender = timed(() => startServer(library, effort), CONNECTIONS * 4)
    return contender({ ...effort, duration: effort.duration * 5 })
  }

/** The time for each request is the inverse of the requests a second. */
export const httpRow: Row = {
  name: "http",
  title: "A page of 50 rows over HTTP, with two async loads",
  measuresOther: true,
  contenders: { dotwire: serving("dotwire"), "hono with preact": serving("hono") },
  targets: [{ against: ["hono with preact"], must: 1 / 0.8, aim: 1 }],
}
