// The board of `npm run dev`. It imports no page, so an edit to one leaves it open.
import { createServer, type Server } from "node:http"
import { DEFAULT_FOLDER, findConfig } from "../board/index.js"
import { openHost } from "./host.js"
import { live } from "./live.js"
import type { Host } from "./types.js"

// Outside the module, since an edit to the board's own code runs that again.
const kept = globalThis as { devBoard?: { sockets: Server; close(): Promise<void> } }
await kept.devBoard?.close()

// It never listens: vite.config.js hands it each request for a WebSocket.
const sockets = createServer()
const { BOARD_DATA, BOARD_CONFIG, NATS_URL } = process.env
const options = {
  folder: BOARD_DATA || DEFAULT_FOLDER,
  config: findConfig(BOARD_CONFIG),
  natsUrl: NATS_URL,
}

/** The open board. */
export let host: Host

const close = await openHost(options, (dot) => {
  host = dot.add(live(sockets))
})
kept.devBoard = { sockets, close }
