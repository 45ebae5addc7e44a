import { getEventListeners } from "node:events"
import createDot from "dotwire"
import { namespace } from "dotwire/namespace"
import { settle } from "dotwire/settle"
import { describe, expect, onTestFinished, test, vi } from "vitest"
import { deferred, failureOf, sleep, unhandledDuring } from "../../support/async.js"

function create(options?) {
  const dot: any = createDot().add(settle(options))
  dot.any("fail", async ([name = "failed", delay = 0]) => {
    await sleep(Number(delay))
    throw new Error(name)
  })
  dot.any("hang", () => new Promise(() => {}))
  return dot
}

describe("waiting", () => {
  test("includes what pending events start, awaited or not", async () => {
    const dot = create()
    const depths = []
    dot.any("step", async (_prop, depth) => {
      await sleep(1)
      depths.push(depth)
      if (depth < 4) dot.step(depth + 1)
    })
    dot.step(1)
    await dot.settle()
    expect(depths).toEqual([1, 2, 3, 4])
    expect(dot.state.events.size).toBe(0)
  })

  test("includes what a loose continuation of an event starts", async () => {
    const dot = create()
    const seen = []
    dot.any("step", async ([name]) => void seen.push(await sleep(1).then(() => name)))
    void (async () => {
      await dot.step("first")
      for (let hop = 0; hop < 50; hop++) await null
      dot.step("second")
    })()
    await dot.settle()
    expect(seen).toEqual(["first", "second"])
  })

  test("includes an import and the events that it starts", async () => {
    const dot = create()
    let done = false
    dot.on("start", () => sleep(2).then(() => (done = true)))
    dot.add(sleep(2).then(() => ({ default: (self) => void self("start") })))
    await dot.settle()
    expect(done).toBe(true)
  })

  test("resolves to the result of a function or a promise", async () => {
    const dot = create()
    expect(await dot.settle((self) => self === dot)).toBe(true)
    expect(await dot.settle(sleep(1).then(() => 7))).toBe(7)
    expect(await dot.settle()).toBeUndefined()
  })

  test("works under fake timers", async () => {
    vi.useFakeTimers()
    onTestFinished(() => void vi.useRealTimers())
    expect(await create().settle(() => 1)).toBe(1)
    expect(vi.getTimerCount()).toBe(0)
  })

  test.for([{ timeout: -1 }, { timeout: NaN }, { limit: 0 }, { onError: 1 }, { timeuot: 1 }])(
    "refuses %o",
    async (options) => {
      const [name] = Object.keys(options)
      await expect(create().settle(options)).rejects.toThrow(name)
      await expect(create().settle(undefined, options)).rejects.toThrow(TypeError)
      expect(() => create(options)).toThrow(name)
    },
  )
})

describe("failures", () => {
  test("one that nobody awaited rejects at the end, and is not unhandled", async () => {
    const dot = create()
    let slowEnded = false
    dot.on("slow", () => sleep(20).then(() => (slowEnded = true)))
    const unhandled = await unhandledDuring(async () => {
      dot("slow")
      dot.fail("lost")
      await expect(dot.settle()).rejects.toThrow("lost")
      expect(slowEnded).toBe(true)
    })
    expect(unhandled).toEqual([])
  })

  test("several become one AggregateError", async () => {
    const dot = create()
    const error = await failureOf(dot.settle(() => void [dot.fail("a"), dot.fail("b", "5")]))
    expect(error).toBeInstanceOf(AggregateError)
    expect(error).toMatchObject({ code: "DOT_SEVERAL_FAILED", message: "2 events failed" })
    expect(error.errors.map(({ message }) => message)).toEqual(["a", "b"])
  })

  test("onError gets each once with its path, however many emits it passed through", async () => {
    const dot = create()
    const onError = vi.fn()
    dot.on("outer", () => dot("middle"))
    dot.on("middle", async () => await dot.fail("inner"))
    await dot.settle(() => void dot("outer"), { onError })
    expect(onError.mock.calls).toEqual([[new Error("inner"), "outer"]])
  })

  test("one that its caller handles is not reported", async () => {
    const dot = create()
    dot.on("careful", async () => {
      try {
        await dot.fail()
      } catch {
        return "recovered"
      }
    })
    dot.fail().catch(() => {})
    expect(await dot.settle(() => dot("careful"))).toBe("recovered")
  })

  test("one that passes through then or finally is still reported", async () => {
    const dot = create()
    const onError = vi.fn()
    const unhandled = await unhandledDuring(() => {
      dot.fail("then").then(() => {})
      dot.fail("finally", "5").finally(() => {})
      return dot.settle({ onError })
    })
    expect(onError.mock.calls.map(([error]) => error.message)).toEqual(["then", "finally"])
    expect(unhandled).toEqual([])
  })

  test("one behind a value that was returned at once is reported", async () => {
    const dot = create()
    dot.any("fail", () => "value")
    expect(dot.fail("behind")).toBe("value")
    await expect(dot.settle()).rejects.toThrow("behind")
  })

  test("work that was pending before the composer came is covered", async () => {
    const dot: any = createDot()
    const unhandled = await unhandledDuring(async () => {
      dot.add(sleep(2).then(() => Promise.reject(new Error("no module"))))
      await expect(dot.add(settle).settle()).rejects.toThrow("no module")
    })
    expect(unhandled).toEqual([])
  })

  test("a failure of the work itself waits for the rest", async () => {
    const dot = create()
    const onError = vi.fn()
    dot.on("slow", () => sleep(5))
    const work = () => {
      dot("slow")
      throw new Error("work")
    }
    await expect(dot.settle(work)).rejects.toThrow("work")
    expect(dot.state.events.size).toBe(0)
    expect(await dot.settle(work, { onError })).toBeUndefined()
    expect(onError.mock.calls).toEqual([[new Error("work"), "(work)"]])
  })

  test("outside any settle it is unhandled, or goes to the instance's onError", async () => {
    const onError = vi.fn()
    const unhandled = await unhandledDuring(async () => {
      const dot = create()
      await dot.settle()
      dot.fail("loose")
      create({ onError }).fail("caught")
    })
    expect(unhandled).toEqual([new Error("loose")])
    expect(onError.mock.calls).toEqual([[new Error("caught"), "fail.caught"]])
  })

  test("an onError that throws is not swallowed", async () => {
    const dot = create()
    const onError = () => {
      throw new Error("handler")
    }
    const unhandled = await unhandledDuring(() => dot.settle(() => void dot.fail(), { onError }))
    expect(unhandled).toEqual([new Error("handler")])
  })
})

describe("giving up", () => {
  test("a time-out names what is pending, and keeps the failures so far", async () => {
    const dot = create()
    dot.on("early", () => Promise.reject(new Error("early")))
    dot.hang("users", "7")
    dot("early")
    const error = await failureOf(dot.settle({ timeout: 20 }))
    expect(error).toMatchObject({ code: "DOT_TIMEOUT", pending: ["hang.users.7"] })
    expect(error.message).toContain('timed out after 20 ms. Still pending: "hang.users.7".')
    expect(error.errors).toEqual([new Error("early")])
  })

  test("a time-out names ten events, and counts the rest", async () => {
    const dot = create({ timeout: 1 })
    for (let index = 0; index < 12; index++) dot.hang(String(index))
    await expect(dot.settle()).rejects.toThrow('"hang.8", "hang.9", 2 more.')
  })

  test("there is a default time-out", async () => {
    vi.useFakeTimers()
    onTestFinished(() => void vi.useRealTimers())
    const failure = failureOf(create().settle(() => new Promise(() => {})))
    await vi.advanceTimersByTimeAsync(30_000)
    expect((await failure).message).toContain("30000 ms. Still pending: the work that it was given")
  })

  test("a listener that awaits settle is exposed by name", async () => {
    const dot = create({ timeout: 10 })
    dot.on("selfish", async () => await dot.settle())
    await expect(dot("selfish")).rejects.toThrow('"selfish"')
  })

  test("after a time-out, late failures still reach onError, or else the platform", async () => {
    const onError = vi.fn()
    const unhandled = await unhandledDuring(async () => {
      for (const options of [{ onError }, {}]) {
        const dot = create({ timeout: 1 })
        const late = deferred()
        dot.on("late", () => late.promise)
        dot("late")
        await expect(dot.settle(options)).rejects.toThrow("timed out")
        late.reject(new Error(Object.keys(options).join() || "none"))
      }
    })
    expect(onError.mock.calls).toEqual([[new Error("onError"), "late"]])
    expect(unhandled).toEqual([new Error("none")])
  })

  test("a signal stops the waiting with its reason, and loses no failure", async () => {
    const dot = create()
    const controller = new AbortController()
    dot.on("early", () => Promise.reject(new Error("early")))
    const unhandled = await unhandledDuring(async () => {
      dot.hang()
      dot("early")
      setTimeout(() => controller.abort("enough"), 5)
      await expect(dot.settle({ signal: controller.signal })).rejects.toBe("enough")
    })
    expect(unhandled).toEqual([new Error("early")])

    const work = vi.fn()
    await expect(dot.settle(work, { signal: controller.signal })).rejects.toBe("enough")
    expect(work).not.toHaveBeenCalled()
  })

  test.for([
    ["hands over to itself", { timeout: 50 }, "DOT_TIMEOUT", (dot) => void dot("loop")],
    ["awaits itself", { limit: 1000 }, "DOT_LIMIT", (dot) => dot("loop")],
    ["doubles itself", { limit: 1000 }, "DOT_LIMIT", (dot) => void [dot("loop"), dot("loop")]],
  ] as const)("an event that %s for ever ends in an error", async ([, options, code, again]) => {
    const dot = create()
    dot.on("loop", async () => {
      await null
      await again(dot)
    })
    dot.on("ping", () => "pong")
    const unhandled = await unhandledDuring(async () => {
      const error = await failureOf(dot.settle(() => dot("loop"), options))
      expect(error).toMatchObject({ code, pending: ["loop"] })
      expect(dot("ping")).toBe("pong")
      await dot.settle()
    })
    expect(unhandled).toEqual([])
  })
})

describe("at the edges", () => {
  test("exactly ten pending events are all named, with advice", async () => {
    const dot = create({ timeout: 1 })
    for (let index = 0; index < 10; index++) dot.hang(String(index))
    await expect(dot.settle()).rejects.toThrow(
      '"hang.9". Look for a listener that hangs, emits its own event, or awaits settle and so itself.',
    )
    await expect(dot.settle({ other: 1 })).rejects.toThrow('settle has no option "other"')
  })

  // The limit is looked at as each 1,024th event of a task starts.
  test.for([
    [1023, 1, undefined],
    [1024, 1023, undefined],
    [1024, 1022, "settle met more than its limit of 1022 pending events"],
  ] as const)("%i events at once under a limit of %i", async ([count, limit, message]) => {
    const dot = create()
    dot.on("quick", async () => {})
    const burst = () => Array.from({ length: count }, () => void dot("quick"))
    for (let round = 0; round < 2; round++) {
      const outcome = await dot.settle(burst, { limit }).then(
        () => undefined,
        (error) => error.message,
      )
      expect(outcome?.split(".")[0]).toBe(message)
      await dot.settle()
    }
  })

  test("past the limit, emits are refused with that error for the rest of the task", async () => {
    const dot = create()
    dot.on("quick", async () => {})
    let refusal
    const error = await failureOf(
      dot.settle(
        () => {
          for (let index = 0; index < 1024; index++) dot("quick")
          try {
            dot("quick")
          } catch (thrown) {
            refusal = thrown
            throw thrown
          }
        },
        { limit: 1 },
      ),
    )
    expect([refusal === error, error.errors]).toEqual([true, []])
  })

  test.for([true, false])(
    "work that fails after a time-out is not lost (onError: %s)",
    async (handled) => {
      const onError = vi.fn()
      const work = deferred()
      const unhandled = await unhandledDuring(async () => {
        await failureOf(create().settle(work.promise, { timeout: 1, ...(handled && { onError }) }))
        work.reject("late")
      })
      expect([...unhandled, ...onError.mock.calls.map(([error]) => error)]).toEqual(["late"])
      expect(onError).toHaveBeenCalledTimes(Number(handled))
    },
  )

  test("work that fails with the abort's reason is not reported as well", async () => {
    const onError = vi.fn()
    const controller = new AbortController()
    const { signal } = controller
    const work = new Promise((_resolve, reject) =>
      signal.addEventListener("abort", () => reject(signal.reason)),
    )
    const settled = create().settle(work, { signal, onError })
    controller.abort("enough")
    await expect(settled).rejects.toBe("enough")
    expect(onError).not.toHaveBeenCalled()
  })

  test("it lets go of its signal", async () => {
    const { signal } = new AbortController()
    await create().settle({ signal })
    expect(getEventListeners(signal, "abort")).toEqual([])
  })

  test("a failure in its very last task is still its own", async () => {
    const dot = create()
    const late = deferred()
    dot.on("quick", async () => {})
    const unhandled = await unhandledDuring(async () => {
      dot("quick").then(() => late.promise)
      await sleep()
      const settled = dot.settle(() => void setImmediate(() => late.reject("last")))
      await expect(settled).rejects.toBe("last")
    })
    expect(unhandled).toEqual([])
  })

  test("a namespace's settle and its root's see the same failures", async () => {
    const root = create().add(namespace)
    const room = root.namespace("room").add(settle)
    room.on("fail", () => Promise.reject("inside"))
    await expect(room.settle(() => void room("fail"))).rejects.toBe("inside")
    await expect(root.settle(() => void room("fail"))).rejects.toBe("inside")
  })
})
