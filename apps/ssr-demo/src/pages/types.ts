import type { Dot } from "dotwire"
import type { WebApi } from "dotwire/controller"
import type { Child, DotNode } from "dotwire/el"
import type { FetchApi } from "dotwire/fetch"
import type { PersistApi } from "dotwire/persist"
import type { PluginApi } from "dotwire/plugin"
import type { RegistryApi } from "dotwire/registry"
import type { StoreApi } from "dotwire/store"
import type { Column } from "../board/columns.js"
import type { Badge, BadgeEvents, TaskEvents, Tasks } from "../board/types.js"

/** The colours of a page. With `system`, the device chooses. */
export type Theme = "system" | "light" | "dark"

/** A way in which a card moves by one step. */
export type Direction = "left" | "up" | "down" | "right"

/** A form that was refused: what was typed, and what is wrong with it, by field. */
export interface Draft {
  values: Record<"title" | "notes" | "column", string>
  errors: Record<string, string>
}

/** What pages are drawn from. */
export interface PageState {
  tasks: Tasks
  query: string
  /** The path that shows this page again. It is empty if none does. */
  path: string
  theme: Theme
  /** What the server's plugins say of tasks, by id. */
  badges: Record<string, Badge[]>
  /** The ids that each column shows. It follows from `tasks` and `query`. */
  shown: Record<Column, string[]>
  /** Whether changes arrive by themselves. Like all below, it changes only in a browser. */
  connection: "none" | "live" | "lost"
  /** During a drag: the card that is held, and the card or column ahead of which it would land. */
  marks: { cards: Record<string, "held" | "target">; end?: Column }
  /** What a screen reader is told. */
  announcement: string
  /** What went wrong last. */
  problem: string
}

/** The events of a page. Those that return a node are its views. */
export interface PageEvents extends TaskEvents, BadgeEvents {
  loadBoard: (arg: { query: string }) => Promise<void>
  loadTasks: () => Promise<void>
  stepTask: (arg: { id: string; direction: Direction }) => Promise<void>
  dropTask: (arg: { id: string; column: Column; before?: string }) => Promise<void>

  layout: (arg: { children: Child }) => DotNode
  bar: () => DotNode
  boardPage: (arg: { draft?: Draft }) => DotNode
  taskPage: (arg: { draft?: Draft }) => DotNode
  progressPage: () => DotNode
  missingPage: () => DotNode
  column: (arg: { column: Column; draft?: Draft }) => DotNode
  card: () => DotNode
  searchForm: () => DotNode
  addForm: (arg: { column: Column; draft?: Draft }) => DotNode
  themeForm: (arg: { back: string }) => DotNode
  status: () => DotNode
}

/** What the features of a page ask of an instance, on the server and in the browser alike. */
export type Page = Dot<
  PageEvents,
  WebApi & FetchApi & StoreApi<PageState> & PersistApi & PluginApi & RegistryApi
>
