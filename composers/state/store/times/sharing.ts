// Where `sync` and `persist` meet. Either may come first, and neither loads the other.
import type { Dot } from "../../../../kernel/index.js"
import { instanceState } from "../../../compose/index.js"
import type { Times, Update } from "./times.js"
import type { Keys } from "./tree.js"

/** A synced path, as `persist` sees it. */
export interface SyncedPath {
  readonly path: Keys
  readonly times: Times
  /** Each is called when a peer's found data has cost this copy some of its own. */
  readonly onDropped: Set<() => void>
  /**
   * Starts from saved times for the part at `keys`. They are those of `value`: where the store
   * has something else, that is a write. Only for the moment at which the path is first synced.
   */
  restore(keys: Keys, saved: Times, value: unknown): void
  /** Writes an update to the store, and passes on what was accepted. Gives a promise if it waits. */
  take(update: Update, from: object): unknown
  /** For the input of a write that `take` made, gives its `from`. */
  sourceOf(input: unknown): object | undefined
}

/** The synced paths of an instance, and who wants to know of them. */
export interface Sharing {
  /** By the JSON of their keys. They last as long as the instance. */
  readonly paths: Map<string, SyncedPath>
  /** Each is called with a new one, before any peer has heard of it. */
  readonly listeners: Set<(synced: SyncedPath) => void>
}

/** Gives the synced paths of an instance. */
export const sharingOf = (dot: Dot): Sharing =>
  instanceState(dot, "sharing", () => ({ paths: new Map(), listeners: new Set() }))
