import { redirect } from "dotwire/controller"
import { columnNames, findColumn } from "../board/columns.js"
import { attempt, badForm, FieldError, fieldProps, valuesOf } from "./forms.js"
import { Icon } from "./icon.js"
import type { Page } from "./types.js"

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
    </form>
  ))

  dot.controller("postTask", { route: "/", method: "POST" }, async (prop, { form, response }) => {
    const values = valuesOf(form)
    const column = findColumn(values.column)
    if (!column) return badForm("column")

    const draft = await attempt(values, () => dot.addTask({ title: values.title, column }))
    if (!draft) return redirect("/")

    response.status = 422
    await dot.loadTasks()
    return dot.boardPage({ draft })
  })
}
