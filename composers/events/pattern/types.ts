import type { Dot, Listener, Prop, Signal } from "../../../kernel/index.js"
import type {
  EventName,
  EventOf,
  HeardArgOf,
  IfOpen,
  Infer,
  NoSuchEvent,
  OptionsOf,
  Typed,
  ValueOf,
} from "../../compose/index.js"

/** A dot path with `*`, `**` and `{name}` segments, a `RegExp`, or a list of these. */
export type Pattern = string | RegExp | readonly (string | RegExp)[]

type Names<Text> = Text extends `${string}{${infer Name}}${infer Rest}` ? Name | Names<Rest> : never

/** The captures of a pattern. Those of a `RegExp` or a list may be missing. */
export type ParamsOf<Given> = [Given] extends [string]
  ? string extends Given
    ? Partial<Record<string, string>>
    : Record<Names<Given>, string>
  : Partial<Record<string, string>>

type Start<Given> = Given extends readonly (infer Item)[]
  ? Start<Item>
  : Given extends `${infer First}.${string}`
    ? Start<First>
    : Given extends "*" | "**" | `{${string}}` | `${string}\\${string}` | RegExp
      ? string
      : Given

type AnyEvent<Events> = IfOpen<Events, string, EventOf<EventName<Events>>>

/** The events that a pattern can match, as far as its first segment tells. */
export type Matched<Events, Given> = string extends Start<Given> ? AnyEvent<Events> : Start<Given>

type ArgOfEach<Events, Event> = Event extends string ? HeardArgOf<Events, [Event]> : never

// An event, and the paths below it that declare a result of their own.
type PathsOf<Events, Event> = Event | Extract<EventName<Events>, `${Event & string}.${string}`>

// The types cannot tell which of these paths will match, so the result of any of them will do.
type ResultOfEach<Events, Path> = Path extends string
  ? ReturnType<Listener<unknown, ValueOf<Events, Path>>>
  : never

/** A listener of `dot.match`. It is written as a method so that `arg` can be annotated. */
export type PatternListener<Events, Api, Options, Given> = {
  listener(
    prop: Prop,
    arg: ArgOfEach<Events, Matched<Events, Given>>,
    dot: Dot<Events, Api, Options>,
    event: Matched<Events, Given>,
    signal: Signal & { readonly params: ParamsOf<Given> },
  ): ResultOfEach<Events, PathsOf<Events, Matched<Events, Given>>>
}["listener"]

/** Makes a pattern a mistake if it starts with an event that the map does not have. */
export type Known<Events, Given> = [Matched<Events, Given>] extends [AnyEvent<Events>]
  ? unknown
  : NoSuchEvent<Exclude<Matched<Events, Given>, AnyEvent<Events>>>

// A call that has a pattern gets a count of parameters that leaves this overload out of its error.
type MapParameters<First, Listeners, Options> = First extends Pattern
  ? [never, never, never, never]
  : [listeners: Listeners | Infer<First>, options?: Options]

/** What `pattern` adds to an instance. */
export interface PatternApi {
  /** Listens on every path that matches. Returns the function that unsubscribes. */
  match<Events, Api, Options, const Given extends Pattern>(
    this: Typed<Events, Api, Options>,
    pattern: Given & NoInfer<Known<Events, Given>>,
    listener: NoInfer<PatternListener<Events, Api, Options, Given>>,
    options?: NoInfer<OptionsOf<Options>>,
  ): () => void
  /** Adds a listener for each pattern of a map. Returns the function that removes them all. */
  match<Events, Api, Options, Patterns extends string, First = unknown>(
    this: Typed<Events, Api, Options>,
    ...values: MapParameters<
      First,
      { [Given in Patterns]: NoInfer<PatternListener<Events, Api, Options, Given>> },
      NoInfer<OptionsOf<Options>>
    >
  ): () => void
  /** Removes every registration of a function under this pattern. */
  off(pattern: Pattern, listener: (...values: never) => unknown): void
}
