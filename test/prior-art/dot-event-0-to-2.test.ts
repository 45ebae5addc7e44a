import createDot from "dotwire"
import { meta } from "dotwire/meta"
import { once } from "dotwire/once"
import { order } from "dotwire/order"
import { pattern } from "dotwire/pattern"
import { replay } from "dotwire/replay"
import { expect, test, vi } from "vitest"
import { deferred, sleep } from "../support/async.js"

const create = (): any => createDot().add(meta).add(once).add(order).add(pattern).add(replay)

test("an emit with no name waits for its async listeners, which run together", async () => {
  const dot = create()
  const gate = deferred()
  const steps = []
  dot.on(() => gate.promise.then(() => void steps.push("first")))
  dot.on(async () => (steps.push("second"), gate.resolve()))
  await dot()
  expect(steps).toEqual(["second", "first"])
})

test("an operation has a shortcut, and takes dot-props", () => {
  const dot = create()
  dot.any("create", (prop) => prop)
  expect([dot.create("user", "name"), dot("create.user.name")]).toEqual([
    ["user", "name"],
    ["user", "name"],
  ])
})

test("options of the emitter and of the subscriber merge, beside several arguments", () => {
  const dot = create()
  const withOptions = (options, fn) => (_prop, args, _dot, event, signal) =>
    fn({ ...options, ...signal.meta, event, args })
  dot.on(
    "create",
    withOptions({ size: 1, colour: "red" }, (all) => all),
  )
  expect(dot.with({ meta: { size: 2 } })("create", [5, true])).toEqual({
    size: 2,
    colour: "red",
    event: "create",
    args: [5, true],
  })
})

test("before and after, each awaited", async () => {
  const dot = create()
  const steps = []
  dot.on("create.user", () => void steps.push("after"), { phase: "after" })
  dot.on("create.user", () => sleep(2).then(() => void steps.push("main")))
  dot.on("create.user", () => sleep(4).then(() => void steps.push("before")), { phase: "before" })
  await dot("create.user")
  expect(steps).toEqual(["before", "main", "after"])
})

// Before the listener come "a" with 1 and "a.b" with 2; after it, "a.b" with 3 and "a" with 4 and 5.
test.each([
  ["on", "on", {}, [4, 5]],
  ["onAny", "any", {}, [3, 4, 5]],
  ["onEmitted", "on", { replay: true }, [1, 4, 5]],
  ["onAnyEmitted", "any", { replay: true }, [2, 3, 4, 5]],
  ["once", "on", { once: true }, [4]],
  ["onceAny", "any", { once: true }, [3]],
  ["onceEmitted", "on", { once: true, replay: true }, [1]],
  ["onceAnyEmitted", "any", { once: true, replay: true }, [2]],
])("%s is %s with %o, and has a promise", async (_, method, options: any, expected) => {
  const dot = create()
  const heard = []
  dot("a", 1)
  dot("a.b", 2)
  dot[method]("a", (_prop, arg) => void heard.push(arg), options)
  const first = dot.wait("a", { any: method === "any", replay: options.replay })
  dot("a.b", 3)
  dot("a", 4)
  dot("a", 5)
  dot()
  expect([heard, (await first).arg]).toEqual([expected, expected[0]])
})

test("a listener for every emit", () => {
  const dot = create()
  const heard = vi.fn()
  dot.any(heard)
  for (const path of [[], ["a"], ["a", "b"]]) dot(path)
  expect(heard).toHaveBeenCalledTimes(3)
})

test("many subscriptions at once", () => {
  const dot = create()
  const steps = []
  dot.match({ a: () => void steps.push("after a") }, { phase: "after" })
  dot.match({ a: () => void steps.push("a"), "a.b": () => void steps.push("a.b") })
  dot("a")
  dot("a.b")
  expect(steps).toEqual(["a", "after a", "a.b"])
})

test("wildcard props, prop variables and a wildcard operation, also when emitted before", () => {
  const dot = create()
  const heard = []
  const note = (_prop, _arg, _dot, event, { params }) => void heard.push([event, params])
  dot("create.user.7")
  dot.match("*.user.{id}", note, { replay: true })
  dot.match("remove.*.8", note, { once: true })
  dot("remove.user.8")
  expect(heard).toEqual([
    ["create", { id: "7" }],
    ["remove", { id: "8" }],
    ["remove", {}],
  ])
})
