import { ok } from "node:assert/strict"
import { connect } from "node:net"
import { startChild } from "../child.js"
import { createItems, tableByHand } from "../items.js"
import { sample } from "../measure.js"
import type { Contender, Row } from "../row.js"
import { CONNECTIONS, request, WARM_UP } from "./http.js"

const BATCH = 2000

const serving =
  (library: string, length: number, rows: number): Contender =>
  async (effort) => {
    const server = startChild("routed-server", [library, String(length), String(rows)])
    const port = (await server.next()) as number
    const sockets = Array.from({ length: CONNECTIONS }, () =>
      connect(port, "127.0.0.1").setNoDelay().setEncoding("latin1"),
    )
    const expected = `<main><h1>Tasks of Ada</h1>${tableByHand(createItems(rows))}</main><script`

    // Each route in turn, so that no cache of the last one helps.
    const batch = async (count: number): Promise<number> => {
      const start = (await server.ask()) as number
      let left = count
      await Promise.all(
        sockets.map(async (socket) => {
          while (left-- > 0)
            ok((await request(socket, `/part${left % length}/Ada`)).includes(expected))
        }),
      )
      return (((await server.ask()) as number) - start) / count
    }

    try {
      if (effort.duration) await batch(WARM_UP)
      return await sample(effort, () => batch(effort.duration ? BATCH : length))
    } finally {
      for (const socket of sockets) socket.destroy()
      await server.stop()
    }
  }

const routesRow = (rows: number): Row => ({
  name: `routes-${rows}`,
  title: `A page of ${rows} rows from an app of 200 routes, in the server's processor time`,
  contenders: {
    dotwire: serving("dotwire", 200, rows),
    "with 2 routes": serving("dotwire", 2, rows),
    "hono with preact": serving("hono", 200, rows),
  },
  targets: [
    { against: ["with 2 routes"], must: 1.25 },
    { against: ["hono with preact"], must: 2, aim: 1 },
  ],
})

/** The page of the `http` row, and a small one, where routing and set-up count for more. */
export const routesRows = [routesRow(50), routesRow(10)]
