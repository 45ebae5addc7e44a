import type { Dot } from "../../../kernel/index.js"
import type { Addable, EventName, EventOf, IfOpen, Typed, ValueOf } from "../../compose/index.js"

/** The defaults of an instance: `dot.add(plugin(options))`. */
export interface PluginDefaults {
  /** Milliseconds that a set-up, draining, and each async clean-up may take. Default 10,000. */
  timeout?: number | undefined
  /** The most emits that may wait for one lazy plugin. Default 10,000. */
  limit?: number | undefined
}

/** The options of one plugin. */
export interface PluginOptions extends Pick<PluginDefaults, "timeout"> {
  /** Names it in errors and in `dot.inspect()`. Default: the name of the composer function. */
  name?: string | undefined
  /** Its listeners skip the emits that it makes itself. Default `false`. */
  ignoreOwn?: boolean | undefined
  /**
   * Its clean-ups wait up to `timeout` for its running listeners. Default: `true` for a plugin from
   * `definePlugin`, otherwise `false`.
   */
  drain?: boolean | undefined
}

/** The options of one lazy plugin. */
export interface LazyOptions extends PluginOptions, PluginDefaults {}

/** Where a plugin is in its life. Only one that injects services can be `"waiting"` or `"failed"`. */
export type PluginStatus = "waiting" | "loading" | "active" | "failed" | "disposed"

// The symbol's type is there only if the user's `lib` has it.
type AsyncDisposer = SymbolConstructor extends { asyncDispose: infer Key extends symbol }
  ? Record<Key, () => Promise<void>>
  : object

/** A loaded plugin. `await using` disposes it. */
export interface Plugin extends AsyncDisposer {
  readonly name: string
  readonly status: PluginStatus
  readonly disposed: boolean
  /** Undoes everything that it added, newest first. Rejects, at the end, if a clean-up failed. */
  readonly dispose: () => Promise<void>
}

/** A plugin whose set-up may still be running. It can be disposed already. */
export interface LoadingPlugin extends Promise<Plugin>, Pick<Plugin, "dispose"> {}

// The first emit cannot return a value at once, as the code for it has yet to arrive.
type CanWait<Value> = [Value] extends [PromiseLike<unknown> | void]
  ? true
  : Promise<Awaited<Value>> extends Value
    ? [Extract<Value, PromiseLike<unknown>>] extends [never]
      ? false
      : true
    : false

type LazyEvent<Events> = IfOpen<
  Events,
  string,
  {
    [Name in EventName<Events>]: CanWait<ValueOf<Events, [Name]>> extends true
      ? EventOf<Name>
      : never
  }[EventName<Events>]
>

type Differs<First, Second> = [First, Second] extends [Second, First] ? false : true

/** The events to which two maps give different types. */
export type Conflicts<Events, Added> = {
  [Name in EventName<Added> & EventName<Events>]: Differs<
    Events[Name & keyof Events],
    Added[Name & keyof Added]
  > extends true
    ? Name
    : never
}[EventName<Added> & EventName<Events>]

// For a plugin from `definePlugin`. The objects are messages: no plugin fits them, and the
// compiler's error shows them.
type Objection<Self, Events, Declared> = Declared extends { needsOptions: true }
  ? { "call this plugin with its options": true }
  : Declared extends { events: infer Added; needs: infer Needs }
    ? [Conflicts<Events, Added>] extends [never]
      ? [Self] extends [Needs]
        ? unknown
        : { "the instance lacks": Needs }
      : { "the instance has another type for the event": Conflicts<Events, Added> }
    : unknown

type Checked<Self, Events, Declared> = [Objection<Self, Events, Declared>] extends [
  infer Found extends object,
]
  ? NoInfer<Found>
  : NoInfer<Addable<Self>> & { readonly "~plugin"?: Declared }

/** What `plugin` adds to an instance. */
export interface PluginApi {
  /** Runs a composer, or an `import()` of one, in a scope that can be disposed. */
  plugin<Events, Api, Options, Declared = unknown>(
    this: Typed<Events, Api, Options>,
    composer: Checked<Dot<Events, Api, Options>, Events, Declared>,
    options?: PluginOptions,
  ): LoadingPlugin
  /** Runs `cleanUp` when this plugin stops or, on the instance, at `shutdown`. Returns a function that runs it early. */
  onDispose(cleanUp: () => unknown): () => void
  /**
   * Creates the helpers of `events` now, and loads their plugin on the first emit. Returns the
   * function that withdraws it, loaded or not.
   */
  lazy<Events, Api, Options>(
    this: Typed<Events, Api, Options>,
    events: NoInfer<LazyEvent<Events> | readonly LazyEvent<Events>[]>,
    load: () => NoInfer<Addable<Dot<Events, Api, Options>>>,
    options?: LazyOptions,
  ): () => Promise<void>
}
