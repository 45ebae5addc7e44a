import type { Dot } from "dotwire"
import type { RegistryApi, Validated } from "dotwire/registry"
import type { StoreApi } from "dotwire/store"
import type { InferOutput } from "valibot"
import type { newTask, savedBoard, Task, taskEdit, taskImport, taskMove } from "./schemas.js"

export type { Task }

/** Tasks by their ids. */
export type Tasks = Record<string, Task>

/** A task together with its id. */
export type Entry = Task & { id: string }

/** A task in a list to import. Only its title is needed. */
type Imported = InferOutput<typeof taskImport>["tasks"][number]

/** What can be done to a task. The board does it; a page asks the board to. */
export interface TaskEvents {
  addTask: (arg: InferOutput<typeof newTask>) => Promise<Entry>
  editTask: (arg: InferOutput<typeof taskEdit>) => Promise<Entry>
  moveTask: (arg: InferOutput<typeof taskMove>) => Promise<Entry>
  deleteTask: (arg: { id: string }) => Promise<Entry>
}

/** A few words that a plugin puts on the card of the task `id`. */
export interface Badge {
  id: string
  text: string
  tone: "plain" | "notable" | "urgent"
}

/** How badges get from the server to a page. */
export interface BadgeEvents {
  readBadges: () => Promise<Badge[]>
  badgesChanged: () => void
}

/** The events of the instance that holds the tasks. */
export interface BoardEvents extends TaskEvents, BadgeEvents, Validated<"importTasks"> {
  /** Has the storage read its files. */
  openData: () => Promise<void>
  /** Each plugin that listens gives its own. */
  badges: () => Promise<Badge[]>
  readTasks: () => Promise<Tasks>
  readTask: (arg: { id: string }) => Promise<Entry>
  exportTasks: () => Promise<Omit<Entry, "position">[]>
  importTasks: (arg: { tasks: Imported[] }) => Promise<{ added: number; updated: number }>
}

/** The state of that instance. All of it is saved. */
export type BoardState = InferOutput<typeof savedBoard>

/** What the board's features ask of an instance. */
export type Board<Api = unknown> = Dot<BoardEvents, StoreApi<BoardState> & RegistryApi & Api>
