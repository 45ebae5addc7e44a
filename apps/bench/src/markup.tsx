// Compiled once for each library, to dist/markup/<its name>.js.
import type { DotNode } from "dotwire/el"
import type { Item } from "./items.js"

const TableRow = ({ item }: { item: Item }): DotNode => (
  <tr class={item.done ? "done" : "open"}>
    <td class="id">{item.id}</td>
    <td>
      <a href={`/tasks/${item.id}`}>{item.label}</a>
    </td>
    <td>
      <button type="button" data-id={item.id}>
        Remove
      </button>
    </td>
  </tr>
)

/** Describes a table with a keyed component for each item. */
export const table = (items: readonly Item[]): DotNode => (
  <table class="tasks">
    <tbody>
      {items.map((item) => (
        <TableRow key={item.id} item={item} />
      ))}
    </tbody>
  </table>
)

/** Describes the content of a page. */
export const page = (user: { name: string }, items: readonly Item[]): DotNode => (
  <main>
    <h1>Tasks of {user.name}</h1>
    {table(items)}
  </main>
)
