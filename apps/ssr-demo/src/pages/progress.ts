import type { Page } from "./types.js"

/** The route of the progress page. Its code is loaded when someone first goes there. */
export function progress(dot: Page): void {
  dot.lazy(["progressPage"], () => import("./progress-page.js"))

  dot.controller("progress", { route: "/progress" }, async () => {
    const [page] = await Promise.all([dot.progressPage(), dot.loadTasks()])
    return page
  })
}
