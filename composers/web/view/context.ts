import type { Dot } from "../../../kernel/index.js"
import { instanceState } from "../../compose/index.js"
import type { ViewTag } from "./types.js"

/** Starts listening for a change, and returns the function that stops. */
export type Source = (redraw: () => void) => () => unknown

/** What views, mounts and controllers share on an instance. */
export interface ViewContext {
  /** The events that are views or controllers. */
  readonly names: Set<string>
  /** While a mounted component runs: makes it redraw with a source. */
  depend?: (source: Source) => void
  /** Each mount's function that redraws the views of a name. */
  mounts?: Set<(name: string) => void>
  /** The views that were removed, with what has their name now. Their old nodes draw that. */
  successors?: Map<string, ViewTag | undefined>
}

/** What the server tells the browser beside the store, by composer. */
export interface Handover {
  /** The views whose data has not come, and which show their fallback. */
  view?: Record<string, boolean>
  /** The ids of the error boundaries that show their fallback. */
  boundaries?: string[]
}

/** Gives the view context of an instance. */
export const viewContextOf = (dot: Dot): ViewContext =>
  instanceState(dot, "viewContext", () => ({ names: new Set() }))

/** Gives the record of the views whose data has not come. */
export function missingOf({ state }: Dot): Record<string, boolean> {
  state.handover ??= {}
  const handover = state.handover as Handover
  handover.view ??= {}
  return handover.view
}
