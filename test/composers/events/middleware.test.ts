import createDot from "dotwire"
import { deliver } from "dotwire/deliver"
import { middleware, Termination } from "dotwire/middleware"
import { order } from "dotwire/order"
import { pipe } from "dotwire/pipe"
import { plugin } from "dotwire/plugin"
import { settle } from "dotwire/settle"
import { describe, expect, test, vi } from "vitest"
import { deferred, failureOf, sleep, unhandledDuring } from "../../support/async.js"

function create() {
  const dot: any = createDot().add(middleware).add(deliver).add(settle).add(plugin)
  dot.any("echo", (prop, arg) => ({ prop, arg }))
  return dot
}

const fail = (message) => () => {
  throw new Error(message)
}
const failLater = (message) => async () => fail(message)(await sleep(1))

describe("use", () => {
  test("nests from the shortest path to the longest, and stays synchronous", () => {
    const dot = create()
    const seen = []
    const mark = (name) => (_emit, next) => {
      seen.push(`>${name}`)
      const result = next()
      seen.push(`<${name}`)
      return result
    }
    dot.use("echo", "a", mark("deep"))
    dot.use("echo", mark("first"))
    dot.use("echo", mark("second"))
    dot.use("other", mark("other"))
    dot.use(mark("all"))
    expect(dot.echo("a", "b", 1)).toEqual({ prop: ["a", "b"], arg: 1 })
    expect(seen.join("")).toBe(">all>first>second>deep<deep<second<first<all")
    expect(dot.state.events.size).toBe(0)
  })

  test("sees the emit, with or without listeners", () => {
    const dot = create()
    dot.use((emit) => emit)
    expect(dot.with({ meta: { id: 1 } })("nobody.a", 2)).toMatchObject({
      event: "nobody",
      prop: ["a"],
      arg: 2,
      meta: { id: 1 },
      signal: { meta: { id: 1 } },
    })
    expect(dot().dot).toBe(dot)
  })

  test("changes the argument, the metadata and the result", () => {
    const dot = create()
    dot.on("sum", (_prop, arg, _dot, _event, signal) => arg + signal.meta.extra)
    dot.use((emit, next) => {
      emit.arg *= 2
      emit.meta = { extra: 1 }
      return next() * 10
    })
    expect(dot("sum", 2)).toBe(50)
  })

  test("stops an emit by not calling next", async () => {
    const dot = create()
    dot.use("echo.quiet", () => {})
    dot.use("echo.cached", () => 0)
    await expect(dot.echo("quiet")).resolves.toBeUndefined()
    expect(dot.echo("cached")).toBe(0)
  })

  test.each([
    ["calls", (_emit, next) => void next()],
    ["awaits", async (_emit, next) => void (await next())],
    ["calls, after a wait,", async (_emit, next) => void (await sleep(1), next())],
  ])("one that %s next and returns nothing keeps the result", async (_name, step) => {
    const dot = create()
    dot.use(step)
    dot.on("now", () => 1)
    dot.on("later", () => sleep(2).then(() => 2))
    dot.on("bad", failLater("bad"))
    expect([await dot("now"), await dot("later")]).toEqual([1, 2])
    await expect(dot("bad")).rejects.toThrow("bad")
  })

  test("may handle a failure, and try again with a fresh signal", async () => {
    const dot = create()
    let attempts = 0
    dot.on("flaky", async (_prop, _arg, _dot, _event, signal) => {
      signal.cancel = true
      if (++attempts < 3) throw new Error("again")
      return attempts
    })
    dot.use(async (_emit, next) => {
      try {
        return await next().catch(() => next())
      } catch {
        attempts *= 10
      }
    })
    expect(await dot("flaky")).toBeUndefined()
    expect(await dot("flaky")).toBe(21)
  })

  test("an error passed to next refuses the emit, and says to throw it", async () => {
    const dot = create()
    const cause = new Error("no")
    dot.use((_emit, next) => next(cause))
    expect(await failureOf(() => dot.echo())).toMatchObject({ code: "DOT_INVALID", cause })
  })

  test("guards both readings of a dotted path, once, and takes any name", () => {
    const dot = create()
    const guard = vi.fn(() => "stopped")
    dot.use("echo", "a.b", guard)
    dot.use("__proto__", guard)
    expect([dot.echo("a.b"), dot.echo("a", "b"), dot("__proto__")]).toEqual(
      Array(3).fill("stopped"),
    )
    expect(guard).toHaveBeenCalledTimes(3)
    expect(dot.echo("a").prop).toEqual(["a"])
  })

  describe.each(
    Object.entries({
      "a call": (dot) => dot("secret"),
      "a helper": (dot) => dot.secret(),
      gather: (dot) => dot.gather("secret"),
      with: (dot) => dot.with({ meta: {}, defer: true, concurrency: 1, quorum: 1 }).secret(),
      "a pipe": (dot) => {
        const source: any = createDot().add(pipe)
        source.pipe(dot)
        return source("secret")
      },
      "a lazy load": (dot, listener) => {
        dot.lazy("secret", async () => (scope) => void scope.on("secret", () => listener()))
        return dot.secret()
      },
    }),
  )("an async guard, for an emit by %s,", (_name, send) => {
    test.each(["allows", "refuses"])("holds the listeners back until it %s", async (verdict) => {
      const dot = create()
      const [asked, answer] = [deferred(), deferred()]
      const listener = vi.fn()
      dot.any("secret", listener)
      dot.use("secret", async (_emit, next) => {
        asked.resolve()
        await answer.promise
        if (verdict === "refuses") throw new Error("forbidden")
        return next()
      })

      const result = send(dot, listener)
      await asked.promise
      await sleep(2)
      expect(listener).not.toHaveBeenCalled()
      expect(dot.state.events.size).toBeGreaterThan(0)
      answer.resolve()
      if (verdict === "refuses") await expect(result).rejects.toThrow("forbidden")
      else await result
      await dot.settle()
      expect(listener.mock.calls.length > 0).toBe(verdict === "allows")
    })
  })
})

describe("catch", () => {
  test("turns a throw or a rejection into the result", async () => {
    const dot = create()
    dot.on("now", fail("now"))
    dot.on("later", failLater("later"))
    dot.catch((error, emit) => `${emit.event}: ${error.message}`)
    expect(dot("now")).toBe("now: now")
    expect(await dot("later")).toBe("later: later")
    expect(dot.echo(1).arg).toBe(1)
  })

  test("covers middleware, transforms and deferred emits", async () => {
    const dot = create()
    const seen = []
    dot.use("a", fail("use"))
    dot.transform("b", failLater("transform"))
    dot.catch((error) => void seen.push(error.message))
    await expect(dot("a")).resolves.toBeUndefined()
    await dot("b")
    await dot.with({ defer: true })("a")
    expect(seen).toEqual(["use", "transform", "use"])
  })

  test("asks the innermost handler first, and passes on what it throws", async () => {
    const dot = create()
    dot.any("job", fail("failed"))
    dot.catch("job", async (error) => fail(`${error.message}, inner`)())
    const undo = dot.catch((error) => `${error.message}, outer`)
    dot.catch("job.a", (error) => fail(`${error.message}, deep`)())
    expect(await dot.job("a")).toBe("failed, deep, inner, outer")
    const result = dot.job()
    undo()
    await expect(result).rejects.toThrow(/^failed, inner$/)
  })

  test("gets the failures that the emitter could not, each once", async () => {
    const dot = create().add(order)
    const seen = []
    dot.any("value", failLater("after a value"))
    dot.any("value", () => 1)
    dot.any("thrown", failLater("after a throw"))
    dot.any("thrown", fail("thrown"))
    dot.any("slow", () => sleep(5).then(fail("after a time-out")))
    dot.any("vote", failLater("after a quorum"))
    dot.any("vote", () => true)
    dot.any("phased", failLater("in a phase"), { phase: "before" })
    dot.any("phased", () => 1)
    dot.catch((error) => void seen.push(error.code ?? error.message))

    const unhandled = await unhandledDuring(() =>
      dot.settle(() => {
        expect(dot.value()).toBe(1)
        dot.thrown()
        dot.with({ timeout: 0 }).slow()
        dot.with({ quorum: 1 }).vote()
        dot.phased()
      }),
    )
    expect(unhandled).toEqual([])
    expect(seen.sort()).toEqual([
      "DOT_TIMEOUT",
      "after a quorum",
      "after a throw",
      "after a time-out",
      "after a value",
      "in a phase",
      "thrown",
    ])
  })
})

describe("transform", () => {
  test("runs in sequence by order, then path, then age, and stays synchronous", () => {
    const dot = create()
    const append = (text) => (_prop, arg) => arg + text
    dot.transform("echo.a", append("c"))
    dot.transform("echo", append("e"), { order: 1 })
    dot.transform("echo", append("b"))
    dot.transform("echo.a", append("d"))
    dot.transform("echo.a", append("a"), { order: -1 })
    expect(dot.echo("a", { arg: "" }).arg).toBe("abcde")
    expect(dot.echo({ arg: "" }).arg).toBe("be")
  })

  test("waits for an async one; undefined keeps the argument and null replaces it", async () => {
    const dot = create()
    dot.transform(async (_prop, arg) => arg + 1)
    dot.transform("echo", () => undefined)
    dot.transform("echo.empty", () => null)
    expect((await dot.echo(1)).arg).toBe(2)
    expect((await dot.echo("empty", 1)).arg).toBe(null)
  })
})

describe("moderate", () => {
  test("appends one literal prop, on its exact path, after the transforms", async () => {
    const dot = create()
    dot.moderate("echo", (_prop, arg) => arg.route)
    dot.moderate("echo.slow", async () => 0)
    dot.transform("echo", (_prop, arg) => ({ route: arg?.wanted }))
    expect(dot.echo({ wanted: "a.b" }).prop).toEqual(["a.b"])
    expect(dot.echo({ wanted: "slow" }).prop).toEqual(["slow"])
    expect(dot.echo("below", { wanted: "a" }).prop).toEqual(["below"])
    for (const wanted of [undefined, null, false, ""]) expect(dot.echo({ wanted }).prop).toEqual([])
    expect((await dot.echo("slow")).prop).toEqual(["slow", "0"])
    expect(() => dot.echo({ wanted: true })).toThrow('moderator of "echo"')
  })

  test("ends the emit with a Termination, which the emitter receives", async () => {
    const dot = create()
    const listener = vi.fn()
    const termination = new Termination("sold out")
    dot.any("buy", listener)
    dot.moderate("buy", () => termination)
    expect(dot.buy()).toBe(termination)
    expect(termination.reason).toBe("sold out")
    expect(await dot.gather("buy")).toEqual([{ status: "fulfilled", value: termination }])
    expect(listener).not.toHaveBeenCalled()
  })

  test("a path has one at a time", async () => {
    const dot = create()
    const undo = dot.moderate("echo.a.b", () => "first")
    const second = () => dot.moderate("echo", "a.b", () => "second")
    expect(await failureOf(second)).toMatchObject({ code: "DOT_NAME_TAKEN" })
    undo()
    second()
    expect(dot.echo("a", "b").prop).toEqual(["a", "b", "second"])
  })
})

test("each registration goes with its plugin, also for an emit that is waiting", async () => {
  const dot = create()
  const [first, second] = [deferred(), deferred()]
  const step = vi.fn(() => "plugin")
  dot.use("echo.waits", (_emit, next) => first.promise.then(next))
  dot.transform("echo.transforms", () => second.promise, { order: -1 })
  const loaded = await dot.plugin((scope) => {
    scope.use("echo.waits", step)
    for (const method of ["catch", "transform"]) scope[method](step)
    scope.moderate("echo", step)
  })
  const waiting = [dot.echo("waits", 1), dot.echo("transforms", 2)]
  await loaded.dispose()
  first.resolve()
  second.resolve()
  expect((await Promise.all(waiting)).map(({ arg }) => arg)).toEqual([1, 2])
  dot.on("bad", fail("bad"))
  expect(() => dot("bad")).toThrow("bad")
  expect(dot.echo(3)).toEqual({ prop: [], arg: 3 })
  expect(step).not.toHaveBeenCalled()
})

test.each([
  [(dot) => dot.use("a"), "DOT_INVALID"],
  [(dot) => dot.use(/^admin/, () => {}), "DOT_INVALID"],
  [(dot) => dot.use(() => {}, { order: 1 }), "DOT_UNKNOWN_OPTION"],
  [(dot) => dot.transform(() => {}, { order: "1" }), "DOT_INVALID"],
  [(dot) => dot.moderate(() => {}), "DOT_INVALID"],
])("refuses %s", async (misuse, code) => {
  expect(await failureOf(() => misuse(create()))).toMatchObject({ code })
})
