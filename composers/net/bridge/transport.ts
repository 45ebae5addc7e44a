import type { Meta } from "../../../kernel/index.js"
import type { Issue } from "../../util/standard-schema.js"

/** What crosses of an error. Its stack and cause stay at home. */
export interface Failure {
  name: string
  message: string
  code?: string
  /** What a schema refused. */
  issues?: Issue[]
}

/** An emit, a request or a reply, between the link and its transport. */
export interface Message {
  /** The event and its props. A reply has none. */
  path?: readonly string[]
  arg?: unknown
  meta?: Meta
  /** The instances that it has passed, which must not hear it again. */
  via?: readonly string[]
  /** Makes it a request. */
  id?: string
  /** Makes it the reply to the request with this id. */
  re?: string
  /** Takes the place of a reply's `arg`. */
  error?: Failure
  /** A frame version for `sync` alone, which makes a peer that is too old for it say so. */
  version?: number | undefined
}

/** The link, as its transport sees it. Nothing may call it before `open` has returned. */
export interface Host {
  /** Names the instance in `via`. */
  readonly id: string
  readonly accept: readonly (readonly string[])[]
  readonly maxBytes: number
  readonly timeout: number
  readonly limit: number
  /** Delivers what `read` gives. Any failure, of `read` too, is reported. */
  receive(read: () => Message | undefined): void
  /**
   * Delivers a job, and tells whether it found a listener. Its failure is left to the transport,
   * which may deliver it again.
   */
  deliver(message: Message): Promise<boolean>
  /** Fails the unanswered requests on the paths that `matches` picks. Tells if there were any. */
  reject(matches: (path: readonly string[]) => boolean, error: Error): boolean
  /** Lets `dot.bridge` resolve while still offline. Going online does so too. */
  opened(): void
  online(): void
  offline(cause?: unknown): void
  /** Closes the link, because the transport has ended for good. */
  closed(cause?: unknown): void
  report(error: unknown): void
}

/** One period of leadership. */
export interface Term {
  /** Grows with each new leader. */
  readonly token?: number
  /** Resolves when the term ends against the holder's will. */
  readonly lost: Promise<void>
  /** False once a lease has run out, even if no timer has had a turn since. */
  isValid?(): boolean
  release(): Promise<void> | void
}

/** Waits until this candidate leads. Gives nothing once `signal` aborts. */
export type Claim = (name: string, signal: AbortSignal) => Promise<Term | undefined>

/** How a transport has the link's buffer wait for its peer. */
export interface Pacing<Packet> {
  /** The most bytes that may wait while the link is online. */
  readonly maxBuffered: number
  sizeOf(packet: Packet): number
  /** Whether the peer is known to read. */
  isReady(): boolean
  /** Gives a promise while it is not, or is behind. Ask again when that resolves. */
  room(): Promise<void> | undefined
}

/** An open transport. */
export interface Wire<Packet = unknown> {
  /** Serialises a message now, so that later changes to its payload do not cross. */
  pack(message: Message): Packet
  /** Returns a promise if the emitter should wait: for room, or for an acknowledgement. */
  send(packet: Packet): Promise<void> | void
  /** Asks for no more jobs, ahead of `close`. Resolves when those that it has are handed over. */
  drain?(): Promise<unknown> | undefined
  close(): Promise<void> | void
  /** Whether so much waits for slow readers that `send` will soon refuse. */
  isCongested?(): boolean
  readonly pacing?: Pacing<Packet> | undefined
  /** The largest message that it can send at present, where that may be below the link's limit. */
  readonly maxBytes?: number
  /** Each message comes to this link alone, as one of a group of workers. */
  readonly queued?: boolean
  /** It has one peer, so a message that is not accepted was meant for nobody else. */
  readonly direct?: boolean
  /** `send` takes emits while offline too, and its promise tells whether they were stored. */
  readonly durable?: boolean
  /** Stops or resumes reading, for a transport that can push back. */
  pause?(paused: boolean): void
  /** Asks for a composer's own messages on a path, where they must be asked for. */
  join?(path: readonly string[]): () => void
  /** Elects a leader, or names the scope of the Web Lock that does. */
  readonly election?: Claim | string
}

/** A way to reach other instances. Get one from a `dotwire/bridge/…` module. */
export interface Transport {
  /** Names its links by default. */
  readonly name: string
  /** Takes the place of the default of its links' `maxBytes`, if it is larger. */
  readonly maxBytes?: number | undefined
  /** For `dot.bridge` alone. */
  open(host: Host): Wire
}
