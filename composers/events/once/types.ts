import type { HeardArgOf, EventOf, EventPath, PathPart } from "../../../kernel/event-types.js"
import type { Prop } from "../../../kernel/index.js"
import type { Dot, Listener, ListenerOf, OptionsOf, Typed } from "../../../kernel/types.js"

/** The defaults of an instance: `dot.add(once(options))`. */
export interface OnceDefaults {
  /** The most emits that may wait unread in one stream. Default 10,000. */
  limit?: number | undefined
}

/** The listener options that `once` takes. */
export interface OnceListenerOptions {
  /** Removes the listener as its first call starts. Default `false`. */
  once: boolean
  /** Removes the listener as this many calls have started. Default `Infinity`. */
  count: number
  /** Removes the listener when it aborts. */
  signal: AbortSignal
}

/** The options of `dot.wait`, besides those of a listener. */
export interface WaitOptions {
  /** Also hears the paths below. Default `false`. */
  any?: boolean | undefined
  /** Waits for this many emits, and gives them as an array. */
  count?: number | undefined
  /** Milliseconds until it rejects with `DOT_TIMEOUT`. Default `Infinity`. */
  timeout?: number | undefined
  /** Rejects it with the signal's reason. */
  signal?: AbortSignal | undefined
}

/** The options of `dot.stream`, besides those of a listener. */
export interface StreamOptions extends OnceDefaults, Pick<WaitOptions, "any" | "signal"> {
  /** Ends it after this many emits. Default `Infinity`. */
  count?: number | undefined
}

/** One emit, as `wait` and `stream` give it. */
export interface Heard<Arg = unknown, Event = string> {
  event: Event
  prop: Prop
  arg: Arg
}

type HeardOn<Events, Path> = Heard<HeardArgOf<Events, Path>, EventOf<Path>>

type With<Own, Options> = NoInfer<Own & Omit<Partial<Options>, "once" | keyof Own>>
type Counted<Options> = With<WaitOptions & { count: number }, Options>
type Single<Options> = With<WaitOptions & { count?: undefined }, Options>
type Rest<Options> = PathPart[] | [...prop: PathPart[], options: Options]

/** What `once` adds to an instance. */
export interface OnceApi {
  /** Listens on exactly this path, for one emit. Returns the function that unsubscribes. */
  once<Events, Api, Options>(
    this: Typed<Events, Api, Options>,
    listener: NoInfer<Listener<unknown, unknown, Dot<Events, Api, Options>>>,
    options?: NoInfer<OptionsOf<Options>>,
  ): () => void
  once<Events, Api, Options, const Path extends EventPath<Events>>(
    this: Typed<Events, Api, Options>,
    event: Path,
    ...rest: [
      ...prop: PathPart[],
      listener: NoInfer<ListenerOf<Events, Api, Options, Path>>,
      options: NoInfer<OptionsOf<Options>> | undefined,
    ]
  ): () => void
  once<Events, Api, Options, const Path extends EventPath<Events>>(
    this: Typed<Events, Api, Options>,
    event: Path,
    ...rest: [...prop: PathPart[], listener: NoInfer<ListenerOf<Events, Api, Options, Path>>]
  ): () => void

  /** Removes the listeners on a path and below it; with no path, every listener. */
  offAll<Events>(
    this: Typed<Events, unknown, unknown>,
    ...path: [] | [event: NoInfer<EventPath<Events>>, ...prop: PathPart[]]
  ): void

  /** Resolves to the next `count` emits on a path. */
  wait<Events, Options, const Path extends EventPath<Events>>(
    this: Typed<Events, unknown, Options>,
    event: Path,
    ...rest: [...prop: PathPart[], options: Counted<Options>]
  ): Promise<HeardOn<Events, Path>[]>
  wait<Options>(this: Typed<unknown, unknown, Options>, options: Counted<Options>): Promise<Heard[]>
  /** Resolves to the next emit on a path. */
  wait<Options>(this: Typed<unknown, unknown, Options>, options?: Single<Options>): Promise<Heard>
  wait<Events, Options, const Path extends EventPath<Events>>(
    this: Typed<Events, unknown, Options>,
    event: Path,
    ...rest: Rest<Single<Options>>
  ): Promise<HeardOn<Events, Path>>

  /** Gives the emits on a path from now on, for `for await`. Leaving the loop unsubscribes. */
  stream<Options>(
    this: Typed<unknown, unknown, Options>,
    options?: With<StreamOptions, Options>,
  ): AsyncIterableIterator<Heard>
  stream<Events, Options, const Path extends EventPath<Events>>(
    this: Typed<Events, unknown, Options>,
    event: Path,
    ...rest: Rest<With<StreamOptions, Options>>
  ): AsyncIterableIterator<HeardOn<Events, Path>>
}
