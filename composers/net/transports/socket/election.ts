import type { Server, Socket } from "node:net"
import type { Term } from "../../bridge/internal.js"
import { takeSeat } from "./seat.js"

function hold(server: Server, token: number): Term {
  const waiting = new Set<Socket>()
  server.on("connection", (socket) => {
    waiting.add(socket)
    socket.on("error", () => socket.destroy()).on("close", () => waiting.delete(socket))
    socket.resume()
  })

  return {
    token,
    // The system holds the seat for as long as the process lives.
    lost: new Promise(() => undefined),
    release() {
      server.close()
      for (const socket of waiting) socket.destroy()
    },
  }
}

/** Waits for a seat. Candidates stay connected to its holder, and so hear of its end at once. */
export async function claimSeat(folder: string, signal: AbortSignal): Promise<Term | undefined> {
  for (let seat; (seat = await takeSeat(folder, signal));) {
    if ("server" in seat) return hold(seat.server, seat.number)

    const { holder } = seat
    const leave = (): void => void holder.destroy()
    signal.addEventListener("abort", leave)
    if (signal.aborted) leave()
    await new Promise((done) => holder.resume().on("close", done))
    signal.removeEventListener("abort", leave)
  }
  return undefined
}
