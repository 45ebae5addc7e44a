import { isWaiting } from "../../compose/index.js"
import { isNews, isSameOrigin, outranks, type Keys } from "../../state/store/internal.js"
import { dotError } from "../../util/errors.js"
import { printable } from "../../util/printable.js"
import { startTimer } from "../../util/timer.js"
import { createChannel, type Attachment, type Sender } from "./channel.js"
import { coveredBy, cut, DIGITS, EVERYTHING, listRanges, sumUp, type Ranges } from "./digest.js"
import type { Incoming } from "./intake.js"
import type { Message } from "./parts.js"
import { UNDO } from "./refusals.js"
import type { Peer, Replica } from "./replica.js"

/** Milliseconds between the digests that a peer sends unasked. */
const INTERVAL = 3000

// Two greetings cross on a link with two ends, so each is late by the time that it is heard.
const GREETING_DELAY = 1000

// With this many keys in each range, finer sums would take about as many bytes as they save.
const FEW_KEYS = 4

// The sums of one range's branches, as JSON, with room to spare.
const BYTES_PER_RANGE = 400

const NOTHING: Ranges = { digits: 0, starts: [] }

const LONGEST_REASON = 100

/** Words an error, given the names of its keys. */
type Say = (names: string) => string

/** Lets a replica talk over a link. Returns the undo. */
export function attach(replica: Replica, attachment: Attachment): () => void {
  const { link, inner, path, accept, onState } = attachment
  const { times, peers } = replica
  const channel = createChannel(replica.id, attachment)
  const source = !accept || undefined
  // One peer's state is fetched at a time. It mostly holds what the others would have sent.
  let fetching: { sender: Sender; isMoving: boolean } | undefined
  const waiting = new Map<Sender, Message>()
  let hasState = false
  let cancelTimer: (() => void) | undefined

  const reportKeys = (code: string, keys: readonly Keys[], say: Say, details?: object): void => {
    const paths = keys.map((each) => [...path, ...each])
    const others = paths.length > 1 ? ` and ${paths.length - 1} more` : ""
    const message = printable(say(`"${paths[0]!.join(".")}"${others}`))
    inner.report(dotError(code, message, { paths, ...details }))
  }

  const summary = (): Partial<Message> =>
    peer.sends ? { origin: times.origin, digest: replica.digest(), source } : {}

  const peer: Peer = {
    sends: attachment.send,
    sendWrites: (entries, refused, to) =>
      channel.send({ kind: "writes", entries, refused: refused?.slice(0, LONGEST_REASON), to }),
    sendDigest: () => channel.send({ kind: "digest", ...summary() }),
    onDropped(keys, previous) {
      const say: Say = (names) =>
        `A peer's copy replaced the one found here, which had another value at ${names}. ` +
        `This error's "previous" holds it.`
      reportKeys("DOT_DROPPED", keys, say, { previous })
    },
  }

  const updateRole = (): void => replica.setFollowing(![...peers].some(({ sends }) => sends))

  const sayHello = (to?: string): void =>
    channel.send({ kind: "digest", hello: true, to, ...summary() })

  const sendSums = ({ id }: Sender, ranges: Ranges): void =>
    channel.send({ kind: "sums", to: id, ranges, sums: sumUp(times.root, cut(ranges)).sums })

  const take = (update: Incoming, then?: () => void): void => {
    const written = replica.take(update, peer)
    if (isWaiting(written)) void written.catch(inner.report).then(then)
    else then?.()
  }

  const reportUndone = ({ entries, refused, to, kind }: Message): void => {
    const isAddressed = kind === "writes" && to === replica.id
    const undone = entries.filter(
      (entry) => (isAddressed || entry[2] === replica.id + UNDO) && isNews(times.root, entry),
    )
    if (!undone.length) return
    const say: Say = (names) =>
      `A peer refused the write to ${names}, which is undone${refused ? `: ${refused}` : ""}`
    reportKeys(
      "DOT_REFUSED",
      undone.map(([keys]) => keys),
      say,
    )
  }

  const fetchNext = (): void => {
    fetching = undefined
    for (const [sender, message] of waiting) {
      if (fetching) return
      waiting.delete(sender)
      compare(sender, message)
    }
  }

  const isReplacedBy = ({ origin, source: isSource }: Message): boolean =>
    isSource || (!peer.sends && (!hasState || !isSameOrigin(origin!, times.origin)))

  const originsOf = ({ origin }: Message): string =>
    [origin![0], origin![4], times.origin[0], times.origin[4]].join()

  const comparison = (message: Message): string =>
    [message.digest, replica.digest(), originsOf(message)].join()

  const takeState = (sender: Sender, message: Message, then?: () => void): void => {
    const { entries, origin, ranges = NOTHING } = message
    const onDecided = (): void => {
      hasState = true
      sender.isCurrent = true
      // If either side changed meanwhile, a range that was equal may differ now, unseen.
      const now = comparison(message)
      sender.compared = now === sender.comparing ? now : undefined
    }
    const covers = coveredBy(ranges)
    const replaces = isReplacedBy(message)
    take({ entries, origin, covers, replaces, sender: sender.id, onDecided }, () => {
      if (hasState) onState()
      then?.()
    })
  }

  const compare = (sender: Sender, message: Message): void => {
    const origin = message.origin!
    if (message.digest === replica.digest()) {
      const isNew = peer.sends
        ? outranks(origin, times.origin)
        : !isSameOrigin(origin, times.origin)
      // One that was sent to all may be older than this replica, so the first state has to be an answer.
      if (!hasState && !message.to) sayHello(sender.id)
      else if (!hasState || isNew) takeState(sender, { ...message, entries: [], ranges: NOTHING })
      else sender.isCurrent = true
    } else if (hasState && sender.isCurrent && sender.compared === comparison(message)) {
      // What still differs cannot be sent, or was refused, and that has been reported.
    } else if (fetching) waiting.set(sender, message)
    else {
      fetching = { sender, isMoving: true }
      sender.origins = originsOf(message)
      sender.comparing = comparison(message)
      sendSums(sender, EVERYTHING)
    }
  }

  const finishFetch = (sender: Sender, message: Message): void => {
    const isComplete = sender.origins === originsOf(message)
    sender.origins = undefined
    if (!isComplete) {
      // One side has taken other found data since, so the ranges that were equal may be so no more.
      sender.compared = undefined
      waiting.set(sender, message)
      return fetchNext()
    }
    const before = times.origin
    takeState(sender, message, () => {
      // Our origin may have grown older than the peer last heard. A refusal waits for the next digest.
      const isAhead = times.origin === before && outranks(before, message.origin!)
      if (isAhead && peer.sends) channel.send({ kind: "digest", to: sender.id, ...summary() })
      fetchNext()
    })
  }

  const answerDigest = (sender: Sender, message: Message): void => {
    const { origin, digest, hello, to } = message
    const differs = digest !== undefined && !isSameOrigin(origin!, times.origin)
    if (differs && !to) replica.updateAge(origin![2] + (inner.wire.direct ? GREETING_DELAY : 0))
    if (peer.sends && (hello || (differs && !to))) {
      channel.send({ kind: "digest", to: sender.id, ...summary() })
    }
    if (accept && digest !== undefined) compare(sender, message)
  }

  const answerSums = ({ id }: Sender, { ranges: coarse, sums: theirs }: Message): void => {
    const fine = cut(coarse!)
    const { sums, counts } = sumUp(times.root, fine)
    const differing = [...sums.keys()].filter((index) => sums[index] !== theirs![index])
    const ranges = { digits: fine.digits, starts: differing.map((index) => fine.starts[index]!) }
    // Where the peer has nothing, there is nothing to be saved.
    const mayBeShared = differing.reduce(
      (sum, index) => sum + (theirs![index] ? counts[index]! : 0),
      0,
    )
    const narrows =
      mayBeShared > differing.length * FEW_KEYS &&
      ranges.digits < DIGITS &&
      differing.length * BYTES_PER_RANGE < channel.maxBytes()

    if (narrows) return channel.send({ kind: "narrow", to: id, ranges })
    const entries = listRanges(times.root, ranges)
    channel.send({ kind: "state", to: id, ranges, entries, ...summary() })
  }

  const takeWrites = (sender: Sender, { entries, refused }: Message): void => {
    const mayBeEarly = !sender.isCurrent
    take({ entries, refused, mayBeEarly, sender: sender.id }, () => {
      if (mayBeEarly && fetching?.sender !== sender) sayHello(sender.id)
    })
  }

  const receive = (arg: unknown): void => {
    const { sender, message } = channel.read(arg) ?? {}
    if (!sender) return
    const isFetched = fetching?.sender === sender
    if (isFetched && message?.kind !== "digest" && message?.kind !== "writes") {
      fetching!.isMoving = true
    }
    if (!message) return

    if (accept && message.source && peer.sends) {
      peer.sends = false
      updateRole()
    }
    if (message.kind === "digest") answerDigest(sender, message)
    else if (message.kind === "sums") {
      if (peer.sends) answerSums(sender, message)
    } else if (message.kind === "narrow") {
      if (sender.origins) sendSums(sender, message.ranges!)
    } else if (accept) {
      reportUndone(message)
      if (message.kind === "writes") takeWrites(sender, message)
      else finishFetch(sender, message)
    }
  }

  const tick = (): void => {
    cancelTimer = startTimer(INTERVAL, tick, true)
    if (fetching?.isMoving) fetching.isMoving = false
    else {
      // All are asked at once, since more of them may have gone.
      fetching = undefined
      for (const [sender, message] of [...waiting]) {
        fetching = undefined
        waiting.delete(sender)
        compare(sender, message)
      }
    }
    if (!peer.sends) return
    replica.updateAge()
    peer.sendDigest()
  }

  const greet = (): void => {
    cancelTimer?.()
    if (link.state !== "online") return
    cancelTimer = startTimer(INTERVAL, tick, true)
    hasState = false
    fetching = undefined
    waiting.clear()
    channel.forgetSenders()
    replica.updateAge()
    sayHello()
  }

  const unlisten = inner.listen(["sync", ...path], replica.id, receive)
  if (peer.sends) replica.setFollowing(false)
  peers.add(peer)
  if (!peer.sends) updateRole()
  inner.watchers.add(greet)
  greet()

  return () => {
    cancelTimer?.()
    unlisten()
    peers.delete(peer)
    inner.watchers.delete(greet)
  }
}
