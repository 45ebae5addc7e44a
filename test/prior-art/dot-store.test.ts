import createDot from "dotwire"
import { store } from "dotwire/store"
import { expect, test, vi } from "vitest"
import { sleep } from "../support/async.js"

const create = (state = {}) => createDot().add(store(state))

test("a default state, and the six operations", async () => {
  const dot = create({ shelf: { old: 1 } })
  const start = Date.now()
  await dot.set("shelf.lamp.lit", false)
  await dot.toggle("shelf.lamp.lit")
  await dot.merge("shelf.lamp", { watts: 40 })
  await dot.delete("shelf.old")
  await dot.time("checked")
  expect(dot.get("shelf")).toEqual({ lamp: { lit: true, watts: 40 } })
  expect(dot.get().checked).toBeGreaterThanOrEqual(start)
})

test("a subscriber hears any change within its path, until it unsubscribes", async () => {
  const dot = create()
  const watcher = vi.fn()
  const off = dot.watch("shelf.lamp", watcher)
  await dot.set("shelf.lamp.lit", true)
  await dot.set("shelf.vase.full", true)
  off()
  await dot.set("shelf.lamp.lit", false)
  expect(watcher.mock.calls).toMatchObject([
    [
      {
        path: ["shelf", "lamp"],
        value: { lit: true },
        previous: undefined,
        op: "set",
        prevState: {},
        state: { shelf: { lamp: { lit: true } } },
        change: { path: ["shelf", "lamp", "lit"], value: true, previous: undefined },
      },
    ],
  ])
})

test("once, and once a value exists", async () => {
  const dot = create({ lamp: 1 })
  const seen = []
  dot.watch("lamp", ({ value }) => seen.push(["next", value]), { once: true })
  dot.watch("lamp", ({ value }) => seen.push(["present", value]), { once: true, exists: true })
  await dot.set("lamp", 2)
  await dot.set("lamp", 3)
  expect(seen.join(" ")).toBe("present,1 next,2")
})

test("before subscribers are awaited, then the write, then after subscribers", async () => {
  const dot = create({ lamp: 1 })
  const order = []
  const note = (name) => () => sleep().then(() => order.push([name, dot.get("lamp")]))
  dot.watch("lamp", note("afterSet"), { op: "set" })
  dot.watch("lamp", note("beforeSet"), { when: "before", op: "set" })
  dot.watch("lamp", note("afterDelete"), { op: "delete" })
  await dot.set("lamp", 2)
  expect(order.join(" ")).toBe("beforeSet,1 afterSet,2")
})

test("braces capture keys, and change.test tells what changed", async () => {
  const dot = create()
  const events = []
  dot.watch("shelf.{item}", (event) => events.push(event))
  await dot.set("shelf.lamp.lit", true)
  await dot.set("shelf.vase.full", true)
  expect(events.map(({ params }) => params)).toEqual([{ item: "lamp" }, { item: "vase" }])

  const { test } = events[0].change
  expect(test("shelf.{item}.{field}")).toEqual({ item: "lamp", field: "lit" })
  expect(["shelf", "shelf.lamp", "shelf.lamp.lit"].map(test)).toEqual([{}, {}, {}])
  expect(["shelf.vase", "shelf.vase.{field}"].map(test)).toEqual([false, false])
})

test("a custom operation is an ordinary event, which leaves the store alone", async () => {
  const dot = create()
  const seen = []
  dot.any("order", (prop, arg) => void seen.push(prop, arg))
  await dot.order("shelf", { count: 2 })
  expect([seen, dot.get()]).toEqual([[["shelf"], { count: 2 }], {}])
})
