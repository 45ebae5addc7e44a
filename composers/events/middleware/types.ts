import type { Dot, Meta, Prop, Signal } from "../../../kernel/index.js"
import type {
  EventOf,
  EventParameter,
  HeardArgOf,
  LaterParameters,
  PathPart,
  Typed,
  ValueOf,
} from "../../compose/index.js"
import type { Termination } from "./termination.js"

/** An emit on its way to the listeners. Assign `arg` or `meta` to change what they get. */
export interface Emission<Arg = unknown, Self = Dot, Event = string | undefined> {
  readonly event: Event
  readonly prop: Readonly<Prop>
  arg: Arg
  meta: Meta | undefined
  /** The `dot` that the middleware or handler was registered on. */
  readonly dot: Self
  readonly signal: Signal
}

/** The options of one transform. */
export interface TransformOptions {
  /** Lower runs first. On a tie, shorter paths come first, then the order added. Default 0. */
  order?: number | undefined
}

type Eventually<Value> = Value | PromiseLike<Value>

// Written as methods so that, without an event map, the parameters can be annotated.
interface Steps<Arg, Value, Self, Event> {
  use(
    emit: Emission<Arg, Self, Event>,
    next: () => unknown extends Value ? unknown : Value | Promise<Awaited<Value>>,
  ): Eventually<Awaited<Value> | Termination | void>
  catch(error: unknown, emit: Emission<Arg, Self, Event>): Eventually<Awaited<Value> | void>
  transform(prop: Prop, arg: Arg, dot: Self, event: Event, signal: Signal): Eventually<Arg | void>
  moderate(
    prop: Prop,
    arg: Arg,
    dot: Self,
    event: Event,
    signal: Signal,
  ): Eventually<string | number | Termination | false | null | void>
}

type Kind = keyof Steps<unknown, unknown, unknown, unknown>

// What a middleware or handler returns is of no use to an event that has no result.
type ResultOf<Events, Path> = [Awaited<ValueOf<Events, Path>>] extends [void]
  ? unknown
  : ValueOf<Events, Path>

type StepOf<Name extends Kind, Events, Api, Options, Path> = Steps<
  HeardArgOf<Events, Path>,
  ResultOf<Events, Path>,
  Dot<Events, Api, Options>,
  EventOf<Path>
>[Name]

/** The signature of a method that takes a path and a function, and returns the undo. */
interface Intercept<Name extends Kind, After extends unknown[] = []> {
  <
    Events,
    Api,
    Options,
    const Path = unknown,
    Props extends PathPart[] = [],
    Before = unknown,
    Last = unknown,
  >(
    this: Typed<Events, Api, Options>,
    event: EventParameter<
      Events,
      Path,
      (...values: never) => void,
      Steps<unknown, unknown, Dot<Events, Api, Options>, string | undefined>[Name]
    >,
    ...rest: LaterParameters<
      Path,
      Props,
      Before,
      Last,
      Record<"full" | "short", StepOf<Name, Events, Api, Options, Path>>,
      After
    >
  ): () => void
}

/** What `middleware` adds to an instance. */
export interface MiddlewareApi {
  /** Wraps the emits on a path and below it. Unless it calls `next`, no listener runs. */
  use: Intercept<"use">
  /** Handles the failures of emits on a path and below it. To pass one on, throw it. */
  catch: Intercept<"catch">
  /** Replaces `arg` for the emits on a path and below it, with what it returns. */
  transform: Intercept<"transform", [options?: TransformOptions]>
  /** Returns a prop to append to the emits on exactly this path, or a `Termination`. */
  moderate: Intercept<"moderate">
}
