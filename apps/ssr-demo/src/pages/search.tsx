import { columns } from "../board/columns.js"
import { listTasks } from "../board/search.js"
import { Icon } from "./icon.js"
import type { Page } from "./types.js"

/** Works out which tasks each column shows, and lets people narrow that down. */
export function search(dot: Page): void {
  const arrange = (): Promise<void> => {
    const found = listTasks(dot.get("tasks"), { query: dot.get("query") })
    return dot.batch(() => {
      for (const column of columns) {
        const ids = found.filter((task) => task.column === column).map(({ id }) => id)
        // A list that is left as it is redraws nothing.
        dot.set(["shown", column], (old) => (old.join() === ids.join() ? old : ids))
      }
    })
  }
  dot.watch("tasks", arrange)
  dot.watch("query", arrange)
  // Another page may have loaded the tasks before this one was visited.
  void arrange()

  dot.view("searchForm", () => (
    <form class="search" role="search" action="/">
      <input
        id="search"
        type="search"
        name="q"
        value={dot.get("query")}
        placeholder="Search tasks"
        aria-label="Search tasks"
        autocomplete="off"
        onInput={(event) => dot.set("query", event.currentTarget.value)}
      />
      <button aria-label="Search">
        <Icon name="search" />
      </button>
    </form>
  ))
}
