import type { Badge, BoardEvents, Storage } from "@dotwire/ssr-demo/board"
import type { Dot } from "dotwire"
import { args } from "dotwire/args"
import { middleware } from "dotwire/middleware"
import { namespace } from "dotwire/namespace"
import { definePlugin, defineService } from "dotwire/plugin"
import { store } from "dotwire/store"
import * as v from "valibot"
import { commands } from "./commands.js"
import { day, dayIn } from "./days.js"
import type { DueEvents, DueTask } from "./types.js"

export type { DueEvents, DueTask }

const saved = v.strictObject({ dates: v.record(v.string(), day) })

/** Gives tasks due dates, keeps them in `due.json`, and shows them on the cards. */
export default definePlugin<{ events: DueEvents; needs: Dot<BoardEvents> }>()({
  name: "due",
  options: v.strictObject({
    /** How many days ahead a date is marked as near. */
    soon: v.optional(v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(3650)), 2),
  }),
  needs: [args, middleware, namespace],
  inject: { storage: defineService<Storage>("storage") },

  async setup(dot, { options, services }) {
    // A store of its own, since all of the board's goes to `tasks.json`.
    const state = dot.namespace("due").add(store<v.InferOutput<typeof saved>>({ dates: {} }))
    state.watch("dates", () => dot("badgesChanged"))

    dot.any("setDue", async (prop, { id, due }) => {
      await dot.readTask({ id })
      await (due ? state.set(["dates", id], due) : state.delete(["dates", id]))
    })

    dot.any("listDue", async () => {
      const dates = state.get("dates")
      return Object.entries(await dot.readTasks())
        .flatMap(([id, { title, column }]) =>
          dates[id] ? { id, due: dates[id], column, title } : [],
        )
        .sort((first, second) => first.due.localeCompare(second.due))
    })

    function badgeOf({ id, due, column }: DueTask): Badge {
      if (column !== "done" && due < dayIn(0))
        return { id, text: `Overdue since ${due}`, tone: "urgent" }
      const isNear = column !== "done" && due <= dayIn(options.soon)
      return { id, text: `Due ${due}`, tone: isNear ? "notable" : "plain" }
    }
    dot.on("badges", async () => (await dot.listDue()).map(badgeOf))

    dot.use("deleteTask", async (emit, next) => {
      const task = await next()
      if (state.get(["dates", task.id])) await state.delete(["dates", task.id])
      return task
    })

    commands(dot)
    await services.storage.keep(state, "due", saved)
  },
})
