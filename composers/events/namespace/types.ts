import type { Dot } from "../../../kernel/index.js"
import type { EmitMethod, EventParameter, PathPart, Typed } from "../../compose/index.js"

/** The defaults of an instance: `dot.add(namespace(options))`. */
export interface NamespaceOptions {
  /** The most events that the statistics of one namespace list by name. Default 1,000. */
  limit?: number | undefined
}

/** What has happened in a namespace since it was made or reset. */
export interface NamespaceStats {
  /** The listeners that it has now. */
  listeners: number
  /** The emits that got through to them. */
  emits: number
  /** Those emits by event. */
  events: Record<string, number>
  /** The emits that `events` leaves out, because it has reached its limit. */
  unlisted: number
}

/** The namespaces directly below an instance. */
export interface Namespaces {
  /** Gives their names, oldest first. */
  list(): string[]
  has(name: string): boolean
  /** Undoes everything in one, or in all, and removes it. Waits for async clean-ups. */
  close(name?: string): Promise<void>
  /** Undoes everything in one, or in all, and leaves it as new. Waits for async clean-ups. */
  reset(name?: string): Promise<void>
  /** Gives the statistics of each, by name. */
  stats(): Record<string, NamespaceStats>
  stats(name: string): NamespaceStats | undefined
}

// The members that composers of the events family bring, type-only ones included.
// prettier-ignore
type BuiltIn =
  | "once" | "offAll" | "wait" | "stream" | "match" | "off" | "with" | "gather" | "register"
  | "unregister" | "registered" | "use" | "catch" | "transform" | "moderate" | "pipe" | "unpipe"
  | "record" | "playback" | keyof NamespaceApi | `~${string}`

// Other composers name theirs with `Inherited`.
type InheritedName<Api> =
  BuiltIn | (Api extends { "~inherited"?: infer Names } ? keyof NonNullable<Names> : never)

interface OnPath<Result> {
  (): Result
  <Events, const Path = unknown>(
    this: Typed<Events, unknown, unknown>,
    event: EventParameter<Events, Path>,
    ...prop: PathPart[]
  ): Result
}

/** What `namespace` adds to an instance. */
export interface NamespaceApi {
  /** Gets or creates an instance with its own listeners and this one's event composers. */
  namespace<Events, Api, Options>(
    this: Typed<Events, Api, Options>,
    name: string,
  ): Dot<Events, Pick<Api, Extract<keyof Api, InheritedName<Api>>>, Options>
  readonly namespaces: Namespaces
  /** Drops the emits on a path and below it, or all of them. Returns the undo. */
  freeze: OnPath<() => void>
  /** Ends the freezes on a path and below it, or all of them. */
  unfreeze: OnPath<void>
  /** Emits here, then in each ancestor. */
  bubble: EmitMethod
  /** Emits here, then in each descendant. */
  broadcast: EmitMethod
}
