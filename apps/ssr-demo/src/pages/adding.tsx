import { redirect } from "dotwire/controller"
import type { DotNode } from "dotwire/el"
import { columnNames, findColumn, type Column } from "../board/columns.js"
import { attempt, badForm, FieldError, fieldProps, usePosted, valuesOf } from "./forms.js"
import { Icon } from "./icon.js"
import type { Page } from "./types.js"

function Pending({ column }: { column: Column }): DotNode | null {
  return usePosted("/")?.get("column") === column ? (
    <p class="pending" role="status">
      Adding…
    </p>
  ) : null
}

/** The form at the foot of each column. */
export function adding(dot: Page): void {
  dot.view("addForm", (prop, { column, draft }) => (
    <form class="add" method="post" action="/" novalidate>
      <input type="hidden" name="column" value={column} />
      <input
        {...fieldProps(`add-${column}`, draft?.errors.title)}
        name="title"
        defaultValue={draft?.values.title}
        placeholder="Add a task"
        aria-label={`New task in ${columnNames[column]}`}
        autocomplete="off"
        required
      />
      <button aria-label={`Add to ${columnNames[column]}`}>
        <Icon name="add" />
      </button>
      <FieldError id={`add-${column}`} error={draft?.errors.title} />
      <Pending column={column} />
    </form>
  ))

  dot.controller(
    "postTask",
    { route: "/", method: "POST", layout: "layout" },
    async (prop, { form, response }) => {
      const values = valuesOf(form)
      const column = findColumn(values.column)
      if (!column) return badForm("column")

      const draft = await attempt(values, () => dot.addTask({ title: values.title, column }))
      if (!draft) return redirect("/")

      response.status = 422
      await Promise.all([dot.loadTasks(), dot.set("path", "/")])
      return dot.boardPage({ draft })
    },
  )
}
