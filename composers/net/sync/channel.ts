import type { Keys } from "../../state/store/internal.js"
import { dotError } from "../../util/errors.js"
import { printable } from "../../util/printable.js"
import { pack, type AnyLink, type Inner } from "../bridge/internal.js"
import { createAssembler, PROTOCOL, readPart, split, type Message, type Part } from "./parts.js"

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

/** What is known of another replica on a link. */
export interface Sender {
  readonly id: string
  /** The count of its last frame. */
  frame: number | undefined
  /** Whether none of its writes is known to be missing here. */
  isCurrent: boolean
  /** Both sides' digests after the last exchange. Until one changes, another would bring nothing. */
  compared?: string | undefined
  /** The same, as it was when the fetch that is under way began. */
  comparing?: string
  /** Both sides' origins when its state was asked for. */
  origins?: string | undefined
  hasOtherVersion?: boolean
}

/** Carries one path's messages over a link, in frames. */
export interface Channel {
  /** The most bytes that a message may take in one frame. */
  maxBytes(): number
  /** Nothing is buffered or tried again: digests show what was missed. */
  send(message: Omit<Message, "entries"> & Partial<Message>): void
  /** Starts anew after a time offline. */
  forgetSenders(): void
  /** Takes a frame. Gives its sender, with the message if it is now whole. */
  read(arg: unknown): { sender: Sender; message: Message | undefined } | undefined
}

// Forgetting a sender costs one more comparison of digests.
const MOST_SENDERS = 1000

/** Makes the channel of the replica `from`. */
export function createChannel(from: string, attachment: Attachment): Channel {
  const { link, inner, path, accept } = attachment
  const { wire, settings, report } = inner
  const address = ["sync", ...path]
  const assemble = createAssembler(attachment.limit)
  const senders = new Map<string, Sender>()
  let frame = 0

  const maxBytes = (): number =>
    Math.max(
      Math.min(settings.maxBytes, wire.maxBytes ?? Infinity) - JSON.stringify(address).length * 3,
      0,
    )

  const sendPart = (part: Part, version?: number): void => {
    let packet: unknown
    try {
      packet = pack(wire, { path: address, arg: part, version })
    } catch (error) {
      // One value is too large. Its part still goes, empty, so that the others count.
      report(error)
      packet = pack(wire, { path: address, arg: { ...part, entries: [] } })
    }
    wire.send(packet)?.catch(report)
  }

  const send = (message: Message, version?: number): void => {
    const groups = split(message, maxBytes(), ([keys], reason) => {
      const name = [...path, ...keys].join(".")
      report(dotError("DOT_UNSENDABLE", `"${name}" cannot be synced. ${reason}`))
    })
    const parts = groups.length
    const first = frame
    frame += parts
    groups.forEach((entries, part) => {
      const head = part ? {} : message
      const numbers = { protocol: PROTOCOL, frame: first + part, part, parts }
      sendPart({ ...head, entries, from, ...numbers }, version)
    })
  }

  const senderOf = (id: string): Sender => {
    if (!senders.has(id)) {
      if (senders.size >= MOST_SENDERS) senders.delete(senders.keys().next().value!)
      senders.set(id, { id, frame: undefined, isCurrent: false })
    }
    return senders.get(id)!
  }

  const refuseVersion = (sender: Sender, version = 1): void => {
    if (sender.hasOtherVersion) return
    sender.hasOtherVersion = true
    // Version 1 knows no other version of sync, but it tells its user of a newer frame.
    if (version === 1) send({ kind: "writes", entries: [] }, PROTOCOL)
    const message =
      `A peer on link "${link.name}" syncs "${path.join(".")}" by version ${version}, and this ` +
      `dotwire by version ${PROTOCOL}: upgrade ${version < PROTOCOL ? "the peer" : "it"}`
    throw dotError("DOT_VERSION", printable(message))
  }

  return {
    maxBytes,
    forgetSenders: () => senders.clear(),

    send(message) {
      if (link.state !== "online") return
      try {
        send({ entries: [], ...message })
      } catch (error) {
        report(error)
      }
    },

    read(arg) {
      const part = readPart(arg)
      const sender = senderOf(part.from)
      const isOurs = part.protocol === PROTOCOL
      const isWrite = isOurs ? part.kind === "writes" : !part.protocol && !("rank" in part)
      if (!accept && isWrite && part.entries.length) {
        throw dotError("DOT_REFUSED", `Link "${link.name}" may not write "${path.join(".")}"`)
      }
      if (!isOurs) {
        // A source has nothing to say to a state that asks for none in return.
        const isUnasked = !accept && !part.protocol && !part.hello && !("answer" in part)
        if (!isUnasked) refuseVersion(sender, part.protocol)
        return undefined
      }

      if (sender.frame !== part.frame! - 1) sender.isCurrent = false
      sender.frame = part.frame
      // Nothing is held for a peer that may not write, or of a state that is meant for another.
      const isForOthers = part.kind !== "writes" && part.to !== undefined && part.to !== from
      if (isForOthers || (!accept && part.parts > 1)) return undefined
      return { sender, message: assemble(part) }
    },
  }
}
