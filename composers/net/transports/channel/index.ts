/**
 * Joins the tabs of one origin, or the threads of one process, on a `BroadcastChannel`.
 *
 * @example
 * await dot.bridge(channel("board"), { send: ["task"], accept: ["task"] })
 * @module
 */
import {
  checkName,
  decodeFrame,
  encodeFrame,
  type Transport,
  type Wire,
} from "../../bridge/internal.js"

/** Reaches everyone who has a `BroadcastChannel` of this name. */
export function channel(name: string): Transport {
  checkName("A channel's name", name)

  return {
    name: `channel ${name}`,
    open(host): Wire<string> {
      const target = new BroadcastChannel(name)
      target.onmessage = ({ data }) => host.receive(() => decodeFrame(data, host.maxBytes))
      queueMicrotask(host.online)

      return {
        election: name,
        pack: (message) => encodeFrame(message, host.maxBytes),
        send: (frame) => void target.postMessage(frame),
        close: () => target.close(),
      }
    },
  }
}

export default channel
