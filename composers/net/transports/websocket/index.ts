/**
 * Joins a browser and a server on a standard `WebSocket`.
 *
 * @example
 * await dot.bridge(websocket("wss://example.com/live"), { accept: ["task"] }) // reconnects
 * server.on("connection", (socket) => dot.bridge(websocket(socket), { send: ["task"] }))
 * @module
 */
import { checkCount, checkDuration, checkOptions } from "../../../util/checks.js"
import { dotError, invalid } from "../../../util/errors.js"
import { startTimer } from "../../../util/timer.js"
import {
  controlFrame,
  decodeFrame,
  encodeFrame,
  type Host,
  type Transport,
  type Wire,
} from "../../bridge/internal.js"

/** What is used of a socket. The platform's `WebSocket` fits, and so does that of `ws`. */
export interface WebSocketLike {
  readonly readyState: number
  readonly bufferedAmount: number
  send(data: string): void
  close(code?: number): void
  addEventListener(
    type: "open" | "message" | "close" | "error",
    listener: (event: { type: string; data?: unknown; error?: unknown }) => void,
  ): void
}

/** The options of `websocket`. */
export interface WebSocketOptions {
  /** The longest wait between attempts to reconnect, in milliseconds. Default 1,000. */
  maxDelay?: number | undefined
  /** Milliseconds of silence until a ping, and again until the connection is dropped. Default 30,000. */
  heartbeat?: number | undefined
  /** The most bytes that a slow peer may leave unread before it is dropped. Default 16,777,216. */
  maxBuffered?: number | undefined
}

type Socket = WebSocketLike & { terminate?(): void }

const OPEN = 1
const FIRST_DELAY = 50
const STEADY = 1000
const PING = controlFrame("ping")
const PONG = controlFrame("pong")

function connect(
  host: Host,
  create: () => Socket,
  reconnects: boolean,
  { maxDelay = 1000, heartbeat = 30_000, maxBuffered = 16_777_216 }: WebSocketOptions,
): Wire<string> {
  let current: Socket | undefined
  let cancelTimer: (() => void) | undefined
  let delay = FIRST_DELAY
  let isHeard = false
  let openedAt = Infinity

  const lose = (cause?: unknown): void => {
    current = undefined
    cancelTimer?.()
    if (!reconnects) return host.closed(cause)
    // Only a connection that lasted counts: a server may accept each one and then close it.
    if (performance.now() - openedAt >= STEADY) delay = FIRST_DELAY
    openedAt = Infinity
    // By chance, so that the clients of a restarted server do not all return at once.
    cancelTimer = startTimer(Math.min(delay, maxDelay) * (0.5 + Math.random() / 2), retry)
    delay *= 2
    host.offline(cause)
  }

  // A peer that does not read or answer would not finish a closing handshake either.
  const drop = (code: string, problem: string): void => {
    const socket = current!
    const error = dotError(code, `A WebSocket was dropped: ${problem}`)
    lose(error)
    if (socket.terminate) socket.terminate()
    else socket.close()
    host.report(error)
  }

  const watchSilence = (hasPinged: boolean): void => {
    cancelTimer?.()
    isHeard = false
    const check = (): void => {
      if (isHeard) return watchSilence(false)
      if (hasPinged) return drop("DOT_TIMEOUT", `its peer did not answer in ${heartbeat} ms`)
      if (current!.readyState === OPEN) current!.send(PING)
      watchSilence(true)
    }
    cancelTimer = startTimer(heartbeat, check, true)
  }

  const attach = (socket: Socket): void => {
    const on: Socket["addEventListener"] = (type, listener) =>
      socket.addEventListener(type, (event) => {
        if (socket === current) listener(event)
      })
    const start = (): void => {
      if (socket !== current) return
      if (socket.readyState > OPEN) return lose()
      openedAt = performance.now()
      host.online()
    }

    current = socket
    watchSilence(false)
    on("open", start)
    // Some clients follow a failed attempt with no `close`.
    on("error", ({ error }) => lose(error))
    on("close", () => lose())
    on("message", ({ data }) => {
      isHeard = true
      if (data === PING) send(PONG)
      else if (data !== PONG) host.receive(() => decodeFrame(data, host.maxBytes))
    })
    if (socket.readyState >= OPEN) queueMicrotask(start)
  }

  const retry = (): void => {
    try {
      attach(create())
    } catch (error) {
      lose(error)
    }
  }

  const send = (frame: string): void => {
    if (!current) return
    if (current.bufferedAmount > maxBuffered) {
      drop("DOT_LIMIT", `its peer left over ${maxBuffered} bytes (maxBuffered) unread`)
    } else current.send(frame)
  }

  attach(create())

  return {
    direct: true,
    pack: (message) => encodeFrame(message, host.maxBytes),
    send,
    close() {
      const socket = current
      current = undefined
      cancelTimer?.()
      if (!socket || socket.readyState > OPEN + 1) return undefined

      return new Promise((resolve) => {
        const finish = (): void => {
          cancel()
          resolve()
        }
        const cancel = startTimer(host.timeout, () => {
          socket.terminate?.()
          resolve()
        })
        socket.addEventListener("close", finish)
        socket.addEventListener("error", finish)
        socket.close(1000)
      })
    },
  }
}

/**
 * Reaches the other end of a WebSocket. With a URL, or a function that makes a socket, the link
 * reconnects. With a socket, as on a server, the link and the socket close together.
 */
export function websocket(
  target: string | URL | WebSocketLike | (() => WebSocketLike),
  options: WebSocketOptions = {},
): Transport {
  checkOptions("websocket", options, ["maxDelay", "heartbeat", "maxBuffered"])
  const { maxDelay, heartbeat, maxBuffered } = options
  if (maxDelay !== undefined) checkDuration("websocket's maxDelay", maxDelay)
  if (heartbeat !== undefined) checkDuration("websocket's heartbeat", heartbeat)
  if (maxBuffered !== undefined) checkCount("websocket's maxBuffered", maxBuffered)

  const using = (create: () => WebSocketLike, reconnects: boolean): Transport => ({
    name: "websocket",
    open: (host) => connect(host, create, reconnects, options),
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
