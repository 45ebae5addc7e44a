/** The event map that allows every event. Any other map fits it, and can be added to it. */
export type OpenEvents = object & { "~open"?: true }

/** The event map of an instance that was given none: any helper may exist, too. */
export type UntypedEvents = OpenEvents & { "~helpers"?: true }

/** The events that a map declares. */
export type EventName<Events> = Exclude<keyof Events & string, keyof UntypedEvents | "~args">

/** `Then` if the map allows every event, otherwise `Else`. */
export type IfOpen<Events, Then, Else> = "~open" extends keyof Events ? Then : Else

/** One argument of a path. */
export type PathPart = string | number | readonly (string | number)[] | null | undefined

/** The start of a path: an event, a dot path below it, or an array that begins with it. */
export type EventPath<Events> = IfOpen<
  Events,
  string | readonly string[],
  | EventName<Events>
  | `${EventName<Events>}.${string}`
  | readonly [EventName<Events>, ...string[]]
  | ("~args" extends keyof Events ? keyof Events["~args"] & string : never)
>

/** The event that the start of a path names. */
export type EventOf<Path> = Path extends readonly [infer Event, ...unknown[]]
  ? Event
  : Path extends `${infer Event}.${string}`
    ? Event
    : Path extends string
      ? Path
      : string

type Declaration<Events, Path> = [EventOf<Path>] extends [keyof Events]
  ? Events[EventOf<Path> & keyof Events]
  : (arg?: unknown) => unknown

type Parameter<Signature> = Signature extends (...values: infer Values) => unknown
  ? Values extends readonly []
    ? undefined
    : Values[0]
  : never

// Under "~args", a map holds the paths whose argument changes between emitter and listener.
type Sides<Events, Path> = "~args" extends keyof Events
  ? [Path] extends [keyof Events["~args"]]
    ? Events["~args"][Path]
    : [EventOf<Path>] extends [keyof Events["~args"]]
      ? Events["~args"][EventOf<Path> & keyof Events["~args"]]
      : unknown
  : unknown

/** The argument that the map declares for a path's event. */
export type ArgOf<Events, Path> =
  Sides<Events, Path> extends { emitted: infer Arg } ? Arg : Parameter<Declaration<Events, Path>>

/** That argument as a listener gets it. */
export type HeardArgOf<Events, Path> =
  Sides<Events, Path> extends { heard: infer Arg } ? Arg : Parameter<Declaration<Events, Path>>

/** The result that the map declares for a path's event. */
export type ValueOf<Events, Path> =
  Declaration<Events, Path> extends (...values: never) => infer Value ? Value : never

/** What an emit returns: without a value it is a promise. */
export type EmitResult<Value> = unknown extends Value
  ? unknown
  : Value extends void
    ? Promise<Value>
    : Value

/** What a listener may return: the declared result, or nothing if it only observes. */
export type ListenerResult<Value> = [Awaited<Value>] extends [void]
  ? unknown
  : Value extends PromiseLike<infer Resolved>
    ? PromiseLike<Resolved | void> | void
    : Value | PromiseLike<void> | void

// The values that can go last without `{ arg }`. An empty array would be read as a path.
type Bare<Arg> = [Extract<Arg, string>] extends [never]
  ? Arg extends readonly (infer Item)[]
    ? Arg extends readonly [infer First, ...unknown[]]
      ? [Extract<First, string>] extends [never]
        ? Arg
        : never
      : [Extract<Item, string>] extends [never]
        ? readonly [Item, ...Item[]]
        : never
    : [keyof Arg, "arg"] extends ["arg", keyof Arg]
      ? never
      : Arg
  : never

/** The arguments of an emit after its event: props, then the argument. */
export type EmitArguments<Arg> = unknown extends Arg
  ? unknown[]
  : undefined extends Arg
    ? [] | [...PathPart[], Bare<Arg> | { arg: Arg } | PropsOnly<Arg>]
    : [...PathPart[], Bare<Arg> | { arg: Arg }]

// Where the argument may be text, a last string is more likely that text than a prop.
type PropsOnly<Arg> = [Extract<Arg, string | readonly string[]>] extends [never]
  ? string | readonly string[]
  : undefined
