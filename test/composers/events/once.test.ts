import createDot from "dotwire"
import { once } from "dotwire/once"
import { plugin } from "dotwire/plugin"
import { getEventListeners } from "node:events"
import { afterEach, describe, expect, test, vi } from "vitest"
import { listSubscriptions } from "dotwire/composer"
import { failureOf } from "../../support/async.js"

const create = (options?): any => createDot().add(once(options)).add(plugin)
const countListeners = (dot) => listSubscriptions(dot).length

afterEach(() => void vi.useRealTimers())

describe("listener options", () => {
  test("once gives the first emit, with its result", () => {
    const dot = create()
    dot.once("a", "b", (_prop, arg) => arg)
    expect(dot("a.b", 1)).toBe(1)
    expect(dot("a.b", 2)).toBeInstanceOf(Promise)
    expect(countListeners(dot)).toBe(0)
  })

  test("a listener that emits its own event, or throws, has still had its one call", () => {
    const dot = create()
    const again = vi.fn(() => {
      dot("a")
      throw new Error("no")
    })
    dot.any("a", again, { once: true })
    expect(() => dot("a")).toThrow("no")
    dot("a")
    expect(again).toHaveBeenCalledOnce()
  })

  test("count holds for calls that were already on their way", () => {
    const dot = create()
    const heard = vi.fn()
    dot.on("a", heard, { count: 2 })
    const [{ run }] = listSubscriptions(dot)
    for (let call = 0; call < 4; call++) run([], call, dot, "a", {})
    expect(heard.mock.calls.map((call) => call[1])).toEqual([0, 1])
  })

  test("a cancelled emit does not use up the call", () => {
    const dot = create()
    const heard = vi.fn()
    dot.once("a", (_prop, _arg, _dot, _event, signal) => void (signal.cancel = true))
    dot.once("a", heard)
    dot("a", 1)
    dot("a", 2)
    expect(heard.mock.calls.map((call) => call[1])).toEqual([2])
  })

  test("off finds the listener, and undefined or false is no limit", () => {
    const dot = create()
    const heard = vi.fn()
    dot.once("a", heard)
    dot.off("a", heard)
    dot.on("a", heard, { once: false, count: undefined, signal: undefined })
    dot("a")
    dot("a")
    expect(heard).toHaveBeenCalledTimes(2)
  })

  test("a signal removes all its listeners through one handler", () => {
    const dot = create()
    const controller = new AbortController()
    const { signal } = controller
    const heard = vi.fn()
    signal.addEventListener("abort", () => dot("a"), { once: true })
    for (let index = 0; index < 50; index++) dot.on("a", heard, { signal })
    expect(getEventListeners(signal, "abort")).toHaveLength(2)
    controller.abort()
    dot.on("a", heard, { signal })
    dot("a")
    expect(heard).not.toHaveBeenCalled()
    expect([countListeners(dot), getEventListeners(signal, "abort")]).toEqual([0, []])
  })

  test("a removed listener lets go of its signal", () => {
    const { signal } = new AbortController()
    create().on("a", () => {}, { signal })()
    expect(getEventListeners(signal, "abort")).toEqual([])
  })

  test.each([
    { once: 1 },
    { count: 0 },
    { count: 1.5 },
    { count: NaN },
    { once: true, count: 2 },
    { signal: {} },
    { signal: null },
  ])("%o is refused", async (options) => {
    const dot = create()
    expect((await failureOf(() => dot.on("a", () => {}, options))).code).toBe("DOT_INVALID")
    expect(countListeners(dot)).toBe(0)
  })

  test("once needs a listener, and the composer refuses a bad limit", () => {
    expect(() => create().once("a")).toThrow(TypeError)
    expect(() => create({ limit: 0 })).toThrow("limit")
  })
})

describe("offAll", () => {
  test("removes a path and all below it, or everything", () => {
    const dot = create()
    for (const path of ["a", "a.1", "a.1.c", "a.2", "b"]) dot.any(path, () => {})
    dot.offAll("a", 1)
    expect(listSubscriptions(dot).map(({ path }) => path.join("."))).toEqual(["a", "b", "a.2"])
    dot.offAll()
    expect(countListeners(dot)).toBe(0)
  })

  test.each([() => {}, /a/, {}])("refuses %o instead of removing everything", (value) => {
    const dot = create()
    dot.on("a", () => {})
    expect(() => dot.offAll(value)).toThrow("offAll takes a path")
    expect(countListeners(dot)).toBe(1)
  })
})

describe("wait", () => {
  test("gives the next emit, is not pending work, and leaves nothing behind", async () => {
    vi.useFakeTimers()
    const dot = create()
    const waiting = dot.wait("user", 7, { timeout: 100 })
    expect(dot.state.events.size).toBe(0)
    dot("user", 7, "below", {})
    dot("user", 7, { name: "Ada" })
    expect(await waiting).toEqual({ event: "user", prop: ["7"], arg: { name: "Ada" } })
    expect([countListeners(dot), vi.getTimerCount()]).toEqual([0, 0])
  })

  test("with any and count gives an array, and makes no helper", async () => {
    const dot = create()
    const two = dot.wait("job", { any: true, count: 2 })
    const one = dot.wait({ any: true, count: 1 })
    for (const id of ["a", "b", "c"]) dot("job", id)
    expect((await two).map(({ prop }) => prop)).toEqual([["a"], ["b"]])
    expect(await one).toHaveLength(1)
    expect(dot.job).toBeUndefined()
  })

  test("a time-out names the path and the progress", async () => {
    const dot = create()
    const waiting = dot.wait("a.b", { count: 2, timeout: 1 })
    dot("a.b")
    expect(await failureOf(waiting)).toMatchObject({
      code: "DOT_TIMEOUT",
      message: 'wait for "a.b" timed out after 1 ms, with 1 of 2 emits',
    })
    expect((await failureOf(dot.wait({ timeout: 0 }))).message).toBe("wait timed out after 0 ms")
    expect(countListeners(dot)).toBe(0)
  })

  test("an abort rejects with its reason, also one that came before", async () => {
    const dot = create()
    const controller = new AbortController()
    const waiting = dot.wait("a", { signal: controller.signal })
    controller.abort("enough")
    expect(await failureOf(waiting)).toBe("enough")
    expect(await failureOf(dot.wait("a", { signal: controller.signal }))).toBe("enough")
  })

  test("rejects when its listener is removed or its plugin disposed", async () => {
    const dot = create()
    const removed = failureOf(dot.wait("a"))
    dot.offAll("a")
    expect((await removed).code).toBe("DOT_CLOSED")

    let disposed
    await dot.plugin((scope) => void (disposed = failureOf(scope.wait("a")))).dispose()
    expect((await disposed).code).toBe("DOT_DISPOSED")
  })

  test.each([{ timeout: -1 }, { count: Infinity }, { count: 0 }, { any: 1 }, { timeuot: 1 }])(
    "%o is refused",
    async (options) => {
      expect(await failureOf(create().wait("a", options))).toBeInstanceOf(TypeError)
    },
  )
})

describe("stream", () => {
  test("keeps emits in order until they are read, and ends after count", async () => {
    const dot = create()
    const stream = dot.stream("n", { count: 4 })
    const first = [stream.next(), stream.next()]
    for (const number of [1, 2, 3, 4, 5]) dot("n", number)
    const seen = (await Promise.all(first)).map(({ value }) => value.arg)
    for await (const { arg } of stream) seen.push(arg)
    expect(seen).toEqual([1, 2, 3, 4])
  })

  test("leaving the loop unsubscribes", async () => {
    const dot = create()
    const stream = dot.stream("n", { any: true })
    dot("n.a")
    dot("n.b")
    for await (const { prop } of stream) {
      expect(prop).toEqual(["a"])
      break
    }
    expect(countListeners(dot)).toBe(0)
    expect((await stream.next()).done).toBe(true)
  })

  test("past its limit it gives what it kept, then fails; the emitter is not harmed", async () => {
    const dot = create({ limit: 2 })
    const stream = dot.stream("n")
    for (const number of [1, 2, 3, 4]) dot("n", number)
    expect(countListeners(dot)).toBe(0)
    const seen = []
    const error = await failureOf(async () => {
      for await (const { arg } of stream) seen.push(arg)
    })
    expect([seen, error.code]).toEqual([[1, 2], "DOT_LIMIT"])
    expect((await stream.next()).done).toBe(true)
  })

  test("an abort fails a waiting reader, and a disposal ends the loop", async () => {
    const dot = create()
    const controller = new AbortController()
    const reading = dot.stream("n", { signal: controller.signal }).next()
    controller.abort("enough")
    expect(await failureOf(reading)).toBe("enough")

    let next
    await dot.plugin((scope) => void (next = scope.stream("n").next())).dispose()
    expect((await next).done).toBe(true)
  })
})
