import createDot from "dotwire"
import { listSubscriptions } from "dotwire/composer"
import { inspect } from "dotwire/inspect"
import { definePlugin, defineService, plugin, pluginOf, shutdown } from "dotwire/plugin"
import { settle } from "dotwire/settle"
import { store } from "dotwire/store"
import { describe, expect, test, vi } from "vitest"
import { z } from "zod"
import { deferred, failureOf, sleep } from "../../support/async.js"

const define: any = definePlugin
const create = (): any => createDot().add(plugin).add(inspect).add(settle)
const [Db, Cache] = [defineService("db"), defineService("cache")]

function createParts() {
  const log: string[] = []
  const sqlite = define({
    name: "sqlite",
    options: z.object({ url: z.string().default("memory") }),
    provides: { db: Db },
    async setup(dot, { options: { url } }) {
      log.push(`open ${url}`)
      dot.onDispose(async () => log.push(`close ${url}`))
      return { db: url }
    },
  })
  const feed = define({
    name: "feed",
    inject: { db: defineService("db"), cache: Cache.optional },
    setup(dot, { services: { db, cache = "nothing" } }) {
      log.push(`feed on ${db} and ${cache}`)
      dot.onDispose(() => log.push("feed stops"))
    },
  })
  const redis = define({
    name: "redis",
    provides: { cache: Cache },
    setup: () => ({ cache: "redis" }),
  })
  return { log, sqlite, feed, redis }
}

describe("options", () => {
  const echo = (options) =>
    define({
      name: "echo",
      options,
      setup: (dot, { options }) => void dot.on("echo", () => [options]),
    })

  test("each load has its own, as the schema gives them", async () => {
    const dot = create()
    const sized = echo(z.object({ size: z.coerce.number().default(1) }))
    const first = await dot.plugin(sized({ size: "2" }))
    await dot.plugin(sized)
    expect(dot("echo")).toEqual([{ size: 2 }])
    await first.dispose()
    expect(dot("echo")).toEqual([{ size: 1 }])
  })

  test.for([
    ["wrong", z.object({ url: z.string() }), { url: 1 }, "url: "],
    ["missing", z.object({ url: z.string() }), undefined, "url: "],
    ["missing, where they are no object", z.string(), undefined, "undefined"],
    ["refused later", z.object({}).refine(async () => false, "never"), {}, "never"],
  ])("that are %s start nothing", async ([, schema, options, words]) => {
    const dot = create()
    const error = await failureOf(dot.plugin(echo(schema)(options)))
    expect(error).toMatchObject({ code: "DOT_VALIDATION", plugin: "echo" })
    expect(error.message).toMatch(new RegExp(`options of plugin "echo": .*${words}`))
    expect([dot.inspect().plugins, dot.listenerCount()]).toEqual([[], 0])
  })

  test("an async schema is awaited, and a plugin without a schema takes none", async () => {
    const dot = create()
    await dot.plugin(echo(z.string().transform(async (text) => text.length))("four"))
    expect(dot("echo")).toEqual([4])
    await expect(dot.plugin(echo(undefined)({ a: 1 }))).rejects.toThrow('"echo" takes no options')
  })
})

test.for([
  [{ name: "" }, "needs a name"],
  [{ setup: 1 }, '"setup" of plugin "a" must be a function'],
  [{ options: { url: "x" } }, "Standard Schema"],
  [{ inject: [Db] }, "an object of services"],
  [{ inject: { db: "db" } }, 'no service under "db"'],
  [{ provides: { db: Db.optional } }, "none as optional"],
  [{ after: "b" }, "a list of names"],
  [{ needs: ["store"] }, "a list of composers"],
  [{ requires: {} }, 'no option "requires"'],
] as const)("the definition %j is refused", ([fields, words]) => {
  expect(() => define({ name: "a", setup() {}, ...fields })).toThrow(words)
})

describe("services", () => {
  test("a plugin waits, stops before its provider, and starts anew with the next", async () => {
    const { log, sqlite, feed } = createParts()
    const dot = create()
    const reader = await dot.plugin(feed())
    expect(dot.inspect().plugins).toEqual([
      { name: "feed", parent: undefined, ready: false, status: "waiting", missing: ["db"] },
    ])

    const first = dot.plugin(sqlite({ url: "a" }))
    expect(dot.inspect().plugins[1].status).toBe("loading")
    await first
    expect(reader.status).toBe("active")

    // The next provider does not open before this one has closed.
    void first.dispose()
    expect(reader.status).toBe("waiting")
    await dot.plugin(sqlite({ url: "b" }))
    expect(log).toEqual([
      ...["open a", "feed on a and nothing", "feed stops", "close a"],
      ...["open b", "feed on b and nothing"],
    ])
  })

  test("an optional service restarts its dependant as it comes and goes", async () => {
    const { log, sqlite, feed, redis } = createParts()
    const dot = create()
    await dot.plugin(sqlite)
    await dot.plugin(feed)
    await (await dot.plugin(redis)).dispose()
    expect(log.filter((line) => line.startsWith("feed on"))).toEqual(
      ["nothing", "redis", "nothing"].map((cache) => `feed on memory and ${cache}`),
    )
  })

  test("two providers and a cycle are refused by name, and change nothing", async () => {
    const { sqlite } = createParts()
    const dot = create()
    const link = (name, gives, takes) =>
      define({
        name,
        provides: { a: defineService(gives) },
        inject: { b: defineService(takes) },
        setup() {},
      })
    await dot.plugin(sqlite)
    await dot.plugin(link("a", "A", "B"))
    await dot.plugin(link("b", "B", "C"))
    const before = dot.inspect()

    await expect(dot.plugin(sqlite, { name: "other" })).rejects.toMatchObject({
      code: "DOT_NAME_TAKEN",
      message: 'Plugins "sqlite" and "other" both provide the service "db"',
    })
    await expect(dot.plugin(link("c", "C", "A"))).rejects.toMatchObject({
      code: "DOT_CYCLE",
      message: 'Plugins form a cycle: "c" needs "a", which needs "b", which needs "c"',
    })
    expect(dot.inspect()).toEqual(before)
  })

  test("a plugin cannot inject what its own child provides", async () => {
    const { redis } = createParts()
    const parent = define({
      name: "parent",
      inject: { cache: Cache.optional },
      setup: (dot) => dot.plugin(redis),
    })
    await expect(create().plugin(parent)).rejects.toThrow(
      '"redis" needs "parent", which needs "redis"',
    )
  })

  test("a set-up that does not return its service fails, and makes way for another", async () => {
    const dot = create()
    const forgetful = define({ name: "forgetful", provides: { db: Db }, setup() {} })
    await expect(dot.plugin(forgetful)).rejects.toThrow('must return { db }, the service "db"')
    expect((await dot.plugin(createParts().sqlite)).status).toBe("active")
  })

  test("a failure after waiting is reported, and the next provider brings another try", async () => {
    const { sqlite } = createParts()
    const dot = create()
    const picky = await dot.plugin(
      define({
        name: "picky",
        inject: { db: Db },
        async setup(_dot, { services }) {
          if (services.db === "bad") throw new Error("no tables")
        },
      }),
    )
    const bad = dot.plugin(sqlite({ url: "bad" }))
    const error = await failureOf(dot.settle())
    expect([error.message, pluginOf(error)]).toEqual(['Plugin "picky" failed: no tables', "picky"])
    expect([(await bad).status, picky.status]).toEqual(["active", "failed"])

    await bad.dispose()
    expect(picky.status).toBe("waiting")
    await dot.plugin(sqlite)
    expect(picky.status).toBe("active")
  })

  test("a set-up that times out is rolled back, and names the child that is stuck", async () => {
    const dot = create()
    const cleanUp = vi.fn()
    const child = define({
      name: "child",
      setup: (_dot, { signal }) => new Promise((end) => signal.addEventListener("abort", end)),
    })
    const slow = define({
      name: "slow",
      timeout: 5,
      setup(scope) {
        scope.onDispose(cleanUp)
        return scope.plugin(child)
      },
    })
    await expect(dot.plugin(slow)).rejects.toMatchObject({ code: "DOT_TIMEOUT", plugin: "child" })
    expect([cleanUp.mock.calls.length, dot.inspect().plugins]).toEqual([1, []])
  })

  test("a chain of 3,000 loads in the worst order, and stops from its end", async () => {
    const dot = create()
    const stopped: number[] = []
    for (let index = 2999; index >= 0; index--) {
      void dot.plugin(
        define({
          name: `link ${index}`,
          provides: { own: defineService(`s${index}`) },
          inject: index ? { earlier: defineService(`s${index - 1}`) } : {},
          setup: (scope) => ({ own: scope.onDispose(() => stopped.push(index)) }),
        }),
      )
    }
    await shutdown(dot)
    expect(stopped).toEqual(Array.from({ length: 3000 }, (_, index) => 2999 - index))
  })
})

describe("other ways to load", () => {
  test("add loads it, with the composers that it needs", async () => {
    const counter = define({
      name: "counter",
      needs: [store({ count: 1 })],
      setup: (dot) => dot.set("count", 2),
    })
    const dot: any = await createDot().add(counter)
    await dot.plugin(counter)
    expect(dot.get()).toEqual({ count: 2 })
    await shutdown(dot)
    expect(dot.get).toBeUndefined()
  })

  test("an import() of it waits for its services as it does", async () => {
    const { feed, sqlite, log } = createParts()
    const dot = create()
    const loading = dot.plugin(Promise.resolve({ default: feed }))
    expect(await loading).toMatchObject({ name: "feed", status: "waiting" })
    await dot.plugin(sqlite)
    expect(dot.inspect().plugins.map(({ name }) => name)).toEqual(["feed", "sqlite"])
    await loading.dispose()
    expect(log.at(-1)).toBe("feed stops")
  })

  test("a lazy one fails its emits while a service is missing", async () => {
    const dot = create()
    const report = define({
      name: "report",
      inject: { db: Db },
      setup: (scope, { services }) => void scope.on("report", () => services.db),
    })
    dot.lazy("report", async () => ({ default: report }))
    await expect(dot.report()).rejects.toMatchObject({
      code: "DOT_MISSING_SERVICE",
      services: ["db"],
    })
    await dot.plugin(createParts().sqlite)
    expect(await dot.report()).toBe("memory")
  })
})

describe("stopping", () => {
  function writer(log: string[], work: (...values: any[]) => unknown) {
    return (dot, context?) => {
      dot.onDispose(() => log.push("closed"))
      dot.on("write", async () => {
        await work(dot, context)
        log.push("written")
      })
    }
  }

  test("the signal aborts, no call starts, and the clean-ups wait for running ones", async () => {
    const [dot, log, gate] = [create(), [] as string[], deferred()]
    let signal!: AbortSignal
    const setup = writer(log, async (scope, context) => {
      signal = context.signal
      await gate.promise
      scope.on("late", () => log.push("late"))
      await scope.write()
      await scope("late")
    })
    const loaded = await dot.plugin(define({ name: "writer", setup }))
    void dot("write")
    const disposal = loaded.dispose()
    await dot("write")
    await sleep(5)
    expect([signal.aborted, loaded.status, log]).toEqual([true, "disposed", []])
    gate.resolve()
    await disposal
    expect(log).toEqual(["written", "closed"])
  })

  test.for([
    [true, ["written", "closed"]],
    [undefined, ["closed"]],
  ] as const)("a plain function with drain: %s", async ([drain, expected]) => {
    const [dot, log] = [create(), [] as string[]]
    const loaded = await dot.plugin((scope) => scope.plugin(writer(log, () => sleep(5))), { drain })
    void dot("write")
    await loaded[Symbol.asyncDispose]()
    expect(log).toEqual(expected)
  })

  test("a listener that does not end holds the clean-ups for the timeout only", async () => {
    const [dot, log] = [create(), [] as string[]]
    const stuck = define({ name: "stuck", setup: writer(log, () => deferred().promise) })
    const loaded = await dot.plugin(stuck, { timeout: 5 })
    void dot("write")
    await loaded.dispose()
    expect(log).toEqual(["closed"])
  })

  test("a running watcher is waited for", async () => {
    const [dot, log] = [create().add(store({ a: 0 })), [] as string[]]
    const setup = (scope) => {
      scope.onDispose(() => log.push("closed"))
      scope.watch("a", () => sleep(5).then(() => log.push("saved")))
    }
    await dot.plugin(define({ name: "saver", setup }))
    void dot.set("a", 1)
    await shutdown(dot)
    expect(log).toEqual(["saved", "closed"])
  })

  describe.for(["itself", "its provider", "the instance"])(
    "a listener that disposes %s",
    (target) => {
      test.for([false, true])(
        "is not waited for, but others are (after an await: %s)",
        async (isLate) => {
          const [dot, log] = [create(), [] as string[]]
          const provider = await dot.plugin(createParts().sqlite)
          const setup = (scope) => {
            writer(log, () => sleep(20))(scope)
            scope.on("quit", async () => {
              if (isLate) await sleep(1)
              await (target === "the instance"
                ? shutdown(scope)
                : (target === "itself" ? own : provider).dispose())
              log.push("quit")
            })
          }
          const own = await dot.plugin(
            define({ name: "app", timeout: Infinity, inject: { db: Db }, setup }),
          )
          await Promise.all([dot("write"), dot("quit")])
          expect(log).toEqual(["written", "closed", "quit"])
        },
      )
    },
  )

  test("a listener that does not await its plugin's disposal may finish first", async () => {
    const [dot, log] = [create(), [] as string[]]
    const setup = writer(log, () => {
      void loaded.dispose()
      return sleep(5)
    })
    const loaded = await dot.plugin(define({ name: "writer", setup }))
    await dot("write")
    await loaded.dispose()
    expect(log).toEqual(["written", "closed"])
  })

  test("a set-up is told to stop, and what it still opens is closed before its provider", async () => {
    const { log, sqlite } = createParts()
    const dot = create()
    const provider = await dot.plugin(sqlite)
    const setup = async (scope, context) => {
      await sleep(5)
      scope.onDispose(() => log.push("undone"))
      context.signal.throwIfAborted()
    }
    const loading = dot.plugin(define({ name: "slow", inject: { db: Db }, setup }))
    await provider.dispose()
    await dot.settle()
    expect([(await loading).status, log]).toEqual([
      "waiting",
      ["open memory", "undone", "close memory"],
    ])
  })
})

describe("shutdown", () => {
  test("stops dependants first and restarts none, then runs the instance's clean-ups", async () => {
    const { log, sqlite, feed, redis } = createParts()
    const dot = create()
    dot.onDispose(() => log.push("instance"))
    dot.onDispose(() => log.push("early"))()
    dot.lazy("report", () => import("dotwire/once"))
    for (const each of [feed, (scope) => scope.plugin(sqlite), redis]) await dot.plugin(each)
    log.length = 0

    await Promise.all([shutdown(dot), shutdown(dot)])
    await shutdown(dot)
    expect(log).toEqual(["feed stops", "close memory", "instance"])
    expect([dot.inspect().plugins, listSubscriptions(dot)]).toEqual([[], []])
    expect((await dot.plugin(sqlite)).status).toBe("active")
  })

  test("runs every clean-up although some fail", async () => {
    const dot = create()
    const failing = (message) => (scope) =>
      void scope.onDispose(() => Promise.reject(new Error(message)))
    failing("instance")(dot)
    await dot.plugin(failing("plain"))
    await dot.plugin(define({ name: "feed", inject: { db: Db }, setup: failing("dependant") }))
    await dot.plugin(createParts().sqlite)
    const { errors } = await failureOf(shutdown(dot))
    expect(errors.map(({ message }) => message)).toEqual(["dependant", "plain", "instance"])
  })

  test("takes any instance, and nothing else", async () => {
    await expect(shutdown(createDot())).resolves.toBeUndefined()
    expect(() => shutdown(undefined as never)).toThrow("takes an instance")
  })
})
