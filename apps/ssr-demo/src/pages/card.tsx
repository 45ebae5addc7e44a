import { columns } from "../board/columns.js"
import type { Badge } from "../board/types.js"
import { searchPart, taskAddress } from "./addresses.js"
import { Icon } from "./icon.js"
import { directions } from "./moving.js"
import type { Page } from "./types.js"

/** Puts these badges on the cards, in place of those that they have. */
export async function showBadges(dot: Page, badges: readonly Badge[]): Promise<void> {
  const byTask: Record<string, Badge[]> = {}
  for (const badge of badges) byTask[badge.id] = [...(byTask[badge.id] ?? []), badge]
  if (JSON.stringify(byTask) !== JSON.stringify(dot.get("badges"))) await dot.set("badges", byTask)
}

/** One task on the board, with the buttons that move it. */
export function card(dot: Page): void {
  dot.view("card", ([id = ""]) => {
    const task = dot.get(["tasks", id])
    if (!task) return null
    const edge = task.column === columns[0] ? "left" : task.column === columns.at(-1) && "right"

    return (
      <li class={["card", dot.get(["marks", "cards", id])]} data-task={id} draggable>
        <a id={["task", id]} href={taskAddress(id)} dir="auto" draggable={false}>
          {task.title}
        </a>
        {task.notes && <p dir="auto">{task.notes}</p>}
        {dot.get(["badges", id])?.map(({ text, tone }) => (
          <span class={["badge", tone]} dir="auto">
            {text}
          </span>
        ))}
        <form method="post" action={`${taskAddress(id)}/move${searchPart(dot.get("query"))}`}>
          {directions.map((direction) => (
            // Not `disabled`, which would drop the focus when the card reaches the edge.
            <button
              id={[direction, id]}
              name="direction"
              value={direction}
              aria-label={`Move ${direction}: ${task.title}`}
              aria-disabled={direction === edge}
              title={`Move ${direction}`}
            >
              <Icon name={direction} />
            </button>
          ))}
        </form>
      </li>
    )
  })
}
