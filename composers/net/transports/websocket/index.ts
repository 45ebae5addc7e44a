/**
 * Joins a browser and a server on a standard `WebSocket`.
 *
 * @example
 * await dot.bridge(websocket("wss://example.com/live"), { accept: ["task"] }) // reconnects
 * server.on("connection", (socket) => dot.bridge(websocket(socket), { send: ["task"] }))
 * @module
 */
import { checkCount, checkDuration, checkFunction, checkOptions } from "../../../util/checks.js"
import { dotError, invalid } from "../../../util/errors.js"
import type { Transport } from "../../bridge/internal.js"
import { connect } from "./connect.js"
import type { WebSocketLike, WebSocketOptions } from "./types.js"

export type { WebSocketLike, WebSocketOptions } from "./types.js"

/**
 * Reaches the other end of a WebSocket. With a URL, or a function that makes a socket, the link
 * reconnects. With a socket, as on a server, the link and the socket close together.
 */
export function websocket(
  target: string | URL | WebSocketLike | (() => WebSocketLike),
  options: WebSocketOptions = {},
): Transport {
  checkOptions("websocket", options, ["maxDelay", "heartbeat", "maxBuffered", "reconnect"])
  const { maxDelay, heartbeat, maxBuffered, reconnect } = options
  if (reconnect !== undefined && typeof reconnect !== "boolean") {
    checkFunction("websocket's reconnect", reconnect)
  }
  if (maxDelay !== undefined) checkDuration("websocket's maxDelay", maxDelay)
  if (heartbeat !== undefined) checkDuration("websocket's heartbeat", heartbeat)
  if (maxBuffered !== undefined) checkCount("websocket's maxBuffered", maxBuffered)

  const using = (create: () => WebSocketLike, dials: boolean): Transport => ({
    name: "websocket",
    open: (host) => connect(host, create, dials, options),
  })

  if (typeof target === "function") return using(target, true)
  if (typeof target === "string" || target instanceof URL) {
    if (typeof WebSocket === "function") return using(() => new WebSocket(target), true)
    throw dotError(
      "DOT_UNSUPPORTED",
      "There is no global WebSocket here: pass () => new WebSocket(url), with that of the ws package",
    )
  }
  if (typeof (target as Partial<WebSocketLike> | null)?.addEventListener !== "function") {
    throw invalid("websocket takes a URL, a WebSocket, or a function that makes one")
  }
  return using(() => target, false)
}

export default websocket
