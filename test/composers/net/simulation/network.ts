import { decodeFrame, encodeFrame } from "../../../../composers/net/bridge/frames.js"
import type { Host, Transport } from "../../../../composers/net/bridge/transport.js"

/** Media in memory. Frames wait in a queue for each pair of ends until the test moves them. */
export function createNetwork() {
  let queues: { from: Host; to: Host; frames: string[] }[] = []
  const ends = new Map<Host, string>()
  const down = new Set<Host>()

  const network = {
    ends,
    bytes: 0,
    busy: () => queues.filter(({ frames }) => frames.length),

    transport: (name: string, direct = false): Transport => ({
      name,
      open(host) {
        for (const [other, medium] of ends) {
          if (medium !== name) continue
          queues.push({ from: host, to: other, frames: [] }, { from: other, to: host, frames: [] })
        }
        ends.set(host, name)
        queueMicrotask(host.online)
        return {
          direct,
          pack: (message) => encodeFrame(message, host.maxBytes),
          send(frame: any) {
            network.bytes += Buffer.byteLength(frame)
            for (const { from, to, frames } of queues) {
              if (from === host && !down.has(to)) frames.push(frame)
            }
          },
          close() {
            ends.delete(host)
            down.delete(host)
            queues = queues.filter(({ to }) => to !== host)
          },
        }
      },
    }),

    /** Delivers one frame of a queue. Any but the first overtakes the others. */
    deliver({ to, frames }: (typeof queues)[number], index = 0) {
      const [frame] = frames.splice(index, 1)
      to.receive(() => decodeFrame(frame, Infinity))
    },

    /** Delivers all that is on its way now, in order. Tells whether there was anything. */
    flush() {
      const busy = network.busy()
      for (const queue of busy) {
        for (let left = queue.frames.length; left > 0; left--) network.deliver(queue)
      }
      return busy.length > 0
    },

    cut(host: Host) {
      down.add(host)
      for (const queue of queues) if (queue.from === host || queue.to === host) queue.frames = []
      host.offline()
    },

    mend: (host: Host) => down.delete(host) && host.online(),
  }
  return network
}
