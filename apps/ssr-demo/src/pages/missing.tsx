import type { Page } from "./types.js"

/** The page for an address that leads nowhere. */
export function missing(dot: Page): void {
  dot.controller("missing", { route: "*", layout: "layout" }, async () => {
    await dot.set("path", "")
    return dot.missingPage()
  })

  dot.view("missingPage", () => (
    <main class="message">
      <title>Not found · Board</title>
      <h1>Not found</h1>
      <p>There is nothing at this address. If it was a task, it has been deleted.</p>
      <a class="button primary" href="/">
        Back to the board
      </a>
    </main>
  ))
}
