import createDot from "dotwire"
import { listSubscriptions, wrap } from "dotwire/composer"
import { middleware } from "dotwire/middleware"
import { once } from "dotwire/once"
import { order } from "dotwire/order"
import { pattern } from "dotwire/pattern"
import { plugin } from "dotwire/plugin"
import { replay } from "dotwire/replay"
import { settle } from "dotwire/settle"
import { tags, tagsOf } from "dotwire/tags"
import fc from "fast-check"
import { describe, expect, test, vi } from "vitest"
import { deferred, failureOf } from "../../support/async.js"
import { expectCollected } from "../../support/collected.js"
import { heapUsed } from "../../support/memory.js"

const create = (options?): any => createDot().add(replay(options)).add(once).add(pattern)

function late(dot, method, path, options = {}) {
  const heard = []
  dot[method](path, (_prop, arg) => void heard.push(arg), { replay: true, ...options })
  return heard
}

describe("a late listener", () => {
  test("gets the last emit at once and alone, then the later ones", () => {
    const dot = create()
    const [early, heard] = [vi.fn(), vi.fn()]
    dot.on("a.b", early)
    dot("a.b", 1)
    dot.core.emit("a", ["b"], 2, { user: "ada" })
    dot.on("a.b", heard, { replay: true })
    expect(heard.mock.calls).toEqual([[["b"], 2, dot, "a", { meta: { user: "ada" } }]])
    dot("a.b", 3)
    expect([early.mock.calls.length, heard.mock.calls.length]).toEqual([3, 2])
  })

  test("gets the latest of the emits that it would have heard, if it asks", () => {
    const dot = create()
    dot(0)
    for (const [index, path] of ["a.x", "a.y.z", "a", "a.x", "b.y"].entries()) dot(path, index + 1)
    expect(late(dot, "on", [])).toEqual([0])
    expect(late(dot, "on", "a")).toEqual([3])
    expect(late(dot, "on", "a.y")).toEqual([])
    expect(late(dot, "any", "a")).toEqual([4])
    expect(late(dot, "any", [])).toEqual([5])
    expect(late(dot, "match", "*.y.*")).toEqual([2])
    expect(late(dot, "match", /x$/)).toEqual([4])
    expect(late(dot, "on", "a", { replay: false })).toEqual([])
    expect(late(dot, "on", "a", { signal: AbortSignal.abort() })).toEqual([])

    const dotted = vi.fn()
    dot.on("a", "y.z", dotted, { replay: true })
    expect(dotted.mock.calls[0][1]).toBe(2)
  })

  test("sees captures, and only emits with its tags", () => {
    const dot = create().add(tags)
    dot.with({ tags: "urgent" })("job", "1", 1)
    dot("job", "1", 2)
    dot.with({ channel: "other" })("job", "1", 3)
    expect(late(dot, "on", "job.1")).toEqual([3])
    expect(late(dot, "on", "job.1", { tags: "urgent" })).toEqual([1])
    const seen = []
    const note = (...values) => void seen.push(values[4].params, tagsOf(values[4]))
    dot.match("job.{id}", note, { replay: true, tags: "urgent" })
    expect(seen).toEqual([{ id: "1" }, ["urgent"]])
  })

  test("counts the replay for once, wait and stream", async () => {
    const dot = create()
    dot("ready", 1)
    expect(late(dot, "once", "ready")).toEqual([1])
    expect((await dot.wait("ready", { replay: true })).arg).toBe(1)
    const stream = dot.stream("ready", { replay: true, count: 1 })
    expect([(await stream.next()).value.arg, (await stream.next()).done]).toEqual([1, true])
    expect(listSubscriptions(dot)).toEqual([])
  })

  test("that the emit itself adds gets it once", () => {
    const dot = create()
    let heard
    dot.on("ready", () => void (heard = late(dot, "on", "ready")))
    dot("ready", 1)
    expect(heard).toEqual([1])
  })

  test("that fails stays, and settle reports it", async () => {
    const dot = create().add(settle)
    dot("a")
    dot.on("a", () => JSON.parse("{"), { replay: true })
    dot.on("a", () => Promise.reject("later"), { replay: true })
    expect((await failureOf(dot.settle())).errors).toHaveLength(2)
    expect(listSubscriptions(dot)).toHaveLength(2)
  })

  test("of a plugin with ignoreOwn skips that plugin's emits", async () => {
    const dot = create().add(plugin)
    let heard
    dot("a.theirs", 1)
    const own = (scope) => {
      scope("a.own", 2)
      heard = late(scope, "any", "a")
    }
    await dot.plugin(own, { ignoreOwn: true })
    expect(heard).toEqual([1])
  })

  test.each(["on", "any", "match"])("of %s costs the same however many came before", (method) => {
    const dot = create()
    let listed = 0
    wrap(dot, "find", 0, (next) => (...values) => {
      const listeners = next(...values)
      listed += listeners.length
      return listeners
    })
    dot("ready", 1)
    const heard = Array.from({ length: 500 }, () => late(dot, method, "ready"))
    expect(heard.flat()).toEqual(Array(500).fill(1))
    expect(listed).toBe(500)
  })

  test("is subject to another composer's find wrapper, which may itself look for listeners", () => {
    const dot = create()
    dot.on("open", () => {})
    dot("door.front", 1)
    dot("door.back", 2)
    wrap(dot, "find", 0, (next) => (event, prop, signal) => {
      const isOpen = prop[0] === "front" && next("open", []).length
      return isOpen ? next(event, prop, signal) : []
    })
    const { find } = dot.core
    expect(late(dot, "any", "door")).toEqual([1])
    expect(dot.core.find).toBe(find)
  })
})

describe("the history", () => {
  test("is not changed by a listener that changes its props", () => {
    const dot = create()
    dot.any("a", (prop) => void prop.splice(0, 2, "changed"))
    dot("a.b.c", 1)
    const seen = []
    dot.any("a", (prop) => void seen.push(prop.splice(0)), { replay: true })
    dot.any("a", (prop) => void seen.push(prop), { replay: true })
    expect(seen).toEqual([
      ["b", "c"],
      ["b", "c"],
    ])
  })

  test("keeps the later of two nested emits, whatever becomes of the outer one", () => {
    const dot = create()
    dot.any((_prop, arg, _dot, event, signal) => {
      if (arg !== 1) return
      dot(event, 2)
      Object.assign(signal, { arg: 10, cancel: event === "cancelled" })
    })
    dot("replaced", 1)
    dot("cancelled", 1)
    expect([late(dot, "on", "replaced"), late(dot, "on", "cancelled")]).toEqual([[2], [2]])
  })

  test("agrees with a plain list, for any names and any limit", () => {
    const key = fc.constantFrom("a", "b", "", "0", "__proto__", "constructor")
    const paths = fc.array(fc.array(key, { maxLength: 3 }), { maxLength: 60, size: "max" })

    const property = fc.property(paths, fc.integer({ min: 1, max: 30 }), (emits, limit) => {
      const dot = create({ limit })
      let kept = []
      emits.forEach((path, arg) => {
        dot(path, arg)
        const id = JSON.stringify(path)
        kept = [{ id, path, arg }, ...kept.filter((each) => each.id !== id)]
        if (kept.length <= limit) return
        const rank = (each) => kept.filter(({ path }) => path[0] === each.path[0]).indexOf(each)
        const staying = [...kept].sort((first, second) => rank(first) - rank(second))
        kept = kept.filter((each) => staying.indexOf(each) < Math.ceil(limit * 0.75))
      })

      for (const path of emits) {
        const below = kept.filter((each) => path.every((key, index) => key === each.path[index]))
        const exact = below.filter((each) => each.path.length === path.length)
        expect(late(dot, "any", path)).toEqual(below.slice(0, 1).map(({ arg }) => arg))
        expect(late(dot, "on", path)).toEqual(exact.map(({ arg }) => arg))
      }
    })
    fc.assert(property)
  })

  test("leaves out what was refused or cancelled, and keeps a replaced arg", () => {
    const dot = create().add(middleware)
    dot.use("a", (emit, next) => (emit.arg === 4 ? undefined : next()))
    dot.on("a", (_prop, arg, _dot, _event, signal) => {
      if (arg === 2) throw new Error("refused")
      Object.assign(signal, { cancel: arg === 3, arg: arg * 10 })
    })
    dot("a", 1)
    expect(() => dot("a", 2)).toThrow("refused")
    dot("a", 3)
    dot("a", 4)
    expect(late(dot, "on", "a")).toEqual([10])
  })

  test("waits for an async guard, and then serves who came meanwhile", async () => {
    const dot: any = createDot().add(order)
    const gates = [deferred(), deferred(), deferred()]
    dot.on("a", (_prop, index) => gates[index].promise, { phase: "before" })
    dot.add(replay)
    const emits = [0, 1, 2].map((index) => dot("a", index))
    const [heard, other] = [late(dot, "on", "a"), late(dot, "on", "b")]
    expect(heard).toEqual([])

    gates[2].reject("refused")
    expect(await failureOf(emits[2])).toBe("refused")
    for (const index of [1, 0]) {
      gates[index].resolve()
      await emits[index]
    }
    expect([heard, other, late(dot, "on", "a")]).toEqual([[1], [], [1]])
  })

  test("keeps the arg that a guard gave, and is bounded behind guards too", async () => {
    const dot = create({ limit: 2 }).add(order)
    const double = async (_prop, arg, _dot, _event, signal) => void (signal.arg = arg * 2)
    dot.any("a", double, { phase: "before" })
    for (const id of [1, 2, 3]) await dot("a", id, id)
    expect(["a.1", "a.2", "a.3"].map((path) => late(dot, "on", path))).toEqual([[], [4], [6]])
  })

  test("is bounded, says so, and a chatty event pushes out only its own paths", () => {
    const dot = create({ limit: 8 })
    const notices = []
    dot.on("replay.trimmed", (_prop, arg) => void notices.push(arg))
    dot("ready", 1)
    dot("status.database", 2)
    for (let tick = 0; tick < 100; tick++) dot("status.load", tick)
    expect(notices).toEqual([])
    for (let tick = 0; tick < 100; tick++) dot("tick", tick, "deep", tick)

    expect(notices[0]).toEqual({ dropped: 3, limit: 8 })
    const paths = ["ready", "status.database", "tick.0", "tick"]
    expect(paths.map((path) => late(dot, "any", path))).toEqual([[1], [2], [], [99]])
  })

  test("a failing listener of that notice does not fail the emit", async () => {
    const dot = create({ limit: 1 }).add(settle)
    dot.on("replay.trimmed", () => JSON.parse("{"))
    dot.on("b", () => "result")
    dot("a")
    expect(dot("b")).toBe("result")
    expect(await failureOf(dot.settle())).toBeInstanceOf(SyntaxError)
  })

  test("stays flat under ever new names, and keeps no disposed plugin alive", async () => {
    const dot = create({ limit: 100 }).add(plugin)
    const load = async () => {
      const composer = (scope) => void scope("loaded")
      await dot.plugin(composer).dispose()
      return new WeakRef(composer)
    }
    const before = await heapUsed()
    for (let index = 0; index < 50_000; index++) dot(`event${index}`, "a", "b", { index })
    const reference = await load()
    expect((await heapUsed()) - before).toBeLessThan(2_000_000)
    await expectCollected(reference)
    expect(late(dot, "on", "loaded")).toHaveLength(1)
  })
})

test("a bad option is refused", () => {
  expect(() => create().on("a", () => {}, { replay: 1 })).toThrow("true or false")
  expect(() => create({ limit: 0 })).toThrow("limit")
})
