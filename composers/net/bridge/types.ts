import type { OpenEvents } from "../../../kernel/index.js"
import type {
  EmitArguments,
  EventParameter,
  EventPath,
  PathPart,
  Typed,
  ValueOf,
} from "../../compose/index.js"
import type { Transport } from "./transport.js"

/** The defaults of an instance's links: `dot.add(bridge(options))`. */
export interface BridgeDefaults {
  /** Milliseconds that opening, a request and closing may each take. Default 10,000. */
  timeout?: number | undefined
  /** The largest frame, in either direction. Default 1,048,576, or a NATS server's larger limit. */
  maxBytes?: number | undefined
  /** What becomes of emits while the link is offline. Default `"buffer"`. */
  offline?: "buffer" | "drop" | undefined
  /**
   * The most buffered emits, the most unanswered requests, and the most incoming emits whose
   * listeners have not finished. Default 10,000 each.
   */
  limit?: number | undefined
  /**
   * Takes each failure that has no caller: a bad frame, a listener that failed on a peer's emit.
   * Without it, or a listener on `bridge.error`, they go to `console.error`.
   */
  onError?: ((error: unknown, link: AnyLink) => void) | undefined
}

/** The options of one link. */
export interface LinkOptions<Events = OpenEvents> extends BridgeDefaults {
  /** The paths that may leave, each with all below it; `[]` is every path. Default: none. */
  send?: readonly (EventPath<Events> | readonly [])[] | undefined
  /** The paths that may enter. Default: none. */
  accept?: readonly (EventPath<Events> | readonly [])[] | undefined
  /** The keys of an emit's `meta` that may leave and enter. Default: none. */
  meta?: readonly string[] | undefined
  /** Names the link in errors. Default: the name of the transport. */
  name?: string | undefined
}

/** A link, whatever the events of its instance. */
export interface AnyLink {
  readonly name: string
  readonly state: "online" | "offline" | "closed"
  /** Finishes the requests and jobs under way, with what they send, then frees the transport. */
  readonly close: () => Promise<void>
}

/** An instance's connection to its peers. */
export interface Link<Events = OpenEvents> extends AnyLink {
  /** Emits at the peers only, and gives the first result or error of a listener there. */
  readonly request: <const Path = unknown, Props extends PathPart[] = [], Boxed = never>(
    event: EventParameter<Events, Path>,
    ...rest: EmitArguments<Events, Path, Props, Boxed>
  ) => Promise<Awaited<ValueOf<Events, Path>>>
}

/** What `bridge` adds to an instance. */
export interface BridgeApi {
  /** Opens a link. It closes with the plugin that opened it. */
  bridge<Events, Api, Options>(
    this: Typed<Events, Api, Options>,
    transport: Transport,
    options?: NoInfer<LinkOptions<Events>>,
  ): Promise<Link<Events>>
}

/** The events of `bridge`. Their prop is `online`, `offline`, `closed` or `error`. */
export interface BridgeEvents {
  bridge: (arg: { link: AnyLink; error?: unknown }) => void
}
