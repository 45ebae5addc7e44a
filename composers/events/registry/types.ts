import type { StandardSchemaV1 } from "@standard-schema/spec"
import type { Dot } from "../../../kernel/index.js"
import type { EventName, Typed } from "../../compose/index.js"

/** The options of an instance: `dot.add(registry(options))`. */
export interface RegistryOptions {
  /** Refuses to emit, or listen to, an event that is not registered. Default `false`. */
  strict?: boolean | undefined
}

/** What `dot.register` takes for one event. It holds for every path below that event. */
export interface EventOptions<Schema extends object = object> {
  /**
   * Checks `arg`: a Standard Schema, whose output the listeners get; a JSON Schema; or a `Validator`
   * of `@cfworker/json-schema`. Default: any argument passes.
   */
  schema?: Schema | undefined
  /** The channels that its emits and listeners may name. Default: any. */
  channels?: string | readonly string[] | undefined
  /** Gives each listener a deep copy of `arg`. Default `false`. */
  clone?: boolean | undefined
  /** The most listeners that it may have. Default `Infinity`. */
  maxListeners?: number | undefined
  /** If the event is registered already, keeps that registration and does not fail. Default `false`. */
  shared?: boolean | undefined
  /** What the event means, for `dot.registered()`. Default: none. */
  description?: string | undefined
}

/** One entry of `dot.registered()`. */
export interface RegisteredEvent extends EventOptions {
  event: string
  channels?: readonly string[]
}

type Declared<Arg> = unknown extends Arg ? (arg?: unknown) => unknown : (arg: Arg) => unknown

/**
 * For an event map: states that these events are registered with a schema, so that an emit may pass
 * them `unknown` data as `{ arg: data }`.
 */
export type Validated<Name extends string> = Record<`~args:${Name}`, object>

// Where a schema takes something else than it gives, emitters and listeners see different types.
type Sides<Name extends string, Input, Output> = [Input, Output] extends [Output, Input]
  ? unknown
  : Record<`~args:${Name}`, { emitted: Input; heard: Output }>

// A name that the map has keeps its types.
type Entry<Events, Name extends string, Schema> =
  Name extends EventName<Events>
    ? unknown
    : [Schema] extends [never]
      ? Record<Name, Declared<unknown>>
      : Schema extends StandardSchemaV1<infer Input, infer Output>
        ? Record<Name, Declared<Output>> & Sides<Name, Input, Output>
        : Record<Name, Declared<unknown>>

// A name that is known only at run time leaves the types as they are.
type Registered<Events, Api, Options, Name extends string, Schema> = string extends Name
  ? Dot<Events, Api, Options>
  : Dot<
      Events & Entry<Events, Name, Schema> & ([Schema] extends [never] ? unknown : Validated<Name>),
      Api,
      Options
    >

/** What `registry` adds to an instance. */
export interface RegistryApi {
  /** Declares an event and creates its helper. Returns the instance, typed with that event. */
  register<Events, Api, Options, Name extends string, Schema extends object = never>(
    this: Typed<Events, Api, Options>,
    event: Name,
    options?: EventOptions<Schema>,
  ): Registered<Events, Api, Options, Name, Schema>
  /** Withdraws an event's registration, and tells whether it had one. Its listeners stay. */
  unregister(event: string): boolean
  /** Lists the registered events, oldest first. */
  registered(): RegisteredEvent[]
}
