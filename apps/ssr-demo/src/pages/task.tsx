import { redirect } from "dotwire/controller"
import { columnNames, columns, findColumn } from "../board/columns.js"
import { taskAddress } from "./addresses.js"
import { Day } from "./day.js"
import { attempt, badForm, FieldError, fieldProps, valuesOf } from "./forms.js"
import { Layout } from "./layout.js"
import type { Page } from "./types.js"

/** The page of one task, where it is edited or deleted. */
export function task(dot: Page): void {
  async function exists(id: string): Promise<boolean> {
    await dot.loadTasks()
    return !!dot.get(["tasks", id])
  }

  dot.controller("task", { route: "/tasks/:id" }, async (prop, { params: { id }, response }) => {
    if (!(await exists(id))) response.status = 404
    return dot.taskPage([id], {})
  })

  dot.controller("postEdit", { route: "/tasks/:id", method: "POST" }, async (prop, visit) => {
    const { id } = visit.params
    const values = valuesOf(visit.form)
    const column = findColumn(values.column)
    if (!column) return badForm("column")
    if (!(await exists(id))) return redirect(taskAddress(id))

    const draft = await attempt(values, () => dot.editTask({ ...values, id, column }))
    if (!draft) return redirect("/")
    visit.response.status = 422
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
      <Layout dot={dot} title={`${task.title} · Board`} address={taskAddress(id)} class="narrow">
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
            <button class="button primary">Save</button>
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
      </Layout>
    )
  })
}
