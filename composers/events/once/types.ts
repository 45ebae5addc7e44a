import type { Prop } from "../../../kernel/index.js"
import type {
  EventOf,
  EventParameter,
  HeardArgOf,
  ListenMethod,
  OptionsOf,
  PathPart,
  Typed,
} from "../../compose/index.js"
import type { Known, Matched, ParamsOf, Pattern } from "../pattern/internal.js"
import type { PathOrOptions, PropsAndOptions } from "./parameter-types.js"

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

type HeardOfEach<Events, Event> = Event extends string
  ? Heard<HeardArgOf<Events, [Event]>, Event>
  : never

// What is heard by the option `match`: `event` tells which of its events it is.
type HeardBy<Events, Given> = Given extends { match: infer Match extends Pattern }
  ? HeardOfEach<Events, Matched<Events, Match>> & { params: ParamsOf<Match> }
  : unknown

interface MatchOption<Events, Given> {
  /** In place of a path: a pattern, or a list of them, as `dot.match` takes. It needs `pattern`. */
  match?:
    | (Pattern &
        (Given extends { match: infer Match extends Pattern } ? Known<Events, Match> : unknown))
    | undefined
}

type With<Own, Options> = Own & Omit<OptionsOf<Options>, "once" | keyof Own>

// One emit, or an array of them if the last argument has a `count`.
type Waited<One, Last> = Last extends { count: number }
  ? One[]
  : Last extends PathPart
    ? One
    : [Last["count" & keyof Last]] extends [undefined]
      ? One
      : One | One[]

/** What `once` adds to an instance. */
export interface OnceApi {
  /** Listens on exactly this path, for one emit. Returns the function that unsubscribes. */
  once: ListenMethod

  /** Removes the listeners on a path and below it, also those of `match`; with no path, all. */
  offAll(): void
  offAll<Events, const Path = unknown>(
    this: Typed<Events, unknown, unknown>,
    event: EventParameter<Events, Path>,
    ...prop: PathPart[]
  ): void

  /** Resolves to the next emit on a path, or with `count` to an array of that many. */
  wait(): Promise<Heard>
  wait<Events, Options, const Path = unknown>(
    this: Typed<Events, unknown, Options>,
    event: PathOrOptions<
      Events,
      Path,
      NoInfer<With<WaitOptions, Options> & MatchOption<Events, Path>>
    >,
  ): Promise<Waited<HeardOn<Events, Path> & HeardBy<Events, Path>, Path>>
  wait<Events, Options, const Path = unknown, Props extends PathPart[] = [], Last = unknown>(
    this: Typed<Events, unknown, Options>,
    event: EventParameter<Events, Path>,
    ...rest: PropsAndOptions<Props, Last, NoInfer<With<WaitOptions, Options>>>
  ): Promise<Waited<HeardOn<Events, Path>, Last>>

  /** Gives the emits on a path from now on, for `for await`. Leaving the loop unsubscribes. */
  stream(): AsyncIterableIterator<Heard>
  stream<Events, Options, const Path = unknown>(
    this: Typed<Events, unknown, Options>,
    event: PathOrOptions<
      Events,
      Path,
      NoInfer<With<StreamOptions, Options> & MatchOption<Events, Path>>
    >,
  ): AsyncIterableIterator<HeardOn<Events, Path> & HeardBy<Events, Path>>
  stream<Events, Options, const Path = unknown, Props extends PathPart[] = [], Last = unknown>(
    this: Typed<Events, unknown, Options>,
    event: EventParameter<Events, Path>,
    ...rest: PropsAndOptions<Props, Last, NoInfer<With<StreamOptions, Options>>>
  ): AsyncIterableIterator<HeardOn<Events, Path>>
}
