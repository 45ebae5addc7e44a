import createDot from "dotwire"
import { inspect } from "dotwire/inspect"
import { definePlugin, defineService, plugin, shutdown } from "dotwire/plugin"
import { settle } from "dotwire/settle"
import { describe, expect, test, vi } from "vitest"
import { z } from "zod"
import { deferred, failureOf, sleep } from "../../support/async.js"

const define: any = definePlugin
const Db = defineService("db")
const database = define({ name: "database", provides: { db: Db }, setup: () => ({ db: "db" }) })
const never = () => deferred().promise
const failing = (message: string) => () => {
  throw new Error(message)
}

function create(defaults = {}) {
  const reports: [message: string, source: string][] = []
  const onError = (error, source) => void reports.push([error.message, source])
  const dot: any = createDot().add(plugin(defaults)).add(inspect).add(settle({ onError }))
  return { dot, reports }
}

describe("bad input is named", () => {
  test.for<any>([
    [{ timeout: -1 }, '"timeout" of plugin "a"'],
    [{ options: 1 }, '"options" of plugin "a"'],
    [{ inject: null }, '"inject" of plugin "a" must be an object'],
    [{ inject: 1 }, '"inject" of plugin "a" must be an object'],
    [{ inject: { db: null } }, 'no service under "db"'],
    [{ inject: { db: {} } }, 'no service under "db"'],
    [{ inject: { db: database } }, 'no service under "db"'],
    [{ provides: [] }, '"provides" of plugin "a"'],
    [{ provides: { one: Db, two: Db } }, /"provides" of plugin "a" .* once/],
    [{ needs: 1 }, '"needs" of plugin "a"'],
    [{ before: [1] }, /"before" of plugin "a" .* names/],
    [{ after: [""] }, '"after" of plugin "a"'],
    [{ version: 1 }, "definePlugin"],
  ])("in the definition %j", ([fields, words]) => {
    expect(() => define({ name: "a", setup() {}, ...fields })).toThrow(words)
  })

  test.for<any>([
    [(dot) => dot.plugin(() => {}, { name: 1 }), "name must be a string"],
    [(dot) => dot.plugin(() => {}, { ignoreOwn: 1 }), "ignoreOwn"],
    [(dot) => dot.plugin(() => {}, { drain: 1 }), "drain"],
    [(dot) => dot.lazy(["a", 1], never), "list of names"],
    [() => defineService(""), "defineService"],
  ])("in %s", ([call, words]) => {
    expect(() => call(create().dot)).toThrow(words)
  })

  test("a plugin without a schema takes only empty options", async () => {
    const { dot } = create()
    const plain = define({ name: "plain", setup() {} })
    expect([plain.name, (await dot.plugin(plain({}))).status]).toEqual(["plain", "active"])
    for (const options of [{ a: 1 }, [], 1]) {
      expect((await failureOf(dot.plugin(plain(options)))).code).toBe("DOT_UNKNOWN_OPTION")
    }
  })

  test("defaults do not stand in for wrong options, nor for none if the schema allows that", async () => {
    const { dot } = create()
    const setup = vi.fn()
    const options = z.object({ size: z.number().default(1) }).optional()
    const sized = define({ name: "sized", options, setup })
    await expect(dot.plugin(sized({ size: "big" }))).rejects.toThrow("size")
    await dot.plugin(sized)
    expect(setup.mock.calls.map(([, context]) => context.options)).toEqual([undefined])
  })

  test("a schema that never answers times out", async () => {
    const slow = define({ name: "slow", timeout: 1, options: z.any().refine(never), setup() {} })
    const error = await failureOf(create().dot.plugin(slow(1)))
    expect(error).toMatchObject({ code: "DOT_TIMEOUT", plugin: "slow" })
  })

  test("each service that a lazy plugin lacks", async () => {
    const { dot } = create()
    const inject = { db: Db, mail: defineService("mail") }
    dot.lazy("report", async () => define({ name: "reporter", inject, setup() {} }))
    await expect(dot.report()).rejects.toThrow(/service "db", needed by "reporter".+"mail"/)
  })

  test.for([
    [10, ["0", "1", "2", "3", "4", "5", "6", "7", "8", "9", "0"]],
    [13, ["0", "1", "2", "3", "4", "5", "6", "7", "8", "9", "…", "0"]],
  ] as const)("a cycle of %i plugins, shortened if it is long", async ([size, names]) => {
    const { dot } = create()
    const link = (at) => define({ name: `${at}`, before: [`${(at + 1) % size}`], setup() {} })
    for (let at = 1; at < size; at++) await dot.plugin(link(at))
    const { message } = await failureOf(dot.plugin(link(0)))
    expect(message.match(/\d+|…/g)).toEqual(names)
  })

  test.for([
    [["x", "y", "z", "b"], ["c"]],
    [["b"], ["x", "y", "z", "c"]],
  ])("a cycle among other rules, from either side: %j, %j", async ([before, after]) => {
    const { dot } = create()
    await dot.plugin(define({ name: "b", before: ["c"], setup() {} }))
    const rename = (names, suffix) => names.map((name) => (name > "c" ? name + suffix : name))
    const closing = define({
      name: "a",
      before: rename(before, 1),
      after: rename(after, 2),
      setup() {},
    })
    await expect(dot.plugin(closing)).rejects.toThrow(/"a".*"b".*"c".*"a"/)
  })

  test("a cycle through one of several services", async () => {
    const provides = { db: Db, unused: defineService("unused") }
    const selfish = define({ name: "selfish", provides, inject: { db: Db }, setup() {} })
    expect((await failureOf(create().dot.plugin(selfish))).code).toBe("DOT_CYCLE")
  })

  test("the three failures of an emit in a set-up", async () => {
    const { dot } = create()
    for (const word of ["one", "two", "three"]) dot.on("go", async () => failing(word)())
    await expect(dot.plugin((scope) => scope("go"))).rejects.toThrow(/failed: one; two; three$/)
  })
})

describe("a failed set-up of a defined plugin", () => {
  test.for([failing("undo"), async () => failing("undo")()])(
    "carries the failures of its clean-ups",
    async (cleanUp) => {
      const { dot } = create()
      const withCleanUp = (name, work) =>
        define({ name, setup: (scope) => (scope.onDispose(cleanUp), work(scope)) })
      const child = withCleanUp("child", failing("set-up"))
      const error = await failureOf(
        dot.plugin(withCleanUp("parent", (scope) => scope.plugin(child))),
      )
      expect(error.cause.message).toBe("set-up")
      expect(error.errors.map(({ message }) => message)).toEqual(["undo", "undo"])
    },
  )

  test("that timed out is not given that time again", async ({ onTestFinished }) => {
    vi.useFakeTimers()
    onTestFinished(() => void vi.useRealTimers())
    const cleanUp = vi.fn()
    const setup = (scope) => (scope.onDispose(cleanUp), never())
    const failure = failureOf(create().dot.plugin(define({ name: "slow", timeout: 100, setup })))
    await vi.advanceTimersByTimeAsync(150)
    expect(cleanUp).toHaveBeenCalledOnce()
    await failure
  })

  test.for<any>([
    ["its signal's reason", (signal) => signal.reason, []],
    ["an error that this caused", (signal) => new Error("Aborted", { cause: signal.reason }), []],
    ["a fault", () => new Error("fault"), [[expect.stringContaining("fault"), "plugin.late"]]],
    ["nothing", () => undefined, [[expect.stringContaining('"late"'), "plugin.late"]]],
  ])("after its disposal is reported only if it is its own: %s", async ([, errorOf, expected]) => {
    const { dot, reports } = create()
    const setup = async (_scope, context) => {
      await sleep()
      expect(context.signal.reason.message).toContain('"late"')
      throw errorOf(context.signal)
    }
    await dot.plugin(define({ name: "late", setup })).dispose()
    await dot.settle()
    expect(reports).toEqual(expected)
  })

  test("is none if it was told to stop and returns no service", async () => {
    const { dot, reports } = create()
    await dot
      .plugin(define({ name: "early", provides: { db: Db }, setup: () => sleep() }))
      .dispose()
    await dot.settle()
    expect(reports).toEqual([])
  })
})

describe("a failed clean-up", () => {
  test("of a plugin that only restarts is reported", async () => {
    const { dot, reports } = create()
    const setup = (scope) => void scope.onDispose(failing("undo"))
    const feed = await dot.plugin(define({ name: "feed", inject: { db: Db.optional }, setup }))
    await dot.plugin(database)
    await dot.settle()
    expect([feed.status, reports]).toEqual(["active", [["undo", "plugin.feed"]]])
  })

  test("rejects its provider's disposal, once for each", async () => {
    const { dot } = create()
    const provides = { db: Db, other: defineService("other") }
    const both = await dot.plugin(
      define({ name: "both", provides, setup: () => ({ db: 1, other: 1 }) }),
    )
    for (const name of ["first", "second"]) {
      const setup = (scope) => void scope.onDispose(failing(name))
      await dot.plugin(define({ name, inject: provides, setup }))
    }
    const { errors, message } = await failureOf(both.dispose())
    expect(errors.map((error) => error.message)).toEqual(["second", "first"])
    expect(message).toContain('"both"')
  })

  test("of the instance times out as its plugins' do", async () => {
    const { dot } = create({ timeout: 3 })
    dot.onDispose(never)
    await expect(shutdown(dot)).rejects.toThrow(/the instance.* 3 ms/)
  })
})
