import { findColumn, type Column } from "../board/columns.js"
import type { Page } from "../pages/types.js"
import { closest } from "./closest.js"

/** Moves cards by drag and drop. It marks them in the store, and their views do the drawing. */
export function dragging(dot: Page): void {
  let held: string | undefined

  function findTarget(
    event: DragEvent,
  ): { id: string; column: Column; before?: string } | undefined {
    const section = closest(event, ".column")
    const column = findColumn(section?.dataset.column)
    if (!held || !section || !column) return undefined

    const below = [...section.querySelectorAll<HTMLElement>("[data-task]")].find((card) => {
      const { top, height } = card.getBoundingClientRect()
      return card.dataset.task !== held && event.clientY < top + height / 2
    })
    return { id: held, column, before: below?.dataset.task }
  }

  function letGo(): void {
    held = undefined
    dot.set("marks", { cards: {} })
  }

  addEventListener("dragstart", (event) => {
    held = closest(event, "[data-task]")?.dataset.task
    if (!held || !event.dataTransfer) return
    event.dataTransfer.effectAllowed = "move"
    // Some browsers start no drag without data. A type of our own is one that no field takes.
    event.dataTransfer.setData("application/x-board-task", held)
  })

  for (const type of ["dragenter", "dragover"] as const) {
    addEventListener(type, (event) => {
      if (!held) return
      const target = findTarget(event)
      if (target) event.preventDefault()
      dot.set(
        "marks",
        target?.before
          ? { cards: { [held]: "held", [target.before]: "target" } }
          : { cards: { [held]: "held" }, end: target?.column },
      )
    })
  }

  addEventListener("drop", (event) => {
    const target = findTarget(event)
    letGo()
    if (!target) return
    event.preventDefault()
    dot.dropTask(target)
  })
  addEventListener("dragend", letGo)
}
