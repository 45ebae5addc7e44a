import createDot from "dotwire"
import { plugin } from "dotwire/plugin"
import { store } from "dotwire/store"
import { expect, test, vi } from "vitest"
import { deferred } from "../../support/async.js"

const create = (): any =>
  createDot()
    .add(plugin)
    .add(store({ pages: { count: 0 } }))
const feed = (dot) => void dot.add(store({ feed: { items: [], size: 10 } }))

test("a further state adds its keys, leaves the others as they are, and tells watchers", () => {
  const dot = create()
  const [pages, watcher] = [dot.get("pages"), vi.fn()]
  dot.watch("feed.size", ({ value }) => watcher(value))
  dot.add(feed)
  expect(Object.keys(dot.get())).toEqual(["pages", "feed"])
  expect(dot.get("pages")).toBe(pages)
  expect(watcher.mock.calls).toEqual([[10]])
})

test("a key that an earlier state gave is refused, and nothing of that state is taken", () => {
  const dot = create()
  expect(() => dot.add(store({ feed: [], pages: 1 }))).toThrow(
    expect.objectContaining({
      code: "DOT_CONFIGURED",
      message: expect.stringContaining('"pages"'),
    }),
  )
  expect(dot.get()).toEqual({ pages: { count: 0 } })
  dot.add(feed)
})

test("a slice's data outlives its plugin, and is laid over the defaults of the next load", async () => {
  const dot = create()
  const loaded = await dot.plugin(feed)
  await dot.set("feed", { items: ["a"] })
  await loaded.dispose()
  await dot.plugin(feed)
  expect(dot.get("feed")).toEqual({ items: ["a"], size: 10 })
})

test("a write that is held while a slice comes keeps both", async () => {
  const [dot, gate] = [create(), deferred()]
  dot.watch("pages", () => gate.promise, { when: "before" })
  const write = dot.set("pages.count", 1)
  dot.add(feed)
  gate.resolve()
  await write
  expect(dot.get()).toEqual({ pages: { count: 1 }, feed: { items: [], size: 10 } })
})

test("the limits are given once, with any of the states", () => {
  const dot = create().add(store({ a: 1 }, { limit: 5 }))
  expect(() => dot.add(store({ b: 1 }, { limit: 6 }))).toThrow("configured already")
  expect(dot.get("b")).toBeUndefined()
})
