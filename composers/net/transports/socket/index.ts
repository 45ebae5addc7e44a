/**
 * Joins the processes of one user on one machine. One of them is the hub; if it dies, another
 * takes over.
 *
 * @example
 * await dot.bridge(socket("board"), { send: ["task"], accept: ["task"] })
 * @module
 */
import { checkCount, checkOptions } from "../../../util/checks.js"
import { dotError } from "../../../util/errors.js"
import {
  checkName,
  encodeFrame,
  type Host,
  type Transport,
  type Wire,
} from "../../bridge/internal.js"
import { claimLock } from "./election.js"
import { beHub, joinHub, type Role } from "./roles.js"
import { folderOf, takeLock } from "./lock.js"

/** The options of `socket`. */
export interface SocketOptions {
  /** Where the sockets are. Only this user may have access. Default: `dotwire-<uid>` in the temporary folder. */
  folder?: string | undefined
  /** The most bytes that may wait for slow readers before emits throw. Default 67,108,864. */
  maxBuffered?: number | undefined
}

// Frames are written together at the end of the task, or when there are this many characters.
const BATCH = 65_536

// A new hub waits this long for the others, so that they all hear what each has buffered.
const GATHERING = 100

function open(
  host: Host,
  name: string,
  { folder, maxBuffered = 67_108_864 }: SocketOptions,
): Wire<string> {
  const closing = new AbortController()
  let role: Role | undefined
  let isPaused = false
  let batch = ""
  let flushing: NodeJS.Immediate | undefined

  const flush = (): void => {
    const text = batch
    batch = ""
    clearImmediate(flushing)
    flushing = undefined
    if (text) role?.write(text)
  }

  const leave = (hub: Role) => (): void => {
    if (role !== hub || closing.signal.aborted) return
    flush()
    host.offline()
    hub.close()
  }

  const run = async (): Promise<void> => {
    for (let delay = 0; !closing.signal.aborted; delay = GATHERING) {
      const lock = await takeLock(() => folderOf(folder, name), closing.signal)
      if (!lock) return
      role = "server" in lock ? beHub(lock.server, host, delay) : joinHub(lock.holder, host)
      role.pause(isPaused)
      if (closing.signal.aborted) role.close()
      // Newcomers cannot find a hub whose file is gone, so all start over.
      else if ("server" in lock) void lock.lost.then(leave(role))
      await role.ended
      role = undefined
      host.offline()
    }
  }
  const running = run().catch(host.closed)

  return {
    pack: (message) => encodeFrame(message, host.maxBytes),

    send(frame) {
      if (!batch && role && role.backlog() > maxBuffered) {
        throw dotError(
          "DOT_LIMIT",
          `Over ${maxBuffered} bytes (maxBuffered) wait for a slow reader: await the emits`,
        )
      }
      batch += frame + "\n"
      if (batch.length >= BATCH) flush()
      else if (flushing) return undefined
      else flushing = setImmediate(flush)
      // One emit of each batch waits for slow readers, which holds back a sender that awaits.
      return role?.room()
    },

    isCongested: () => !!role && role.backlog() > maxBuffered / 2,

    pause(paused) {
      isPaused = paused
      if (!closing.signal.aborted) role?.pause(paused)
    },

    close() {
      flush()
      closing.abort()
      role?.close()
      return running
    },

    election: async (lead, signal) => claimLock(() => folderOf(folder, name, lead), signal),
  }
}

/** Reaches this user's other processes that use the same name. */
export function socket(name: string, options: SocketOptions = {}): Transport {
  checkName("A socket's name", name)
  checkOptions("socket", options, ["folder", "maxBuffered"])
  if (options.folder !== undefined) checkName("socket's folder", options.folder)
  if (options.maxBuffered !== undefined) checkCount("socket's maxBuffered", options.maxBuffered)
  return { name: `socket ${name}`, open: (host) => open(host, name, options) }
}

export default socket
