import createDot from "dotwire"
import { defineComposer, provide } from "dotwire/composer"
import { controller } from "dotwire/controller"
import { deliver } from "dotwire/deliver"
import { inspect } from "dotwire/inspect"
import { log } from "dotwire/log"
import { middleware } from "dotwire/middleware"
import { plugin, pluginOf } from "dotwire/plugin"
import { registry } from "dotwire/registry"
import { store } from "dotwire/store"
import { describe, expect, test } from "vitest"
import { failureOf } from "../../support/async.js"

const create = (): any =>
  createDot()
    .add(plugin)
    .add(middleware)
    .add(deliver)
    .add(inspect)
    .add(store({ a: 0 }))

// One frozen error for all tests: neither that nor an earlier throw may get in the way.
const boom = Object.freeze(new Error("boom"))
const fail = () => {
  throw boom
}

describe.for([
  ["at once", fail],
  ["later", async () => fail()],
] as const)("a failure that comes %s", ([when, callback]) => {
  test.for(["any", "use", "transform", "watch"])("from %s names its plugin", async (method) => {
    const dot = create()
    const name = `${method} ${when}`
    await dot.plugin((scope) => scope.use((_emit, next) => next()), { name: "around" })
    await dot.plugin((scope) => scope.on("outer", () => scope.set("a", 1)), { name: "caller" })
    await dot.plugin((scope) => scope[method](method === "watch" ? "a" : "store", callback), {
      name,
    })
    expect(pluginOf(await failureOf(() => dot("outer")))).toBe(name)
  })
})

test("the host's failure is not put on the middleware or handler that it passes", async () => {
  const dot = create()
  dot.on("sync", () => JSON.parse("{"))
  dot.on("async", async () => JSON.parse("{"))
  await dot.plugin(function around(scope) {
    scope.use((_emit, next) => next())
    scope.use(async (_emit, next) => await next())
    scope.catch((error) => Promise.reject(error))
  })
  for (const event of ["sync", "async"])
    expect(pluginOf(await failureOf(() => dot(event)))).toBeUndefined()
  expect([pluginOf("text"), pluginOf(undefined), pluginOf(dot)]).toEqual([
    undefined,
    undefined,
    undefined,
  ])
})

test("a shared composer's listener belongs to a plugin that holds it, until the instance does", async () => {
  const dot = create()
  const feature = (self) => void self.on("page", () => {})
  const holder = () => dot.inspect().listeners[0].plugin
  const first = await dot.plugin((scope) => scope.add(feature), { name: "first" })
  await dot.plugin((scope) => scope.add(feature), { name: "second" })
  expect(holder()).toBe("first")
  await first.dispose()
  expect(holder()).toBe("second")
  dot.add(feature)
  expect(holder()).toBeUndefined()
})

test("outcomes, traces and log entries name the plugin", async () => {
  const entries: object[] = []
  const traces: any[] = []
  const note = (fields) => entries.push(fields)
  const sink = { trace: note, debug: note, info: note, warn: note, error: note }
  const dot = create().add(log({ sink }))
  dot.on("check", () => "fine")
  await dot.plugin((scope) => scope.on("check", fail), { name: "broken" })
  await dot.plugin((scope) => scope.on("run", () => scope.log("running") ?? scope("check")), {
    name: "runner",
  })

  expect(await dot.gather("check")).toEqual([
    { status: "fulfilled", value: "fine" },
    { status: "rejected", reason: boom, plugin: "broken" },
  ])
  expect((await dot.gather("check")).map(pluginOf)).toEqual([undefined, "broken"])
  dot.trace((trace) => traces.push(trace))
  dot.log("error", await failureOf(() => dot("run")))
  expect(traces[0]).toMatchObject({ event: "check", emitter: "runner", plugin: "broken" })
  expect(entries).toMatchObject([{ plugin: "runner" }, { plugin: "broken" }])
})

const withMethod = (dot) =>
  dot.add(defineComposer({ name: "x", setup: (self) => provide(self, { x() {} }) }))

test.for([
  ["a method", withMethod, withMethod],
  ["an event's helper", (dot) => dot.any("x", () => {}), withMethod],
  ["a member", (dot) => Object.assign(dot, { x: 1 }), withMethod],
  ["a registration", (dot) => dot.register("x")],
  ["a moderator", (dot) => dot.moderate("x", () => {})],
  ["a view", (dot) => dot.view("x", () => null)],
  ["a route", (dot) => dot.controller("x", { route: "/" }, () => null)],
  ["a lazy event", (dot) => dot.lazy("x", () => import("dotwire/once"))],
  ["a slice", (dot) => dot.add(store({ feed: [] }))],
] as any[])("a clash over %s names both plugins", async ([, take, takeAgain = take]) => {
  const dot = create().add(registry).add(controller)
  await dot.plugin((scope) => void take(scope), { name: "first" })
  await expect(dot.plugin((scope) => void takeAgain(scope), { name: "second" })).rejects.toThrow(
    /^Plugin "second" failed: .*\(plugin "first" has it\)$/,
  )
})
