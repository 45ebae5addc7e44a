import { Icon } from "./icon.js"
import type { Page } from "./types.js"

const WORDS = { none: "", live: "Live", lost: "Offline" }

/** Tells whether the page is live, what has just happened, and what went wrong. */
export function status(dot: Page): void {
  dot.view("status", () => {
    const connection = dot.get("connection")
    const problem = dot.get("problem")

    return (
      <>
        <p class="connection" data-state={connection} role="status">
          <span>{WORDS[connection]}</span>
        </p>
        <p class="unseen" role="status">
          {dot.get("announcement")}
        </p>
        {problem && (
          <div class="problem" role="alert">
            <p>{problem}</p>
            <button aria-label="Dismiss" onClick={() => dot.set("problem", "")}>
              <Icon name="close" />
            </button>
          </div>
        )}
      </>
    )
  })
}
