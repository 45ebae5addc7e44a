import type { StandardSchemaV1 } from "@standard-schema/spec"
import type { ComposerTypes, Dot, OpenEvents } from "../../../kernel/index.js"
import type { AnyDot, EventName, Infer, Typed } from "../../compose/index.js"
import type { PluginApi } from "./types.js"

/** An entry of `inject`: a service, or its `optional` form. */
export interface Injection<Value = unknown> {
  /** What identifies the service. */
  readonly name: string
  readonly isOptional: boolean
  /** Type-only: what the plugin gets. */
  readonly "~value"?: { value: Value }
}

/** A name under which one plugin gives a value to others. */
export interface Service<Value = unknown> extends Injection<Value> {
  /** For `inject`: the plugin also runs without the service, and then gets `undefined`. */
  readonly optional: Injection<Value | undefined>
}

type Values<Services> = {
  [Key in keyof Services]: Services[Key] extends Injection<infer Value> ? Value : never
}

/** The second argument of `setup`. */
export interface PluginContext<Options = undefined, Services = object> {
  /** What the schema made of the options of this load. */
  readonly options: Options
  /** The values of the injected services. They stay open until this plugin's clean-ups have run. */
  readonly services: Services
  /** Aborts when the plugin begins to stop. */
  readonly signal: AbortSignal
}

/** What a plugin adds to its host, and under `needs` what it asks of it, such as `Dot<HostEvents>`. */
export type PluginTypes = Pick<ComposerTypes, "events" | "needs" | "api" | "options">

type Field<Types, Name> = Name extends keyof Types ? Types[Name] : unknown

type TypesOf<Composer> = Composer extends { readonly "~composer"?: { types: infer Types } }
  ? Types
  : unknown

// One field of a composer's types, with that of the composers that it brings.
type Whole<Types, Name> = Field<Types, Name> &
  (Types extends { brings: infer Brought }
    ? OfAll<Brought extends readonly unknown[] ? Brought : [Brought], Name>
    : unknown)

/** One field of the types of all composers in a tuple. */
export type OfAll<Composers, Name> = Composers extends readonly [infer First, ...infer Rest]
  ? Whole<TypesOf<First>, Name> & OfAll<Rest, Name>
  : unknown

// What is needed may be a whole instance, or only methods.
type Needed<Needs, Name> = Needs extends { readonly "~dot": infer Parts }
  ? Field<Parts, Name>
  : Name extends "api"
    ? Needs
    : unknown

type Known<Types, Needs, Name> = Field<Types, Name> &
  Needed<Field<Types, "needs">, Name> &
  OfAll<Needs, Name>

// A plugin that names no events may use any.
type Instance<Types, Needs> = Dot<
  (unknown extends Known<Types, [], "events"> ? OpenEvents : unknown) &
    Known<Types, Needs, "events">,
  PluginApi & Known<Types, Needs, "api">,
  Known<Types, Needs, "options">
>

type Returned<Provides> = keyof Provides extends never
  ? unknown
  : Values<Provides> | PromiseLike<Values<Provides>>

type Output<Schema> = Schema extends StandardSchemaV1<unknown, infer Value> ? Value : undefined
type Input<Schema> = Schema extends StandardSchemaV1<infer Value, unknown> ? Value : undefined

/** What `definePlugin` takes. */
export interface PluginDefinition<Self, Schema, Inject, Provides, Needs> {
  /** Names it in errors, in `dot.inspect()`, and in the `before` and `after` of others. */
  name: string
  /** A Standard Schema for its options. Default: it takes none. */
  options?: Schema
  /** The composers that are added before `setup`, such as its slice of the store. Default: none. */
  needs?: Needs
  /** The services that it runs with, each under the key by which `setup` gets it. Default: none. */
  inject?: Inject
  /** The services that it gives, each under the key by which `setup` returns it. Default: none. */
  provides?: Provides
  /** The plugins whose listeners, middleware and transforms come after its own. Default: none. */
  before?: readonly string[]
  /** The plugins whose listeners, middleware and transforms come before its own. Default: none. */
  after?: readonly string[]
  /** Its default for the option `timeout` of `dot.plugin`. Default: the instance's. */
  timeout?: number
  /** Runs each time that the plugin starts. */
  setup: (
    dot: Self,
    context: NoInfer<PluginContext<Output<Schema>, Values<Inject>>>,
  ) => NoInfer<Returned<Provides>>
}

/** Type-only: an instance that either lacks each of these events, or has it with the same type. */
export interface AgreeingEvents<Events> {
  readonly "~dot": { events: object & { [Name in EventName<Events>]?: Field<Events, Name> } }
}

type Asked<Needs> =
  Needs extends Typed<infer Events, infer Api, infer Options> ? Typed<Events, Api, Options> : Needs

/** Type-only: what `dot.add` and `dot.plugin` read of a plugin. */
export interface CarriesTypes<Types, NeedsOptions = false> {
  readonly "~composer"?: {
    types: Omit<Types, "needs"> & {
      needs: Asked<Field<Types, "needs">> &
        AgreeingEvents<Field<Types, "events">> &
        (NeedsOptions extends true ? { "the plugin's options: call it with them": true } : unknown)
    }
    result: Promise<void>
  }
  readonly "~plugin"?: {
    events: Field<Types, "events">
    needs: Asked<Field<Types, "needs">>
    needsOptions: NeedsOptions
  }
}

/** A plugin with its options, for `dot.plugin` or `dot.add`. */
export interface ConfiguredPlugin<Types = unknown> extends CarriesTypes<Types> {
  (dot: AnyDot & Asked<Field<Types, "needs">>): Promise<void>
}

type IsRequired<Options> = undefined extends Options
  ? false
  : Record<never, never> extends Options
    ? false
    : true

/** What `definePlugin` gives. Call it with its options; if none are required, it may be passed as it is. */
export interface DefinedPlugin<Types = unknown, Options = undefined> extends CarriesTypes<
  Types,
  IsRequired<Options>
> {
  (
    ...options: IsRequired<Options> extends true ? [options: Options] : [options?: Options]
  ): ConfiguredPlugin<Types>
  <First = AnyDot>(
    ...values: OnInstance<First, AnyDot & Asked<Field<Types, "needs">>>
  ): Promise<void>
}

// A call without an instance gets a count of parameters that leaves this overload out of its error.
type OnInstance<First, Target> = keyof AnyDot extends keyof First
  ? [dot: Target | Infer<First>]
  : [first: Infer<First>, never, never]

/** The signature of `definePlugin`, for a plugin with these types. */
export interface DefinePlugin<Types> {
  <
    Schema extends StandardSchemaV1 | undefined = undefined,
    Inject extends Record<string, Injection> = Record<never, never>,
    Provides extends Record<string, Service> = Record<never, never>,
    const Needs extends readonly ((dot: never) => unknown)[] = [],
    Annotated = unknown,
  >(
    definition: PluginDefinition<
      NoInfer<Instance<Types, Needs>> & Annotated,
      Schema,
      Inject,
      Provides,
      Needs
    >,
  ): DefinedPlugin<
    {
      events: Field<Types, "events"> & OfAll<Needs, "events">
      api: PluginApi & Field<Types, "api"> & OfAll<Needs, "api">
      options: Field<Types, "options"> & OfAll<Needs, "options">
      needs: Asked<Field<Types, "needs">> & Asked<Annotated>
    },
    Input<Schema>
  >
}
