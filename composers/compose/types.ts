import type { Infer } from "../../kernel/call-types.js"
import type { Brought, BroughtComposers, Part, Stated } from "../../kernel/composer-types.js"
import type { OpenEvents } from "../../kernel/event-types.js"
import type { Composer, ComposerTypes, Dot } from "../../kernel/index.js"
import type { AnyDot } from "./own.js"

/** Type-only: the part of a composer's API that names its controls, and those that defer. */
export interface TakesControls<Controls, Deferring = unknown> {
  readonly "~controls"?: { all: Controls; deferring: Deferring }
}

/** The API of a composer with `inherit: true`. Namespaces have these methods too. */
export type Inherited<Api> = Api & { readonly "~inherited"?: Record<keyof Api, true> }

/** Type-only: on the `dot` of `setup`, what `provide` is checked against. */
export interface Declares<Api, Caller> {
  readonly "~declares"?: { api: Api; caller: Caller }
}

type Instance<Types> = Dot<
  OpenEvents & Part<Types, "events">,
  Part<Types, "needs"> & Part<Types, "api">,
  Part<Types, "options">
>

type Self<Types, Needs> = Instance<Types & TypesFrom<Needs>> &
  Declares<Stated<Types, "api">, Instance<Types & TypesFrom<Needs>>>

// The parameters of up to four overloads. Of a generic method, they are the constraints.
type AnyParameters<Method> = Method extends {
  (...values: infer First): unknown
  (...values: infer Second): unknown
  (...values: infer Third): unknown
  (...values: infer Fourth): unknown
}
  ? First | Second | Third | Fourth
  : never

// Whether these parameters and this result say all about a method: it is neither generic nor
// overloaded.
type IsPlain<Method, Values extends unknown[], Result> = [
  (...values: Values) => Result,
  AnyParameters<Method>,
  unknown,
] extends [Method, Values, ThisParameterType<Method>]
  ? true
  : false

// No type puts a parameter ahead of a generic or overloaded signature, so any function may
// implement one. The other member of that union gives the function's parameters their types.
type Member<Declared, Caller> = Declared extends (...values: infer Values) => infer Result
  ? IsPlain<Declared, Values, Result> extends true
    ? (caller: Caller, ...values: Values) => Result
    : ((caller: Caller, ...values: AnyParameters<Declared>) => unknown) | CallableFunction
  : Declared

// `Then` while `Subject` is a type parameter, against which nothing can be checked, and otherwise
// `never`. The compiler puts off such a test, and meanwhile indexes by both its branches.
type WhileGeneric<Subject, Then> = { generic: Then }[[Subject] extends [unknown]
  ? never
  : "generic"]

type AnyMember = ((caller: Dot, ...values: never[]) => unknown) | object

/** What `provide` takes: some of the declared API, or any members if none is declared. */
export type Members<Api, Caller> =
  | WhileGeneric<Api, Record<string, AnyMember>>
  | (unknown extends Api
      ? Record<string, AnyMember>
      : { [Name in keyof Api]?: Member<Api[Name], Caller> | WhileGeneric<Api[Name], AnyMember> })

/** A list of composers. */
export type Composers = readonly ((dot: never) => unknown)[]

/** The types that a list of composers brings, if the compiler knows which they are. */
export type TypesFrom<Needs> = Needs extends readonly [unknown, ...unknown[]]
  ? {
      api: Brought<Needs, "api">
      options: Brought<Needs, "options">
      events: Brought<Needs, "events">
    }
  : unknown

type Unset<Types> = Types extends { unset: infer Name } ? Name : never

// Every option has a value, but for those that the composer's types name as `unset`.
type Settings<Types, Options> = {
  readonly [Name in keyof Required<Options>]:
    Required<Options>[Name] | (Name extends Unset<Types> ? undefined : never)
}

interface Fields<Types, Options, Result, Needs> {
  /**
   * A text that no other composer has, such as its package's name. Composers with one `id` count as
   * one, so a program may load that package twice. Default: none.
   */
  id?: string
  /** Names it in errors and in `dot.inspect()`. */
  name: string
  /** The composers that are added before it. */
  needs?: Needs
  /** Whether namespaces get it too, with its configuration. Default: `false`. */
  inherit?: boolean
  /**
   * Every option with its default, which may be `undefined` if the types name it as `unset`. An
   * option that is not here is refused. Default: none.
   */
  defaults?: Settings<Types, Options>
  /**
   * Runs once for an instance. `options` is live, because a configuration may come later: read it
   * when it is needed.
   */
  setup(dot: Self<Types, Needs>, options: Settings<Types, Options>): Result
  /** Runs after `setup`, when options are given, with the `dot` that gave them. May refuse them. */
  configure?(dot: Self<Types, Needs>, options: Partial<Options>): void
}

// What the types promise, the definition has to do.
type Promised<Types> = (
  | WhileGeneric<Types, unknown>
  | (Types extends { brings: unknown } ? { needs: Readonly<BroughtComposers<Types>> } : unknown)
) &
  (
    | WhileGeneric<Stated<Types, "api">, unknown>
    | ("~inherited" extends keyof Stated<Types, "api"> ? { inherit: true } : unknown)
  )

/** What `defineComposer` takes. */
export type ComposerDefinition<Types, Options, Result = void, Needs = Composers> = Fields<
  Types,
  Options,
  Result,
  Needs
> &
  Promised<Types>

// A call without an instance gets a count of parameters that leaves this overload out of its error.
type OnInstance<First, Target, Options> = keyof AnyDot extends keyof First
  ? [dot: Target | Infer<First>, options?: Options]
  : [first: Infer<First>, never, never]

/** A composer that can be added as it is, configured first, or called on an instance. */
export interface DefinedComposer<Types extends ComposerTypes, Options = never, Result = void> {
  (options?: Partial<Options>): Composer<Types, Result>
  <First = AnyDot>(
    ...values: OnInstance<First, AnyDot & Part<Types, "needs">, Partial<Options>>
  ): Result
  /** Type-only: what `add` reads. */
  readonly "~composer"?: { types: Types; result: Result }
}
