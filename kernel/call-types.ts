// The parameters of emits and of `on`. Overloads that fit the same call would turn every mistake
// into "No overload matches", so only one signature fits a count of arguments. It infers the shape
// of the call, and then has a plain parameter for each argument, against which a mistake is reported.
import type {
  ArgOf,
  EventPath,
  EventWord,
  IfValidated,
  PathPart,
  PathStart,
} from "./event-types.js"

/** In a parameter's union: infers a type from the argument, and accepts nothing by itself. */
export type Infer<Given> = Given extends never ? Given : never

/** Stands in an error where an event was expected. No value fits it. */
export interface NoSuchEvent<Path> {
  "the event map has no": Path
}

// The choices in this file are made by key: a conditional type would accept no generic argument.
interface Starts<Events, Path, Otherwise> {
  known: EventPath<Events>
  unknown: NoSuchEvent<Path>
  otherwise: Otherwise
  either: EventWord<Events> | Otherwise
}

// `Path` is `unknown` while the editor completes it, and for a function that waits for its types.
type Verdict<Events, Path, Other> =
  Path extends EventPath<Events>
    ? "known"
    : unknown extends Path
      ? "either"
      : Path extends PathStart
        ? "unknown"
        : Path extends Other
          ? "otherwise"
          : "unknown"

/**
 * The parameter for the start of a path, from which it infers `Path`. If the path may be left out,
 * an argument of the kind `Other` is held against `Otherwise`.
 */
export type EventParameter<Events, Path, Other = never, Otherwise = Other> =
  // Conditional, since a union with a name would be built anew from all events at each call.
  [Events] extends [unknown]
    ? Infer<Path> | Starts<Events, Path, Otherwise>[Verdict<Events, Path, Other>]
    : never

// The values that can go last without `{ arg }`. An empty array would be read as a path.
type Bare<Arg> = Extract<Arg, string> extends never ? BareEach<Arg> : never

type BareEach<Arg> = Arg extends readonly unknown[]
  ? Arg extends readonly [infer First, ...unknown[]]
    ? [Extract<First, string>] extends [never]
      ? Arg
      : never
    : [Extract<Arg[number], string>] extends [never]
      ? readonly [Arg[number], ...Arg[number][]]
      : never
  : "arg" extends keyof Arg
    ? keyof Arg extends "arg"
      ? never
      : Arg
    : Arg

// Where the argument may be text, a last string is more likely that text than a prop.
type PropsOnly<Arg> = [Extract<Arg, PathStart>] extends [never] ? PathStart : undefined

// After a spread of unknown length, an optional element would be allowed at any place.
type Optionally<Props extends PathPart[], Last> = number extends Props["length"]
  ? PathPart[] | [...PathPart[], Last]
  : [...Props, arg?: Last]

type Final<Arg, Unchecked> = unknown extends Arg
  ? unknown
  : undefined extends Arg
    ? Bare<Arg> | { arg: Arg | Unchecked } | PropsOnly<Arg> | undefined
    : Bare<Arg> | { arg: Arg | Unchecked }

type Unchecked<Events, Path, Boxed> = IfValidated<
  Events,
  Path,
  unknown extends Boxed ? Boxed : never
>

/** The last argument of an emit. It infers `Boxed`, as `EmitArguments` does. */
export type FinalArgument<Events, Path, Boxed> = Final<
  ArgOf<Events, Path>,
  Unchecked<Events, Path, Boxed>
>

type Emitted<Arg, Props extends PathPart[], Last> = unknown extends Arg
  ? unknown[]
  : undefined extends Arg
    ? Optionally<Props, Last>
    : [...Props, arg: Last]

/**
 * The arguments of an emit after its event. It infers the `Props`, and as `Boxed` what `{ arg }`
 * holds: that may be `unknown` if the event is validated.
 */
export type EmitArguments<
  Events,
  Path,
  Props extends PathPart[],
  Boxed,
> = Props["length"] extends -1
  ? // Never so: the compiler only infers from this branch, and is kept out of the other by its key.
    [...Props, { arg: Boxed }]
  : Emitting<Events, Path, Props, Boxed>[Props extends unknown ? "values" : never]

interface Emitting<Events, Path, Props extends PathPart[], Boxed> {
  values: Emitted<ArgOf<Events, Path>, Props, FinalArgument<Events, Path, Boxed>>
}

/**
 * `Rest`, unless one argument is given for it: then more parameters than the call has. That usual
 * call has a signature without tuples, which are dear to the compiler. It infers `Lead`.
 */
export type UnlessOne<Lead extends unknown[], Rest> = Lead["length"] extends -1
  ? [...Lead, unknown]
  : Lead["length"] extends 0
    ? [never, never]
    : Rest

/** Any function. */
export type AnyFunction = (...values: never) => void

/**
 * An error prints the function that was expected, whose third parameter is the whole instance. So
 * a function that has no third parameter is held against a short form.
 */
interface Forms {
  full: unknown
  short: unknown
}

// The second part refuses a third parameter that is optional, unless it takes anything.
type Brief = ((first: never, second: never) => void) &
  ((first: never, second: never, ...rest: unknown[]) => void)

type FormOf<Given> = Given extends Brief | PathStart ? "short" : "full"

interface Seconds<Last, Fn extends Forms, Options> {
  listener: Fn[FormOf<Last>]
  options: Options
}

/** The second of two parameters: the function after a path, or the options after a function. */
export type SecondParameter<Path, Last, Fn extends Forms, Options> =
  Infer<Last> | Seconds<Last, Fn, Options>[Path extends PathStart ? "listener" : "options"]

interface Endings<
  Props extends PathPart[],
  Before,
  Last,
  Fn extends Forms,
  After extends unknown[],
> {
  pathless: After
  listener: number extends Props["length"]
    ? [...PathPart[], listener: Fn[FormOf<Before>], options: After[number]]
    : [...Props, listener: Fn[FormOf<unknown extends Before ? Last : Before>], ...After]
  prop: number extends Props["length"]
    ? [...PathPart[], listener: Fn[FormOf<Last>]]
    : [...Props, prop: PathPart, listener: Fn[FormOf<Last>]]
}

/**
 * The later parameters of a method that takes an optional path, then a function. It infers the
 * `Last` argument, the one `Before` that, which tells whether options follow the function, and the
 * `Props` ahead of both.
 */
export type LaterParameters<
  Path,
  Props extends PathPart[],
  Before,
  Last,
  Fn extends Forms,
  After extends unknown[],
> = Props["length"] extends -1
  ? // Never so: the compiler only infers from this branch.
    [...Props, Before, Last]
  : Endings<Props, Before, Last, Fn, After>[Path extends PathStart
      ? Before extends PathPart
        ? "prop"
        : "listener"
      : "pathless"]
