import createDot from "dotwire"
import { deliver } from "dotwire/deliver"
import { once } from "dotwire/once"
import { order } from "dotwire/order"
import { describe, expect, test, vi } from "vitest"
import { deferred, failureOf, sleep } from "../../support/async.js"

function create() {
  const dot: any = createDot().add(order).add(once).add(deliver)
  const seen = []
  return { dot, seen, mark: (name) => () => void seen.push(name) }
}

const before = { phase: "before" }
const after = { phase: "after" }

describe("priority", () => {
  test("puts higher first across the hierarchy, and keeps ties in their order", () => {
    const { dot, seen, mark } = create()
    dot.on("a.b", mark("exact"))
    dot.any(mark("last"), { priority: -0.5 })
    dot.any("a", mark("any"), { priority: 0 })
    dot.on("a.b", mark("first"), { priority: Infinity })
    dot.on("a.b", mark("second"), { priority: Infinity })
    dot.any(mark("third"), { priority: 1 })
    dot("a.b")
    expect(seen).toEqual(["first", "second", "third", "any", "exact", "last"])
  })

  test("sorts a list once, and follows later changes", () => {
    const { dot } = create()
    dot.on("a", () => "low")
    dot.on("a", () => "middle", { priority: 1 })
    expect(dot.core.find("a", [])).toBe(dot.core.find("a", []))
    const off = dot.on("a", () => "high", { priority: 2 })
    expect(dot("a")).toBe("high")
    off()
    expect(dot("a")).toBe("middle")
  })
})

describe("phases", () => {
  test("outrank priority, and stay synchronous while their listeners are", () => {
    const { dot, seen, mark } = create()
    dot.on("a", mark("after"), { ...after, priority: 9 })
    dot.on("a", () => seen.push("main"))
    dot.on("a", mark("before"), { ...before, priority: -9 })
    expect(dot("a")).toBe(2)
    expect(seen).toEqual(["before", "main", "after"])
    expect(dot.state.events.size).toBe(0)
  })

  test("each runs side by side, and is awaited before the next", async () => {
    const { dot, seen, mark } = create()
    const gates = [deferred(), deferred(), deferred()]
    const waitFor = (index) => () => (seen.push(index), gates[index].promise)
    dot.on("a", mark("after"), after)
    dot.on("a", waitFor(2))
    dot.on("a", waitFor(0), before)
    dot.on("a", waitFor(1), before)

    const result = dot("a")
    gates[0].resolve()
    await sleep(1)
    expect(seen).toEqual([0, 1])
    gates[1].resolve()
    await sleep(1)
    expect([seen, dot.state.events.size > 0]).toEqual([[0, 1, 2], true])
    gates[2].resolve()
    await result
    expect([seen, dot.state.events.size]).toEqual([[0, 1, 2, "after"], 0])
  })

  test("an async listener can refuse, cancel or change the argument", async () => {
    const { dot } = create()
    const listener = vi.fn((_prop, arg) => arg)
    dot.any("a", listener)
    const guard = async ([what], _arg, _dot, _event, signal) => {
      await sleep(1)
      if (what === "refuse") throw new Error("refused")
      if (what === "cancel") signal.cancel = true
      signal.arg = 2
    }
    dot.any("a", guard, before)
    await expect(dot.a("refuse", 1)).rejects.toThrow("refused")
    expect(await dot.a("cancel", 1)).toBeUndefined()
    expect(listener).not.toHaveBeenCalled()
    expect(await dot.a(1)).toBe(2)
  })

  test("a held-back throw stops the later listeners, and beats an earlier value", async () => {
    const { dot, seen, mark } = create()
    dot.on("a", () => "early", before)
    dot.on("a", () => sleep(1), before)
    dot.on("a", () => JSON.parse("{"))
    dot.once("a", mark("main"))
    dot.on("a", mark("after"), after)
    await expect(dot("a")).rejects.toThrow(SyntaxError)
    expect([seen, dot.core.find("a", []).length]).toEqual([[], 5])
  })

  test("valueFn is computed once, after the last phase", async () => {
    const { dot, seen, mark } = create()
    const valueFn = vi.fn(() => [...seen])
    dot.on(
      "a",
      async (_prop, _arg, _dot, _event, signal) => void (signal.valueFn = valueFn),
      before,
    )
    dot.on("a", mark("main"))
    dot.on("a", mark("after"), after)
    expect(await dot("a")).toEqual(["main", "after"])
    expect(valueFn).toHaveBeenCalledOnce()
  })

  test("the only phased listener is awaited although it removes itself", async () => {
    const { dot, seen, mark } = create()
    dot.once("a", () => sleep(1).then(mark("before")), before)
    dot.on("a", mark("main"))
    await dot("a")
    expect(seen).toEqual(["before", "main"])
  })

  test("emits that overlap do not wait for each other", async () => {
    const { dot, seen } = create()
    const slow = deferred()
    dot.on("a", (_prop, arg) => (arg === 1 ? slow.promise : undefined), before)
    dot.on("a", (_prop, arg) => void seen.push(arg))
    const first = dot("a", 1)
    dot("a", 2)
    slow.resolve()
    await first
    expect(seen).toEqual([2, 1])
  })

  test("a thenable is started once", async () => {
    const { dot, mark } = create()
    const then = vi.fn((resolve) => resolve())
    dot.on("a", () => ({ then }), before)
    dot.on("a", mark("main"))
    await dot("a")
    expect(then).toHaveBeenCalledOnce()
  })
})

test.each([{ priority: "1" }, { priority: NaN }, { phase: "main" }])(
  "refuses %o",
  async (options) => {
    const { dot, seen, mark } = create()
    expect(await failureOf(() => dot.on("a", mark(1), options))).toMatchObject({
      code: "DOT_INVALID",
    })
    dot("a")
    expect(seen).toEqual([])
  },
)
