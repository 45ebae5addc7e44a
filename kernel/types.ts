import type {
  ArgOf,
  DotPath,
  EmitArguments,
  EmitResult,
  EventName,
  EventOf,
  EventPath,
  HeardArgOf,
  IfOpen,
  ListenerResult,
  OpenEvents,
  PathPart,
  ValueOf,
} from "./event-types.js"
import type { ComposerName, KernelName } from "./names.js"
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
  Helpers<Events, keyof Api>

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

/** The listener of a path on an instance. */
export type ListenerOf<Events, Api, Options, Path> = Listener<
  HeardArgOf<Events, Path>,
  ValueOf<Events, Path>,
  Dot<Events, Api, Options>,
  EventOf<Path>
>

/** The listener options that an instance takes. */
export type OptionsOf<Options> = unknown extends Options
  ? Record<string, "no composer of this instance takes this option">
  : Optional<Options>

type Optional<Options> = { [Name in keyof Options]?: Options[Name] | undefined }

/** The arguments of `on` after the start of its path. */
export type ListenArguments<Fn, Options> =
  | [...prop: PathPart[], listener: Fn]
  | [...prop: PathPart[], listener: Fn, options: OptionsOf<Options> | undefined]

/** The signatures of `on` and `any`. */
export interface Listen<Events, Api, Options, Result = () => void> {
  (
    listener: Listener<unknown, unknown, Dot<Events, Api, Options>>,
    options?: OptionsOf<Options>,
  ): Result
  <const Path extends EventPath<Events>>(
    event: Path,
    ...rest: [
      ...prop: PathPart[],
      listener: ListenerOf<Events, Api, Options, Path>,
      options: OptionsOf<Options> | undefined,
    ]
  ): Result
  <const Path extends EventPath<Events>>(
    event: Path,
    ...rest: [...prop: PathPart[], listener: ListenerOf<Events, Api, Options, Path>]
  ): Result
}

/** The signatures of an emit. */
export interface Emit<Events> {
  (...values: IfOpen<Events, [arg?: object | number | boolean | null], [never]>): unknown
  <const Path extends EventPath<Events>>(
    event: Path,
    ...rest: EmitArguments<ArgOf<Events, Path>>
  ): EmitResult<ValueOf<Events, Path>>
}

/** What every instance has. One with more events, methods or options stands in for one with fewer. */
export interface Kernel<
  /** @ts-expect-error Stated, since the compiler cannot tell this from the overloads. */
  out Events,
  /** @ts-expect-error As above. */
  out Api,
  /** @ts-expect-error As above. */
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
  add<Source extends Addable<Dot<Events, Api, Options>>>(
    composer: Source & Needs<Loaded<Source>, Dot<Events, Api, Options>>,
  ): Added<Events, Api, Options, Source>
  /** An instance that allows every event takes on those that a composer asks for. */
  add<Asked, Result>(
    composer: ((dot: Dot<Asked, Api, Options>) => Result) & IfOpen<Events, Plain, never>,
  ): Added<Events & Asked, Api, Options, () => Result>
  add<Asked>(
    module: PromiseLike<{ default: ((dot: Dot<Asked, Api, Options>) => unknown) & Plain }> &
      IfOpen<Events, unknown, never>,
  ): Promise<Dot<Events & Asked, Api, Options>>
  /** The plain state object of the instance. */
  readonly state: State
  /** The seams that composers call and wrap. */
  readonly core: Core
}

/** One function for each event whose name is free. */
export type Helpers<Events, Taken> = {
  readonly [Name in Exclude<EventName<Events>, KernelName | Taken | DotPath>]: (
    ...rest: EmitArguments<ArgOf<Events, [Name]>>
  ) => EmitResult<ValueOf<Events, [Name]>>
} & ("~helpers" extends keyof Events ? AnyHelper : unknown)

// The names of composers are `unknown`, and so not callable, until a composer says more.
type AnyHelper = Readonly<Record<string, (...values: unknown[]) => unknown>> & {
  readonly [Name in ComposerName | "then"]?: unknown
}

/** What a composer asks of an instance and brings to it. */
export interface ComposerTypes {
  /** What the instance must have already. */
  needs?: unknown
  /** The methods that it adds. */
  api?: unknown
  /** The listener options that it takes. */
  options?: unknown
  /** The events that it declares. */
  events?: unknown
}

/** A composer that widens the type of the instance that it is added to. */
export interface Composer<Types extends ComposerTypes = ComposerTypes, Result = void> {
  (dot: Typed<unknown, unknown, unknown> & Part<Types, "needs">): Result
  /** Type-only: what `add` reads. */
  readonly "~composer"?: { types: Types; result: Result }
}

/** One field of a composer's types, or `unknown` if it states none. */
export type Part<Types, Name extends keyof ComposerTypes> = Name extends keyof Types
  ? Types[Name]
  : unknown

/** A composer, or an `import()` of one. */
export type Addable<Self> =
  | ((dot: Self) => unknown)
  | PromiseLike<((dot: Self) => unknown) | { default: (dot: Self) => unknown }>

/** The composer in what was passed to `add`. */
export type Loaded<Source> =
  Source extends PromiseLike<infer Module>
    ? Module extends { default: infer Default }
      ? Default
      : Module
    : Source

type Carried<Source, Otherwise> = "~composer" extends keyof Source
  ? NonNullable<Source["~composer" & keyof Source]>
  : Otherwise

/** The types that a composer carries. */
export type TypesOf<Source> =
  Carried<Source, unknown> extends { types: infer Types } ? Types : unknown

type Plain = { "~composer"?: never }

type Needs<Source, Self> =
  Self extends Part<TypesOf<Source>, "needs">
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
