import type { Page } from "./types.js"

/** The route of the progress page. Its code is loaded when someone first goes there. */
export function progress(dot: Page): void {
  dot.lazy(["progressPage"], () => import("./progress-page.js"))

  dot.controller(
    "progress",
    { route: "/progress", layout: "layout" },
    async (prop, { request }) => {
      const [page] = await Promise.all([dot.progressPage(), dot.loadTasks()])
      // The person may have gone elsewhere while the code loaded.
      request.signal.throwIfAborted()
      await dot.set("path", "/progress")
      return page
    },
  )
}
