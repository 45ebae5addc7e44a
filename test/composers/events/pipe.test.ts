import createDot from "dotwire"
import { pipe } from "dotwire/pipe"
import { plugin } from "dotwire/plugin"
import { settle } from "dotwire/settle"
import fc from "fast-check"
import { describe, expect, test, vi } from "vitest"
import { deferred, failureOf, sleep, unhandledDuring } from "../../support/async.js"

const create = (): any => createDot().add(pipe)

function listen(dot) {
  const heard = []
  dot.any((prop, arg, _dot, event) => void heard.push([event, ...prop, arg]))
  return heard
}

function piped() {
  const [source, target] = [create(), create()]
  source.pipe(target)
  return [source, target]
}

describe("what is forwarded", () => {
  test("emits go one way, with their payload and meta as they are", () => {
    const [source, target] = piped()
    const [here, there] = [listen(source), listen(target)]
    target.on("a", ["b.c"], (_prop, _arg, _dot, _event, signal) => signal.meta)
    source.any("a", (prop) => void prop.pop())
    expect(source.core.emit("a", ["b.c"], "text", { user: 1 })).toEqual({ user: 1 })
    source()
    target("back")
    expect(there).toEqual([
      ["a", "b.c", "text"],
      [undefined, undefined],
      ["back", undefined],
    ])
    expect(here).toHaveLength(2)
  })

  test("a path limits it, and overlapping pipes deliver once", () => {
    const [source, target] = [create(), createDot()]
    const heard = listen(target)
    source.pipe(target, "a", 1)
    source.pipe(target, "a.1.x")
    for (const path of ["a", "a.1", "a.1.x", "a.2", "b"]) source(path, 0)
    expect(heard).toEqual([
      ["a", "1", 0],
      ["a", "1", "x", 0],
    ])
  })

  test("a refused or cancelled emit stays, and a replaced arg travels", () => {
    const [source, target] = piped()
    const heard = listen(target)
    source.on("refused", () => JSON.parse("{"))
    source.on("cancelled", (_prop, _arg, _dot, _event, signal) => void (signal.cancel = true))
    source.on("redacted", (_prop, _arg, _dot, _event, signal) => void (signal.arg = 0))
    expect(() => source("refused")).toThrow(SyntaxError)
    source("cancelled")
    source("redacted", 1234)
    expect(heard).toEqual([["redacted", 0]])
  })

  test("a target with a direct pipe gets the source's version", () => {
    const [source, middle] = piped()
    const end = create()
    const heard = listen(end)
    middle.pipe(end)
    source.pipe(end)
    middle.any((_prop, _arg, _dot, _event, signal) => void (signal.arg = 2))
    source("a", 1)
    expect(heard).toEqual([["a", 1]])
  })

  test("each reachable instance of any graph gets each emit once", () => {
    const node = fc.nat(6)
    const path = fc.constantFrom([], ["a"], ["b"])
    fc.assert(
      fc.property(fc.array(fc.tuple(node, node, path), { maxLength: 25 }), node, (edges, start) => {
        const dots = Array.from({ length: 7 }, create)
        const heard = dots.map(listen)
        for (const [from, to, keys] of edges) dots[from].pipe(dots[to], keys)

        const reachable = new Set([start])
        for (const each of reachable) {
          for (const [from, to, [key]] of edges) if (from === each && key !== "b") reachable.add(to)
        }
        dots[start]("a", 1)
        dots[start]("a", 2)
        expect(heard.map((emits) => emits.map(([, arg]) => arg))).toEqual(
          dots.map((_, index) => (reachable.has(index) ? [1, 2] : [])),
        )
      }),
    )
  })
})

describe("results", () => {
  test("the source's value comes first, then the target's; a synchronous emit stays so", () => {
    const [source, target] = piped()
    source.on("both", () => 0)
    target.on("both", () => 1)
    target.on("there", () => false)
    expect([source("both"), source("there")]).toEqual([0, false])
    expect(source("none")).toBe(createDot()("none"))
    expect(source.state.events.size).toBe(0)
  })

  test("the emit, and the source's settle, wait for the target", async () => {
    const [source, target] = piped()
    const gate = deferred<string>()
    source.add(settle).on("a", async () => {})
    target.on("a", () => gate.promise)
    const done = vi.fn()
    const result = source("a")
    void source.settle().then(done)
    await sleep(5)
    expect(done).not.toHaveBeenCalled()
    gate.resolve("there")
    expect(await result).toBe("there")
    await vi.waitFor(() => expect(done).toHaveBeenCalled())
  })

  test("a target that throws keeps the emit from no other", () => {
    const [source, failing] = piped()
    const other = create()
    const heard = listen(other)
    source.pipe(other)
    failing.on("a", () => JSON.parse("{"))
    expect(() => source("a")).toThrow(SyntaxError)
    expect(heard).toHaveLength(1)
  })

  test("async failures are reported together, and once", async () => {
    const [source, target] = piped()
    source.on("a", () => Promise.reject("here"))
    target.on("a", () => Promise.reject("there"))
    source.on("b", () => "value")
    target.on("b", () => Promise.reject("unseen"))
    const unhandled = await unhandledDuring(async () => {
      expect((await failureOf(source("a"))).errors).toEqual(["here", "there"])
      expect(source("b")).toBe("value")
    })
    expect(unhandled).toEqual(["unseen"])
  })
})

describe("removal", () => {
  test("by the undo, by unpipe or with its plugin leaves the seam bare", async () => {
    const [source, target] = [create().add(plugin), create()]
    const { emit } = source.core
    const heard = listen(target)
    source.pipe(target)()
    source.pipe(target, "a")
    source.pipe(target, "b")
    source.unpipe(target)
    source.unpipe(target)
    let scope
    await source.plugin((dot) => void (scope = dot).pipe(target)).dispose()
    expect(() => scope.pipe(target)).toThrow("disposed")
    source("a")
    expect(heard).toEqual([])
    expect(source.core.emit).toBe(emit)
  })

  test("during an emit takes effect at once", () => {
    const [source, first] = piped()
    const second = create()
    const heard = listen(second)
    first.on("a", source.pipe(second))
    source("a")
    expect(heard).toEqual([])
  })
})

test("a wrong target is refused", () => {
  expect(() => create().pipe({})).toThrow("an instance, or the name of a namespace")
  expect(() => create().pipe("name")).toThrow("needs the namespace composer")
})
