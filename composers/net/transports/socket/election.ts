import type { Server, Socket } from "node:net"
import type { Term } from "../../bridge/internal.js"
import { takeLock } from "./lock.js"

function hold(server: Server, token: number): Term {
  const waiting = new Set<Socket>()
  server.on("connection", (socket) => {
    waiting.add(socket)
    socket.on("error", () => socket.destroy()).on("close", () => waiting.delete(socket))
    socket.resume()
  })

  return {
    token,
    // The system holds the lock for as long as the process lives.
    lost: new Promise(() => undefined),
    release() {
      server.close()
      for (const socket of waiting) socket.destroy()
    },
  }
}

/** Waits for a lock. Candidates stay connected to its holder, and so hear of its end at once. */
export async function claimLock(folder: string, signal: AbortSignal): Promise<Term | undefined> {
  while (!signal.aborted) {
    const lock = await takeLock(folder, signal)
    if (!lock) break
    if ("server" in lock) return hold(lock.server, lock.number)

    const { holder } = lock
    const leave = (): void => void holder.destroy()
    signal.addEventListener("abort", leave)
    if (signal.aborted) leave()
    await new Promise((done) => holder.resume().on("close", done))
    signal.removeEventListener("abort", leave)
  }
  return undefined
}
