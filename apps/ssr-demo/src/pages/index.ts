// The features of a page. The server adds them for each request, and the browser once.
import type { Dot } from "dotwire"
import type { WebApi } from "dotwire/controller"
import type { FetchApi } from "dotwire/fetch"
import { persist } from "dotwire/persist"
import { plugin } from "dotwire/plugin"
import { registry } from "dotwire/registry"
import { store } from "dotwire/store"
import { rules } from "../board/rules.js"
import { data } from "./data.js"
import { layout } from "./layout.js"
import { routes } from "./routes.js"
import { status } from "./status.js"
import { theme } from "./theme.js"
import type { Page, PageEvents, PageState } from "./types.js"

const initial: PageState = {
  tasks: {},
  query: "",
  path: "",
  theme: "system",
  badges: {},
  shown: { todo: [], doing: [], done: [] },
  connection: "none",
  marks: { cards: {} },
  announcement: "",
  problem: "",
}

/** Adds what all pages share, and their routes, to an instance whose `fetch` leads to the API. */
export const addPages = (dot: Dot<PageEvents, WebApi & FetchApi>): Page =>
  dot
    .add(store(initial))
    .add(persist)
    .add(plugin)
    .add(registry)
    .add(rules)
    .add(data)
    .add(layout)
    .add(theme)
    .add(status)
    .add(routes)
