import type { PathPart } from "../../compose/index.js"
import type { PluginStatus } from "../plugin/index.js"

/** One listener, as `inspect` and `trace` describe it. */
export interface ListenerInfo {
  /** The event and props that it listens on, or its pattern. */
  path: string[]
  kind: "on" | "any" | "match"
  /** The name of its function. */
  name: string
  options: Record<string, unknown>
  /** The plugin that owns it. For a composer that plugins share, the first of them. */
  plugin: string | undefined
}

/** One plugin, as `inspect` describes it. */
export interface PluginInfo {
  name: string
  /** The plugin that loaded it. */
  parent: string | undefined
  /** Whether it is active. */
  ready: boolean
  status: PluginStatus
  /** The services that it waits for. */
  missing: string[]
}

/** What an instance holds at one moment. */
export interface Inspection {
  /** The names of the composers, in the order added. */
  composers: string[]
  plugins: PluginInfo[]
  listeners: ListenerInfo[]
  /** The path of each unfinished emit and load. */
  pending: string[]
}

/** An emit that has ended. */
export interface EmitTrace {
  type: "emit"
  event: string | undefined
  prop: string[]
  /** How many listeners were called. */
  listeners: number
  /** Milliseconds until it had its result. */
  duration: number
  /** There only if it failed. */
  error?: unknown
  /** The plugin that threw `error`. There only if one did. */
  plugin?: string
  /** The plugin that emitted it. There only if one did. */
  emitter?: string
  /** There only with `payloads`. */
  arg?: unknown
  /** There only with `payloads`. */
  result?: unknown
}

/** What `dot.trace` reports. */
export type Trace = EmitTrace | ({ type: "subscribe" | "unsubscribe" } & ListenerInfo)

/** The options of `dot.trace`. */
export interface TraceOptions {
  /** Also reports each emit's `arg` and `result`, which may hold secrets. Default `false`. */
  payloads?: boolean | undefined
}

/** What `inspect` adds to an instance. */
export interface InspectApi {
  /** Lists the composers, plugins, listeners and pending events. */
  inspect(): Inspection
  /** Counts the listeners that hear this path; with no path, all that there are. */
  listenerCount(...path: PathPart[]): number
  /** Reports each subscribe, unsubscribe and emit, until the returned function is called. */
  trace(report: (trace: Trace) => unknown, options?: TraceOptions): () => void
}
