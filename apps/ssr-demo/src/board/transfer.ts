import { createId } from "./ids.js"
import { lastPosition } from "./place.js"
import { taskImport } from "./schemas.js"
import { listTasks } from "./search.js"
import type { Board } from "./types.js"

/** Exports the tasks as a list in the board's order, and imports such a list: all of it or none. */
export function transfer(dot: Board): void {
  dot.register("importTasks", { schema: taskImport })

  dot.any("exportTasks", async () =>
    listTasks(dot.get("tasks")).map(({ position, ...task }) => task),
  )

  dot.any("importTasks", async (prop, { tasks: given }) => {
    const now = new Date().toISOString()
    const entries = given.map((task) => ({ ...task, id: task.id ?? createId() }))
    let updated = 0

    await dot.set("tasks", (before) => {
      const tasks = { ...before }
      let next = lastPosition(before)
      updated = entries.filter(({ id }) => before[id]).length

      for (const { id, title, ...task } of entries) {
        const old = before[id]
        const column = task.column ?? old?.column ?? "todo"
        tasks[id] = {
          title,
          notes: task.notes ?? old?.notes ?? "",
          column,
          position: old?.column === column ? old.position : next++,
          created: task.created ?? old?.created ?? now,
        }
      }
      return tasks
    })
    return { added: entries.length - updated, updated }
  })
}
