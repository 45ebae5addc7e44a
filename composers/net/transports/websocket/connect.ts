import { dotError } from "../../../util/errors.js"
import { printable } from "../../../util/printable.js"
import { startTimer } from "../../../util/timer.js"
import {
  controlFrame,
  decodeFrame,
  encodeFrame,
  type Host,
  type Wire,
} from "../../bridge/internal.js"
import type { WebSocketLike, WebSocketOptions } from "./types.js"

type Socket = WebSocketLike & { terminate?(): void }

const OPEN = 1
const FIRST_DELAY = 50
const STEADY = 1000
const PING = controlFrame("ping")
const PONG = controlFrame("pong")

// The close code of a connection that broke, and those of one that ended in good order.
const ABNORMAL = 1006
const ORDERLY = [1000, 1001, 1005]

// A socket has no event for room in its buffer, so that is looked at this often.
const LOOK_DELAY = 10
const HIGH_WATER = 1_048_576

const LONGEST_GREETING_DELAY = 250

// A server that is no link may never answer a ping. After this long it gets its frames anyway.
const PATIENCE = 5000

const closedWith = (closeCode: number, reason: string): Error =>
  dotError(
    "DOT_CLOSED",
    `A WebSocket was closed with code ${closeCode}${reason && `: ${printable(reason)}`}`,
    { closeCode, reason },
  )

/** Keeps a link's WebSocket. One that `dials` makes its own sockets, and so can reconnect. */
export function connect(
  host: Host,
  create: () => Socket,
  dials: boolean,
  {
    maxDelay = 1000,
    heartbeat = 30_000,
    maxBuffered = 16_777_216,
    reconnect = true,
  }: WebSocketOptions,
): Wire<string> {
  let current: Socket | undefined = create()
  // A server may check its user before it bridges, and until then nobody reads the socket.
  const greets = dials || current.readyState < OPEN
  let cancelTimer: (() => void) | undefined
  let cancelGreeting: (() => void) | undefined
  let onRelease: (() => void) | undefined
  let delay = FIRST_DELAY
  let isHeard = false
  let hasEverAnswered = false
  let openedAt = Infinity
  // What was sent past the link's buffer, for as long as the peer has not bridged.
  let held: string[] | undefined

  const forget = (): void => {
    current = undefined
    cancelTimer?.()
    cancelGreeting?.()
  }

  const lose = (cause?: unknown, code = ABNORMAL, reason = ""): void => {
    forget()
    try {
      const goesOn =
        dials && (typeof reconnect === "function" ? reconnect({ code, reason }) : reconnect)
      if (!goesOn) return host.closed(cause)
    } catch (error) {
      host.report(error)
    }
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

  const release = (): void => {
    const frames = held ?? []
    held = undefined
    cancelGreeting?.()
    for (const frame of frames) send(frame)
    onRelease?.()
  }

  // Every release answers a ping, and only once it has bridged.
  const greet = (wait: number): void => {
    if (current!.readyState !== OPEN) return
    if (!hasEverAnswered && performance.now() - openedAt >= PATIENCE) return release()
    cancelGreeting = startTimer(wait, () => greet(Math.min(wait * 2, LONGEST_GREETING_DELAY)))
    current!.send(PING)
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
      if (held) greet(FIRST_DELAY)
      host.online()
    }

    current = socket
    held = greets ? [] : undefined
    watchSilence(false)
    on("open", start)
    // Some clients follow a failed attempt with no `close`.
    on("error", ({ error }) => lose(error ?? closedWith(ABNORMAL, "")))
    on("close", ({ code = ABNORMAL, reason = "" }) => {
      const isExpected = !greets && ORDERLY.includes(code)
      lose(isExpected ? undefined : closedWith(code, reason), code, reason)
    })
    on("message", ({ data }) => {
      isHeard = true
      if (held && typeof data === "string" && data.includes('"dotwire"')) {
        hasEverAnswered = true
        release()
      }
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
    if (held) held.push(frame)
    else if (current.bufferedAmount > maxBuffered) {
      drop("DOT_LIMIT", `its peer left over ${maxBuffered} bytes (maxBuffered) unread`)
    } else current.send(frame)
  }

  const isReady = (): boolean => !held && current?.readyState === OPEN

  const room = (): Promise<void> | undefined =>
    isReady() && current!.bufferedAmount <= Math.min(maxBuffered / 2, HIGH_WATER)
      ? undefined
      : new Promise((resolve) => {
          onRelease = resolve
          startTimer(LOOK_DELAY, resolve)
        })

  attach(current)

  return {
    direct: true,
    pacing: greets ? { maxBuffered, sizeOf: (frame) => frame.length, isReady, room } : undefined,
    pack: (message) => encodeFrame(message, host.maxBytes),
    send,
    close() {
      const socket = current
      forget()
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
