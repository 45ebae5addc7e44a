import type { Column } from "../board/columns.js"
import type { Board, Tasks } from "../board/types.js"

// The ids and the time are fixed, so that two servers that each bring the samples agree on them.
const created = "2026-01-01T12:00:00.000Z"
const SAMPLES: [id: string, column: Column, title: string, notes: string][] = [
  [
    "drag",
    "todo",
    "Drag this card to another column",
    "Or focus it and press Shift + an arrow key.",
  ],
  ["terminal", "todo", "Add a task from the terminal", 'npm run board -- add "Water the plants"'],
  ["nojs", "todo", "Turn JavaScript off", "Every link and form still works."],
  [
    "tabs",
    "doing",
    "Open the board in a second tab",
    "A change in one shows in the other at once.",
  ],
  ["source", "doing", "Read the source", "Each feature is one small composer."],
  ["start", "done", "Start the server", ""],
]

/** Fills an empty board with sample tasks, the first time that a server starts on it. */
export async function samples(dot: Board): Promise<void> {
  if (dot.get("started")) return

  const tasks: Tasks = Object.fromEntries(
    SAMPLES.map(([id, column, title, notes], position) => [
      id,
      { title, notes, column, position, created },
    ]),
  )

  await dot.set([], (board) => ({
    ...board,
    tasks: board.started || Object.keys(board.tasks).length ? board.tasks : tasks,
    started: true,
  }))
}
