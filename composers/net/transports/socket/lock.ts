import { createHash, randomBytes } from "node:crypto"
import { linkSync, lstatSync, mkdirSync, readdirSync, rmSync } from "node:fs"
import { connect, createServer, type Server, type Socket } from "node:net"
import { tmpdir } from "node:os"
import { join, resolve } from "node:path"
import { dotError, hasCode, invalid } from "../../../util/errors.js"
import { pause } from "../../../util/timer.js"

/** The outcome of trying for a lock: its server and number, or a connection to its holder. */
export type Lock = { server: Server; number: number } | { holder: Socket }

// macOS allows 103 bytes, and Node cuts a longer path short without a word.
const LONGEST_PATH = 103
const LONGEST_FILE_NAME = 13
const BUSY_DELAY = 20

function makePrivateFolder(path: string): void {
  mkdirSync(path, { recursive: true, mode: 0o700 })
  const found = lstatSync(path)
  if (!found.isDirectory() || found.uid !== process.getuid!() || found.mode & 0o077) {
    throw dotError(
      "DOT_REFUSED",
      `${path} must be a folder that only this user can open: chmod 700 it, or pass another folder`,
    )
  }
}

/** Makes the folder of the lock with these names. Only this user can enter it. */
export function folderOf(base: string | undefined, ...names: string[]): string {
  if (!process.getuid) {
    throw dotError("DOT_UNSUPPORTED", "socket needs Unix sockets: on Windows use websocket or nats")
  }
  const parent = resolve(base ?? join(tmpdir(), `dotwire-${process.getuid()}`))
  const hash = createHash("sha256").update(JSON.stringify(names)).digest("hex")
  const folder = join(parent, hash.slice(0, 16))
  if (Buffer.byteLength(folder) + 1 + LONGEST_FILE_NAME > LONGEST_PATH) {
    throw invalid(`${parent} is too long a path for sockets: pass a shorter folder`)
  }
  makePrivateFolder(parent)
  makePrivateFolder(folder)
  return folder
}

const numbersIn = (folder: string): number[] =>
  readdirSync(folder).flatMap((name) => (/^\d+$/.test(name) ? [Number(name)] : []))

const highestIn = (folder: string): number => Math.max(0, ...numbersIn(folder))

const dial = (path: string): Promise<Socket> =>
  new Promise((done, fail) => {
    const socket: Socket = connect(path, () => done(socket)).on("error", fail)
  })

// The socket listens before it gets its number, so one that refuses connections is dead for good.
async function tryNumber(folder: string, number: number): Promise<Server | undefined> {
  const draft = join(folder, `_${randomBytes(6).toString("hex")}`)
  const server = createServer()
  // `exclusive`, or in a cluster worker the primary would hold the socket beyond the worker's death.
  await new Promise<void>((done, fail) =>
    server.on("error", fail).listen({ path: draft, exclusive: true }, done),
  )

  try {
    linkSync(draft, join(folder, String(number)))
    // A process that was slow may have taken a number that was used and cleared away meanwhile.
    if (highestIn(folder) === number) {
      for (const old of numbersIn(folder)) {
        if (old < number) rmSync(join(folder, String(old)), { force: true })
      }
      return server
    }
  } catch (error) {
    if (!hasCode(error, "EEXIST")) {
      server.close()
      throw error
    }
  } finally {
    rmSync(draft, { force: true })
  }
  server.close()
  return undefined
}

/**
 * Takes a lock that only one process can hold, or connects to its holder. The holder is whoever
 * listens on the highest number in the folder; when it dies, the first to link the next number
 * follows. No live socket is ever removed, so no timing gives two holders.
 */
export async function takeLock(folder: string, signal: AbortSignal): Promise<Lock | undefined> {
  while (!signal.aborted) {
    const number = highestIn(folder)
    try {
      if (number) return { holder: await dial(join(folder, String(number))) }
    } catch (error) {
      if (["ENOENT", "EAGAIN", "ECONNRESET"].some((code) => hasCode(error, code))) {
        await pause(BUSY_DELAY, signal)
        continue
      }
      if (!hasCode(error, "ECONNREFUSED")) throw error
    }
    const server = await tryNumber(folder, number + 1)
    if (server) return { server, number: number + 1 }
  }
  return undefined
}
