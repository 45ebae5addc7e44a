/** The event map that allows every event. Any other map fits it, and can be added to it. */
export type OpenEvents = object & { "~open"?: true }

/** The event map of an instance that was given none: any helper may exist, too. */
export type UntypedEvents = OpenEvents & { "~helpers"?: true }

// The compiler lists a map's keys anew at each `keyof`, but keeps the result of a conditional type.
type Keys<Events> = [Events] extends [unknown] ? keyof Events : never

// `Events[Key]`, with no `keyof` to prove that the key is there.
type Entry<Events, Key> = (Events & Record<string, unknown>)[Key & string]

/** The events that a map declares. */
export type EventName<Events> = [Events] extends [unknown]
  ? Exclude<keyof Events & string, keyof UntypedEvents | `~args${string}`>
  : never

/** A key of a map that declares a path below an event. */
export type DotPath = `${string}.${string}`

/** `Then` if the map allows every event, otherwise `Else`. */
export type IfOpen<Events, Then, Else> = "~open" extends Keys<Events> ? Then : Else

/** One argument of a path. */
export type PathPart =
  string | number | bigint | readonly (string | number | bigint)[] | null | undefined

/** The start of any path. */
export type PathStart = string | readonly string[]

/** The starts of a path that can be listed: the declared events and dot paths. */
export type EventWord<Events> = [Events] extends [unknown]
  ? EventName<Events> | ValidatedPath<keyof Events>
  : never

type ValidatedPath<Key> = Key extends `~args:${infer Path}` ? Path : never

/** The start of a path: an event, a dot path below it, or an array that begins with it. */
export type EventPath<Events> = "~open" extends keyof Events
  ? PathStart
  : | EventWord<Events>
    | `${EventName<Events>}.${string}`
    | readonly [Exclude<EventName<Events>, DotPath>, ...string[]]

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

type IfKey<Events, Key, Otherwise> = Has<Events, Key> extends true ? Key : Otherwise

// A test of its own: where a type is used in the branch that tested it, it is joined with each key.
type Has<Events, Key> = [Key] extends [Keys<Events>] ? true : false

type Declaration<Events, Path> = [EventName<Events>] extends [never]
  ? Undeclared
  : Has<Events, Path> extends true
    ? Entry<Events, Path>
    : Has<Events, KeyOf<Events, Path>> extends true
      ? Entry<Events, KeyOf<Events, Path>>
      : Undeclared

type Undeclared = (arg?: unknown) => unknown

// One required argument is the usual case, and needs no tuple, which is dear to the compiler.
type Parameter<Signature> = Signature extends () => void
  ? ParameterIn<Signature>
  : Signature extends (arg: infer Arg) => void
    ? Arg
    : ParameterIn<Signature>

// The two objects are messages: no argument fits them, and the compiler's error shows them.
type ParameterIn<Signature> = Signature extends (...values: infer Values) => unknown
  ? Values extends readonly []
    ? undefined
    : Values extends readonly [unknown, unknown, ...unknown[]]
      ? { "declare this event with one argument, not": Values }
      : Values[0]
  : { "declare this event as (arg) => result, not as": Signature }

// A map has the key "~args:path" for a path whose argument is validated, and so may change between
// emitter and listener. With a key for each path, an interface can extend several maps.
type Sides<Events, Path> = [ValidatedPath<Keys<Events>>] extends [never]
  ? unknown
  : SidesAt<Events, Path, SidesAt<Events, EventOf<Path>, unknown>>

type SidesAt<Events, Path, Otherwise> = [Path] extends [ValidatedPath<Keys<Events>>]
  ? Entry<Events, `~args:${Path & string}`>
  : Otherwise

/** `Then` if the argument of a path is validated at run time, otherwise `never`. */
export type IfValidated<Events, Path, Then> = unknown extends Sides<Events, Path> ? never : Then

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

// `Promise` is named too, since a wrong one is then explained by its value and not by its `then`.
type Later<Value> = Promise<Value> | PromiseLike<Value>

/** What a listener may return: the declared result, or nothing if it only observes. */
export type ListenerResult<Value> = [Awaited<Value>] extends [void]
  ? // A stray value would become the result, and the emitter would not wait for async listeners.
    PromiseLike<unknown> | void
  : Value extends PromiseLike<infer Resolved>
    ? Later<Resolved | void> | void
    : Value | Later<void> | void
