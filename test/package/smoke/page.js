// What needs a document.
import createDot from "dotwire"
import { h } from "dotwire/el"
import { persist } from "dotwire/persist"
import { storage } from "dotwire/persist/storage"
import { DotProvider, useStore } from "dotwire/react"
import { settle } from "dotwire/settle"
import { store } from "dotwire/store"
import { view } from "dotwire/view"
import { createElement } from "react"
import { flushSync } from "react-dom"
import { createRoot } from "react-dom/client"
import { same } from "./same.js"

const create = () =>
  createDot()
    .add(store({ count: 0 }))
    .add(settle)

export const page = {
  async "a view redraws after a click"() {
    const dot = create().add(view)
    const onClick = () => dot.set("count", (count) => count + 1)
    dot.view("counter", () => h("button", { onClick }, dot.get("count")))
    dot.mount(document.body, "counter")
    document.querySelector("button").click()
    await dot.settle()
    same(document.body.textContent, "1")
  },

  async "Web Storage keeps the state"() {
    const [first, second] = [create().add(persist), create().add(persist)]
    await first.persist("count", storage("count"))
    await first.set("count", 3)
    await second.persist("count", storage("count"))
    same(second.get("count"), 3)
  },

  "React redraws after a write"() {
    const dot = create()
    const container = document.createElement("div")
    const root = createRoot(container)
    const Count = () => useStore("count")
    flushSync(() => root.render(createElement(DotProvider, { dot }, createElement(Count))))
    flushSync(() => dot.set("count", 4))
    same(container.textContent, "4")
    root.unmount()
  },
}
