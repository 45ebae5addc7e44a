import createDot from "dotwire"
import { settle } from "dotwire/settle"
import { store } from "dotwire/store"
import { view } from "dotwire/view"
import type { Item } from "../items.js"
import { table } from "../markup.js"
import { offer } from "./changes.js"

const dot = createDot()
  .add(store({ items: [] as Item[] }))
  .add(view)
  .add(settle)
dot.view("table", () => table(dot.get("items")))
dot.mount(document.body, "table")

offer((items) => dot.settle(dot.set("items", items)))
