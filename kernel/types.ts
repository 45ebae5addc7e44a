/* eslint-disable @typescript-eslint/ban-ts-comment -- The compiler cannot prove the variance that
   is stated below. Whether it says so depends on the order in which it meets these types. */
import type {
  AnyFunction,
  EmitArguments,
  EventParameter,
  FinalArgument,
  LaterParameters,
  SecondParameter,
  UnlessOne,
} from "./call-types.js"
import type { Carried, Loaded, Part, TypesOf } from "./composer-types.js"
import type {
  DotPath,
  EmitResult,
  EventName,
  EventOf,
  HeardArgOf,
  IfOpen,
  ListenerResult,
  OpenEvents,
  PathPart,
  ValueOf,
} from "./event-types.js"
import type { ComposerName, KernelName } from "./names.js"
import type { OptionsOf } from "./option-types.js"
import type { Core, Prop, Signal, State } from "./seams.js"

/**
 * An instance. `Events` maps names to `(arg) => result`; `Api` and `Options` are the methods and
 * listener options that its composers brought.
 */
export type Dot<Events = OpenEvents, Api = unknown, Options = unknown> = Kernel<
  Events,
  Api,
  Options
> &
  Api &
  Helpers<Events, Shadowed<Events, Api>>

// The events that a method has taken. Mostly none, so that `add` leaves the helpers as they are.
type Shadowed<Events, Api> = [Events, Api] extends [unknown, unknown]
  ? Extract<keyof Api, EventName<Events>>
  : never

/** Type-only: lets a composer's method infer, from `this`, the instance that it is called on. */
export interface Typed<Events, Api, Options> {
  readonly "~dot": { events: Events; api: Api; options: Options }
}

/** A listener. It is written as a method so that, without an event map, `arg` can be annotated. */
export type Listener<Arg = unknown, Value = unknown, Self = Dot, Event = string> = {
  listener(
    prop: Prop,
    arg: Arg,
    dot: Self,
    event: Event,
    signal: Signal<Arg, Awaited<Value>>,
  ): ListenerResult<Value>
}["listener"]

interface Listeners<Arg, Value, Self, Event> {
  full: Listener<Arg, Value, Self, Event>
  short(prop: Prop, arg: Arg): ListenerResult<Value>
}

type ListenersOf<Events, Api, Options, Path> = Listeners<
  HeardArgOf<Events, Path>,
  ValueOf<Events, Path>,
  Dot<Events, Api, Options>,
  EventOf<Path>
>

/** The first parameter of `on`: the start of a path, or the listener of the empty path. */
export type ListenStart<Events, Api, Options, Path> = EventParameter<
  Events,
  Path,
  AnyFunction,
  Listener<unknown, unknown, Dot<Events, Api, Options>>
>

/** The parameters of `on` after that. */
export type ListenRest<
  Events,
  Api,
  Options,
  Path,
  Props extends PathPart[],
  Before,
  Last,
> = LaterParameters<
  Path,
  Props,
  Before,
  Last,
  ListenersOf<Events, Api, Options, Path>,
  [options?: OptionsOf<Options> | undefined]
>

/** The signatures of `on` and `any`: `(...path, listener, options?)`. */
export interface Listen<
  /** @ts-ignore */
  out Events,
  /** @ts-ignore */
  out Api,
  /** @ts-ignore */
  out Options,
  Result = () => void,
> {
  <const Path = unknown, Last = unknown>(
    event: ListenStart<Events, Api, Options, Path>,
    listener: SecondParameter<
      Path,
      Last,
      ListenersOf<Events, Api, Options, Path>,
      OptionsOf<Options> | undefined
    >,
  ): Result
  <
    const Path = unknown,
    Props extends PathPart[] = [],
    Before = unknown,
    Last = unknown,
    Lead extends unknown[] = unknown[],
  >(
    event: ListenStart<Events, Api, Options, Path>,
    ...rest: UnlessOne<Lead, ListenRest<Events, Api, Options, Path, Props, Before, Last>>
  ): Result
}

/** The first parameter of an emit. Without an event map it may be the argument, or left out. */
export type EmitStart<Events, Path> =
  IfOpen<Events, true, false> extends true
    ? EventParameter<Events, Path, object | number | bigint | boolean | null | undefined> | void
    : EventParameter<Events, Path>

/** The signatures of an emit: `(event, ...props, arg)`. */
export interface Emit<Events> {
  <const Path = unknown, Boxed = never>(
    event: EmitStart<Events, Path>,
    arg: FinalArgument<Events, Path, Boxed>,
  ): EmitResult<ValueOf<Events, Path>>
  <
    const Path = unknown,
    Props extends PathPart[] = [],
    Boxed = never,
    Lead extends unknown[] = unknown[],
  >(
    event: EmitStart<Events, Path>,
    ...rest: UnlessOne<Lead, EmitArguments<Events, Path, Props, Boxed>>
  ): EmitResult<ValueOf<Events, Path>>
}

/** The signatures of `add`. */
export interface Add<
  /** @ts-ignore */
  out Events,
  /** @ts-ignore */
  out Api,
  /** @ts-ignore */
  out Options,
> {
  <Source extends Addable<Dot<Events, Api, Options>>>(
    composer: Source & Needs<Loaded<Source>, Dot<Events, Api, Options>>,
  ): Added<Events, Api, Options, Source>
  /** An instance that allows every event takes on those that a composer asks for. */
  <Asked, Result>(
    ...values: OnlyOpen<Events, ((dot: Dot<Asked, Api, Options>) => Result) & Plain>
  ): Added<Events & Asked, Api, Options, () => Result>
  <Asked>(
    ...values: OnlyOpen<
      Events,
      PromiseLike<{ default: ((dot: Dot<Asked, Api, Options>) => unknown) & Plain }>
    >
  ): Promise<Dot<Events & Asked, Api, Options>>
}

/** What every instance has. One with more events, methods or options stands in for one with fewer. */
export interface Kernel<
  /** @ts-ignore */
  out Events,
  /** @ts-ignore */
  out Api,
  /** @ts-ignore */
  out Options,
>
  extends Emit<Events>, Typed<Events, Api, Options> {
  /** Listens on exactly this path. Returns the function that unsubscribes. */
  on: Listen<Events, Api, Options>
  /** Listens on this path and all below it. With an event alone, also creates its helper. */
  any: Listen<Events, Api, Options>
  /** Removes every registration of a function on this path, by `on` or `any`. */
  off(...path: [...PathPart[], listener: (...values: never) => unknown]): void
  /**
   * Runs a composer once and returns the instance with its type widened. For an async composer or
   * an `import()` it returns a promise of the instance.
   */
  add: Add<Events, Api, Options>
  /** The plain state object of the instance. */
  readonly state: State
  /** The seams that composers call and wrap. */
  readonly core: Core
}

/** One function for each event whose name is free. */
export type Helpers<Events, Taken> = {
  readonly [Name in Exclude<Exclude<EventName<Events>, KernelName | Taken>, DotPath>]: <
    Props extends PathPart[] = [],
    Boxed = never,
  >(
    ...rest: EmitArguments<Events, [Name], Props, Boxed>
  ) => EmitResult<ValueOf<Events, [Name]>>
} & AnyHelpers<Events>

type AnyHelpers<Events> = "~helpers" extends keyof Events ? AnyHelper : unknown

// The names of composers are `unknown`, and so not callable, until a composer says more.
type AnyHelper = Readonly<Record<string, (...values: unknown[]) => unknown>> & {
  readonly [Name in ComposerName | "then"]?: unknown
}

/** What a composer asks of an instance and brings to it. */
export interface ComposerTypes {
  /** What the instance must have already. */
  needs?: unknown
  /** The composers that it adds first, as `typeof store` or a tuple. It has their types too. */
  brings?: unknown
  /** The methods that it adds. */
  api?: unknown
  /** The listener options that it takes. */
  options?: unknown
  /** The events that it declares. */
  events?: unknown
  /** For `defineComposer`: the names of its own options whose default is `undefined`. */
  unset?: string
}

/** A composer that widens the type of the instance that it is added to. */
export interface Composer<Types extends ComposerTypes = ComposerTypes, Result = void> {
  (dot: Typed<unknown, unknown, unknown> & Part<Types, "needs">): Result
  /** Type-only: what `add` reads. */
  readonly "~composer"?: { types: Types; result: Result }
}

/** A composer, or an `import()` of one. */
export type Addable<Self> =
  | ((dot: Self) => unknown)
  | PromiseLike<((dot: Self) => unknown) | { default: (dot: Self) => unknown }>

// An overload with another number of parameters than the call is left out of its error.
type OnlyOpen<Events, Given> = IfOpen<Events, [composer: Given], [never, never]>

type Plain = { "~composer"?: never }

type Needs<Source, Self> =
  unknown extends Part<TypesOf<Source>, "needs">
    ? unknown
    : [Self] extends [Part<TypesOf<Source>, "needs">]
      ? unknown
      : { "the instance lacks": Part<TypesOf<Source>, "needs"> }

// Conditional, so that errors and users' declarations name the result `Dot`, not this alias.
type Widened<Events, Api, Options, Types> = [Types] extends [infer Found]
  ? Dot<Events & Part<Found, "events">, Api & Part<Found, "api">, Options & Part<Found, "options">>
  : never

type ResultOf<Source> =
  Carried<Source, Source> extends { result: infer Result } | ((dot: never) => infer Result)
    ? Result
    : Source

type Added<Events, Api, Options, Source> = [ResultOf<Source>] extends [PromiseLike<unknown>]
  ? Promise<Widened<Events, Api, Options, TypesOf<Loaded<Source>>>>
  : Widened<Events, Api, Options, TypesOf<Source>>
