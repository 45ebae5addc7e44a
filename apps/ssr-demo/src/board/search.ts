import { columns, type Column } from "./columns.js"
import type { Entry, Tasks } from "./types.js"

const fold = (text: string): string =>
  text
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .toLowerCase()

// Two servers can hand out one position, so the id settles a tie the same way on both.
const inBoardOrder = (one: Entry, other: Entry): number =>
  columns.indexOf(one.column) - columns.indexOf(other.column) ||
  one.position - other.position ||
  (one.id < other.id ? -1 : 1)

/** Lists tasks as the board shows them. Each word of `query` must be in the title or the notes. */
export function listTasks(tasks: Tasks, filter: { query?: string; column?: Column } = {}): Entry[] {
  const words = fold(filter.query ?? "").match(/\S+/g)

  return Object.entries(tasks)
    .filter(([, { column }]) => column === (filter.column ?? column))
    .filter(([, { title, notes }]) => {
      if (!words) return true
      const text = fold(`${title} ${notes}`)
      return words.every((word) => text.includes(word))
    })
    .map(([id, task]) => ({ id, ...task }))
    .sort(inBoardOrder)
}
