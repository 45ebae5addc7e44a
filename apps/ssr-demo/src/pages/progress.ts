import type { Page } from "./types.js"

/** The route of the progress page. Its code is loaded when someone first goes there. */
export function progress(dot: Page): void {
  dot.lazy(["showProgress"], () => import("./progress-page.js"))

  dot.controller("progress", { route: "/progress" }, async () => {
    const [page] = await Promise.all([dot.showProgress(), dot.loadTasks()])
    return page
  })
}
