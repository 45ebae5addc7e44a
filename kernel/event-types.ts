/** The event map that allows every event. Any other map fits it, and can be added to it. */
export type OpenEvents = object & { "~open"?: true }

/** The event map of an instance that was given none: any helper may exist, too. */
export type UntypedEvents = OpenEvents & { "~helpers"?: true }

/** The events that a map declares. */
export type EventName<Events> = Exclude<keyof Events & string, keyof UntypedEvents | "~args">

/** A key of a map that declares a path below an event. */
export type DotPath = `${string}.${string}`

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
  | readonly [Exclude<EventName<Events>, DotPath>, ...string[]]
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

// The longest start of a dot path that the map declares, or else the path's event.
type KeyOf<Events, Path, Start extends string = "", Found = EventOf<Path>> = Path extends string
  ? Path extends `${infer Head}.${infer Rest}`
    ? KeyOf<Events, Rest, `${Start}${Head}.`, IfKey<Events, `${Start}${Head}`, Found>>
    : IfKey<Events, `${Start}${Path}`, Found>
  : Found

type IfKey<Events, Key, Otherwise> = Key extends keyof Events ? Key : Otherwise

type Declaration<Events, Path> = [KeyOf<Events, Path>] extends [keyof Events]
  ? Events[KeyOf<Events, Path> & keyof Events]
  : (arg?: unknown) => unknown

// The two objects are messages: no argument fits them, and the compiler's error shows them.
type Parameter<Signature> = Signature extends (...values: infer Values) => unknown
  ? Values extends readonly []
    ? undefined
    : Values extends readonly [unknown, unknown, ...unknown[]]
      ? { "declare this event with one argument, not": Values }
      : Values[0]
  : { "declare this event as (arg) => result, not as": Signature }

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
  ? // A stray value would become the result, and the emitter would not wait for async listeners.
    PromiseLike<unknown> | void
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
