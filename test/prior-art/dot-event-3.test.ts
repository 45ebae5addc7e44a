import { createRequire } from "node:module"
import createDot from "dotwire"
import { describe, expect, onTestFinished, test, vi } from "vitest"
import { sleep } from "../support/async.js"

const require = createRequire(import.meta.url)

// Each scenario also runs on the original, which shows that it is that library's behaviour.
describe.for([
  ["dotwire", createDot],
  ["dot-event", require("dot-event")],
])("on %s", ([, create]) => {
  test("a pathless listener answers, at once or later", async () => {
    const [now, later] = [create(), create()]
    now.on(() => 1)
    later.on(async () => 2)
    expect([now(), await later()]).toEqual([1, 2])
  })

  test("a listener gets props, argument, instance, event and signal", () => {
    const dot = create()
    dot.on("order", "42", (...values) => values)
    expect(dot("order", "42", { rush: true })).toEqual([
      ["42"],
      { rush: true },
      dot,
      "order",
      expect.any(Object),
    ])
  })

  test("the signal cancels, and sets the result", () => {
    const dot = create()
    const skipped = vi.fn()
    dot.on((...values) => void Object.assign(values[4], { cancel: true, value: "set" }))
    dot.on(skipped)
    expect([dot(), skipped.mock.calls]).toEqual(["set", []])
  })

  test("any hears all below its path, and an event alone makes a helper", async () => {
    const dot = create()
    dot.any("cart", "items", "add", (prop) => prop)
    expect([await dot("cart"), await dot("cart", "items")]).toEqual([undefined, undefined])
    expect(dot("cart", "items", "add", "7")).toEqual(["items", "add", "7"])
    dot.any("order", (prop) => prop)
    dot.any(() => undefined)
    expect(dot.order("42")).toEqual(["42"])
  })

  test("composers pass props on, load by import, and can be waited for", async () => {
    const dot = create()
    const seen = []
    const page = (self) =>
      self.any("page", async (prop, _arg, dot) => await dot.part(prop.concat(["page"])))
    dot.any("part", (prop) => sleep(2).then(() => seen.push(prop)))
    await dot.add(Promise.resolve({ default: page }))
    dot.page("home")
    await Promise.all([...dot.state.events])
    expect(seen).toEqual([["home", "page"]])
  })

  test("@dot-event/store runs", async () => {
    const dot = create()
    const changes = []
    require("@dot-event/store")(dot, { visits: 1 })
    dot.any("store", "user", (prop, value) => void changes.push([prop, value]))

    await dot.set("user", "name", "Ada")
    await dot.merge("user", { city: "London" })
    await Promise.all([dot.set("visits", (n) => n + 1), dot.set("visits", (n) => n * 10)])
    expect(dot.get()).toEqual({ visits: 20, user: { name: "Ada", city: "London" } })
    await dot.delete("user", "name")
    expect([dot.get("user", "city"), dot.get("user", "name")]).toEqual(["London", null])
    expect(changes).toEqual([
      [["user", "name", "Ada"], undefined],
      [["user"], { city: "London" }],
      [["user", "name"], undefined],
    ])
  })

  test("@dot-event/log runs", () => {
    const print = vi.spyOn(console, "log").mockImplementation(() => {})
    vi.stubEnv("LOG", "")
    onTestFinished(() => void [print.mockRestore(), vi.unstubAllEnvs()])
    const dot = create()
    const lines = () => print.mock.calls.splice(0).map((words) => words.slice(2))
    require("@dot-event/log")(dot)

    dot("quiet")
    dot.log("warn", { arg: "careful" })
    expect(lines()).toEqual([["[log]", "careful"]])
    dot("logLevel", { arg: "debug" })
    dot("order", "42", { rush: true })
    expect(lines()).toEqual([["[order]", "42", { rush: true }]])
  })

  test("@dot-event/args runs", () => {
    const dot = create()
    require("@dot-event/args")(dot)
    dot("args", "build", { target: { alias: "t", default: "web" } })
    dot.any("build", (_prop, { target }) => target)
    expect([dot.build(), dot.build({ t: "node" })]).toEqual(["web", "node"])
  })
})
