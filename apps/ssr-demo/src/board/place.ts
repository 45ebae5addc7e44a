import type { Column } from "./columns.js"
import { listTasks } from "./search.js"
import type { Task, Tasks } from "./types.js"

/** Gives the position after the last task of any column. */
export const lastPosition = (tasks: Tasks): number =>
  Object.values(tasks).reduce((last, { position }) => Math.max(last, position), 0) + 1

/**
 * Puts a task in a column: ahead of the task `before`, or else at the end. It goes halfway between
 * its neighbours, so that as a rule no other task changes.
 */
export function place(
  tasks: Tasks,
  id: string,
  task: Task,
  column: Column,
  before?: string,
): Tasks {
  const others = listTasks(tasks, { column }).filter((other) => other.id !== id)
  const index = others.findIndex((other) => other.id === before)
  const put = (position: number): Tasks => ({ ...tasks, [id]: { ...task, column, position } })
  if (index < 0) return put(lastPosition(tasks))

  const below = others[index]!.position
  const above = others[index - 1]?.position ?? below - 2
  const halfway = (above + below) / 2
  if (above < halfway && halfway < below) return put(halfway)

  // No number is left between the two, so the column is numbered afresh.
  const spread = put(index + 0.5)
  others.forEach(({ id, ...other }, position) => {
    spread[id] = { ...other, position: position + 1 }
  })
  return spread
}
