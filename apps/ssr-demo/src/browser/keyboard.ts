import { directions } from "../pages/moving.js"
import type { Page } from "../pages/types.js"
import { closest } from "./closest.js"

/** Moves the card that has the focus with Shift and an arrow key. */
export function keyboard(dot: Page): void {
  addEventListener("keydown", (event) => {
    const id = closest(event, "[data-task]")?.dataset.task
    const direction = directions.find((each) => event.key.toLowerCase() === `arrow${each}`)
    if (!id || !direction || !event.shiftKey || event.altKey || event.ctrlKey || event.metaKey)
      return

    event.preventDefault()
    dot.stepTask({ id, direction })
  })
}
