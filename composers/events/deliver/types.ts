import type {
  EmitArguments,
  EventParameter,
  PathPart,
  TakesControls,
  Typed,
  ValueOf,
} from "../../compose/index.js"
import type { MetaApi } from "../meta/index.js"

/** The options of an instance: `dot.add(deliver(options))`. */
export interface DeliverOptions {
  /** The most emits that may wait for one `serial` listener. Default 10,000. */
  limit?: number | undefined
}

/** How many listeners an emit waits for: a count, or a share from above 0 to 1, rounded up. */
export type Quorum = ({ count: number; share?: never } | { share: number; count?: never }) & {
  /** Counts the listeners that failed too. Default `false`. */
  settled?: boolean
}

/** What `deliver` lets `dot.with` take. With any of them, an emit returns a promise. */
export interface DeliverControls {
  /** Starts the emit after the current task. Default `false`. */
  defer?: boolean | undefined
  /** The most listeners of the emit that run at a time; 1 is a chain. Default `Infinity`. */
  concurrency?: number | undefined
  /** Resolves once this many listeners have succeeded. Default: waits for all. */
  quorum?: number | Quorum | undefined
  /** Milliseconds until the emit rejects. Its listeners go on. Default `Infinity`. */
  timeout?: number | undefined
}

/** The listener options of `deliver`. */
export interface DeliverListenerOptions {
  /** Calls it after the current task. Default `false`. */
  defer: boolean
  /** Gives it a deep copy of `arg`. Default: as the event was registered, or else `false`. */
  clone: boolean
  /** Gives it one emit at a time, in order. Default `false`. */
  serial: boolean
}

// A listener that only observes has no value to give, whatever its event's result.
type Outcomes<Value> = PromiseSettledResult<Awaited<Value> | undefined>[]

/** What `deliver` adds to an instance. */
export interface DeliverApi extends MetaApi, TakesControls<DeliverControls, DeliverControls> {
  /**
   * Emits, and resolves to the outcome of each listener in order. One failure stops no other.
   * `pluginOf(outcome)` names the plugin of its listener.
   */
  gather<Events, const Path = unknown, Props extends PathPart[] = [], Boxed = never>(
    this: Typed<Events, unknown, unknown>,
    event: EventParameter<Events, Path>,
    ...rest: EmitArguments<Events, Path, Props, Boxed>
  ): Promise<Outcomes<ValueOf<Events, Path>>>
}
