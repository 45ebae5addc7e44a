import type { Dot } from "../../../kernel/index.js"
import { instanceState, own, ownerOf, rootOf, type Owner } from "../../compose/index.js"
import type { RunningCalls } from "./calls.js"
import { Ordering } from "./ordering.js"
import type { ServiceGraph } from "./services.js"
import type { PluginStatus } from "./types.js"

/** A plugin that has been loaded and whose disposal has not ended. */
export interface Entry {
  readonly name: string
  readonly status: PluginStatus
  /** The owner of the `dot` that loaded it. */
  readonly parent: Owner | undefined
  /** Its undo list, while it runs. */
  readonly owner: Owner | undefined
  /** The services that it waits for. Only a plugin from `definePlugin` has the list. */
  readonly missing?: string[]
  /** Returns a promise only if there is something to wait for. */
  dispose(): Promise<void> | undefined
}

/** What an instance keeps for its plugins. */
export interface Host {
  /** In the order of loading. */
  readonly plugins: Set<Entry>
  /** The instance's own `onDispose` callbacks. */
  readonly cleanUps: Set<() => unknown>
  readonly ordering: Ordering
  readonly running: RunningCalls
  /** The instance's default for `timeout`. */
  defaults: { readonly timeout: number }
  /** Made for the first plugin from `definePlugin`. */
  graph?: ServiceGraph
  /** There while `shutdown` runs. */
  shutdown?: Promise<void> | undefined
}

/** The default of `timeout`, in milliseconds. */
export const DEFAULT_TIMEOUT = 10_000

/** Gives what an instance keeps for its plugins. */
export const hostOf = (dot: Dot): Host =>
  instanceState<Host>(dot, "pluginHost", () => ({
    plugins: pluginsOf(dot),
    cleanUps: new Set(),
    ordering: new Ordering(),
    running: { stack: [], waiting: new Map() },
    defaults: { timeout: DEFAULT_TIMEOUT },
  }))

/** Gives the plugins of an instance, in the order of loading. */
export const pluginsOf = (dot: Dot): Set<Entry> =>
  instanceState(dot, "plugins", () => new Set<Entry>())

/** Does what `own` does, but on the instance itself the undo runs at `shutdown`. */
export function ownUntilShutdown<Result>(
  caller: Dot,
  undo: () => Result,
): () => Result | undefined {
  if (ownerOf(caller) !== ownerOf(rootOf(caller))) return own(caller, undo)
  const { cleanUps } = hostOf(caller)
  const run = own(caller, () => {
    cleanUps.delete(run)
    return undo()
  })
  cleanUps.add(run)
  return run
}

/** Whether `owner` is `ancestor`, or was started by it. */
export const isBelow = (owner: Owner | undefined, ancestor: Owner): boolean =>
  !!owner && (owner === ancestor || isBelow(owner.parent, ancestor))

/** Names the plugin below `owner` that is still loading: if `owner` is stuck, that is the one to mend. */
export const stuckBelow = ({ plugins }: Host, owner: Owner): string | undefined =>
  [...plugins].findLast(({ status, parent }) => status === "loading" && isBelow(parent, owner))
    ?.name
