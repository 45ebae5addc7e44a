/** What a row of the table shows. */
export interface Item {
  readonly id: number
  readonly label: string
  readonly done: boolean
}

/** Makes items. Every tenth label has to be escaped. */
export const createItems = (count: number): Item[] =>
  Array.from({ length: count }, (_, id) => ({
    id,
    label: id % 10 ? `Task number ${id} of the week` : `Salt & pepper for table ${id}`,
    done: id % 3 === 0,
  }))

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" }
const escape = (text: string): string => text.replace(/[&<>"]/g, (found) => ENTITIES[found]!)

/** Writes the table with no library. Every contender has to give exactly this. */
export function tableByHand(items: readonly Item[]): string {
  let html = '<table class="tasks"><tbody>'
  for (const { id, label, done } of items) {
    html +=
      `<tr class="${done ? "done" : "open"}"><td class="id">${id}</td>` +
      `<td><a href="/tasks/${id}">${escape(label)}</a></td>` +
      `<td><button type="button" data-id="${id}">Remove</button></td></tr>`
  }
  return html + "</tbody></table>"
}
