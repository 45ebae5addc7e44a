import createDot from "dotwire"
import { inspect } from "dotwire/inspect"
import { namespace } from "dotwire/namespace"
import { once } from "dotwire/once"
import { pattern } from "dotwire/pattern"
import { plugin } from "dotwire/plugin"
import { settle } from "dotwire/settle"
import { tags } from "dotwire/tags"
import { describe, expect, test, vi } from "vitest"
import { deferred, failureOf, unhandledDuring } from "../../support/async.js"

const create = (): any => createDot().add(inspect).add(plugin)

function traced(options?) {
  const dot = create()
  const traces = []
  const stop = dot.trace((trace) => traces.push(trace), options)
  return { dot, traces, stop, emits: () => traces.filter(({ type }) => type === "emit") }
}

test("inspect lists composers, plugins, listeners and pending events", async () => {
  const dot = create()
    .add(once)
    .add(settle({ timeout: 5 }))
    .add(() => {})
  const gate = deferred()
  dot.any("load", function fetchRows() {
    return gate.promise
  })
  await dot.plugin(function outer(scope) {
    scope.on("a", "b.c", () => {}, { count: 2 })
    scope.plugin(() => gate.promise, { name: "inner" })
  })
  dot.load("rows")

  expect(dot.inspect()).toEqual({
    composers: ["inspect", "plugin", "once", "settle", "anonymous"],
    plugins: [
      { name: "outer", parent: undefined, ready: true },
      { name: "inner", parent: "outer", ready: false },
    ],
    listeners: [
      { path: ["load"], kind: "any", name: "fetchRows", options: {}, plugin: undefined },
      { path: ["a", "b.c"], kind: "on", name: "anonymous", options: { count: 2 }, plugin: "outer" },
    ],
    pending: ["plugin.inner", "load.rows"],
  })
  gate.resolve()
})

test("listenerCount counts who hears a path, or all", () => {
  const dot = create()
  dot.any("user", () => {})
  dot.on("user", 7, () => {})
  dot.on("other", () => {})
  const counts = [["user"], ["user", 7], ["user.7"], ["user", "8"], ["nobody"], []]
  expect(counts.map((path) => dot.listenerCount(...path))).toEqual([1, 2, 2, 1, 0, 3])
})

test("listenerCount includes patterns, and listeners that choose by tag", () => {
  const dot = create().add(pattern).add(tags)
  dot.match("user.*", () => {})
  dot.on("user.7", () => {}, { tags: "urgent" })
  expect(dot.listenerCount("user.7")).toBe(2)
  expect(dot.inspect().listeners[0]).toMatchObject({ kind: "match", path: ["user.*"] })
})

test("in a namespace, only a plugin's listeners name a plugin", async () => {
  const dot = create().add(namespace)
  const room = dot.namespace("room").add(inspect)
  room.on("a", () => {})
  await dot.plugin((scope) => scope.namespace("room").on("b", () => {}), { name: "guest" })
  expect(room.inspect().listeners.map((each) => each.plugin)).toEqual([undefined, "guest"])
})

describe("trace", () => {
  test("reports subscribes and unsubscribes, also of earlier listeners, once", () => {
    const dot = create()
    const early = () => {}
    const late = () => {}
    dot.on("early", early)
    dot.trace(() => {})()
    const seen = []
    dot.trace(({ type, name }) => seen.push(`${type} ${name}`))
    dot.on("late", late)
    dot.on("late", late)()
    dot.off("early", early)
    expect(seen).toEqual(["subscribe late", "unsubscribe late", "unsubscribe early"])
  })

  test("reports the listeners that ran, and no payload unless asked", () => {
    const { dot, emits } = traced()
    const detailed = []
    dot.any("pay", (...values) => void Object.assign(values[4], { cancel: true, value: "paid" }))
    dot.any("pay", () => {})
    dot.trace((trace) => detailed.push(trace), { payloads: true })
    expect(dot.pay("card", { secret: 1 })).toBe("paid")
    dot("nobody")
    expect(emits()[0]).toStrictEqual({
      type: "emit",
      event: "pay",
      prop: ["card"],
      listeners: 1,
      duration: expect.any(Number),
    })
    expect(detailed).toMatchObject([
      { arg: { secret: 1 }, result: "paid" },
      { listeners: 0, result: undefined },
    ])
  })

  test("reports an async emit when it ends, with its duration", async () => {
    const { dot, emits } = traced()
    const clock = vi.spyOn(performance, "now").mockReturnValue(100)
    dot.on("slow", async () => "done")
    const result = dot("slow")
    clock.mockReturnValue(350)
    expect(emits()).toEqual([])
    expect(await result).toBe("done")
    clock.mockRestore()
    expect(emits()).toMatchObject([{ event: "slow", duration: 250, listeners: 1 }])
  })

  test("reports failures and leaves them to the caller", async () => {
    const { dot, emits } = traced()
    dot.on("now", () => JSON.parse("{"))
    dot.on("later", () => Promise.reject("later"))
    const thrown = await failureOf(() => dot("now"))
    expect(await unhandledDuring(() => void dot("later"))).toEqual(["later"])
    expect(emits().map(({ error }) => error)).toEqual([thrown, "later"])
  })

  test("a tracer may emit, and one that throws harms no emit", async () => {
    const { dot, emits } = traced()
    dot.on("ping", () => "pong")
    dot.trace(() => {
      dot.on("echo", async () => {})
      dot("echo")
      throw new Error("tracer")
    })
    const unhandled = await unhandledDuring(() => expect(dot("ping")).toBe("pong"))
    expect([unhandled, emits().length]).toEqual([[new Error("tracer")], 1])
  })

  test("leaves no wrapper once stopped, or its plugin disposed", async () => {
    const dot = create()
    const before = { ...dot.core }
    dot.trace(() => {})()
    await dot.plugin((scope) => scope.trace(() => {})).dispose()
    expect({ ...dot.core }).toEqual(before)
    expect(() => dot.trace(() => {}, { payload: true })).toThrow('"payload"')
  })
})
