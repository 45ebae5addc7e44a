import createDot from "dotwire"
import { wrap } from "dotwire/composer"
import { deliver } from "dotwire/deliver"
import { inspect } from "dotwire/inspect"
import { log } from "dotwire/log"
import { middleware } from "dotwire/middleware"
import { once } from "dotwire/once"
import { order } from "dotwire/order"
import { pattern } from "dotwire/pattern"
import { describe, expect, test, vi } from "vitest"
import { sleep } from "../support/async.js"

const create = (): any =>
  createDot().add(deliver).add(inspect).add(middleware).add(once).add(pattern)

const argsOf = (listener) => listener.mock.calls.map(([, arg]) => arg)

// A listener that takes a while, and notes when it starts and ends.
const slow = (notes, name) => async () => {
  notes.push(`${name} starts`)
  await sleep()
  notes.push(`${name} ends`)
}

describe("both", () => {
  test("a listener gets the payload second, until its undo or off", () => {
    const dot = create()
    const [first, second] = [vi.fn(), vi.fn()]
    const undo = dot.on("login", first)
    dot.on("login", second)
    dot("login", 1)
    undo()
    dot("login", 2)
    dot.off("login", second)
    dot("login", 3)
    expect([argsOf(first), argsOf(second)]).toEqual([[1], [1, 2]])
  })

  test("text is a payload only inside { arg }", () => {
    const dot = create()
    const listener = vi.fn()
    dot.on("say", listener)
    for (const payload of ["bare", ["bare"], { arg: "hello" }, { arg: ["a"] }]) dot("say", payload)
    expect(argsOf(listener)).toEqual(["hello", ["a"]])
  })

  test("dots make a path, and colons do not", () => {
    const dot = create()
    const listener = vi.fn()
    dot.any("user", listener)
    dot("user.login", 1)
    dot("user:login", 2)
    expect(argsOf(listener)).toEqual([1])
  })

  test("a value that an observer returns is the result, given at once", async () => {
    const dot = create()
    const notes = []
    dot.on("save", () => notes.push("observed"))
    dot.on("save", slow(notes, "write"))
    expect([await dot("save"), notes]).toEqual([1, ["observed", "write starts"]])
  })

  test("a chain goes on past a rejection, and ends at a throw", async () => {
    const dot = create()
    const notes = []
    dot.on("build", slow(notes, "first"))
    dot.on("build", () => Promise.reject("rejected"))
    dot.on("build", slow(notes, "third"))
    dot.on("build", () => JSON.parse("{"))
    dot.on("build", slow(notes, "fifth"))
    await expect(dot.with({ concurrency: 1 })("build")).rejects.toMatchObject({
      errors: ["rejected", expect.any(SyntaxError)],
    })
    expect(notes).toEqual(["first starts", "first ends", "third starts", "third ends"])
  })

  test("a chain of transforms ends at the first rejection", async () => {
    const dot = create()
    const notes = []
    dot.transform("build", slow(notes, "first"))
    dot.transform("build", slow(notes, "second"))
    dot.transform("build", () => Promise.reject("rejected"))
    dot.transform("build", slow(notes, "fourth"))
    await expect(dot("build")).rejects.toBe("rejected")
    expect(notes).toEqual(["first starts", "first ends", "second starts", "second ends"])
  })

  test("listeners are counted and cleared, by name or all", () => {
    const dot = create()
    for (const name of ["a", "a.b", "c", "c"]) dot.on(name, () => {})
    expect([dot.listenerCount("c"), dot.listenerCount()]).toEqual([2, 4])
    dot.offAll("a")
    expect(dot.listenerCount()).toBe(2)
    dot.offAll()
    expect(dot.listenerCount()).toBe(0)
  })

  test("emits are logged, or traced with their durations", () => {
    const write = vi.fn()
    const sink = { trace: write, debug: write, info: write, warn: write, error: write }
    const dot = create().add(log({ sink }))
    const report = vi.fn()
    dot.logLevel("debug")
    dot.trace(report)
    dot("login", { id: 1 })
    expect(write).toHaveBeenCalledWith({ event: "login", arg: { id: 1 } }, "login")
    expect(report.mock.calls).toMatchObject([[{ event: "login", duration: expect.any(Number) }]])
  })
})

describe("emittery", () => {
  test("an emit starts its listeners at once, and is awaited", async () => {
    const dot = createDot<{ login: (arg: { name: string }) => void }>()
    const notes = []
    dot.on("login", (_prop, { name }) => slow(notes, name)())
    const emit = dot("login", { name: "Ada" })
    expect(notes).toEqual(["Ada starts"])
    await emit
    expect(notes).toEqual(["Ada starts", "Ada ends"])
  })

  test("with defer they start later", async () => {
    const dot = create()
    const listener = vi.fn()
    dot.on("login", listener)
    const emit = dot.with({ defer: true })("login", 1)
    expect(listener).not.toHaveBeenCalled()
    await emit
    expect(argsOf(listener)).toEqual([1])
  })

  test("a throw stops the rest, except under gather", async () => {
    const dot = create()
    const listener = vi.fn()
    dot.on("login", () => JSON.parse("{"))
    dot.on("login", listener)
    expect(() => dot("login", 1)).toThrow(SyntaxError)
    const outcomes = await dot.gather("login", 2)
    expect(outcomes.map(({ status }) => status)).toEqual(["rejected", "fulfilled"])
    expect(argsOf(listener)).toEqual([2])
  })

  test("a name is a string", () => {
    const dot = create()
    dot.on("404", (_prop, _arg, _dot, event) => event)
    expect(dot(404, {})).toBe("404")
  })

  test("one listener hears several names, until a signal aborts", () => {
    const dot = create()
    const [several, single] = [vi.fn(), vi.fn()]
    const controller = new AbortController()
    dot.match(["login", "logout"], several)
    dot.on("login", single, { signal: controller.signal })
    dot("login", 1)
    controller.abort()
    for (const name of ["login", "logout", "other"]) dot(name, 2)
    expect([argsOf(several), argsOf(single)]).toEqual([[1, 2, 2], [1]])
  })

  test("a listener for everything gets the name", () => {
    const dot = create()
    const names = []
    const listener = (_prop, _arg, _dot, event) => void names.push(event)
    dot.any(listener)
    dot("login")
    dot.off(listener)
    dot("logout")
    expect(names).toEqual(["login"])
  })

  test("the next emit is awaited, or the first that fits", async () => {
    const dot = create()
    const firstEven = async () => {
      for await (const { arg } of dot.stream("roll")) if (arg % 2 === 0) return arg
    }
    const [next, even] = [dot.wait("roll"), firstEven()]
    for (const roll of [3, 4, 6]) dot("roll", roll)
    expect([(await next).arg, await even, dot.listenerCount()]).toEqual([3, 4, 0])
  })

  test("all emits are iterated", async () => {
    const dot = create()
    const all = dot.stream({ any: true })
    dot("user.login", 1)
    expect((await all.next()).value).toEqual({ event: "user", prop: ["login"], arg: 1 })
  })

  test("listeners are seen to come and go", () => {
    const dot = create()
    const seen = []
    dot.trace(({ type, path }) => seen.push([type, ...path]))
    dot.on("login", () => {})()
    expect(seen.join(" ")).toBe("subscribe,login unsubscribe,login")
  })

  test("methods are put on another object", () => {
    const dot = create()
    const target = Object.assign({}, { on: dot.on, emit: dot })
    target.on("double", (_prop, value) => value * 2)
    expect(target.emit("double", 2)).toBe(4)
  })
})

describe("hookable", () => {
  test("several arguments are one object, and async listeners overlap", async () => {
    const dot = create()
    const notes = []
    dot.on("build", (_prop, { first }) => slow(notes, first)())
    dot.on("build", (_prop, { second }) => slow(notes, second)())
    await dot("build", { first: "a", second: "b" })
    expect(notes).toEqual(["a starts", "b starts", "a ends", "b ends"])
  })

  test("the results of all are gathered", async () => {
    const dot = create()
    for (const value of [1, 2]) dot.on("size", async () => value)
    expect((await dot.gather("size")).map(({ value }) => value)).toEqual([1, 2])
  })

  test("a wrapper of the call seam decides how each is called", () => {
    const dot = create()
    wrap(dot, "call", 0, (next) => (listener, event, prop, arg, signal) => {
      signal.arg = next(listener, event, prop, arg, signal)
      signal.value = signal.arg
    })
    dot.on("price", (_prop, price) => price * 2)
    dot.on("price", (_prop, price) => price + 1)
    expect(dot("price", 10)).toBe(21)
  })

  test("a function runs once, for each emit, or twice for each", () => {
    const dot = create()
    const listeners = [vi.fn(), vi.fn(), vi.fn()]
    dot.once("build", listeners[0])
    for (let time = 0; time < 2; time++) {
      dot.on("build", listeners[1])
      dot.on("build", listeners[2], {})
    }
    dot("build", 1)
    dot("build", 2)
    expect(listeners.map(argsOf)).toEqual([[1], [1, 2], [1, 1, 2, 2]])
  })

  test("a map of hooks is added and removed as one", () => {
    const dot = create()
    const remove = dot.match({ "build.start": () => "started", "build.end": () => "ended" })
    expect([dot("build.start"), dot("build.end")]).toEqual(["started", "ended"])
    remove()
    expect(dot.listenerCount()).toBe(0)
  })

  test("a middleware runs before and after each emit", async () => {
    const dot = create()
    const notes = []
    dot.use(async ({ event }, next) => {
      notes.push(`before ${event}`)
      await next()
      notes.push(`after ${event}`)
    })
    dot.on("build", slow(notes, "it"))
    await dot("build")
    expect(notes).toEqual(["before build", "it starts", "it ends", "after build"])
  })

  test("an old name is still served, with a warning", () => {
    const dot = create()
    const [warn, listener] = [vi.fn(), vi.fn()]
    dot.on("compile", (prop, arg) => dot("build", prop, { arg }))
    dot.trace(({ type, path }) => type === "subscribe" && path[0] === "build" && warn())
    dot.on("build", listener)
    dot("compile", 1)
    expect([warn.mock.calls.length, argsOf(listener)]).toEqual([1, [1]])
  })
})

describe("the order of emittery", () => {
  test("an any listener comes first, or last with a lower priority", () => {
    const dot = create().add(order)
    const notes: string[] = []
    dot.any(() => void notes.push("last"), { priority: -1 })
    dot.on("login", () => void notes.push("on"))
    dot.any(() => void notes.push("any"))
    dot("login")
    expect(notes).toEqual(["any", "on", "last"])
  })

  test("a deferred emit reaches a later listener, and an emit to deferred listeners does not", async () => {
    const dot = create()
    const [early, late] = [vi.fn(), vi.fn()]
    dot.on("login", early, { defer: true })
    const emits = [dot("login", 1), dot.with({ defer: true })("login", 2)]
    dot.on("login", late, { defer: true })
    expect(early).not.toHaveBeenCalled()
    await Promise.all(emits)
    expect([argsOf(early), argsOf(late)]).toEqual([[1, 2], [2]])
  })
})
