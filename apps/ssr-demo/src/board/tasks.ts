import { definePlugin } from "dotwire/plugin"
import { createId, taskOf } from "./ids.js"
import { lastPosition, place } from "./place.js"
import { savedBoard } from "./schemas.js"
import { Storage } from "./storage.js"
import type { Board, Entry, Tasks } from "./types.js"

function answer(dot: Board): void {
  // If another process has saved meanwhile, `persist` runs an updater again on what that one saved.
  // So each change is computed inside one, while ids and times are made outside.
  async function change(id: string, update: (tasks: Tasks) => Tasks): Promise<Entry> {
    let changed: Tasks = {}
    await dot.set("tasks", (tasks) => (changed = update(tasks)))
    return { id, ...taskOf(changed, id) }
  }

  dot.any("readTasks", async () => dot.get("tasks"))
  dot.any("readTask", async (prop, { id }) => ({ id, ...taskOf(dot.get("tasks"), id) }))

  dot.any("addTask", (prop, { title, notes = "", column = "todo" }) => {
    const id = createId()
    const created = new Date().toISOString()
    return change(id, (tasks) => ({
      ...tasks,
      [id]: { title, notes, column, position: lastPosition(tasks), created },
    }))
  })

  dot.any("editTask", (prop, { id, title, notes, column }) =>
    change(id, (tasks) => {
      const old = taskOf(tasks, id)
      const task = { ...old, title: title ?? old.title, notes: notes ?? old.notes }
      return column && column !== old.column
        ? place(tasks, id, task, column)
        : { ...tasks, [id]: task }
    }),
  )

  dot.any("moveTask", (prop, { id, column, before }) =>
    change(id, (tasks) => {
      if (before !== undefined) taskOf(tasks, before)
      return place(tasks, id, taskOf(tasks, id), column, before)
    }),
  )

  dot.any("deleteTask", async (prop, { id }) => {
    const task = await dot.readTask({ id })
    await dot.delete(["tasks", id])
    return task
  })
}

/** Reads, adds, edits, moves and deletes tasks, and has them kept where there is a storage. */
export const tasks = definePlugin<{ needs: Board }>()({
  name: "tasks",
  inject: { storage: Storage.optional },
  setup(dot, { services: { storage } }) {
    answer(dot)
    return storage?.keep(dot, "tasks", savedBoard)
  },
})
