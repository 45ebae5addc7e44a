import createDot from "dotwire"
import { listSubscriptions, own } from "dotwire/composer"
import { middleware } from "dotwire/middleware"
import { namespace } from "dotwire/namespace"
import { once } from "dotwire/once"
import { pattern } from "dotwire/pattern"
import { pipe } from "dotwire/pipe"
import { plugin } from "dotwire/plugin"
import { registry } from "dotwire/registry"
import { replay } from "dotwire/replay"
import { record } from "dotwire/record"
import { settle } from "dotwire/settle"
import { describe, expect, test, vi } from "vitest"
import { deferred, failureOf, sleep } from "../../support/async.js"
import { expectCollected } from "../../support/collected.js"

const create = (options?): any => createDot().add(namespace(options)).add(plugin)

describe("a namespace", () => {
  test("is got or created by its literal name, nests, and is isolated", () => {
    const dot = create()
    const room = dot.namespace("a.b")
    dot.any("where", () => "root")
    room.any("where", (_prop, _arg, self) => self)
    room.namespace("__proto__").on("where", () => "nested")
    expect(dot.namespace("a.b").where()).toBe(room)
    expect([dot.where(), room.namespace("__proto__")("where")]).toEqual(["root", "nested"])
    expect([dot.namespaces.list(), room.namespaces.list()]).toEqual([["a.b"], ["__proto__"]])
    expect([dot.namespaces.has("a.b"), dot.namespaces.has("a")]).toEqual([true, false])
    expect(() => dot.namespace()).toThrow("name is a string")
  })

  test("has its parent's event composers as they come and go, and no others", async () => {
    const dot = create().add(once)
    const deep = dot.namespace("a").namespace("b")
    const loaded = await dot.plugin(pattern)
    expect([deep.once, deep.match, deep.plugin].map((each) => typeof each)).toEqual([
      "function",
      "function",
      "undefined",
    ])
    await loaded.dispose()
    expect(deep.match).toBeUndefined()
  })

  test("has their configuration, unless it made its own first", () => {
    const dot = create().add(registry)
    const [plain, lax] = [dot.namespace("plain"), dot.namespace("lax")]
    lax.add(registry({ strict: false }))
    dot.add(registry({ strict: true }))
    expect(() => plain("unknown")).toThrow("unknown")
    expect(() => dot.namespace("later")("unknown")).toThrow("unknown")
    expect(() => lax("unknown")).not.toThrow()
  })

  test("shares the root's pending set, so settle waits for it and reports it", async () => {
    const dot = create()
    const deep = dot.namespace("a").namespace("b")
    dot.add(settle)
    deep.on("work", () => sleep(2).then(() => Promise.reject("failed")))
    deep("work")
    expect(deep.state.events).toBe(dot.state.events)
    expect(dot.state.events.size).toBe(1)
    expect(await failureOf(dot.settle())).toBe("failed")
  })

  test("is a pipe's target by name, until it is closed", async () => {
    const dot = create().add(pipe)
    const { emit } = dot.core
    dot.unpipe("audit")
    expect(dot.namespaces.list()).toEqual([])
    dot.pipe("audit")
    dot.namespace("audit").on("a", () => "heard")
    expect(dot("a")).toBe("heard")
    dot.unpipe("audit")
    expect(dot("a")).not.toBe("heard")
    dot.pipe("audit")
    await dot.namespaces.close("audit")
    expect(dot.core.emit).toBe(emit)
  })

  test("counts its emits, by name up to a limit", () => {
    const dot = create({ limit: 2 })
    const room = dot.namespace("room")
    room.on("a", () => {})
    room.freeze("frozen")
    for (const event of ["a", "a.x", "__proto__", "c", "frozen"]) room(event)
    const events = { a: 2, ["__proto__"]: 1 }
    expect(dot.namespaces.stats("room")).toEqual({ listeners: 1, emits: 4, events, unlisted: 1 })
    expect(dot.namespaces.stats()).toEqual({ room: dot.namespaces.stats("room") })
    expect(dot.namespaces.stats("none")).toBeUndefined()
    expect(() => create({ limit: 0 })).toThrow("limit")
  })
})

describe("close", () => {
  test("undoes everything below, frees the name and refuses new registrations", async () => {
    const dot = create().add(once).add(middleware)
    const room = dot.namespace("room")
    const deep = room.namespace("deep")
    const [heard, cleaned] = [vi.fn(), vi.fn()]
    for (const each of [dot, room, deep]) each.on("a", heard)
    room.use(heard)
    await deep.add(plugin).plugin((scope) => void scope.onDispose(() => sleep(2).then(cleaned)))
    const waiting = failureOf(room.wait("never"))

    await dot.namespaces.close("room")
    await dot.namespaces.close("room")
    room.bubble("a")
    deep("a")
    expect([heard.mock.calls.length, cleaned.mock.calls.length]).toEqual([0, 1])
    expect((await waiting).code).toBe("DOT_DISPOSED")
    for (const use of [
      () => room.once("a", heard),
      () => deep.use(heard),
      () => room.namespace("x"),
    ]) {
      expect((await failureOf(use)).code).toBe("DOT_CLOSED")
    }
    expect(dot.namespace("room")).not.toBe(room)
  })

  test("with no name closes all, even if clean-ups fail; a missing name closes none", async () => {
    const dot = create()
    for (const name of ["a", "b"]) own(dot.namespace(name), () => JSON.parse(name))
    expect((await failureOf(dot.namespaces.close(undefined))).code).toBe("DOT_INVALID")
    expect(dot.namespaces.list()).toEqual(["a", "b"])
    expect((await failureOf(dot.namespaces.close())).errors).toHaveLength(2)
    expect(dot.namespaces.list()).toEqual([])
  })

  test("lets it be collected, although the plugin that made it lives on", async () => {
    const dot = create().add(pipe).add(middleware)
    let scope
    await dot.plugin((given) => void (scope = given))
    const use = () => {
      scope.namespace("room").use(() => {})
      scope.pipe("room")
      return new WeakRef(dot.namespace("room"))
    }
    const reference = use()
    await dot.namespaces.close("room")
    await expectCollected(reference)
  })
})

describe("reset", () => {
  test("leaves the same instance as new, with the pipes that lead to it", async () => {
    const dot = create().add(replay).add(middleware).add(pipe).add(pattern)
    const room = dot.namespace("room").add(once).add(settle)
    const old = vi.fn()
    dot.pipe(room)
    room("a", 1)
    room.any("a", old)
    room.match("*", old)
    room.use(old)
    room.freeze()
    room.namespace("deep")

    await dot.namespaces.reset("room")
    expect([room.a, room.once, room.namespaces.list()]).toEqual([undefined, undefined, []])
    const heard = []
    room.add(once).once("a", (_prop, arg) => void heard.push(arg), { replay: true })
    dot("a", 2)
    expect([heard, old.mock.calls]).toEqual([[2], []])
    expect(dot.namespaces.stats("room").emits).toBe(1)
  })

  test("waits for async clean-ups, and a plugin's view goes on working", async () => {
    const dot = create().add(middleware)
    const gate = deferred()
    const old = vi.fn()
    let view
    const loaded = await dot.plugin((scope) => void (view = scope.namespace("room")).use(old))
    own(dot.namespace("room"), () => gate.promise)
    void dot.namespaces.reset()
    const done = vi.fn()
    const resetting = dot.namespaces.reset("room").then(done)
    await sleep()
    expect(done).not.toHaveBeenCalled()
    gate.resolve()
    await resetting
    view.on("a", () => "new")
    expect([view("a"), old.mock.calls]).toEqual(["new", []])
    await loaded.dispose()
    expect(listSubscriptions(dot.namespace("room"))).toEqual([])
  })
})

describe("in a plugin", () => {
  test("what it registers there goes with it, and what others did stays", async () => {
    const dot = create().add(middleware)
    const heard = vi.fn()
    let view
    const loaded = await dot.plugin((scope) => {
      view = scope.namespace("room")
      expect(scope.namespace("room")).toBe(view)
      view.any("a", heard)
      view.use(heard)
      view.namespace("deep").on("a", heard)
      scope.freeze()
    })
    const room = dot.namespace("room")
    room.any("a", () => "kept")
    await loaded.dispose()
    expect([dot.broadcast("a"), room.a(), heard.mock.calls]).toEqual(["kept", "kept", []])
    expect(room.namespaces.list()).toEqual([])
    expect((await failureOf(() => view.use(heard))).code).toBe("DOT_DISPOSED")
  })

  test("a namespace closes with the last plugin that asked for it", async () => {
    const dot = create()
    const { emit } = dot.core
    const load = () => dot.plugin((scope) => void scope.namespace("room"))
    const [first, second] = [await load(), await load()]
    await first.dispose()
    expect(dot.namespaces.list()).toEqual(["room"])
    await second.dispose()
    expect([dot.namespaces.list(), dot.core.emit]).toEqual([[], emit])
  })

  test("all close when the composer itself goes", async () => {
    const dot: any = createDot().add(plugin)
    const loaded = await dot.plugin(namespace)
    const room = dot.namespace("room")
    await loaded.dispose()
    expect(() => room.on("a", () => {})).toThrow('Namespace "room" is closed')
  })

  test("ignoreOwn holds there too", async () => {
    const dot = create()
    const heard = []
    const echo = (scope) => {
      scope.namespace("room").on("a", (_prop, arg) => void heard.push(arg))
      scope.namespace("room")("a", 1)
      scope.broadcast("a", 2)
    }
    await dot.plugin(echo, { ignoreOwn: true })
    dot.namespace("room")("a", 3)
    expect(heard).toEqual([3])
  })
})

test("namespaces serve as a registry of channels", async () => {
  const dot = create()
  const channels = ["a", "b"].map((name) => dot.namespace(name))
  const entries = () => dot.namespaces.list().map((name) => [name, dot.namespace(name)])
  const closed = vi.fn()
  channels[0].add(plugin).onDispose(closed)
  expect(["a", "b"].every(dot.namespaces.has)).toBe(true)
  await dot.namespaces.close("a")
  expect([entries(), closed.mock.calls.length]).toEqual([[["b", channels[1]]], 1])
})

test("a composer that a namespace cannot take is refused, and offered to no later one", () => {
  const dot: any = createDot().add(namespace)
  dot.namespace("room").any("playback", () => "mine")
  expect(() => dot.add(record)).toThrow("dot.playback is taken")
  expect(dot.namespace("later").playback).toBeUndefined()
})
