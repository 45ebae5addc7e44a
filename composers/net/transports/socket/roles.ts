import type { Server, Socket } from "node:net"
import { dotError } from "../../../util/errors.js"
import { startTimer } from "../../../util/timer.js"
import { decodeFrame, type Host } from "../../bridge/internal.js"
import { readLines } from "./lines.js"

/** This process's part on a socket: the hub, or one of the members around it. */
export interface Role {
  /** Resolves when it has ended, by `close` or by the death of the hub. */
  readonly ended: Promise<void>
  /** Writes whole lines. */
  write(text: string): void
  /** If the readers are behind, gives a promise that resolves when they have caught up or gone. */
  room(): Promise<void> | undefined
  /** The bytes that the slowest reader has yet to take. */
  backlog(): number
  pause(paused: boolean): void
  close(): void
}

// Past this backlog, writers wait and the hub stops reading.
const HIGH_WATER = 262_144

const ignore = (): void => undefined

function deliverLines(host: Host, text: string): void {
  for (const line of text.split("\n")) {
    if (line) host.receive(() => decodeFrame(line, host.maxBytes))
  }
}

const whenClosed = (socket: Socket): Promise<void> =>
  new Promise((done) => socket.on("error", ignore).on("close", () => done()))

const whenDrained = (socket: Socket): Promise<void> =>
  new Promise((done) => {
    const finish = (): void => {
      socket.off("drain", finish).off("close", finish)
      done()
    }
    socket.on("drain", finish).on("close", finish)
  })

// It reads on until the other side has ended too: closing sooner could discard what was written.
function finish(socket: Socket, timeout: number): void {
  socket.once(
    "close",
    startTimer(timeout, () => socket.destroy()),
  )
  socket.end().resume()
}

/** Talks through the hub. The link goes online at the hub's first line, which is its welcome. */
export function joinHub(socket: Socket, host: Host): Role {
  let draining: Promise<void> | undefined
  const onLines = (text: string): void => {
    host.online()
    deliverLines(host, text)
  }
  readLines(socket, host.maxBytes, onLines, host.report)
  socket.on("end", () => host.offline())

  return {
    ended: whenClosed(socket),
    write: (text) => void (socket.writable && socket.write(text)),
    room() {
      if (!socket.writable || socket.writableLength < HIGH_WATER) return undefined
      draining ??= whenDrained(socket).then(() => {
        draining = undefined
      })
      return draining
    },
    backlog: () => socket.writableLength,
    pause: (paused) => void (paused ? socket.pause() : socket.resume()),
    close: () => finish(socket, host.timeout),
  }
}

/** Relays each member's lines to the others. It starts after `delay`, for members to gather. */
export function beHub(server: Server, host: Host, delay: number): Role {
  const members = new Set<Socket>()
  const behind = new Map<Socket, Promise<void>>()
  let isOpen = false
  let isPaused = false
  let isClosing = false

  const regulate = (): void => {
    const stops = !isClosing && (isPaused || behind.size > 0)
    for (const member of members) void (stops ? member.pause() : member.resume())
  }

  // Everyone waits for a slow reader, but not for ever.
  const waitFor = (member: Socket): void => {
    const cancelTimer = startTimer(host.timeout, () => {
      member.destroy()
      host.report(
        dotError("DOT_LIMIT", `A process was dropped: it stayed behind for ${host.timeout} ms`),
      )
    })
    const caughtUp = whenDrained(member).then(() => {
      cancelTimer()
      behind.delete(member)
      regulate()
    })
    behind.set(member, caughtUp)
    regulate()
  }

  const relay = (text: string, from?: Socket): void => {
    let bytes: Buffer | undefined
    for (const member of members) {
      if (member === from || !member.writable) continue
      bytes ??= Buffer.from(text)
      member.write(bytes)
      if (member.writableLength >= HIGH_WATER && !behind.has(member)) waitFor(member)
    }
  }

  server.on("connection", (member) => {
    const onLines = (text: string): void => {
      relay(text, member)
      deliverLines(host, text)
    }
    members.add(member)
    void whenClosed(member).then(() => members.delete(member))
    readLines(member, host.maxBytes, onLines, host.report)
    if (isOpen) member.write("\n")
    regulate()
  })

  const cancelStart = startTimer(delay, () => {
    isOpen = true
    relay("\n")
    host.online()
  })

  return {
    ended: new Promise((done) => server.on("close", done)),
    write: (text) => relay(text),
    room: () => (behind.size ? Promise.all(behind.values()).then(ignore) : undefined),
    backlog: () => Math.max(0, ...[...behind.keys()].map((member) => member.writableLength)),
    pause(paused) {
      isPaused = paused
      regulate()
    },
    close() {
      isClosing = true
      cancelStart()
      server.close()
      for (const member of members) finish(member, host.timeout)
    },
  }
}
