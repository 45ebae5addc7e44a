import type { Entry } from "../board/types.js"
import type { Page } from "./types.js"

/** Gets a page's tasks from the JSON API, and sends its changes there. */
export function data(dot: Page): void {
  const urlOf = (id: string): string => `/tasks/${encodeURIComponent(id)}`
  const send = async (method: string, url: string, body?: object): Promise<Entry> =>
    (await dot.fetch<Entry>({ method, url, body })).body

  dot.any("loadTasks", async () => {
    const connection = dot.get("connection")
    if (connection === "live") return
    await dot.fetch("tasks", { url: "/tasks", store: true }).catch((error: unknown) => {
      // A page that says it is offline can still show the tasks that it has.
      if (connection !== "lost") throw error
    })
  })

  dot.any("addTask", (prop, task) => send("POST", "/tasks", task))
  dot.any("editTask", (prop, { id, ...edit }) => send("PATCH", urlOf(id), edit))
  dot.any("moveTask", (prop, { id, ...move }) => send("POST", `${urlOf(id)}/move`, move))
  dot.any("deleteTask", (prop, { id }) => send("DELETE", urlOf(id)))
}
