import { columns, listTasks, type Entry } from "@dotwire/ssr-demo/board"
import { id, type Program } from "./types.js"

/** `board list` and `board show`. */
export function reading(dot: Program): void {
  dot
    .args(
      "list",
      {
        words: { positional: true, multiple: true, description: "Words to search for" },
        column: { alias: "c", choices: columns, description: "Only this column" },
      },
      {
        description: "List the tasks",
        format: (tasks: Entry[]) => tasks.map(({ id, column, title }) => ({ id, column, title })),
      },
    )
    .on("list", async (prop, { words, column }) =>
      listTasks(await dot.readTasks(), { query: words.join(" "), column }),
    )

  dot
    .args(
      "show",
      { id },
      {
        description: "Show one task",
        format: ({ id, title, column, created, notes }: Entry) =>
          `${title}\n${id}, in ${column}, added ${created}${notes && `\n\n${notes}`}`,
      },
    )
    .on("show", (prop, { id }) => dot.readTask({ id }))
}
