import { Layout } from "./layout.js"
import type { Page } from "./types.js"

/** The page for an address that leads nowhere. */
export function missing(dot: Page): void {
  dot.controller("missing", { route: "*" }, () => dot.missingPage())

  dot.view("missingPage", () => (
    <Layout dot={dot} title="Not found · Board" address="" class="message">
      <h1>Not found</h1>
      <p>There is nothing at this address. If it was a task, it has been deleted.</p>
      <a class="button primary" href="/">
        Back to the board
      </a>
    </Layout>
  ))
}
