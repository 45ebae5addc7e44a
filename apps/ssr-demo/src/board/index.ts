// The board itself, which the web server and the command line both run.
import createDot from "dotwire"
import { plugin, type PluginApi } from "dotwire/plugin"
import { registry } from "dotwire/registry"
import { store } from "dotwire/store"
import { rules } from "./rules.js"
import { tasks } from "./tasks.js"
import { transfer } from "./transfer.js"
import type { Board, BoardEvents, BoardState } from "./types.js"

export { columnNames, columns } from "./columns.js"
export { DEFAULT_CONFIG, findConfig, loadConfig, typedPath } from "./config.js"
export { listTasks } from "./search.js"
export { DEFAULT_FOLDER, files, Storage } from "./storage.js"
export type { Badge, Board, BoardEvents, Entry } from "./types.js"

/** Makes an empty board in memory. A plugin that provides `Storage`, such as `files`, keeps it. */
export function createBoard(): Board<PluginApi> {
  const dot = createDot<BoardEvents>()
    .add(store<BoardState>({ tasks: {}, started: false, clock: 0 }))
    .add(registry)
    .add(plugin)
  // Each has its listeners at once, so there is nothing to wait for.
  void dot.plugin(rules)
  void dot.plugin(tasks)
  void dot.plugin(transfer)
  return dot
}
