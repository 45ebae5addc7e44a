import type { Socket } from "node:net"
import type { Term } from "../../bridge/internal.js"
import { takeLock, type HeldLock } from "./lock.js"

function hold({ server, number, lost, isIntact, refresh }: HeldLock): Term {
  const waiting = new Set<Socket>()
  server.on("connection", (socket) => {
    waiting.add(socket)
    socket.on("error", () => socket.destroy()).on("close", () => waiting.delete(socket))
    socket.resume()
  })

  return {
    token: number,
    lost,
    isValid: isIntact,
    release() {
      // Puts a swept number back, for the next token to follow on.
      refresh()
      server.close()
      for (const socket of waiting) socket.destroy()
    },
  }
}

/** Waits for a lock. Candidates stay connected to its holder, and so hear of its end at once. */
export async function claimLock(
  makeFolder: () => string,
  signal: AbortSignal,
): Promise<Term | undefined> {
  while (!signal.aborted) {
    const lock = await takeLock(makeFolder, signal, true)
    if (!lock) break
    if ("server" in lock) return hold(lock)

    const { holder } = lock
    const leave = (): void => void holder.destroy()
    signal.addEventListener("abort", leave)
    if (signal.aborted) leave()
    await new Promise((done) => holder.resume().on("close", done))
    signal.removeEventListener("abort", leave)
  }
  return undefined
}
