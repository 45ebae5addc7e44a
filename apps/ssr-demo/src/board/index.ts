// The board itself, which the web server and the command line both run.
import createDot from "dotwire"
import { registry } from "dotwire/registry"
import { store } from "dotwire/store"
import { rules } from "./rules.js"
import { tasks } from "./tasks.js"
import { transfer } from "./transfer.js"
import type { Board, BoardEvents, BoardState } from "./types.js"

export { columnNames, columns } from "./columns.js"
export { listTasks } from "./search.js"
export { DEFAULT_FOLDER, storage } from "./storage.js"
export type { Board, Entry } from "./types.js"

/** Makes an empty board in memory. Add `storage` to keep it. */
export const createBoard = (): Board =>
  createDot<BoardEvents>()
    .add(store<BoardState>({ tasks: {}, started: false, clock: 0 }))
    .add(registry)
    .add(rules)
    .add(tasks)
    .add(transfer)
