import createDot from "dotwire"
import { deliver } from "dotwire/deliver"
import { inspect } from "dotwire/inspect"
import { namespace } from "dotwire/namespace"
import { once } from "dotwire/once"
import { plugin } from "dotwire/plugin"
import { tags, tagsOf } from "dotwire/tags"
import { expect, test, vi } from "vitest"

const create = (): any =>
  createDot().add(deliver).add(tags).add(once).add(namespace).add(plugin).add(inspect)

test("async subscribers follow the synchronous ones, and the send waits for both", async () => {
  const dot = create()
  const seen = []
  dot.on("tick", () => void seen.push("async"), { defer: true })
  dot.once("tick", () => void seen.push("once"))
  await dot("tick")
  await dot("tick")
  expect(seen).toEqual(["once", "async", "async"])
})

test("one send to several ids reaches a subscriber once, with the ids and arguments", async () => {
  const dot = create()
  const describe = (_prop, [text, count], _dot, _event, signal) => [tagsOf(signal), text, count]
  dot.on("send", describe, { tags: ["red", "blue"] })
  dot.on("send", describe, { tags: "green" })
  expect(await dot.with({ tags: ["blue", "red"] }).gather("send", ["paint", 2])).toEqual([
    { status: "fulfilled", value: [["blue", "red"], "paint", 2] },
  ])
  expect(await dot.with({ tags: "black" }).gather("send")).toEqual([])
})

test("state is given in steps, and is added to by the subscribers of one send", () => {
  const dot = create()
  dot.on("sum", (_prop, _arg, _dot, _event, { meta }) => void (meta.total = meta.a + meta.b))
  dot.on("sum", (_prop, _arg, _dot, _event, { meta }) => meta)
  const emitter = dot.with({ meta: { a: 1 } }).with({ meta: { b: 2 } })
  expect(emitter("sum")).toEqual({ a: 1, b: 2, total: 3 })
})

test("a subscriber has several callbacks and a context; one or all are cancelled", async () => {
  const dot = create()
  const context = { calls: 0 }
  function count(this: typeof context) {
    this.calls++
  }
  const subscriber = await dot.plugin((scope) => {
    const cancel = scope.on("tick", () => cancel())
    scope.on("tick", count.bind(context))
  })
  expect(dot.listenerCount()).toBe(2)
  dot("tick")
  expect([dot.listenerCount(), context.calls]).toEqual([1, 1])
  await subscriber.dispose()
  expect(dot.listenerCount()).toBe(0)
})

test("channels are found by id, listed, and leave the list when they close", async () => {
  const dot = create()
  const onClose = vi.fn()
  const chat = dot.namespace("chat")
  chat.add(plugin).onDispose(onClose)
  dot.namespace("game")
  expect(dot.namespace("chat")).toBe(chat)
  expect([dot.namespaces.has("chat"), dot.namespaces.has("mail")]).toEqual([true, false])
  await dot.namespaces.close("chat")
  expect(dot.namespaces.list()).toEqual(["game"])
  expect(onClose).toHaveBeenCalledOnce()
})
