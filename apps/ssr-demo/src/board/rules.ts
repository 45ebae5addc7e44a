import type { Dot } from "dotwire"
import type { RegistryApi } from "dotwire/registry"
import { newTask, taskEdit, taskMove } from "./schemas.js"
import type { TaskEvents } from "./types.js"

/** Checks each change before any listener hears of it: on the board, on a page, in the browser. */
export function rules(dot: Dot<TaskEvents, RegistryApi>): void {
  dot.register("addTask", { schema: newTask })
  dot.register("editTask", { schema: taskEdit })
  dot.register("moveTask", { schema: taskMove })
}
