import { columnNames, columns } from "../board/columns.js"
import { listTasks } from "../board/search.js"
import { taskAddress } from "./addresses.js"
import { Day } from "./day.js"
import type { Page } from "./types.js"

/** How far the work has come, and what has waited longest. */
export default function progressPage(dot: Page): void {
  dot.controller(
    "progress",
    { route: "/progress", layout: "layout" },
    async (prop, { request }) => {
      await dot.loadTasks()
      // The person may have gone elsewhere meanwhile.
      request.signal.throwIfAborted()
      await dot.set("path", "/progress")
      return dot.progressPage()
    },
  )

  dot.view("progressPage", () => {
    const tasks = listTasks(dot.get("tasks"))
    const open = tasks.filter(({ column }) => column !== "done")
    const oldest = open.sort((a, b) => Date.parse(a.created) - Date.parse(b.created)).slice(0, 5)
    const done = tasks.length - open.length

    return (
      <main class="narrow">
        <title>Progress · Board</title>
        <h1>Progress</h1>
        <section class="panel">
          <h2 id="done">
            {tasks.length ? `${done} of ${tasks.length} done` : "There are no tasks yet"}
          </h2>
          <progress max={tasks.length || 1} value={done} aria-labelledby="done" />
          <dl class="totals">
            {columns.map((column) => (
              <div data-column={column}>
                <dt>{columnNames[column]}</dt>
                <dd>{tasks.filter((task) => task.column === column).length}</dd>
              </div>
            ))}
          </dl>
        </section>

        {oldest.length > 0 && (
          <section class="panel">
            <h2>Waiting longest</h2>
            <ol class="waiting">
              {oldest.map(({ id, title, created }) => (
                <li key={id}>
                  <a id={["task", id]} href={taskAddress(id)} dir="auto">
                    {title}
                  </a>
                  <Day time={created} />
                </li>
              ))}
            </ol>
          </section>
        )}
      </main>
    )
  })
}
