// @vitest-environment happy-dom
// What dotwire/vite puts into the browser. `evaluate` stands for Vite running a module's text.
import createDot from "dotwire"
import { controller, defineRoutes, hydrate } from "dotwire/controller"
import { plugin } from "dotwire/plugin"
import { store } from "dotwire/store"
import { useState } from "dotwire/view"
import { expect, onTestFinished, test, vi } from "vitest"
import { keepRouter, makeHot, register } from "../../../composers/web/vite/runtime/hot.js"

function evaluate<Exports extends Record<string, unknown>>(exports: Exports) {
  const file = crypto.randomUUID()
  const hot = { invalidate: vi.fn() }
  let accept = register(hot, file, exports)

  const edit = (next: Record<string, unknown>) => {
    const previous = accept
    accept = register(hot, file, next)
    previous(next)
  }
  return { ...exports, edit, invalidate: hot.invalidate }
}

async function open(path: string, setup: (dot: any) => unknown) {
  history.replaceState(null, "", path)
  document.body.innerHTML = ""
  const dot: any = makeHot(createDot() as never)
  await setup(dot)
  const router = await keepRouter(hydrate as never, controller as never)(dot)
  onTestFinished(router.stop)
  return { dot, router }
}

const shows = (text: string) => expect.poll(() => document.body.textContent).toBe(text)

const counter = (word: string) => (dot) => {
  dot.add(store({ count: 0 })).add(controller)
  dot.any("word", () => word)
  dot.view("page", () => <h1>{`${word} ${dot.get("count")}`}</h1>)
  dot.controller("home", { route: "/" }, async () => (await dot.set("count", 1), dot.page()))
}

test("an edit redraws in place, keeps the store, doubles nothing and runs no controller", async () => {
  const module = evaluate({ app: counter("first") })
  const { dot } = await open("/", (dot) => dot.add(Promise.resolve({ default: module.app })))
  await dot.set("count", 7)
  const heading = document.querySelector("h1")

  for (const word of ["second", "third"]) {
    module.edit({ app: counter(word) })
    await shows(`${word} 7`)
  }
  expect(document.querySelector("h1")).toBe(heading)
  expect([dot.word(), dot.core.find("word", []).length]).toEqual(["third", 1])
  expect(module.invalidate).not.toHaveBeenCalled()
})

test("a route's composer keeps its base, and a page that is no view is made again", async () => {
  const page = (word: string) => (dot) => dot.controller("a", { route: "/a" }, () => <p>{word}</p>)
  const module = evaluate({ default: page("first") })
  const routes = defineRoutes({ "/a": async () => module }, { base: "/app" })
  await open("/app/a", (dot) => dot.add(routes))
  await shows("first")
  module.edit({ default: page("second") })
  await shows("second")
})

test("a composer that others add, a plugin too, is added once and swapped alone", async () => {
  const part = (word: string) => (dot) => dot.view("part", () => word)
  const inner = evaluate({ part: part("first") })
  const page = (word: string) => (dot) => {
    dot.add(controller).add(inner.part)
    dot.view("page", () => [word, dot.part()])
    dot.controller("home", { route: "/" }, () => dot.page())
  }
  const outer = evaluate({ page: page("A ") })
  await open("/", (dot) =>
    dot
      .add(outer.page)
      .add(plugin)
      .plugin((own) => own.add(inner.part)),
  )

  inner.edit({ part: part("second") })
  await shows("A second")
  outer.edit({ page: page("B ") })
  await shows("B second")
})

test("a view may gain and lose hooks", async () => {
  const page = (draw) => (dot) => {
    dot.add(controller).view("page", draw)
    dot.controller("home", { route: "/" }, () => dot.page())
  }
  const module = evaluate({ app: page(() => useState("one")[0]) })
  await open("/", (dot) => dot.add(module.app))

  for (const [draw, text] of [
    [() => useState("two")[0] + useState("!")[0], "two!"],
    [() => "none", "none"],
    [() => "still none", "still none"],
    [() => useState("one")[0], "one"],
  ] as const) {
    module.edit({ app: page(draw) })
    await shows(text)
  }
})

test("an update goes on to the importers if they hold something that has changed", async () => {
  const module = evaluate({ app: counter("first"), limits: { most: 1 } })
  await open("/", (dot) => dot.add(module.app))
  module.edit({ app: counter("second"), limits: { most: 1 } })
  await shows("second 1")
  module.edit({ app: counter("third"), limits: { most: 2 } })
  expect(module.invalidate).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('"limits"'))

  const unused = evaluate({ app: counter("first") })
  unused.edit({ app: counter("second") })
  expect(unused.invalidate).toHaveBeenCalledOnce()
})

test("an edit that throws shows the overlay, and the next one mends the page", async () => {
  const shown: string[] = []
  class Overlay extends HTMLElement {
    constructor({ message }: Error) {
      super()
      shown.push(message)
    }
  }
  customElements.define("vite-error-overlay", Overlay)
  const module = evaluate({ app: counter("first") })
  await open("/", (dot) => dot.add(module.app))

  module.edit({ app: (dot) => dot.veiw("page") })
  await expect.poll(() => shown).toEqual([expect.stringContaining("veiw")])
  module.edit({ app: counter("second") })
  await shows("second 1")
})
