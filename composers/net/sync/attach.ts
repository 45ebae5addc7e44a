import { isWaiting } from "../../compose/index.js"
import { dotError } from "../../util/errors.js"
import { printable } from "../../util/printable.js"
import { startTimer } from "../../util/timer.js"
import { pack, type AnyLink, type Inner, type Keys } from "../bridge/internal.js"
import { createAssembler, readPart, split, type Update } from "./parts.js"
import type { Peer, Replica } from "./replica.js"

/** How one path is synced over one link. */
export interface Attachment {
  link: AnyLink
  inner: Inner
  path: Keys
  send: boolean
  accept: boolean
  limit: number
  /** Called whenever a peer's whole state has been written to the store. */
  onState(): void
}

const RETRY_DELAY = 1000

/** Lets a replica talk over a link. Returns the undo. */
export function attach(replica: Replica, attachment: Attachment): () => void {
  const { link, inner, path, accept, onState } = attachment
  const { wire, settings, report } = inner
  const address = ["sync", ...path]
  const assemble = createAssembler(attachment.limit)
  const maxBytes = Math.max(settings.maxBytes - JSON.stringify(address).length * 3, 0)
  let hasState = !accept
  let cancelRetry: (() => void) | undefined

  const send = (update: Update): void => {
    // Nothing is buffered: the greeting on going online holds all that was missed.
    if (link.state !== "online") return
    const parts = split(
      accept ? update : { ...update, source: true },
      replica.id,
      maxBytes,
      ([keys], reason) =>
        report(
          dotError(
            "DOT_UNSENDABLE",
            `"${[...path, ...keys].join(".")}" cannot be synced. ${reason}`,
          ),
        ),
    )

    for (const part of parts) {
      let packet: unknown
      try {
        packet = pack(wire, { path: address, arg: part })
      } catch (error) {
        // One value is too large. Its part still goes, empty, so that the others count.
        report(error)
        packet = pack(wire, { path: address, arg: { ...part, entries: [] } })
      }
      wire.send(packet)?.catch(report)
    }
  }

  const peer: Peer = {
    sends: attachment.send,
    send(update) {
      try {
        send(update)
      } catch (error) {
        report(error)
        cancelRetry?.()
        cancelRetry = startTimer(RETRY_DELAY, greet, true)
      }
    },

    onDropped(keys, previous) {
      // With `send: false` it has asked for the other side's state in place of its own.
      if (!attachment.send) return
      const paths = keys.map((each) => [...path, ...each])
      const others = paths.length > 1 ? ` and ${paths.length - 1} more` : ""
      const message =
        `A peer's copy replaced the one found here, which had another value at ` +
        `"${paths[0]!.join(".")}"${others}. This error's "previous" holds it.`
      report(dotError("DOT_DROPPED", printable(message), { paths, previous }))
    },
  }

  const greet = (): void => {
    if (link.state !== "online") return
    peer.send({ ...(peer.sends ? replica.snapshot() : { entries: [] }), hello: true })
  }

  const receive = (arg: unknown): void => {
    const part = readPart(arg)
    // Nothing is held for a peer that may not write.
    const update = accept ? assemble(part) : part
    if (!update) return

    if (accept) {
      if (update.source) peer.sends = false
      const written = replica.receive(update, peer)
      // A peer's own hello may be older than writes that are still on their way; an answer is not.
      const isCurrent = update.rank && (update.answer || !peer.sends)
      if (isCurrent) hasState = true
      const done = (): unknown => isCurrent && onState()
      if (isWaiting(written)) void written.catch(report).then(done)
      else done()
    } else if (!update.rank && update.entries.length) {
      throw dotError("DOT_REFUSED", `Link "${link.name}" may not write "${path.join(".")}"`)
    }
    if (!update.hello || !peer.sends) return
    // Our own hello may have come before that peer listened.
    peer.send({ ...replica.snapshot(), answer: true, hello: !hasState && !update.answer })
  }

  const unlisten = inner.listen(address, replica.id, receive)
  replica.peers.add(peer)
  inner.watchers.add(greet)
  greet()

  return () => {
    cancelRetry?.()
    unlisten()
    replica.peers.delete(peer)
    inner.watchers.delete(greet)
  }
}
