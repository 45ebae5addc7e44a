import createDot from "dotwire"
import { deliver } from "dotwire/deliver"
import { inspect } from "dotwire/inspect"
import { once } from "dotwire/once"
import { registry } from "dotwire/registry"
import { tags, tagsOf } from "dotwire/tags"
import { expect, test, vi } from "vitest"
import { z } from "zod"

const create = (): any =>
  createDot()
    .add(registry({ strict: true }))
    .add(tags)
    .add(deliver)
    .add(once)
    .add(inspect)
    .register("order", { channels: ["web", "shop", "phone"] })

const argsOf = (listener) => listener.mock.calls.map(([, arg]) => arg)

test("an event is registered before it is emitted or heard, once unless shared", () => {
  const dot = create()
  expect(() => dot("odrer")).toThrow('Did you mean "order"?')
  expect(() => dot.on("odrer", () => {})).toThrow('Did you mean "order"?')
  expect(() => dot.register("order")).toThrow("registered already")
  expect(dot.register("order", { shared: true }).registered()[0].channels).toHaveLength(3)
})

test("a declaration is checked", () => {
  expect(() => create().register("refund", { channels: 7 })).toThrow("channels")
})

test("channels choose listeners, from those that the event has", () => {
  const dot = create()
  const [web, others, every] = [vi.fn(), vi.fn(), vi.fn()]
  dot.on("order", web, { channel: "web" })
  dot.on("order", others, { channel: ["shop", "phone"] })
  dot.on("order", every)
  dot.with({ channel: "web" }).order(1)
  dot.with({ channel: "phone" }).order(2)
  dot.order(3)
  expect([web, others, every].map(argsOf)).toEqual([[1], [2], [1, 2, 3]])
  expect(() => dot.with({ channel: "fax" }).order()).toThrow('no channel "fax"')
})

test("tags filter by any or all, and reach the listener", () => {
  const dot = create()
  const [either, both] = [vi.fn(), vi.fn((...values) => tagsOf(values[4]))]
  dot.on("order", either, { tags: ["gift", "rush"] })
  dot.on("order", both, { tags: { all: ["gift", "rush"] } })
  dot.with({ tags: "rush" }).order(1)
  dot.with({ tags: "bulk" }).order(2)
  expect(dot.with({ tags: ["rush", "gift"] }).order(3)).toEqual(["rush", "gift"])
  expect([either, both].map(argsOf)).toEqual([[1, 3], [3]])
})

test("data is cloned for an event, and a listener can say otherwise", () => {
  const dot = create().register("cart", { clone: true })
  const items = [1]
  dot.on("cart", (_prop, list) => void list.push(2))
  dot.on("cart", (_prop, list) => void list.push(3), { clone: false })
  dot.on("order", (_prop, list) => void list.push(4), { clone: true })
  dot.cart(items)
  dot.order(items)
  expect(items).toEqual([1, 3])
})

test("an array is spread by destructuring, and demanded by a schema", () => {
  const dot = create().register("move", { schema: z.tuple([z.number(), z.number()]) })
  dot.on("move", (_prop, [x, y]) => x * y)
  expect(dot.move([3, 4])).toBe(12)
  expect(() => dot.move(3)).toThrow("Invalid argument")
})

test("a listener is bound to a context", () => {
  const dot = create()
  const till = {
    total: 0,
    add(_prop, amount) {
      this.total += amount
    },
  }
  dot.on("order", till.add.bind(till))
  dot.order(5)
  expect(till.total).toBe(5)
})

test("a listener ends after a count, and emits can be awaited singly or a few at once", async () => {
  const dot = create()
  const [twice, single] = [vi.fn(), vi.fn()]
  dot.on("order", twice, { count: 2 })
  dot.once("order", single)
  const [one, few] = [dot.wait("order"), dot.wait("order", { count: 3 })]
  for (const id of [1, 2, 3]) dot.order(id)
  expect([twice, single].map(argsOf)).toEqual([[1, 2], [1]])
  expect(await one).toMatchObject({ arg: 1 })
  expect(await few).toMatchObject([{ arg: 1 }, { arg: 2 }, { arg: 3 }])
})

test("every listener's outcome is gauged", async () => {
  const dot = create()
  dot.on("order", () => Promise.reject("out of stock"))
  dot.on("order", () => "billed")
  expect(await dot.gather("order")).toEqual([
    { status: "rejected", reason: "out of stock" },
    { status: "fulfilled", value: "billed" },
  ])
})

test("listeners are counted, and removed by function or all at once", () => {
  const dot = create()
  const listener = vi.fn()
  dot.on("order", listener)
  dot.on("order", listener, { count: 5 })
  dot.on("order", () => {})
  dot.off("order", listener)
  expect(dot.listenerCount("order")).toBe(1)
  dot.offAll("order")
  expect(dot.listenerCount("order")).toBe(0)
})

test("data is computed only if someone listens, or reads it", () => {
  const dot = create()
  const compute = vi.fn(() => 7)
  const emit = () => dot.listenerCount("order") && dot("order", compute())
  emit()
  dot.on("order", () => "heard")
  dot("order", {
    get total() {
      return compute()
    },
  })
  expect(compute).not.toHaveBeenCalled()
  expect([emit(), compute.mock.calls.length]).toEqual(["heard", 1])
})
