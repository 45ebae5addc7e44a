import createDot from "dotwire"
import { deliver } from "dotwire/deliver"
import { once } from "dotwire/once"
import { order } from "dotwire/order"
import { pipe } from "dotwire/pipe"
import { plugin } from "dotwire/plugin"
import { settle } from "dotwire/settle"
import { ttl } from "dotwire/ttl"
import { describe, expect, onTestFinished, test, vi } from "vitest"
import { deferred, failureOf, sleep } from "../../support/async.js"

const create = (options?): any =>
  createDot().add(deliver(options)).add(settle).add(once).add(ttl).add(order).add(plugin)

const fulfilled = (value?) => ({ status: "fulfilled", value })
const rejected = (reason) => ({ status: "rejected", reason })
const error = new Error("failed")
const throwError = () => {
  throw error
}

describe("gather", () => {
  test("runs all three listeners when the middle one throws, and reports it", async () => {
    const dot = create()
    dot.on("a.b", (_prop, arg) => sleep(2).then(() => arg))
    dot.on("a.b", throwError)
    dot.on("a.b", () => 0)
    expect(await dot.gather("a", "b", { arg: "first" })).toEqual([
      fulfilled("first"),
      rejected(error),
      fulfilled(0),
    ])
    await dot.settle()
  })

  test("a failure in one phase stops no other", async () => {
    const dot = create()
    dot.on("a", () => Promise.reject(error), { phase: "before" })
    dot.on("a", throwError)
    dot.on("a", (_prop, _arg, self) => self("nested"), { phase: "after" })
    expect(await dot.gather("a")).toEqual([rejected(error), rejected(error), fulfilled()])
  })

  test("a listener that was removed, has expired or was cancelled is no outcome", async () => {
    const dot = create()
    const removed = vi.fn()
    dot.on("a", () => dot.off("a", removed))
    dot.on("a", removed)
    dot.on("a", () => "expired", { ttl: 0 })
    dot.once("a", (_prop, _arg, _dot, _event, signal) => (signal.cancel = true))
    dot.once("a", () => "kept")
    expect(await dot.gather("a")).toEqual([fulfilled(), fulfilled(true)])
    expect(await dot.gather("a")).toEqual([fulfilled(), fulfilled("kept")])
  })

  test("a failure behind a pipe is one more outcome", async () => {
    const [dot, target] = [create().add(pipe), createDot()]
    dot.on("a", () => Promise.reject("here"))
    target.on("a", () => Promise.reject("there"))
    dot.pipe(target)
    expect(await dot.gather("a")).toEqual([rejected("here"), rejected("there")])
  })

  test("with no listeners gives no outcomes, and leaves other emits as they were", async () => {
    const dot = create()
    dot.on("bad", throwError)
    dot.on("outer", (_prop, _arg, self) => self("bad"))
    expect(await dot.gather("a")).toEqual([])
    expect(await dot.gather("outer")).toEqual([rejected(error)])
    expect(() => dot("bad")).toThrow(error)
  })
})

describe("the control defer", () => {
  test("delivers after the current task, in order, and is pending meanwhile", async () => {
    const dot = create()
    const seen = []
    dot.any("a", (_prop, arg) => seen.push(arg))
    const later = dot.with({ defer: true })
    const results = [later.a(1), later.a(2)]
    for (let hop = 0; hop < 20; hop++) await null
    expect(seen).toEqual([])
    await dot.settle()
    expect(seen).toEqual([1, 2])
    expect(await Promise.all(results)).toEqual([1, 2])
  })

  test("a failure that nobody awaits is reported", async () => {
    const dot = create()
    dot.any("a", throwError)
    expect(await failureOf(dot.settle(() => void dot.with({ defer: true }).a()))).toBe(error)
  })
})

describe("concurrency", () => {
  test.each([1, 2, 5])("%i is reached and never exceeded, failures or not", async (concurrency) => {
    const dot = create()
    const started = []
    let [running, most] = [0, 0]
    for (let index = 0; index < 12; index++) {
      dot.on("a", async () => {
        started.push(index)
        most = Math.max(most, ++running)
        await sleep(index % 3)
        running--
        if (index === 3) throw error
      })
    }
    await expect(dot.with({ concurrency })("a")).rejects.toBe(error)
    expect(most).toBe(concurrency)
    expect(started).toEqual([...Array(12).keys()])
  })

  test("1 is a chain that hands on signal.arg, and that a throw ends", async () => {
    const dot = create()
    const last = vi.fn((_prop, arg) => arg)
    dot.on("a", async (_prop, arg, _dot, _event, signal) => {
      await sleep(1)
      signal.arg = arg * 2
    })
    dot.on("a", (_prop, arg) => (arg > 9 ? throwError() : undefined))
    dot.on("a", last)
    const chain = dot.with({ concurrency: 1 })
    expect(await chain("a", 2)).toBe(4)
    await expect(chain("a", 5)).rejects.toBe(error)
    expect(last).toHaveBeenCalledOnce()
  })

  test("gives a promise even if all is synchronous, or nobody listens", async () => {
    const dot = create()
    dot.on("a", () => 1)
    dot.on("bad", throwError)
    const chain = dot.with({ concurrency: 1 })
    await expect(chain("a")).resolves.toBe(1)
    await expect(chain("bad")).rejects.toBe(error)
    await expect(chain("nobody")).resolves.toBeUndefined()
  })

  test("a long chain does not grow the stack", async () => {
    const dot = create()
    let calls = 0
    dot.on("a", async () => {})
    for (let index = 0; index < 10_000; index++) dot.on("a", () => void calls++)
    await dot.with({ concurrency: 1 })("a")
    expect(calls).toBe(10_000)
  })
})

describe("timeout", () => {
  test("rejects by name, while the work stays pending and its failure is reported", async () => {
    const dot = create()
    const work = deferred()
    dot.any("a", () => work.promise)
    expect(await failureOf(dot.with({ timeout: 1 }).a("b"))).toMatchObject({
      code: "DOT_TIMEOUT",
      message: '"a.b" timed out after 1 ms',
    })
    expect(dot.state.events.size).toBeGreaterThan(0)
    expect(await failureOf(dot.settle(() => work.reject(error)))).toBe(error)
  })

  test("under gather fails only the listeners that are late", async () => {
    const dot = create()
    const work = deferred()
    dot.on("a", () => work.promise)
    dot.on("a", () => "quick")
    expect(await dot.with({ timeout: 1 }).gather("a")).toMatchObject([
      rejected({ code: "DOT_TIMEOUT" }),
      fulfilled("quick"),
    ])
    expect(await failureOf(dot.settle(() => work.reject(error)))).toBe(error)
  })

  test("leaves no timer behind", async () => {
    vi.useFakeTimers()
    onTestFinished(() => void vi.useRealTimers())
    const dot = create()
    dot.on("a", async () => 1)
    dot.on("bad", throwError)
    expect(await dot.with({ timeout: 1000 })("a")).toBe(1)
    await expect(dot.with({ timeout: 1000 })("bad")).rejects.toBe(error)
    expect(vi.getTimerCount()).toBe(0)
  })
})

describe("listener options", () => {
  test("defer calls it after the others, and the emit waits for it", async () => {
    const dot = create()
    const seen = []
    dot.on("a", () => seen.push("deferred"), { defer: true })
    dot.on("a", () => void seen.push("plain"))
    const result = dot("a")
    expect(seen).toEqual(["plain"])
    expect(await result).toBe(2)
  })

  test("a deferred listener misses an emit that was refused meanwhile", async () => {
    const dot = create()
    const listener = vi.fn()
    dot.once("a", listener, { defer: true })
    dot.once("a", throwError)
    expect(() => dot("a", 1)).toThrow(error)
    await Promise.all([dot("a", 2), dot("a", 3)])
    expect(listener.mock.calls.map(([, arg]) => arg)).toEqual([2])
  })

  test("clone copies the argument as it is at that listener", () => {
    const dot = create()
    const arg = { when: new Date(0), items: new Set([1]) }
    dot.on("a", (_prop, _arg, _dot, _event, signal) => void (signal.arg = arg))
    dot.on("a", (_prop, copy) => (copy.items.add(2), copy), { clone: true })
    expect(dot("a")).toEqual({ when: new Date(0), items: new Set([1, 2]) })
    expect(arg.items.size).toBe(1)
  })

  test("serial takes one emit at a time, past failures, and holds up no other listener", async () => {
    const dot = create()
    const seen = []
    const listener = async (_prop, arg) => {
      seen.push(`>${arg}`)
      await sleep(3 - arg)
      seen.push(`<${arg}`)
      return arg === 2 ? throwError() : arg
    }
    dot.any("a", listener, { serial: true })
    dot.any("a", (_prop, arg) => void seen.push(arg))
    const results = await Promise.allSettled([dot.a(1), dot.a("b", 2), dot.a(3)])
    expect(seen.join(" ")).toBe(">1 1 2 3 <1 >2 <2 >3 <3")
    expect(results).toEqual([fulfilled(1), rejected(error), fulfilled(3)])
  })

  test("an idle serial listener is synchronous, and does not re-enter itself", async () => {
    const dot = create()
    const seen = []
    const listener = (_prop, depth) => {
      if (!depth) dot("a", 1)
      return seen.push(depth)
    }
    dot.on("a", listener, { serial: true })
    expect(dot("a", 0)).toBe(1)
    await dot.settle()
    expect(seen).toEqual([0, 1])
  })

  test("past the limit a serial listener misses the emit, which says so", async () => {
    const dot = create({ limit: 2 })
    const other = vi.fn()
    dot.any("a", async () => {}, { serial: true })
    dot.any("a", other)
    const accepted = [dot.a(), dot.a(), dot.a()]
    const [refused, gathered] = [dot.a(), dot.gather("a")]
    expect(await failureOf(refused)).toMatchObject({ code: "DOT_LIMIT" })
    expect(await gathered).toMatchObject([rejected({ code: "DOT_LIMIT" }), fulfilled()])
    await Promise.all(accepted)
    await dot.a()
    expect(other).toHaveBeenCalledTimes(6)
  })

  test("calls that are held back go with their plugin", async () => {
    const dot = create()
    const [work, calls] = [deferred(), []]
    const loaded = await dot.plugin((scope) => {
      scope.on("a", (_prop, arg) => (calls.push(arg), work.promise), { serial: true })
      scope.on("a", () => calls.push("deferred"), { defer: true })
    })
    dot("a", 1)
    dot("a", 2)
    await loaded.dispose()
    await dot.settle(work.resolve)
    expect(calls).toEqual([1])
  })
})

test.each([
  (dot) => dot.with({ defer: 1 }),
  (dot) => dot.with({ timeout: -1 }),
  (dot) => dot.with({ concurrency: 0 }),
  (dot) => dot.on("a", () => {}, { serial: "yes" }),
  (dot) => dot.on("a", () => {}, { clone: 1 }),
  () => create({ limit: 0 }),
])("refuses %s", async (misuse) => {
  expect(await failureOf(() => misuse(create()))).toMatchObject({ code: "DOT_INVALID" })
})
