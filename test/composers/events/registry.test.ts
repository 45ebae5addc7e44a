import createDot from "dotwire"
import { argv } from "dotwire/argv"
import { defineComposer } from "dotwire/composer"
import { deliver } from "dotwire/deliver"
import { plugin } from "dotwire/plugin"
import { registry } from "dotwire/registry"
import { store } from "dotwire/store"
import { tags } from "dotwire/tags"
import * as v from "valibot"
import { describe, expect, test, vi } from "vitest"
import { z } from "zod"
import { failureOf } from "../../support/async.js"

const create = (options?): any =>
  createDot().add(registry(options)).add(tags).add(deliver).add(plugin)

const isFree = async (name) => name !== "taken"

describe.each([
  {
    library: "zod",
    schema: z.object({
      title: z.string().trim().min(1, "Empty"),
      owners: z.array(z.object({ id: z.number("No number") })).default([]),
    }),
    slow: z.object({ name: z.string().refine(isFree, "Taken") }),
  },
  {
    library: "valibot",
    schema: v.object({
      title: v.pipe(v.string(), v.trim(), v.minLength(1, "Empty")),
      owners: v.optional(v.array(v.object({ id: v.number("No number") })), []),
    }),
    slow: v.objectAsync({ name: v.pipeAsync(v.string(), v.checkAsync(isFree, "Taken")) }),
  },
])("a schema of $library", ({ schema, slow }) => {
  test("gives listeners its output, synchronously, on every path of the event", () => {
    const dot = create().register("save", { schema })
    dot.any("save", (_prop, arg) => arg)
    expect(dot.save("a", { title: " Tea " })).toEqual({ title: "Tea", owners: [] })
    expect(dot.state.events.size).toBe(0)
  })

  test("keeps a refused payload from every listener, and names the fields", async () => {
    const dot = create().register("save", { schema })
    const listener = vi.fn()
    dot.any(listener)
    const bad = { title: " ", owners: [{ id: "1" }] }
    expect(() => dot.save("a", bad)).toThrow(
      'Invalid argument of "save.a": title: Empty; owners.0.id: No number',
    )
    expect(await failureOf(dot.gather("save", bad))).toMatchObject({
      code: "DOT_VALIDATION",
      issues: [
        { path: ["title"], field: "title", message: "Empty" },
        { path: ["owners", 0, "id"], field: "owners.0.id", message: "No number" },
      ],
    })
    expect((await failureOf(() => dot.save())).issues).toMatchObject([{ path: [], field: "" }])
    expect(listener).not.toHaveBeenCalled()
  })

  test("may be async, and the emit is pending meanwhile", async () => {
    const dot = create().register("join", { schema: slow })
    const listener = vi.fn((_prop, { name }) => name)
    dot.on("join", listener)
    const result = dot.join({ name: "ada" })
    expect([listener.mock.calls.length, dot.state.events.size]).toEqual([0, 1])
    expect(await result).toBe("ada")
    await expect(dot.join({ name: "taken" })).rejects.toThrow("name: Taken")
    expect(listener).toHaveBeenCalledOnce()
  })
})

test("a message stays short and on one line, while issues has everything", async () => {
  const dot = create().register("map", { schema: z.record(z.string(), z.number("Bad")) })
  const error = await failureOf(() => dot.map({ "a\nb": "", c: "", d: "", e: "", f: "" }))
  expect(error.message).toBe('Invalid argument of "map": a\\nb: Bad; c: Bad; d: Bad; and 2 more')
  expect(error.issues).toHaveLength(5)
})

describe("registering", () => {
  test("lists events, and withdraws them", () => {
    const schema = z.number()
    const dot = create().register("a", { schema, channels: "x", description: "An a" })
    expect(dot.register("__proto__")).toBe(dot)
    expect(dot.registered()).toEqual([
      { event: "a", schema, channels: ["x"], description: "An a" },
      { event: "__proto__" },
    ])
    dot.on("a", () => "heard")
    expect([dot.unregister("a"), dot.unregister("a")]).toEqual([true, false])
    expect(dot.a({})).toBe("heard")
    expect(dot.registered()).toEqual([{ event: "__proto__" }])
  })

  test("a second time is an error, unless shared, which keeps the first", async () => {
    const dot = create().register("a", { description: "first" })
    expect(await failureOf(() => dot.register("a"))).toMatchObject({ code: "DOT_NAME_TAKEN" })
    dot.register("a", { shared: true, description: "second" })
    expect(dot.registered()).toEqual([{ event: "a", description: "first" }])
  })

  test("goes, with its helper, with the last plugin that shares it", async () => {
    const dot = create()
    let scope
    const declare = (self) =>
      void (scope = self.register("a", { shared: true, schema: z.number() }))
    const [first, second] = [await dot.plugin(declare), await dot.plugin(declare)]
    await first.dispose()
    expect(() => dot.a({})).toThrow("Invalid argument")
    await second.dispose()
    expect([dot.registered(), dot.a]).toEqual([[], undefined])
    expect(await failureOf(() => scope.register("b"))).toMatchObject({ code: "DOT_DISPOSED" })
    expect(dot.registered()).toEqual([])
  })

  test("a plugin does not take along a later registration of its event", async () => {
    const dot = create()
    const loaded = await dot.plugin((scope) => void scope.register("a"))
    dot.unregister("a")
    dot.register("a")
    await loaded.dispose()
    expect(dot.registered()).toEqual([{ event: "a" }])
  })

  test.each([
    [7, {}, "name of an event"],
    ["a.b", {}, 'register "a"'],
    ["a", { shema: {} }, '"shema"'],
    ["a", { channels: [1] }, "channels"],
    ["a", { clone: 1 }, "clone"],
    ["a", { maxListeners: 0 }, "maxListeners"],
    ["a", { description: 1 }, "description"],
    ["a", { schema: null }, "Standard Schema"],
    ["a", { schema: [] }, "Standard Schema"],
    ["a", { schema: () => true }, "Standard Schema"],
    ["a", { schema: { validate: () => true } }, "Standard Schema"],
    ["a", { schema: { title: z.string() } }, "Standard Schema"],
  ])("refuses %j with %o", (event, options, words) => {
    const dot = create()
    expect(() => dot.register(event, options)).toThrow(words)
    expect(dot.registered()).toEqual([])
  })
})

describe("rules", () => {
  test("channels limit what emits and listeners may name", async () => {
    const dot = create().register("log", { channels: ["server", "client"] })
    dot.on("log", () => "heard", { channel: ["server"] })
    expect(dot.with({ channel: "server" }).log()).toBe("heard")
    expect(await dot.log()).toBeUndefined()
    expect(() => dot.with({ channel: "sever" }).log()).toThrow('Did you mean "server"?')
    expect(await failureOf(() => dot.on("log", () => {}, { channel: "disk" }))).toMatchObject({
      code: "DOT_UNKNOWN_CHANNEL",
    })
  })

  test("clone gives each listener its own copy, unless it opts out", () => {
    const dot = create()
    const seen = []
    const change = (_prop, arg) => void seen.push(++arg.deep.count)
    dot.any(change)
    dot.register("a", { clone: true })
    dot.on("a", change)
    dot.on("a", change, { clone: false })
    dot.on("a", change)
    dot.on("a", change, { clone: true })
    const arg = { deep: { count: 0 } }
    dot.a(arg)
    expect([seen, arg.deep.count]).toEqual([[1, 1, 1, 2], 1])
    expect(() => dot.a({ run() {} })).toThrow('"a" cannot be cloned')
  })

  test("maxListeners counts every path of the event, earlier listeners too, and no repeat", async () => {
    const dot = create()
    const [first, second, third] = [vi.fn(), vi.fn(), vi.fn()]
    dot.on("a.deep", first)
    dot.register("a", { maxListeners: 2 })
    dot.any("a", second)
    dot.any("a", second)
    dot.register("a", { shared: true })
    expect(await failureOf(() => dot.on("a", third))).toMatchObject({ code: "DOT_LIMIT" })
    dot.a()
    expect(third).not.toHaveBeenCalled()
    dot.off("a.deep", first)
    dot.on("a", third)
    dot.a()
    expect(third).toHaveBeenCalledOnce()
  })
})

describe("strict", () => {
  test("refuses to emit or hear an unknown event, and suggests the nearest", async () => {
    const dot = create({ strict: true }).register("checkout")
    const listener = vi.fn()
    dot.any(listener)
    expect(await failureOf(() => dot("chekout.now"))).toMatchObject({
      code: "DOT_UNKNOWN_EVENT",
      message: '"chekout" is not a registered event. Did you mean "checkout"?',
    })
    expect(() => dot.any("refund", listener)).toThrow("dot.register")
    expect(dot.refund).toBeUndefined()
    dot.checkout("now")
    expect(listener).toHaveBeenCalledOnce()
  })

  test("lets defined composers emit under their own names", async () => {
    const clock = defineComposer({ name: "clock", setup: (self) => void self("clock.start") })
    const dot = create({ strict: true })
      .add(store({ count: 0 }))
      .add(clock)
      .add(function cart() {})
    const listener = vi.fn()
    dot.any("store", listener)
    await dot.set("count", 1)
    expect(listener).toHaveBeenCalledOnce()
    expect(() => dot("cart")).toThrow("not a registered event")
  })

  test("knows the events of the command line once that is added", () => {
    const dot = create({ strict: true })
    expect(() => dot("argv.progress")).toThrow("not a registered event")
    dot.add(argv).on("argv.progress", () => "drawn")
    expect(dot("argv.progress")).toBe("drawn")
  })

  test("can be turned on later, and goes with the plugin that did so", async () => {
    const dot = create()
    const loaded = await dot.plugin(registry({ strict: true }))
    expect(() => dot("a")).toThrow("not a registered event")
    await loaded.dispose()
    expect(await dot("a")).toBeUndefined()
    expect(() => dot.add(registry({ strict: "yes" as any }))).toThrow("true or false")
  })
})
