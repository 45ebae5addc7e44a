import type { Dot } from "../../../kernel/index.js"
import type {
  EmitArguments,
  EmitResult,
  EmitStart,
  EventParameter,
  IfOpen,
  PathPart,
  Typed,
  ValueOf,
} from "../../compose/index.js"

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
type Inherited =
  | "once" | "offAll" | "wait" | "stream" | "match" | "off" | "with" | "gather" | "register"
  | "unregister" | "registered" | "use" | "catch" | "transform" | "moderate" | "pipe" | "unpipe"
  | "record" | "playback" | keyof NamespaceApi | `~${string}`

interface OnPath<Result> {
  (): Result
  <Events, const Path = unknown>(
    this: Typed<Events, unknown, unknown>,
    event: EventParameter<Events, Path>,
    ...prop: PathPart[]
  ): Result
}

interface Travel {
  <Events>(this: Typed<Events, unknown, unknown> & IfOpen<Events, unknown, never>): unknown
  <Events, const Path = unknown, Props extends PathPart[] = [], Boxed = never>(
    this: Typed<Events, unknown, unknown>,
    event: EmitStart<Events, Path>,
    ...rest: EmitArguments<Events, Path, Props, Boxed>
  ): EmitResult<ValueOf<Events, Path>>
}

/** What `namespace` adds to an instance. */
export interface NamespaceApi {
  /** Gets or creates an instance with its own listeners and this one's event composers. */
  namespace<Events, Api, Options>(
    this: Typed<Events, Api, Options>,
    name: string,
  ): Dot<Events, Pick<Api, Extract<keyof Api, Inherited>>, Options>
  readonly namespaces: Namespaces
  /** Drops the emits on a path and below it, or all of them. Returns the undo. */
  freeze: OnPath<() => void>
  /** Ends the freezes on a path and below it, or all of them. */
  unfreeze: OnPath<void>
  /** Emits here, then in each ancestor. */
  bubble: Travel
  /** Emits here, then in each descendant. */
  broadcast: Travel
}
