import type { Server } from "node:http"
import { websocket } from "dotwire/bridge/websocket"
import { sync } from "dotwire/sync"
import { WebSocketServer, type WebSocket } from "ws"
import { isOwnHost } from "./origin.js"
import type { Host } from "./types.js"

/** Keeps the tasks of each open page the same as the board's, over a WebSocket at `/live`. */
export const live =
  (server: Server) =>
  (host: Host): void => {
    const dot = host.add(sync)
    const report = (error: unknown): void => void dot.log("warn", "live", error)
    // A page only reads here, and makes its changes through the API.
    const sockets = new WebSocketServer({ noServer: true, maxPayload: 16 * 1024 })

    async function follow(socket: WebSocket): Promise<void> {
      const link = await dot.bridge(websocket(socket), {
        name: "page",
        send: ["badgesChanged"],
        accept: ["readBadges"],
        onError: report,
      })
      await dot.sync(link, "tasks", { accept: false })
    }

    server.on("upgrade", (request, socket, head) => {
      const { host, origin } = request.headers
      // Any site's page may open a WebSocket to any address, so the origin is ours to check.
      if (request.url === "/live" && isOwnHost(host) && origin === `http://${host}`) {
        sockets.handleUpgrade(request, socket, head, (opened) => follow(opened).catch(report))
      } else {
        socket.on("error", () => socket.destroy())
        socket.end("HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n", () => socket.destroy())
      }
    })

    dot.onDispose(() => {
      sockets.close()
      for (const socket of sockets.clients) socket.terminate()
    })
  }
