import type { Composer } from "../../../kernel/index.js"
import type { AnyDot } from "../../compose/index.js"
import type {
  AnyKey,
  Declared,
  Found,
  IfHolds,
  IfValid,
  KeysOf,
  KeysOfAll,
  Mergeable,
  Path,
  PathTo,
  Refused,
  Update,
  ValidPath,
} from "../path/internal.js"
import type { Op } from "./operations.js"

/** The limits of a store: `store(initialState, options)`. */
export interface StoreOptions {
  /** Milliseconds that async `before` watchers may hold a write. Default 10,000. */
  timeout?: number | undefined
  /** The most writes that may wait, or that watchers may make in answer to one. Default 100,000. */
  limit?: number | undefined
}

/** The options of one watcher. */
export interface WatchOptions {
  /** A `"before"` watcher runs ahead of the write, and refuses it by throwing. Default `"after"`. */
  when?: "before" | "after" | undefined
  /** The kinds of write that it hears. Default: all. */
  op?: Op | readonly Op[] | undefined
  /** Removes it at its first call. Default `false`. */
  once?: boolean | undefined
  /** Calls it only with a value that is there, and at once if one is already. Default `false`. */
  exists?: boolean | undefined
}

/** The write that a watcher is told of. */
export interface Change {
  readonly op: Op
  /** The keys that were written, with `$end` as an index. */
  readonly path: readonly string[]
  /** The value there after the write. */
  readonly value: unknown
  /** The value there before it. */
  readonly previous: unknown
  /** Gives the captures of a path whose value changed, otherwise `false`. */
  readonly test: (path: Path) => Record<string, string> | false
}

/** What a watcher gets. */
export interface WatchEvent<Value = unknown, State = unknown, Params = Record<string, string>> {
  /** The keys of the watched value, with captures filled in. */
  readonly path: readonly string[]
  /** The keys that `{name}` segments captured. */
  readonly params: Params
  readonly value: Value
  readonly previous: Value
  readonly op: Op
  /** The whole state after the write. */
  readonly state: State
  /** The whole state before it. */
  readonly prevState: State
  readonly change: Change
}

type Captured<Keys> = {
  [Index in keyof Keys]: Keys[Index] extends `{${string}}` ? AnyKey : Keys[Index]
}

type WatchedKeys<Given> = Given extends string ? Captured<KeysOf<Given>> : KeysOf<Given>

type CaptureName<Key> = Key extends `{${infer Name}}` ? Name : never

type ParamsOf<Given> = string extends Given
  ? Record<string, string>
  : Record<Given extends string ? CaptureName<KeysOf<Given>[number]> : never, string>

type Watched<State, Given> = WatchEvent<Found<State, WatchedKeys<Given>>, State, ParamsOf<Given>>

type Parts = readonly Path[]

// One argument is left to the overload for one path. An overload whose count of parameters differs
// from the call's stays out of its error, which is then a plain one.
type IfSeveral<Given extends Parts, Then> = Given["length"] extends 1 ? [] : Then

type ValidParts<State, Given extends Parts> = IfValid<
  State,
  KeysOfAll<Given>,
  Given,
  Given extends readonly [infer Only]
    ? [NoInfer<ValidPath<State, Only>>]
    : Refused<Given, Declared<State, KeysOfAll<Given>>>
>

type Writes<State, Given extends Parts, Value> = IfSeveral<
  Given,
  [...path: ValidParts<State, Given>, value: Value]
>

type Holding<State, Given extends Parts, Value> = IfValid<
  State,
  KeysOfAll<Given>,
  IfHolds<State, KeysOfAll<Given>, Value, Given, Refused<Given, PathTo<Value>>>,
  ValidParts<State, Given>
>

type Seen<State, Given, Exists> = [Exists] extends [true]
  ? Watched<State, Given> & { readonly value: NonNullable<unknown> | null }
  : Watched<State, Given>

/** The methods of a store whose state has this type. One with more keys stands in for it. */
export interface StoreMethods<
  /** @ts-expect-error Stated, so that a composer can ask for only its part of the state. */
  out State,
> {
  /** Gives the value at a path, or `undefined`. With no path, the whole state. */
  get<const Given extends Path>(path: ValidPath<State, Given>): Found<State, KeysOf<Given>>
  get<const Given extends Parts>(
    ...path: IfSeveral<Given, ValidParts<State, Given>>
  ): Found<State, KeysOfAll<Given>>

  /** Writes a value, or what an updater makes of the old one. Resolves after the watchers. */
  set<const Given extends Path>(
    path: ValidPath<State, Given>,
    value: Update<State, KeysOf<Given>>,
  ): Promise<void>
  set<const Given extends Parts>(
    ...values: Writes<State, Given, Update<State, KeysOfAll<Given>>>
  ): Promise<void>

  /** Assigns to the object at a path, appends to the array there, or sets a missing value. */
  merge<const Given extends Path>(
    path: ValidPath<State, Given>,
    value: NoInfer<Mergeable<State, KeysOf<Given>>>,
  ): Promise<void>
  merge<const Given extends Parts>(
    ...values: Writes<State, Given, Mergeable<State, KeysOfAll<Given>>>
  ): Promise<void>

  /** Removes the key at a path. In an array, the later items move up. */
  delete<const Given extends Path>(path: ValidPath<State, Given>): Promise<void>
  delete<const Given extends Parts>(
    ...path: IfSeveral<Given, ValidParts<State, Given>>
  ): Promise<void>

  /** Replaces the value at a path by its boolean opposite. */
  toggle<const Given extends Parts>(...path: Holding<State, Given, boolean>): Promise<void>

  /** Writes the current time, as `Date.now()` gives it. */
  time<const Given extends Parts>(...path: Holding<State, Given, number>): Promise<void>

  /** Calls `watcher` when the value at a path changes. Returns the function that removes it. */
  watch<const Given extends Path, Exists extends boolean | undefined = undefined>(
    path: ValidPath<State, Given, WatchedKeys<Given>>,
    watcher: (event: NoInfer<Seen<State, Given, Exists>>) => unknown,
    options?: WatchOptions & { exists?: Exists },
  ): () => void
}

type UntypedWatcher = { watcher(event: WatchEvent): unknown }["watcher"]

// In an intersection, methods add up as overloads, and the untyped ones would accept what the typed
// ones refuse. Once there is a state they take no arguments, which keeps them out of errors and of
// the editor's way, and no `this`.
type Until<Open, Typed = []> = Record<string, Open> & { typed: Typed }
type Caller = Until<unknown, { "give it a path": true }>
type Untyped<After extends unknown[] = []> = Until<[first: Path, ...rest: Parts, ...After]>

/** What a store adds to an instance before its state is known: any path, with `unknown` values. */
export interface UntypedStore {
  /** Type-only: the state. */
  readonly "~state": unknown
  /** Type-only: which paths the methods take. */
  readonly "~paths": string
  get(): this["~state"]
  get(...path: Untyped[this["~paths"]]): unknown
  set(
    this: Caller[this["~paths"]],
    ...values: Untyped<[value: Update<unknown, []>]>[this["~paths"]]
  ): Promise<void>
  set(
    this: Caller[this["~paths"]],
    ...values: Untyped<[value: unknown]>[this["~paths"]]
  ): Promise<void>
  merge(
    this: Caller[this["~paths"]],
    ...values: Untyped<[value: unknown]>[this["~paths"]]
  ): Promise<void>
  delete(...path: Untyped[this["~paths"]]): Promise<void>
  toggle(this: Caller[this["~paths"]], ...path: Untyped[this["~paths"]]): Promise<void>
  time(this: Caller[this["~paths"]], ...path: Untyped[this["~paths"]]): Promise<void>
  watch(
    this: Caller[this["~paths"]],
    ...values: Until<[path: Path, watcher: UntypedWatcher, options?: WatchOptions]>[this["~paths"]]
  ): () => void
  /** Makes all the writes of `work` as one, or none if it throws. Watchers see the net change. */
  batch(work: () => unknown): Promise<void>
}

/** Type-only: marks a store whose state is known. */
export interface HasState<State> {
  readonly "~state": State
  readonly "~paths": "typed"
}

/** What `store` adds to an instance. Without a state, any path is allowed. */
export type StoreApi<State = unknown> = UntypedStore &
  (unknown extends State ? unknown : StoreMethods<State> & HasState<State>)

/** The state of an instance's store, or `unknown` if it was given none. */
export type StateOf<Instance> = Instance extends { "~state": infer State } ? State : unknown

/** The event that announces each write. Its props are the op and the keys. */
export interface StoreEvents {
  store: (value: unknown) => void
}

type StoreTypes<State> = {
  api: StoreApi<State>
  events: StoreEvents
}

// Conditional, since the compiler puts off a generic call that plainly returns a function. In a
// plugin's `needs`, the state would then come too late for the `dot` of its `setup`.
type Slice<State> = [State] extends [unknown]
  ? Composer<StoreTypes<keyof State extends never ? unknown : State>>
  : never

/** The forms of `store`. */
export interface Store {
  (dot: AnyDot, initialState?: object, options?: StoreOptions): void
  (): Composer<StoreTypes<unknown>>
  <State extends object>(initialState: State, options?: StoreOptions): Slice<State>
  /** Type-only: what `add` reads. */
  readonly "~composer"?: { types: StoreTypes<unknown>; result: void }
}
