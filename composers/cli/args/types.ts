import type { StandardSchemaV1 } from "@standard-schema/spec"
import type { Dot } from "../../../kernel/index.js"
import type { EventOf, Typed, ValueOf } from "../../compose/index.js"

/** One argument of an event. */
export interface Argument {
  /** Text is converted to it, and other values are refused. Default: nothing is converted. */
  type?: "string" | "number" | "boolean" | StandardSchemaV1
  /** Other names for it. One letter makes a short flag. Default: none. */
  alias?: string | readonly string[]
  /** Its value when neither the emit nor the environment gives one. Default: none. */
  default?: unknown
  /** Refuses an emit that leaves it without a value. Default `false`. */
  required?: boolean
  /** The only values that it takes. Default: any. */
  choices?: readonly (string | number)[]
  /** Makes it a list: a repeated flag, or the remaining positionals. Default `false`. */
  multiple?: boolean
  /** On a command line it is given by position, in the order declared. Default `false`. */
  positional?: boolean
  /** The environment variable that gives its value when the emit does not. Default: none. */
  env?: string
  /** Says what it is, in help and completion. Default: none. */
  description?: string
}

/** The arguments of an event, by name. */
export type Arguments = Readonly<Record<string, Argument>>

/** How an event appears as a command. */
export interface CommandOptions<Result = unknown> {
  /** Says what it does. Lists of commands show the first line. Default: none. */
  description?: string | undefined
  /** Other words for the command. Default: none. */
  alias?: string | readonly string[] | undefined
  /** Leaves it out of help, suggestions and completion. Default `false`. */
  hidden?: boolean | undefined
  /** Turns the result into what is printed without `--json`. Default: the result itself. */
  format?(result: Result): unknown
  /** Leaves emits on the paths below this one alone. Default `false`. */
  exact?: boolean | undefined
}

/** The options of flags that all commands take. */
export interface CommonOptions<Self = Dot, Declared = Arguments> {
  /** Gets their values, after the `setup` of `dot.cli` and before the command. Default: none. */
  setup?(dot: Self, flags: ArgFrom<Declared>): unknown
}

type Side = "input" | "output"

interface Primitives {
  string: string
  number: number
  boolean: boolean
}

type Item<Given, Of extends Side> = Given extends { choices: readonly (infer Choice)[] }
  ? Choice
  : Given extends { type: infer Type }
    ? Type extends StandardSchemaV1
      ? NonNullable<Type["~standard"]["types"]>[Of]
      : Primitives[Type & keyof Primitives]
    : "type" extends keyof Given
      ? unknown
      : string

type Value<Given, Of extends Side> = Given extends { multiple: true }
  ? Of extends "input"
    ? Item<Given, Of> | readonly Item<Given, Of>[]
    : Item<Given, Of>[]
  : Item<Given, Of>

type Defaulted = { default: NonNullable<unknown> | null }

type NamesOf<Declared, Kind> = {
  [Name in keyof Declared]: Declared[Name] extends Kind ? Name : never
}[keyof Declared]

type Demanded<Declared> = Exclude<
  NamesOf<Declared, { required: true }>,
  NamesOf<Declared, Defaulted | { env: string }>
>

type AliasOf<Given> = Given extends { alias: infer Alias extends string | readonly string[] }
  ? Alias extends readonly string[]
    ? Alias[number]
    : Alias
  : never

type Flat<Shape> = { [Name in keyof Shape]: Shape[Name] } & {}

type Shape<Declared, Present extends keyof Declared, Of extends Side> = {
  -readonly [Name in Present]: Value<Declared[Name], Of>
} & { -readonly [Name in Exclude<keyof Declared, Present>]?: Value<Declared[Name], Of> }

/** The `arg` that a listener gets from a declaration, after defaults and conversion. */
export type ArgFrom<Declared> = Flat<
  Shape<Declared, NamesOf<Declared, Defaulted | { required: true } | { multiple: true }>, "output">
>

type Emitted<Declared> =
  | Flat<
      Shape<Declared, Demanded<Declared>, "input"> & {
        -readonly [Name in keyof Declared as AliasOf<Declared[Name]>]?: Value<
          Declared[Name],
          "input"
        >
      }
    >
  | ([Demanded<Declared>] extends [never] ? undefined : never)

// The compiler shows the message, where it would otherwise say only `never`.
type DefaultOf<Given> = Given extends { default: number | boolean; type?: undefined }
  ? { "a default that is no string needs a type": true }
  : Value<Given, "input">

/** What inference lets through: a misspelt option, and a default of the wrong type. */
export type Checked<Declared> = {
  [Name in keyof Declared]: { default?: DefaultOf<Declared[Name]> } & Record<
    Exclude<keyof Declared[Name], keyof Argument>,
    never
  >
}

/** The event map that a declaration amounts to, for typing a composer that makes it. */
export type ArgsEvents<Path extends string, Declared, Known = unknown> = Record<
  `~args:${Path}`,
  { emitted: Emitted<Declared>; heard: ArgFrom<Declared> }
> &
  Record<Exclude<EventOf<Path>, keyof Known>, (arg?: unknown) => unknown>

/** What `args` adds to an instance. */
export interface ArgsApi {
  /** Declares flags that every command of a command line takes. Returns the instance. */
  args<Events, Api, Options, const Declared extends Arguments>(
    this: Typed<Events, Api, Options>,
    declaration: Declared & NoInfer<Checked<Declared>>,
    options?: NoInfer<CommonOptions<Dot<Events, Api, Options>, Declared>>,
  ): Dot<Events, Api, Options>
  /**
   * Declares the arguments of an event, or of a dot path below one, which also makes it a command.
   * A path that is declared again gains flags. Returns the instance, with the types of that `arg`.
   */
  args<Events, Api, Options, Path extends string, const Declared extends Arguments>(
    this: Typed<Events, Api, Options>,
    event: Path,
    declaration: Declared & NoInfer<Checked<Declared>>,
    options?: NoInfer<CommandOptions<Awaited<ValueOf<Events, Path>>>>,
  ): Dot<string extends Path ? Events : Events & ArgsEvents<Path, Declared, Events>, Api, Options>
}
