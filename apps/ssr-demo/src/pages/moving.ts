import { redirect } from "dotwire/controller"
import { columnNames, columns, type Column } from "../board/columns.js"
import { searchPart } from "./addresses.js"
import { badForm } from "./forms.js"
import type { Direction, Page } from "./types.js"

/** The directions, in the order of a card's buttons. */
export const directions: readonly Direction[] = ["left", "up", "down", "right"]

/** Moves a card: to a place, or by one step among the cards that are shown. */
export function moving(dot: Page): void {
  function findTarget(id: string, direction: Direction): { column?: Column; before?: string } {
    const column = dot.get(["tasks", id])?.column
    if (!column) return {}
    const ids = dot.get(["shown", column])
    const index = ids.indexOf(id)

    if (direction === "up") return index > 0 ? { column, before: ids[index - 1] } : {}
    if (direction === "down") return ids[index + 1] ? { column, before: ids[index + 2] } : {}
    return { column: columns[columns.indexOf(column) + (direction === "left" ? -1 : 1)] }
  }

  dot.any("dropTask", async (prop, move) => {
    const { id, title, column } = await dot.moveTask(move)
    await dot.loadTasks()
    const place = dot.get(["shown", column]).indexOf(id) + 1
    await dot.set("announcement", `${title} is now number ${place} in ${columnNames[column]}`)
  })

  // Each step starts from where the last one ended, however fast the keys are pressed.
  let last = Promise.resolve()
  dot.any("stepTask", (prop, { id, direction }) => {
    const next = async (): Promise<void> => {
      const { column, before } = findTarget(id, direction)
      if (column) await dot.dropTask({ id, column, before })
    }
    return (last = last.then(next, next))
  })

  dot.controller("postMove", { route: "/tasks/:id/move", method: "POST" }, async (prop, visit) => {
    const direction = directions.find((each) => each === visit.form.get("direction"))
    if (!direction) return badForm("direction")

    const query = visit.query.get("q") ?? ""
    await dot.loadBoard({ query })
    await dot.stepTask({ id: visit.params.id, direction })
    return redirect(`/${searchPart(query)}`)
  })
}
