import { createHash, randomBytes } from "node:crypto"
import {
  linkSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  unlinkSync,
  utimesSync,
  watch,
  type FSWatcher,
} from "node:fs"
import { connect, createServer, type Server, type Socket } from "node:net"
import { tmpdir } from "node:os"
import { join, resolve } from "node:path"
import { dotError, hasCode, invalid } from "../../../util/errors.js"
import { pause } from "../../../util/timer.js"

/** A lock that this process holds. */
export interface HeldLock {
  readonly server: Server
  readonly number: number
  /** Whether others would still find it. */
  readonly isIntact: () => boolean
  /** Puts its number back if that was removed, and makes its files new. */
  readonly refresh: () => void
  /** Resolves once it is not intact. */
  readonly lost: Promise<void>
}

/** The outcome of trying for a lock: the lock, or a connection to its holder. */
export type Lock = HeldLock | { holder: Socket }

// macOS allows 103 bytes, and Node cuts a longer path short without a word.
const LONGEST_PATH = 103
const LONGEST_FILE_NAME = 13
const BUSY_DELAY = 20
const CHECK_INTERVAL = 1000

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

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder)
  } catch (error) {
    if (hasCode(error, "ENOENT")) return []
    throw error
  }
}

// Not `rmSync`, which looks at the file first. If the last file that Node 20 looked at is a socket,
// its `realpathSync` stops early, and the next package behind a symbolic link fails to load.
function remove(path: string): void {
  try {
    unlinkSync(path)
  } catch (error) {
    if (!hasCode(error, "ENOENT")) throw error
  }
}

const numbersIn = (folder: string): number[] =>
  namesIn(folder).flatMap((name) => (/^\d+$/.test(name) ? [Number(name)] : []))

const highestIn = (folder: string): number => Math.max(0, ...numbersIn(folder))

const dial = (path: string): Promise<Socket> =>
  new Promise((done, fail) => {
    const socket: Socket = connect(path, () => done(socket)).on("error", fail)
  })

const inodeOf = (path: string): bigint | undefined =>
  lstatSync(path, { bigint: true, throwIfNoEntry: false })?.ino

// Cleaners of temporary folders go by age, so the files are kept young as well as watched.
function guard(folder: string, server: Server, number: number, bound: string): HeldLock {
  const path = join(folder, String(number))
  const inode = inodeOf(bound)
  let onLost!: () => void
  const lost = new Promise<void>((resolve) => {
    onLost = resolve
  })

  const isIntact = (): boolean => {
    try {
      const found = inodeOf(path) ?? inodeOf(bound)
      if (found !== undefined && found === inode && highestIn(folder) <= number) return true
    } catch {
      // Others cannot look into the folder either.
    }
    onLost()
    return false
  }

  const refresh = (): void => {
    if (!isIntact()) return
    try {
      if (inodeOf(path) === undefined) linkSync(bound, path)
      utimesSync(path, new Date(), new Date())
    } catch {
      // It was removed just now, which the next check finds.
    }
  }
  const timer = setInterval(refresh, CHECK_INTERVAL).unref()

  let watcher: FSWatcher | undefined
  try {
    watcher = watch(folder, { persistent: false }, isIntact).on("error", isIntact)
  } catch {
    // The system has no watchers left, so the timer has to do.
  }
  server.on("close", () => {
    clearInterval(timer)
    watcher?.close()
  })
  return { server, number, isIntact, refresh, lost }
}

// The socket listens before it gets its number, so one that refuses connections is dead for good.
async function tryNumber(
  folder: string,
  number: number,
  keepsName: boolean,
): Promise<HeldLock | undefined> {
  const bound = join(folder, `_${randomBytes(6).toString("hex")}`)
  const server = createServer()
  // `exclusive`, or in a cluster worker the primary would hold the socket beyond the worker's death.
  await new Promise<void>((done, fail) =>
    server.on("error", fail).listen({ path: bound, exclusive: true }, done),
  )

  try {
    linkSync(bound, join(folder, String(number)))
    // A process that was slow may have taken a number that was used and cleared away meanwhile.
    if (highestIn(folder) === number) {
      for (const old of numbersIn(folder)) {
        if (old < number) remove(join(folder, String(old)))
      }
      const lock = guard(folder, server, number, bound)
      if (!keepsName) remove(bound)
      return lock
    }
  } catch (error) {
    if (!hasCode(error, "EEXIST") && !hasCode(error, "ENOENT")) {
      server.close()
      throw error
    }
  }
  // This removes the name that it is bound to.
  server.close()
  return undefined
}

// Connects to the first of these sockets that is alive. The bound name of a dead one is removed.
async function findHolder(folder: string, names: string[]): Promise<Socket | undefined> {
  for (const name of names) {
    try {
      return await dial(join(folder, name))
    } catch (error) {
      if (!hasCode(error, "ECONNREFUSED")) throw error
      if (name.startsWith("_")) remove(join(folder, name))
    }
  }
  return undefined
}

/**
 * Takes a lock that only one process can hold, or connects to its holder. The holder is whoever
 * listens on the highest number in the folder; when it dies, the first to link the next number
 * follows. No live socket's number is ever removed, so no timing gives two holders.
 *
 * systemd's cleaner spares only the name that a socket is bound to. With `keepsName` that stays
 * beside the number, and the holder is found by it if the number is gone.
 */
export async function takeLock(
  makeFolder: () => string,
  signal: AbortSignal,
  keepsName = false,
): Promise<Lock | undefined> {
  while (!signal.aborted) {
    const folder = makeFolder()
    const number = highestIn(folder)
    const names = number ? [String(number)] : []
    if (keepsName) names.push(...namesIn(folder).filter((name) => name.startsWith("_")))
    try {
      const holder = await findHolder(folder, names)
      if (holder) return { holder }
    } catch (error) {
      if (!["ENOENT", "EAGAIN", "ECONNRESET"].some((code) => hasCode(error, code))) throw error
      await pause(BUSY_DELAY, signal)
      continue
    }
    const lock = await tryNumber(folder, number + 1, keepsName)
    if (lock) return lock
  }
  return undefined
}
