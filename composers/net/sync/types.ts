import type { Path, ValidPath } from "../../state/path/index.js"
import type { StateOf } from "../../state/store/index.js"
import type { AnyLink } from "../bridge/internal.js"

/** The defaults of an instance: `dot.add(sync(options))`. */
export interface SyncDefaults {
  /** Milliseconds to wait for a peer's state before going on as the first. Default 1,000. */
  timeout?: number | undefined
  /** The most keys of peers' states that may be on their way in at once. Default 1,000,000. */
  limit?: number | undefined
  /** How many deleted keys of a path are remembered at least. Default 10,000. */
  deletions?: number | undefined
}

/** The options of one `dot.sync`. */
export interface SyncOptions extends Omit<SyncDefaults, "deletions"> {
  /** Whether writes here reach the peers. Default `true`. */
  send?: boolean | undefined
  /** Whether the peers' writes are taken. Default `true`. */
  accept?: boolean | undefined
  /**
   * A store path, outside the synced one, at which to keep the time of the latest write. Of saved
   * copies that have no time for each key, the one with the latest wins. No default.
   */
  clock?: Path | undefined
}

/** What `sync` adds to an instance. */
export interface SyncApi {
  /**
   * Mirrors a subtree of the store over a link, from this call on. Once it has a peer's state, or
   * has waited `timeout` for one, it resolves to the function that stops it.
   */
  sync<Self, const Given extends Path>(
    this: Self,
    link: AnyLink,
    path: ValidPath<StateOf<Self>, Given>,
    options?: SyncOptions,
  ): Promise<() => void>
}

/** The event as which a peer's update enters. Its props are the synced path. */
export interface SyncEvents {
  sync: (update: unknown) => void
}
