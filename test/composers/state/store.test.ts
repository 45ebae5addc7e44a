import createDot from "dotwire"
import { defineComposer } from "dotwire/composer"
import { plugin } from "dotwire/plugin"
import { settle } from "dotwire/settle"
import { store } from "dotwire/store"
import { createHook } from "node:async_hooks"
import { describe, expect, test, vi } from "vitest"
import { deferred, failureOf } from "../../support/async.js"

const create = (state = {}, options?) => createDot().add(store(state, options))
const coded = (code: string, message: string) => expect.objectContaining({ code, message })
const NOT_PLAIN = coded("DOT_INVALID", "The state must be a plain object")

function announcements(dot) {
  const heard = []
  dot.any("store", (prop, arg) => void heard.push([prop, arg]))
  return heard
}

describe("adding", () => {
  test("works in every form", async () => {
    const called = createDot()
    store(called)
    const configured = createDot()
    store(configured, { a: 1 }, { limit: 5 })
    const imported = await createDot().add(import("dotwire/store"))

    const instances = [createDot().add(store), createDot().add(store()), called, imported]
    expect(instances.map((dot) => dot.get())).toEqual([{}, {}, {}, {}])
    expect(configured.get()).toEqual({ a: 1 })
    expect([store.name, store({}).name]).toEqual(["store", "store"])
  })

  test("a composer that needs it may come before or after the state", () => {
    const feature = defineComposer({ name: "feature", needs: [store], setup() {} })
    const state = { a: 1 }
    expect(createDot().add(feature).add(store()).add(store(state)).get()).toBe(state)
    expect(create(state).add(feature).state.store).toBe(state)
  })

  test("data that is there already is merged over a later state", () => {
    const dot = createDot()
    dot.state.store = { user: { name: "Ada", tags: [] }, none: null, flat: 1, deep: { a: 1 } }
    dot.add(store({ user: { name: "", age: 0, tags: ["x"] }, none: {}, flat: {}, deep: 1, b: 2 }))
    expect(dot.get()).toStrictEqual({
      user: { name: "Ada", age: 0, tags: [] },
      none: null,
      flat: 1,
      deep: { a: 1 },
      b: 2,
    })
  })

  test("a later state reaches watchers, but is no write", () => {
    const dot = createDot().add(store)
    void dot.set("kept", 1)
    const [heard, seen] = [announcements(dot), []]
    dot.watch("{key}", ({ path, value, previous, op }) => seen.push([path, value, previous, op]))
    dot.add(store({ a: 1, kept: 0 }))
    expect(seen).toEqual([[["a"], 1, undefined, "set"]])
    expect(heard).toEqual([])
  })

  test("is configured once, and its state outlives a plugin", async () => {
    const dot = createDot().add(plugin)
    const shared = {}
    const first = await dot.plugin((dot) => void dot.add(store({ a: 1, shared })).set("a", 2))
    expect(() => dot.add(store({}))).toThrow(expect.objectContaining({ code: "DOT_CONFIGURED" }))
    await first.dispose()
    expect(dot.get).toBeUndefined()
    expect(dot.add(store({ a: 0, b: 0, shared })).get()).toEqual({ a: 2, b: 0, shared })
    expect(dot.get("shared")).toBe(shared)
  })

  test("instances that share an initial state change neither it nor each other", async () => {
    const initial = { user: { tags: ["a"] } }
    const [first, second] = [create(initial), create(initial)]
    await first.merge("user.tags", ["b"])
    await first.delete("user.tags.0")
    expect([first.get("user.tags"), second.get("user.tags")]).toEqual([["b"], ["a"]])
    expect(initial).toEqual({ user: { tags: ["a"] } })
  })

  test.each([[[]], ["text"], [null], [new Map()]])("refuses the state %o", (state) => {
    expect(() => createDot().add(store(state))).toThrow(NOT_PLAIN)
  })

  test("refuses wrong options", () => {
    expect(() => create({}, { timeout: -1 })).toThrow("store's timeout must be")
    expect(() => create({}, { limit: 0 })).toThrow("store's limit must be")
    expect(() => createDot().add(store(undefined, { limt: 1 }))).toThrow('no option "limt"')
  })
})

describe("reading and writing", () => {
  test.each([["text"], [[]], [["a"]], [0], [false], [null], [{ arg: 1 }]])(
    "%j is stored and announced as it is",
    async (value) => {
      const dot = create()
      const heard = announcements(dot)
      await dot.set("a", "b", value)
      expect(dot.get("a.b")).toBe(value)
      expect(heard).toEqual([[["set", "a", "b"], value]])
    },
  )

  test("every string is a dot path, and an array is literal", async () => {
    const { get, set } = create()
    await set("a.b", ["ada@example.com"], 0, "c\\.d.e", 1)
    expect(get()).toEqual({ a: { b: { "ada@example.com": { 0: { "c.d": { e: 1 } } } } } })
    expect(get("a", "b", ["ada@example.com", 0, "c.d"], "e")).toBe(1)
    expect(() => get("a", undefined)).toThrow("A key must be a string or a number")
  })

  test("below null all is missing", async () => {
    const state = { a: null }
    const dot = create(state)
    await dot.delete("a.b")
    expect(dot.get("a.b")).toBeUndefined()
    expect(dot.get()).toBe(state)
  })

  test("each write is announced with its result, even if that is no change", async () => {
    const dot = create({ list: [1, 2, 3], user: { a: 1 }, count: 1 })
    const heard = announcements(dot)
    const now = vi.spyOn(Date, "now").mockReturnValueOnce(1234)
    void dot.time("at")
    now.mockRestore()
    await dot.set("count", (count) => count + 1)
    await dot.set("count", 2)
    await dot.merge("user", { b: 2 })
    await dot.toggle("on")
    await dot.set("list.$end", 4)
    await dot.delete("list.0")

    expect(heard).toEqual([
      [["time", "at"], 1234],
      [["set", "count"], 2],
      [["set", "count"], 2],
      [["merge", "user"], { a: 1, b: 2 }],
      [["toggle", "on"], true],
      [["set", "list", "2"], 4],
      [["delete", "list", "0"], undefined],
    ])
    expect(dot.get()).toEqual({ list: [2, 4], user: { a: 1, b: 2 }, count: 2, on: true, at: 1234 })
  })

  test("emitting the event writes nothing", async () => {
    const dot = create({ a: 1 })
    await dot("store", "set", "a", 2)
    expect(dot.get()).toEqual({ a: 1 })
  })

  test("a plugin's write is its own emit", async () => {
    const dot = create().add(plugin)
    let heard
    const watcher = (dot) => {
      heard = announcements(dot)
      void dot.set("own", 1)
    }
    await dot.plugin(watcher, { ignoreOwn: true })
    await dot.set("other", 1)
    expect(heard).toEqual([[["set", "other"], 1]])
  })

  test("a failed write rejects, changes nothing and harms no later one", async () => {
    const state = { a: 1 }
    const dot = create(state)
    const heard = announcements(dot)
    await expect(dot.set("a", () => JSON.parse("{"))).rejects.toThrow(SyntaxError)
    await expect(dot.set("a.b", 1)).rejects.toMatchObject({ code: "DOT_INVALID" })
    expect(() => dot.set(["a", undefined], 1)).toThrow("A key must be")
    await expect(dot.set([], "forgotten value")).rejects.toEqual(NOT_PLAIN)
    await expect(dot.set("a", () => void dot.set("b", 1))).rejects.toEqual(
      coded("DOT_INVALID", "An updater must not write: use dot.batch"),
    )
    expect(dot.get()).toBe(state)
    await dot.set("a", 2)
    expect(heard).toEqual([[["set", "a"], 2]])
  })

  test("set without a path is refused, so that it drops no state", async () => {
    const dot = createDot().add(store({ a: 1, b: 2 }))
    for (const lone of [{ a: 3 }, () => ({ a: 3 }), "a"]) {
      expect(() => dot.set(lone)).toThrow("set takes a path and a value")
    }
    await dot.merge({ a: 3 })
    expect(dot.get()).toEqual({ a: 3, b: 2 })
    await dot.set([], { c: 1 })
    expect(dot.get()).toEqual({ c: 1 })
  })

  test("an async updater is refused; a promise that is given is stored as it is", async () => {
    const dot = createDot().add(store({ a: 1 }))
    await expect(dot.set("a", async () => 2)).rejects.toThrow("An updater must not be async")
    expect(dot.get("a")).toBe(1)
    const promise = Promise.resolve(2)
    await dot.set("a", promise)
    expect(dot.get("a")).toBe(promise)
  })

  test("a write with no async watcher applies at once and makes no promise", () => {
    const dot = create()
    const seen = []
    dot.watch("a", () => seen.push("before"), { when: "before" })
    dot.watch("a", () => seen.push("after"))
    let promises = 0
    const hook = createHook({ init: (_id, type) => void (promises += +(type === "PROMISE")) })
    hook.enable()
    const results = [dot.set("a", 1), dot.set("b", 1), dot.batch(() => dot.set("a", 2))]
    hook.disable()

    expect([promises, dot.state.events.size]).toEqual([0, 0])
    expect(results.every((result) => result instanceof Promise)).toBe(true)
    expect(seen).toEqual(["before", "after", "before", "after"])
  })

  test("a write is pending, by name, until its watchers and listeners end", async () => {
    const dot = create()
    const [watcher, listener] = [deferred(), deferred()]
    dot.watch("a", () => watcher.promise)
    const write = dot.set("a.b", 1)
    const batch = dot.batch(() => dot.set("a.b", 2))
    expect([...dot.state.events].map(({ name, prop }) => [name, prop])).toEqual([
      ["store", ["set", "a", "b"]],
      ["store", ["batch"]],
    ])
    watcher.resolve("ignored")
    expect([await write, await batch]).toEqual([undefined, undefined])

    dot.any("store", () => listener.promise)
    const failure = failureOf(dot.set("c", 1))
    listener.reject("late")
    expect(await failure).toBe("late")
  })

  test("settle reports a failed write that nobody awaits", async () => {
    const dot = create({ a: 1 }).add(settle)
    const onError = vi.fn()
    await dot.settle(() => void dot.set("a.b", 1), { onError })
    expect(onError.mock.calls).toEqual([[expect.any(TypeError), "store.set.a.b"]])
  })
})

describe("batch", () => {
  test("reads its own writes, and tells each watcher once of the net change", async () => {
    const dot = create({ count: 0, same: 0, users: {} })
    const [heard, seen] = [announcements(dot), []]
    for (const path of ["users.{id}", "same", "count", "count"]) {
      dot.watch(path, ({ path, previous, value, change }) =>
        seen.push([path.join(), previous, value, change.previous]),
      )
    }

    await dot.batch(() => {
      void dot.set("count", 1)
      void dot.set("count", dot.get("count") + 1)
      void dot.set("same", 1)
      void dot.set("same", 0)
      void dot.set("users.a", 1)
      void dot.set("users.b", 2)
      expect([heard, seen]).toEqual([[], []])
    })

    expect(seen).toEqual([
      ["users,a", undefined, 1, undefined],
      ["users,b", undefined, 2, undefined],
      ["count", 0, 2, 1],
      ["count", 0, 2, 1],
    ])
    expect(heard.map(([, value]) => value)).toEqual([1, 2, 1, 0, 1, 2])
  })

  test("a watcher with an op hears a batch that has such a write", async () => {
    const dot = create({ user: { a: 1 } })
    const ops = []
    for (const op of ["delete", "set", "toggle"])
      dot.watch("user", ({ op }) => ops.push(op), { op })
    await dot.batch(() => [dot.delete("user.a"), dot.set("user.b", 1), dot.toggle("other")])
    expect(ops).toEqual(["delete", "set"])
  })

  test.each([
    ["a throw", () => JSON.parse("{"), expect.any(SyntaxError)],
    ["a failed write", (dot) => void dot.set("a.b", 1), expect.any(TypeError)],
    ["async work", async () => {}, coded("DOT_INVALID", "A batch must not be async")],
  ])("%s takes all its writes back", async (_name, fail, error) => {
    const state = { a: 0 }
    const dot = create(state)
    const heard = announcements(dot)
    await expect(dot.batch(() => (dot.set("a", 1), fail(dot)))).rejects.toEqual(error)
    expect(dot.get()).toBe(state)
    expect(heard).toEqual([])
  })

  test("refuses what is no function", () => {
    expect(() => create().batch()).toThrow(
      coded("DOT_INVALID", "A batch must be a function, not undefined"),
    )
  })

  test("an inner batch joins the outer, and can fail alone", async () => {
    const dot = create()
    const [heard, watcher] = [announcements(dot), vi.fn()]
    dot.watch([], watcher)
    await dot.batch(() => {
      void dot.batch(() => dot.set("a", 1))
      expect(() => dot.batch(() => [dot.set("b", 2), JSON.parse("{")])).toThrow(SyntaxError)
      void dot.set("c", 3)
    })
    expect(dot.get()).toEqual({ a: 1, c: 3 })
    expect(heard.map(([, value]) => value)).toEqual([1, 3])
    expect(watcher).toHaveBeenCalledTimes(1)
  })

  test("a before watcher sees the net change, and refuses all of it", async () => {
    const dot = create({ from: 5, to: 0 })
    const guard = ({ state }) => expect(state.from + state.to).toBe(5)
    dot.watch([], guard, { when: "before" })
    await dot.batch(() => [dot.set("from", 3), dot.set("to", 2)])
    await expect(dot.batch(() => [dot.set("from", 0), dot.set("to", 9)])).rejects.toThrow("to be 5")
    expect(dot.get()).toEqual({ from: 3, to: 2 })
  })
})
