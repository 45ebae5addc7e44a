import type { Socket } from "node:net"
import { tooLarge } from "../../bridge/internal.js"

/**
 * Hands on what a socket receives, as text of whole lines. A line that grows past `maxBytes`
 * unfinished is reported and skipped, and never held.
 */
export function readLines(
  socket: Socket,
  maxBytes: number,
  onLines: (text: string) => void,
  report: (error: unknown) => void,
): void {
  let rest = ""
  let skipping = false

  socket.setEncoding("utf8").on("data", (chunk: string) => {
    const end = chunk.lastIndexOf("\n") + 1
    if (end) {
      const text = skipping ? chunk.slice(chunk.indexOf("\n") + 1, end) : rest + chunk.slice(0, end)
      rest = chunk.slice(end)
      skipping = false
      if (text) onLines(text)
    } else if (!skipping) rest += chunk

    if (rest.length > maxBytes) {
      rest = ""
      skipping = true
      report(tooLarge(maxBytes))
    }
  })
}
