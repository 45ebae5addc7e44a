import type { Dot, UntypedEvents } from "../../../kernel/index.js"
import type { Addable } from "../../compose/index.js"
import type { ElApi } from "../el/index.js"
import type { ViewApi } from "../view/index.js"
import type { ControllerApi } from "./types.js"

/** The options of `defineRoutes`. */
export interface RoutesOptions {
  /** The path before each route of the table, such as `"/admin"`. Default: none. */
  base?: string | undefined
}

type ComposerIn<Loaded> = Loaded extends { default: infer Composer } ? Composer : Loaded

/** What all the composers of a table ask of an instance. */
type NeedsOf<Loader extends () => unknown> = [ComposerIn<Awaited<ReturnType<Loader>>>] extends [
  (dot: infer Self) => unknown,
]
  ? Self
  : never

/** The type of `defineRoutes`. */
export interface DefineRoutes {
  /** For composers that are written in place, or that take the same `dot`. */
  <Events extends object = UntypedEvents, Api = ControllerApi & ViewApi & ElApi>(
    table: Record<string, () => NoInfer<Addable<Dot<Events, Api>>>>,
    options?: RoutesOptions,
  ): (dot: NoInfer<Dot<Events, Api>>) => void
  /** For composers that state their own `dot`. The instance must suit them all. */
  <Table extends Record<string, () => Addable<never>>>(
    table: Table,
    options?: RoutesOptions,
  ): (dot: NeedsOf<Table[keyof Table]>) => void
}
