import type { Entry } from "@dotwire/ssr-demo/board"
import { day } from "./days.js"
import type { Program } from "./types.js"

/** `board due`, and `--due` on `board add`. */
export function commands(dot: Program): void {
  dot
    .args(
      "due",
      {
        id: { positional: true, description: "Only this task" },
        day: { positional: true, type: day, description: "Its new date, like 2030-01-31" },
        clear: { type: "boolean", description: "Take its date away" },
      },
      { description: "List the due dates, or set one" },
    )
    .on("due", async (prop, { id, day: due, clear }) => {
      if (clear && (!id || due)) throw new Error("--clear takes the id of a task, and no day")
      if (id) await (due || clear ? dot.setDue({ id, due }) : dot.readTask({ id }))
      return (await dot.listDue()).filter((task) => task.id === (id ?? task.id))
    })

  dot
    .args("add", { due: { type: day, description: "When it is due, like 2030-01-31" } })
    .use("add", async ({ arg: { due } }, next) => {
      const task = (await next()) as Entry
      if (!due) return task
      await dot.setDue({ id: task.id, due })
      return { ...task, due }
    })
}
