import createDot from "dotwire"
import { store } from "dotwire/store"
import { view } from "dotwire/view"
import type { Item } from "../items.js"
import { table } from "../markup.js"
import { offer } from "./changes.js"

const dot = createDot()
  .add(store({ items: [] as Item[] }))
  .add(view)
dot.view("table", () => table(dot.get("items")))
dot.mount(document.body, "table")

// The redraw is a microtask, and so is over when the write has been awaited.
offer((items) => dot.set("items", items))
