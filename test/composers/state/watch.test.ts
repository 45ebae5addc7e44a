import createDot from "dotwire"
import { get } from "dotwire/path"
import { plugin } from "dotwire/plugin"
import { settle } from "dotwire/settle"
import { store } from "dotwire/store"
import fc from "fast-check"
import { describe, expect, test, vi } from "vitest"
import { deferred, failureOf } from "../../support/async.js"

const create = (state = {}, options?) => createDot().add(store(state, options))

function record(dot, path, options?) {
  const seen = []
  dot.watch(path, ({ path, value }) => void seen.push([path.join("/"), value]), options)
  return seen
}

const thrower = (error) => () => {
  throw error
}

describe("what fires", () => {
  test("a watcher gets the whole story, which later writes leave alone", async () => {
    const prevState = { users: { ada: { home: { city: "Oslo" } } } }
    const dot = create(prevState)
    const events = []
    dot.watch("users.{id}.{part}", (event) => events.push(event))
    await dot.set("users.ada.home.city", "Lima")
    await dot.set("users.ada.home.city", "Rome")

    expect(events[0]).toStrictEqual({
      path: ["users", "ada", "home"],
      params: { id: "ada", part: "home" },
      value: { city: "Lima" },
      previous: { city: "Oslo" },
      op: "set",
      state: { users: { ada: { home: { city: "Lima" } } } },
      prevState,
      change: {
        op: "set",
        path: ["users", "ada", "home", "city"],
        value: "Lima",
        previous: "Oslo",
        test: expect.any(Function),
      },
    })
    expect(events[1].previous).toBe(events[0].value)
  })

  test("change.test gives the captures of any path that changed; an array has none", async () => {
    const dot = create({ users: { ada: { city: "Oslo", age: 36 } } })
    let change
    dot.watch("users", (event) => (change = event.change))
    await dot.merge("users.ada", { city: "Lima" })

    expect(change.test("users.{id}.city")).toEqual({ id: "ada" })
    expect(change.test(["users", "ada", "city"])).toEqual({})
    expect(change.test("users.{id}.age")).toBe(false)
    expect(change.test(["users", "{id}", "city"])).toBe(false)
  })

  test("a write above fires only if the value differs", async () => {
    const dot = create({ user: { city: "Oslo" } })
    const seen = record(dot, "user.city")
    await dot.set("user", { city: "Oslo", name: "Ada" })
    await dot.set("user", { city: "Lima" })
    await dot.delete("user")
    expect(seen).toEqual([
      ["user/city", "Lima"],
      ["user/city", undefined],
    ])
  })

  test("a capture fires for each key that came, went or changed", async () => {
    const dot = create({ users: { gone: 1, same: 2, other: 3 } })
    const seen = record(dot, "users.{id}")
    await dot.set("users", { same: 2, other: 4, new: 5 })
    expect(Object.fromEntries(seen)).toStrictEqual({
      "users/gone": undefined,
      "users/other": 4,
      "users/new": 5,
    })
  })

  test("braces capture only as a whole segment of a dot path", async () => {
    const dot = create()
    const seen = [["{id}"], "x{id}", "{id}x", "{}"].map((path) => record(dot, path))
    await dot.set("other", 0)
    await dot.merge([], { "{id}": 1, "x{id}": 2, "{id}x": 3, "{}": 4 })
    expect(seen).toEqual([[["{id}", 1]], [["x{id}", 2]], [["{id}x", 3]], [["{}", 4]]])
  })

  test(
    "fires exactly where the value differs, under random writes and batches",
    { timeout: 60_000 },
    () => {
      const key = fc.constantFrom("a", "b", "0", "1", "2", "$end")
      const value = fc.constantFrom(1, 2, "ab", null, [], [1, 2, 3], { a: [{ b: 1 }, 2] }, { b: 1 })
      const op = fc.constantFrom("set", "set", "merge", "delete", "delete", "toggle")
      const write = fc.tuple(op, fc.array(key, { minLength: 1, maxLength: 3 }), value)
      const parts = ["a", "b", "0", "1", "$end", "length", "{x}"]
      const longer = (paths) => paths.flatMap((path) => parts.map((part) => [...path, part]))
      const patterns = [longer([[]]), longer(longer([[]])), longer(longer([["a"]]))].flat()
      const keysOf = (thing) => (typeof thing === "object" && thing ? Object.keys(thing) : [])

      fc.assert(
        fc.property(fc.array(fc.array(write, { maxLength: 3 })), (batches) => {
          const dot = create({ a: [[1, 2], { a: 1 }, 3], b: { a: [1, 2] } })
          const seen = []
          for (const pattern of patterns) {
            dot.watch(pattern.join("."), ({ path }) => seen.push(`${pattern} at ${path}`))
          }

          for (const writes of batches) {
            const before = dot.get()
            const work = () =>
              writes.map(([op, keys, input]) =>
                op === "set" || op === "merge" ? dot[op](keys, input) : dot[op](keys),
              )
            dot.batch(work).catch((error) => expect(error.code).toBe("DOT_INVALID"))

            const fill = (paths, part) =>
              paths.flatMap((path) => {
                const present = [before, dot.get()].flatMap((state) => keysOf(get(state, path)))
                return [...(part === "{x}" ? new Set(present) : [part])].map((key) => [
                  ...path,
                  key,
                ])
              })
            const expected = patterns.flatMap((pattern) =>
              pattern
                .reduce(fill, [[]])
                .filter((path) => get(before, path) !== dot.get(path))
                .map((path) => `${pattern} at ${path}`),
            )
            expect(seen.splice(0).sort()).toEqual(expected.sort())
          }
        }),
        { numRuns: 150 },
      )
    },
  )

  test.each([
    ["a set in an object", (dot) => dot.set("byId.5.done", true)],
    ["a set in an array", (dot) => dot.set("list.5.done", true)],
    ["a delete in an object", (dot) => dot.delete("byId.5")],
    ["a delete inside an item", (dot) => dot.delete("list.5.done")],
  ])("%s reads no more of the state for 1,000 watchers of other paths", (_name, write) => {
    const reads = [0, 1000].map((others) => {
      const list = Array.from({ length: 1010 }, () => ({ done: false }))
      const dot = create({ list, byId: { ...list } })
      for (const name of ["list", "byId"]) {
        dot.watch(`${name}.{id}.done`, () => {})
        for (let id = 0; id < others; id++) dot.watch([name, id + 10, "done"], () => {})
      }
      const hasOwn = vi.spyOn(Object, "hasOwn")
      void write(dot)
      const { length } = hasOwn.mock.calls
      hasOwn.mockRestore()
      return length
    })
    expect(reads[1]).toBe(reads[0])
    expect(reads[0]).toBeLessThan(30)
    expect(reads[0]).toBeGreaterThan(0)
  })
})

describe("options and removal", () => {
  test("op chooses the kinds of write", async () => {
    const dot = create()
    const [one, two] = ["toggle", ["set", "delete"]].map((op) => record(dot, "a", { op }))
    await dot.set("a", 0)
    await dot.toggle("a")
    await dot.delete("a")
    expect([one, two].map((seen) => seen.map(([, value]) => value))).toEqual([
      [true],
      [0, undefined],
    ])
  })

  test("once fires once, though one write matches twice", async () => {
    const dot = create()
    const seen = record(dot, "{key}", { once: true })
    await dot.merge([], { a: 1, b: 2 })
    await dot.set("c", 3)
    expect(seen).toEqual([["a", 1]])
  })

  test("exists fires at once for what is there, and never for what is missing", async () => {
    const dot = create({ a: null })
    const [all, plain] = [record(dot, "{key}", { exists: true }), record(dot, "a")]
    const [now, later] = ["a", "b"].map((key) => record(dot, key, { exists: true, once: true }))
    expect([all, plain, now, later]).toEqual([[["a", null]], [], [["a", null]], []])
    await dot.delete("a")
    await dot.set("b", 1)
    await dot.set("b", 2)
    expect([all.map(([, value]) => value), now.length, later]).toEqual([
      [null, 1, 2],
      1,
      [["b", 1]],
    ])
  })

  test("the failure of that first call reaches settle", async () => {
    const dot = create({ a: 1 }).add(settle)
    const onError = vi.fn()
    await dot.settle(() => void dot.watch("a", thrower("no"), { exists: true }), { onError })
    expect(onError.mock.calls).toEqual([["no", "store"]])
  })

  test("watchers run in the order added, but not if added or removed meanwhile", async () => {
    const dot = create()
    const order = []
    dot.watch("a.b", () => {
      order.push("deep")
      off()
      dot.watch("a", () => order.push("added"))
    })
    const off = dot.watch("a", () => order.push("removed"))
    dot.watch([], () => order.push("root"))
    dot.watch("a", () => order.push("middle"))
    await dot.set("a.b", 1)
    expect(order).toEqual(["deep", "root", "middle"])
  })

  test("watchers that share paths can go in any order, and leave nothing behind", () => {
    const path = fc.array(fc.constantFrom("a", "0", "__proto__", "toString"), { maxLength: 2 })
    const watchers = fc.array(fc.record({ path, turn: fc.nat(9) }))
    const filled = (depth) =>
      depth
        ? Object.fromEntries(
            ["a", "0", "__proto__", "toString"].map((key) => [key, filled(depth - 1)]),
          )
        : {}

    fc.assert(
      fc.property(watchers, (watchers) => {
        const dot = create()
        const heard = []
        const offs = watchers.map(({ path }, index) => dot.watch(path, () => heard.push(index)))

        for (let now = 0; now < 10; now++) {
          watchers.forEach(({ turn }, index) => turn === now && offs[index]())
          dot.set([], filled(2))
          expect(heard.splice(0)).toEqual(
            watchers.flatMap(({ turn }, index) => (turn > now ? index : [])),
          )
        }
        const { size, next, children = {} } = dot.state[Symbol.for("dotwire.writer")].watchers.after
        expect([size, next, Object.keys(children)]).toEqual([0, undefined, []])
      }),
    )
  })

  test("a watcher goes with its plugin, and is freed", async () => {
    const dot = create().add(plugin)
    const { before, after } = dot.state[Symbol.for("dotwire.writer")].watchers
    let scope, seen
    const loaded = await dot.plugin((dot) => {
      scope = dot
      seen = record(dot, "a.{key}")
      dot.watch("a", thrower("refused"), { when: "before" })
    })
    const filed = () => [before, after].map((tree) => Object.keys(tree.children))
    expect(filed()).toEqual([["a"], ["a"]])
    await loaded.dispose()
    expect(() => record(scope, "a")).toThrow(expect.objectContaining({ code: "DOT_DISPOSED" }))
    await dot.set("a.b", 1)
    expect([seen, ...filed()]).toEqual([[], [], []])
  })

  test.each([
    [["a"], "A watcher must be a function, not undefined"],
    [
      ["a", () => {}, { onse: true }],
      'watch has no option "onse"; it takes when, op, once, exists',
    ],
    [["a", () => {}, { when: "count" }], 'when is "before" or "after"'],
    [["a", () => {}, { op: ["set", "toString"] }], "op is one of set, merge, delete, toggle, time"],
  ])("refuses wrong arguments: %#", (values, message) => {
    expect(() => create().watch(...values)).toThrow(message)
  })
})

describe("after a write", () => {
  test("a failure stops no other watcher, and the write stands", async () => {
    const dot = create()
    dot.watch("a", thrower("first"))
    const seen = record(dot, "a")
    expect(await failureOf(dot.set("a", 1))).toBe("first")

    dot.watch("a", async () => thrower("second")())
    dot.any("store", thrower("listener"))
    expect(await failureOf(dot.set("a", 2))).toMatchObject({
      code: "DOT_SEVERAL_FAILED",
      message: "Several watchers failed",
      errors: ["listener", "first", "second"],
    })
    expect([dot.get("a"), seen.length]).toEqual([2, 2])
  })

  test("a watcher may write and await it, and all hear the writes in order", async () => {
    const dot = create()
    const heard = []
    dot.any("store", (_prop, value) => void heard.push(value))
    dot.watch("a", async ({ value }) => {
      if (value !== 1) return
      const write = dot.set("a", 2)
      expect(dot.get("a")).toBe(2)
      await write
      expect(seen).toHaveLength(2)
      await dot.set("a", 3)
    })
    const seen = record(dot, "a")
    await dot.set("a", 1)
    expect(seen.map(([, value]) => value)).toEqual([1, 2, 3])
    expect(heard).toEqual([1, 2, 3])
  })

  test("watchers that write in a loop end in an error, and the store goes on", async () => {
    const dot = create({ a: 0 }, { limit: 50 })
    const off = dot.watch("a", () => dot.set("a", (a) => a + 1))
    expect(await failureOf(dot.set("a", 1))).toMatchObject({
      code: "DOT_LIMIT",
      message: "Over 50 writes wait. Do watchers write in a loop?",
    })
    expect(dot.get("a")).toBe(51)
    off()
    await dot.set("a", 0)
    expect(dot.get("a")).toBe(0)
  })
})

describe("before a write", () => {
  const guard = (dot, path, watcher) => dot.watch(path, watcher, { when: "before" })

  test("a watcher sees what would be, while the store has what was", async () => {
    const dot = create({ a: 1 })
    const updater = vi.fn((a) => a + 1)
    const seen = []
    guard(dot, "a", ({ value, state }) => seen.push([value, state, dot.get()]))
    dot.watch("a", ({ value, prevState }) => seen.push([value, prevState, dot.get()]))
    await dot.set("a", updater)
    expect(seen).toEqual([
      [2, { a: 2 }, { a: 1 }],
      [2, { a: 1 }, { a: 2 }],
    ])
    expect(updater).toHaveBeenCalledTimes(1)
  })

  test("a throw refuses it, and holds no later write", async () => {
    const dot = create()
    const [later, seen] = [vi.fn(), record(dot, "a")]
    guard(dot, "a", async () => thrower("slow")())
    guard(dot, "a", thrower("refused"))
    guard(dot, "a", later)
    const failure = failureOf(dot.set("a", 1))
    void dot.set("b", 1)
    expect(dot.get()).toEqual({ b: 1 })
    expect((await failure).errors).toEqual(["slow", "refused"])
    expect([later.mock.calls, seen]).toEqual([[], []])
  })

  test("an async one holds its write and all later ones, in call order", async () => {
    const dot = create({ log: [] })
    const gates = { first: deferred(), second: deferred() }
    guard(dot, "slow.{name}", ({ params }) => gates[params.name].promise)
    const log = (name) => dot.merge("log", [name])
    dot.watch("slow.first", () => void log("watcher"))

    const writes = [dot.set("slow.first", 1), log("a"), dot.set("slow.second", 1)]
    writes.push(
      dot.set("log.x", 1),
      dot.batch(() => log("b")),
    )
    const outcomes = Promise.allSettled(writes)
    expect(dot.get()).toEqual({ log: [] })

    gates.first.resolve()
    await writes[1]
    expect(dot.get()).toEqual({ log: ["a"], slow: { first: 1 } })
    gates.second.reject("refused")
    expect((await outcomes).map(({ reason }) => reason?.code ?? reason)).toEqual([
      undefined,
      undefined,
      "refused",
      "DOT_INVALID",
      undefined,
    ])
    void log("c")
    expect(dot.get()).toEqual({ log: ["a", "b", "watcher", "c"], slow: { first: 1 } })
  })

  test("what it writes before its first await goes first, and is kept", async () => {
    const dot = create()
    const seen = []
    guard(dot, "a", async ({ value }) => await dot.set("audit", value))
    guard(dot, "audit", async () => {})
    dot.watch([], ({ prevState }) => seen.push(prevState))
    await Promise.all([dot.set("a", 1), dot.set("b", 1)])
    expect(dot.get()).toEqual({ audit: 1, a: 1, b: 1 })
    expect(seen).toEqual([{}, { audit: 1 }, { audit: 1, a: 1 }])
  })

  test("one that waits for a later write times out, and that write goes on", async () => {
    const dot = create({}, { timeout: 5 })
    guard(dot, "a", async () => {
      await null
      await dot.set("later", 1)
    })
    expect(await failureOf(dot.set("a.b", 1))).toMatchObject({
      code: "DOT_TIMEOUT",
      message: 'A before watcher held "a.b" too long. Does it await a later write?',
    })
    expect(dot.get()).toEqual({ later: 1 })
  })

  test("the writes that wait are limited", async () => {
    const dot = create({}, { limit: 2 })
    guard(dot, "a", async () => {})
    const outcomes = await Promise.allSettled(["a", "b", "c", "d"].map((key) => dot.set(key, 1)))
    expect(outcomes[3].reason.code).toBe("DOT_LIMIT")
    expect(dot.get()).toEqual({ a: 1, b: 1, c: 1 })
  })

  test("before watchers that write in a loop end in an error", async () => {
    const dot = create({ a: 0 })
    guard(dot, "a", ({ value }) => dot.set("a", value + 1))
    expect((await failureOf(dot.set("a", 1))).code).toBe("DOT_LIMIT")
    await dot.set("b", 1)
    expect(dot.get()).toEqual({ a: 0, b: 1 })
  })
})
