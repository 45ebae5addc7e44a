import type { Dot } from "./types.js"

/** The path of an emit below its event. The array belongs to that emit. */
export type Prop = string[]

/** The emitter's own data about an emit. */
export type Meta = Record<string, unknown>

/** What the listeners of one emit share. Each field is `undefined` until set. */
export interface Signal<Arg = unknown, Value = unknown> {
  /** Stops the later listeners. */
  cancel?: boolean
  /** Replaces `arg` for the later listeners. */
  arg?: Arg
  /** The result of the emit. */
  value?: Value
  /** Computes the result after the listeners, even `undefined`. */
  valueFn?(prop: Prop, arg: Arg, dot: Dot, event: string, signal: Signal<Arg, Value>): Value
  /** The promise that the emit returns when it has no value. */
  valuePromise?: Promise<unknown>
  /** The emit's metadata. */
  meta?: Meta
}

/** A listener as the seams see it. `event` is `undefined` only for the pathless `dot()`. */
export type Callback = (
  prop: Prop,
  arg: unknown,
  dot: Dot,
  event: string,
  signal: Signal,
) => unknown

/** One registration of a listener. */
export interface Subscription {
  /** The event and props. No emit reaches a path with a symbol; a `find` wrapper serves those. */
  readonly path: readonly (string | symbol)[]
  /** The path with its later strings split at their dots too, if they have any. It is heard as well. */
  readonly dotted?: readonly string[] | false
  /** For a path with a symbol: the keys with which the emits that it hears start, if that is known. */
  readonly starts?: readonly (readonly string[])[] | undefined
  /** `any` also hears the paths below. */
  readonly kind: "on" | "any"
  /** The function as it was given, by which `off` finds it. */
  readonly fn: Callback
  /** The `dot` that it was registered on, which it receives. */
  readonly dot: Dot
  /** What `call` runs: `fn`, or a wrapper around it. */
  run: Callback
  /** The options that no composer has taken yet. */
  options?: Readonly<Record<string, unknown>> | undefined
  /** The options that composers have taken. */
  taken?: Readonly<Record<string, unknown>>
  /** True from registration until removal. A repeat of a registered listener never gets it. */
  active?: boolean
  /** Removes it, or the registration that it repeats. Set by `subscribe`. */
  off?: () => void
  /** Runs once it is removed, by whatever means. */
  onOff?: () => void
  /**
   * Lets go of the helper that it keeps.
   * @internal
   */
  release?: () => void
}

/** A promise in the pending set. */
export interface Pending<Value = unknown> extends Promise<Value> {
  /** The event, or other name, that it was tracked under. */
  name?: string
  /** The props of that event. */
  prop?: readonly string[]
}

// The kernel's types need neither the DOM's nor Node's.
type Abort = typeof globalThis extends { AbortSignal: { prototype: infer Found } } ? Found : unknown

/** The plain state object of an instance. */
export interface State {
  /** The promises of unfinished emits and loads. */
  events: Set<Pending>
  /** Aborts when the run is to end. A request handler and `dot.cli` set it. */
  signal?: Abort | undefined
  [key: string | symbol]: unknown
}

/** A node of the listener tree. */
export interface Branch {
  readonly parent?: Branch
  next?: Map<unknown, Branch>
  any?: Map<Callback | Subscription, Subscription>
  on?: Map<Callback | Subscription, Subscription>
  /** Cached: the `any` listeners from the root down to here. */
  path?: readonly Subscription[]
  /** Cached: the listeners of an emit that ends here. */
  emit?: readonly Subscription[]
}

/**
 * An event's helper, and who keeps it.
 * @internal
 */
export interface Helper {
  readonly value?: unknown
  holds: number
  /** Whether any of those who have kept it has not let it yield. */
  firm?: boolean
  readonly release: () => void
}

/** The five functions through which the kernel does its work. Composers call or wrap them. */
export interface Seams {
  /** Emits with no parsing. Pass a `signal` to read it afterwards; wrappers hand it on. */
  emit: (
    event: string | undefined,
    prop: Prop,
    arg?: unknown,
    meta?: Meta,
    signal?: Signal,
  ) => unknown
  /** Registers a listener and returns the function that removes it. */
  subscribe: (listener: Subscription) => () => void
  /** Gives the listeners of a path, in order. The list is cached: do not change it. */
  find: (event: string | undefined, prop: Prop, signal?: Signal) => readonly Subscription[]
  /** Calls one listener for one emit, unless it has been removed or the emit cancelled. */
  call: (
    listener: Subscription,
    event: string | undefined,
    prop: Prop,
    arg: unknown,
    signal: Signal,
  ) => unknown
  /** Keeps work in the pending set until it ends. Use the promise that it returns from then on. */
  track: <Value>(promise: Promise<Value>, name: string | undefined, prop?: Prop) => Promise<Value>
}

/** The seams, and the records that they work on. */
export interface Core extends Seams {
  /**
   * Makes an event's helper if its name is free, and keeps it until the returned function is called
   * or the caller's plugin is disposed. One that `yields` gives way to a composer's method.
   */
  helper(name: string, yields?: boolean): () => void
  /**
   * The helpers, by name.
   * @internal
   */
  readonly helpers: Map<string, Helper>
  /**
   * The root of the listener tree. Its shape may change: others read it by `listSubscriptions`.
   * @internal
   */
  readonly tree: Branch
  /** The composers that were added, each with what adding it again does. */
  readonly composers: Map<object, (caller: Dot) => unknown>
}
