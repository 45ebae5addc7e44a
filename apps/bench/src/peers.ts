// Loads the peers that come without usable types.
import { createRequire } from "node:module"
import type { Listener } from "./events.js"

const require = createRequire(import.meta.url)

/** An instance of dot-event. */
export interface DotEvent {
  (...values: unknown[]): unknown
  on(name: string, listener: Listener["second"]): unknown
  any(name: string, listener: Listener["second"]): unknown
}

/** Gives dot-event's factory. */
export const loadDotEvent = (): (() => DotEvent) => require("dot-event") as () => DotEvent

/** Gives eventemitter2's class. */
export const loadEventEmitter2 = (): typeof import("eventemitter2").EventEmitter2 =>
  require("eventemitter2") as typeof import("eventemitter2").EventEmitter2
