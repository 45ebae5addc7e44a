import { columnNames, columns } from "../board/columns.js"
import type { Page } from "./types.js"

/** The first page: a column of cards for each stage. */
export function board(dot: Page): void {
  dot.any("loadBoard", async (prop, { query }) => {
    await Promise.all([dot.set("query", query), dot.loadTasks()])
  })

  dot.controller("home", { route: "/", layout: "layout" }, async (prop, { query }) => {
    await dot.loadBoard({ query: query.get("q") ?? "" })
    await dot.set("path", "/")
    return dot.boardPage({})
  })

  dot.view("boardPage", (prop, { draft }) => (
    <main>
      <title>Board</title>
      <div class="heading">
        <h1>Board</h1>
        {dot.searchForm()}
      </div>
      <div class="columns">
        {columns.map((column) =>
          dot.column({ column, draft: draft?.values.column === column ? draft : undefined }),
        )}
      </div>
    </main>
  ))

  // It reads only the ids, so a change within a task redraws that task's card and nothing else.
  dot.view("column", (prop, { column, draft }) => {
    const ids = dot.get(["shown", column])
    return (
      <section class="column" data-column={column} aria-labelledby={`heading-${column}`}>
        <h2 id={`heading-${column}`}>
          {columnNames[column]} <span class="count">{ids.length}</span>
        </h2>
        <ul class={["cards", dot.get("marks.end") === column && "target"]}>
          {ids.map((id) => dot.card([id]))}
        </ul>
        {!ids.length && (
          <p class="empty">{dot.get("query").trim() ? "No match" : "Nothing here"}</p>
        )}
        {dot.addForm({ column, draft })}
      </section>
    )
  })
}
