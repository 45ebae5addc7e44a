import { notFound, redirect } from "dotwire/controller"
import type { DotNode } from "dotwire/el"
import { columnNames, columns, findColumn } from "../board/columns.js"
import { taskAddress } from "./addresses.js"
import { Day } from "./day.js"
import { attempt, badForm, FieldError, fieldProps, usePosted, valuesOf } from "./forms.js"
import type { Page } from "./types.js"

// Not `disabled`, which would drop the focus. A second click posts nothing in any case.
function SaveButton({ action }: { action: string }): DotNode {
  const isSaving = !!usePosted(action)
  return (
    <button class="button primary" aria-disabled={isSaving}>
      {isSaving ? "Saving…" : "Save"}
    </button>
  )
}

/** The page of one task, where it is edited or deleted. */
export function task(dot: Page): void {
  async function exists(id: string): Promise<boolean> {
    await dot.loadTasks()
    return !!dot.get(["tasks", id])
  }

  const route = "/tasks/:id"

  dot.controller("task", { route, layout: "layout" }, async (prop, { params: { id } }) => {
    if (!(await exists(id))) throw notFound()
    await dot.set("path", taskAddress(id))
    return dot.taskPage([id], {})
  })

  dot.controller("postEdit", { route, method: "POST", layout: "layout" }, async (prop, visit) => {
    const { id } = visit.params
    const values = valuesOf(visit.form)
    const column = findColumn(values.column)
    if (!column) return badForm("column")
    if (!(await exists(id))) return redirect(taskAddress(id))

    const draft = await attempt(values, () => dot.editTask({ ...values, id, column }))
    if (!draft) return redirect("/")
    visit.response.status = 422
    await dot.set("path", taskAddress(id))
    return dot.taskPage([id], { draft })
  })

  dot.controller(
    "postDelete",
    { route: "/tasks/:id/delete", method: "POST" },
    async (prop, visit) => {
      if (await exists(visit.params.id)) await dot.deleteTask(visit.params)
      return redirect("/")
    },
  )

  dot.view("taskPage", ([id = ""], { draft }) => {
    const task = dot.get(["tasks", id])
    if (!task) return dot.missingPage()
    const { title, notes, column } = draft?.values ?? task
    const errors = draft?.errors ?? {}

    // The fields have default values, so that a change from elsewhere never undoes what is typed.
    return (
      <main class="narrow">
        <title>{`${task.title} · Board`}</title>
        <h1 dir="auto">{task.title}</h1>
        <p class="detail">
          Added on <Day time={task.created} /> · <code>{id}</code>
        </p>

        <form class="panel edit" method="post" action={taskAddress(id)} novalidate>
          <label for="title">Title</label>
          <input
            {...fieldProps("title", errors.title)}
            name="title"
            defaultValue={title}
            dir="auto"
            autocomplete="off"
            required
          />
          <FieldError id="title" error={errors.title} />

          <label for="notes">Notes</label>
          <textarea
            {...fieldProps("notes", errors.notes)}
            name="notes"
            defaultValue={notes}
            dir="auto"
            rows={6}
          />
          <FieldError id="notes" error={errors.notes} />

          <fieldset>
            <legend>Column</legend>
            {columns.map((each) => (
              <label class="choice">
                <input type="radio" name="column" value={each} defaultChecked={each === column} />
                {columnNames[each]}
              </label>
            ))}
          </fieldset>

          <div class="actions">
            <SaveButton action={taskAddress(id)} />
            <a class="button" href="/">
              Cancel
            </a>
          </div>
        </form>

        <details class="remove">
          <summary>Delete this task</summary>
          <form method="post" action={`${taskAddress(id)}/delete`}>
            <p>This cannot be undone.</p>
            <button class="button danger">Delete for good</button>
          </form>
        </details>
      </main>
    )
  })
}
