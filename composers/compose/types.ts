import type { Infer } from "../../kernel/call-types.js"
import type { OpenEvents } from "../../kernel/event-types.js"
import type { Composer, ComposerTypes, Dot } from "../../kernel/index.js"
import type { Part } from "../../kernel/types.js"
import type { AnyDot } from "./own.js"

type Self<Types> = Dot<
  OpenEvents & Part<Types, "events">,
  Part<Types, "needs"> & Part<Types, "api">,
  Part<Types, "options">
>

type Unset<Types> = Types extends { unset: infer Name } ? Name : never

// Every option has a value, but for those that the composer's types name as `unset`.
type Settings<Types, Options> = {
  readonly [Name in keyof Required<Options>]:
    Required<Options>[Name] | (Name extends Unset<Types> ? undefined : never)
}

/** What `defineComposer` takes. */
export interface ComposerDefinition<Types, Options, Result = void> {
  /** Names it in errors and in `dot.inspect()`. */
  name: string
  /** The composers that are added before it. */
  needs?: readonly ((dot: never) => unknown)[]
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
  setup(dot: Self<Types>, options: Settings<Types, Options>): Result
  /** Runs after `setup`, when options are given, with the `dot` that gave them. May refuse them. */
  configure?(dot: Self<Types>, options: Partial<Options>): void
}

// A call without an instance gets a count of parameters that leaves this overload out of its error.
type OnInstance<First, Instance, Options> = keyof AnyDot extends keyof First
  ? [dot: Instance | Infer<First>, options?: Options]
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
