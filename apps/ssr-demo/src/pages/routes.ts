import { defineRoutes } from "dotwire/controller"
import { adding } from "./adding.js"
import { board } from "./board.js"
import { card } from "./card.js"
import { missing } from "./missing.js"
import { moving } from "./moving.js"
import { search } from "./search.js"
import { task } from "./task.js"
import type { Page } from "./types.js"

const boardPage = (dot: Page): Page => dot.add(board).add(card).add(search).add(adding).add(moving)
const taskPage = (dot: Page): Page => dot.add(task).add(missing)

/**
 * Adds each page when it is first visited. The board and its tasks are in the first script, so that
 * they open offline too.
 */
export const routes = defineRoutes({
  "/": () => boardPage,
  "/tasks/:id": () => taskPage,
  "/tasks/:id/delete": () => taskPage,
  "/tasks/:id/move": () => boardPage,
  "/progress": () => import("./progress-page.js"),
  "*": () => missing,
})
