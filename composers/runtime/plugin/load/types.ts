import type { Dot } from "../../../../kernel/index.js"
import type { Typed } from "../../../compose/index.js"
import type { OfAll } from "../define-types.js"
import type { Conflicts, Plugin, PluginApi } from "../types.js"

type Source = string | ((...values: never[]) => unknown)

/** A list as a config file holds it: packages and paths, each alone or with its options. It may also hold plugins. */
export type PluginList = readonly (Source | readonly (Source | object)[])[]

/** The options of `loadPlugins`. */
export interface LoadOptions {
  /** The folder from which packages and paths are found. Default: that of the config file, or the working one. */
  from?: string | URL | undefined
  /** Loads a plugin again when its files change, and follows the config file. Default `false`. */
  watch?: boolean | undefined
  /** Takes each failure, while the other plugins run. Default: a failure rejects, and leaves none running. */
  onError?: ((error: Error) => void) | undefined
}

type Widened<Instance, List> =
  Instance extends Typed<infer Events, infer Api, infer Options>
    ? Dot<
        Events & OfAll<List, "events">,
        Api & PluginApi & OfAll<List, "api">,
        Options & OfAll<List, "options">
      >
    : never

type ListConflicts<Events, List> = List extends readonly [infer First, ...infer Rest]
  ? | Conflicts<Events, OfAll<[First], "events">>
    | ListConflicts<Events & OfAll<[First], "events">, Rest>
  : never

/** Type-only: a message, which no list fits, if the plugins of a list disagree on an event. */
export type Agreeing<Instance, List> =
  Instance extends Typed<infer Events, unknown, unknown>
    ? [ListConflicts<Events, List>] extends [never]
      ? unknown
      : { "the plugins have different types for the event": ListConflicts<Events, List> }
    : unknown

/** What `loadPlugins` resolves to. */
export interface LoadedPlugins<Instance = Dot, List = []> {
  /** The instance, with the types of the plugins in `List`. */
  readonly dot: Widened<Instance, List>
  /** The plugins that are loaded now, in the order of the list. */
  readonly plugins: Plugin[]
  /** Stops watching, and disposes them. */
  readonly dispose: () => Promise<void>
}
