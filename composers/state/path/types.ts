import type { Path } from "./keys.js"

// A given path is followed key by key. No type here lists all the paths of a state, so the cost
// is the length of the path, however large or recursive the state.

type Split<
  Text extends string,
  Start extends string = "",
> = Text extends `${infer Head}.${infer Rest}`
  ? Head extends `${infer Escaped}\\`
    ? Split<Rest, `${Start}${Escaped}.`>
    : [`${Start}${Head}`, ...Split<Rest>]
  : [`${Start}${Text}`]

/** The keys of one path, as a tuple. */
export type KeysOf<Given> = Given extends string
  ? Split<Given>
  : Given extends readonly unknown[]
    ? Given
    : [Given]

/** The keys of a path that is spread over several arguments. */
export type KeysOfAll<Parts> = Parts extends readonly [infer First, ...infer Rest]
  ? [...KeysOf<First>, ...KeysOfAll<Rest>]
  : Parts extends readonly []
    ? []
    : string[]

/** What a path leads to if the state has no such key. No value fits it. */
export interface NoSuchKey<Key> {
  "the state has no key": Key
}

/** Stands for every key at once, as a capture does. */
export interface AnyKey {
  "any key": true
}

type Leaf =
  | string
  | number
  | bigint
  | boolean
  | symbol
  | null
  | undefined
  | Date
  | RegExp
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | ((...values: never) => unknown)

type NumberOf<Key> = Key extends `${infer Index extends number}` ? Index : Key

// Each step gives the declared type, and whether a value may be missing although it is declared.
type Member<Parent, Key extends keyof Parent> = [
  Parent[Key],
  Record<never, never> extends Record<keyof Parent, 0> ? undefined : never,
]

type Item<List extends readonly unknown[], Key> = Key extends "length"
  ? [List["length"], never]
  : `${Key & (string | number)}` extends infer Index extends keyof List & `${number}`
    ? [List[Index], never]
    : Key extends "$end" | (number extends List["length"] ? number | `${number}` : never)
      ? [List[number], undefined]
      : number extends NumberOf<Key>
        ? [List[number], undefined]
        : [never, undefined]

type Step<Parent, Key> = Parent extends Leaf
  ? [never, undefined]
  : Parent extends readonly unknown[]
    ? Item<Parent, Key extends AnyKey ? number : Key>
    : [keyof Parent] extends [never]
      ? [unknown, never]
      : Key extends AnyKey
        ? Member<Parent, keyof Parent>
        : Key extends keyof Parent
          ? Member<Parent, Key>
          : NumberOf<Key> extends infer Index extends keyof Parent
            ? Member<Parent, Index>
            : `${Key & number}` extends infer Name extends keyof Parent
              ? [Name] extends [never]
                ? [never, undefined]
                : Member<Parent, Name>
              : [never, undefined]

type BigintKey<Key extends bigint> = bigint extends Key ? number : `${Key}`

type Follow<Value, Keys, Gap = never> = unknown extends Value
  ? [unknown, never]
  : Keys extends readonly [infer Key, ...infer Rest]
    ? Step<Value, Key extends bigint ? BigintKey<Key> : Key> extends infer Next extends [
        unknown,
        unknown,
      ]
      ? [Next[0]] extends [never]
        ? [NoSuchKey<Key>, never]
        : Follow<Next[0], Rest, Gap | Next[1]>
      : never
    : Keys extends readonly []
      ? [Value, Gap]
      : [unknown, never]

/** The type that the state declares at these keys: what may be written there. */
export type Declared<State, Keys> = Follow<State, Keys>[0]

/** What reading these keys gives: also `undefined`, if something on the way may be missing. */
export type Found<State, Keys> =
  // Conditional, so that errors and users' declarations show the value's type, not this alias.
  Follow<State, Keys> extends infer Step extends [unknown, unknown] ? Step[0 | 1] : never

/** What reading a path of a state gives. */
export type ValueAt<State, Given extends Path> = Found<State, KeysOf<Given>>

/** `Then` if the state has these keys, otherwise `Else`. */
export type IfValid<State, Keys, Then, Else> = [
  Extract<Declared<State, Keys>, NoSuchKey<unknown>>,
] extends [never]
  ? Then
  : Else

type Names<Value> = Value extends Leaf
  ? never
  : Value extends readonly unknown[]
    ? "0" | "$end" | "length"
    : keyof Value & string

// The paths that branch off where this one goes wrong: the editor's completions, and the error.
type Nearby<Value, Text, Start extends string = ""> = Text extends `${infer Head}.${infer Rest}`
  ? [Step<Value, Head>[0]] extends [never]
    ? `${Start}${Names<Value>}`
    : Nearby<Step<Value, Head>[0], Rest, `${Start}${Head}.`>
  : `${Start}${Names<Value>}`

/** A path parameter: the path itself if the state has it, otherwise what might have been meant. */
export type ValidPath<State, Given, Keys = KeysOf<Given>> = IfValid<
  State,
  Keys,
  Given,
  NoInfer<Given extends string ? Nearby<State, Given> : Declared<State, Keys>>
>

/** What `set` takes at these keys: a value, or a function from the old value to the new. */
export type Update<State, Keys> =
  unknown extends Declared<State, Keys>
    ? AnyUpdate
    : | Exclude<Declared<State, Keys>, (...values: never) => unknown>
      | ((previous: Found<State, Keys>) => Declared<State, Keys>)

// A method, so that an updater can annotate its parameter.
type AnyUpdate =
  { update(previous: unknown): unknown }["update"] | NonNullable<unknown> | null | undefined

type Patch<Value> = Value extends Leaf
  ? never
  : Value extends readonly (infer Entry)[]
    ? readonly Entry[] | Exclude<Entry, readonly unknown[]>
    : Partial<Value>

/** What `merge` takes at these keys. */
export type Mergeable<State, Keys> =
  unknown extends Declared<State, Keys> ? unknown : Patch<Declared<State, Keys>>

/** As many parameters as were given, each of which shows the `Reason` in the compiler's error. */
export type Refused<Given extends readonly unknown[], Reason> = {
  [Index in keyof Given]: NoInfer<Reason>
}

/** Stands in an error where a path holds another type than it must. No value fits it. */
export interface PathTo<Value> {
  "the path must hold": Value
}

/** `Then` if a `Value` may be written at these keys, otherwise a type that says what must be there. */
export type IfHolds<State, Keys, Value, Then, Else = PathTo<Value>> = [Value] extends [
  Declared<State, Keys>,
]
  ? Then
  : Else
