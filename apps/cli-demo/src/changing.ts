import { columnNames, columns, type Entry } from "@dotwire/ssr-demo/board"
import { id, type Program } from "./types.js"

const added = ({ id, column }: Entry): string => `Added ${id} to ${columnNames[column]}`
const moved = ({ id, column }: Entry): string => `Moved ${id} to ${columnNames[column]}`

/** `board add`, `move`, `done` and `delete`. Each is one event of the board. */
export function changing(dot: Program): void {
  dot
    .args(
      "add",
      {
        title: { positional: true, required: true, multiple: true, description: "What is to do" },
        notes: { alias: "n", description: "More about it" },
        column: { alias: "c", choices: columns, default: "todo", description: "Where it goes" },
      },
      { description: "Add a task", format: added },
    )
    .on("add", (prop, { title, notes, column }) =>
      dot.addTask({ title: title.join(" "), notes, column }),
    )

  dot
    .args(
      "move",
      {
        id,
        column: { positional: true, required: true, choices: columns, description: "Where to" },
        before: { alias: "b", description: "The id of the task that it goes ahead of" },
      },
      { description: "Move a task", format: moved },
    )
    .on("move", (prop, { id, column, before }) => dot.moveTask({ id, column, before }))

  dot
    .args("done", { id }, { description: "Move a task to Done", format: moved })
    .on("done", (prop, { id }) => dot.moveTask({ id, column: "done" }))

  dot
    .args(
      "delete",
      { id },
      { description: "Delete a task", format: (task: Entry) => `Deleted ${task.id}` },
    )
    .on("delete", (prop, { id }) => dot.deleteTask({ id }))
}
