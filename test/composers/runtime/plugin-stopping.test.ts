import createDot from "dotwire"
import { listSubscriptions } from "dotwire/composer"
import { inspect } from "dotwire/inspect"
import { definePlugin, defineService, plugin, shutdown } from "dotwire/plugin"
import { settle } from "dotwire/settle"
import { describe, expect, test, vi } from "vitest"
import { deferred, sleep } from "../../support/async.js"

const define: any = definePlugin
const create = (): any => createDot().add(plugin).add(inspect).add(settle)
const Db = defineService("db")
const database = define({ name: "database", provides: { db: Db }, setup: () => ({ db: "db" }) })

describe("starting", () => {
  test("a set-up runs at once, or after the async composers that it needs", async () => {
    const [dot, log] = [create(), [] as string[]]
    const slow = () => sleep().then(() => void log.push("slow"))
    const needing = (name, need) =>
      define({ name, needs: [need], setup: () => void log.push(name) })
    const loading = dot.plugin(needing("later", slow))
    void dot.plugin(needing("at once", () => {}))
    expect(log).toEqual(["at once"])
    await loading
    expect(log).toEqual(["at once", "slow", "later"])
  })

  test("each async start is pending once, under its plugin's name", async () => {
    const dot = create()
    const gates = [deferred(), deferred()]
    const pending = () => dot.inspect().pending
    let starts = 0
    const setup = () => gates[starts++].promise
    const loading = dot.plugin(define({ name: "feed", inject: { db: Db.optional }, setup }))
    expect(pending()).toEqual(["plugin.feed"])
    gates[0].resolve()
    await loading
    void dot.plugin(database)
    await sleep()
    expect(pending().sort()).toEqual(["plugin.database", "plugin.feed"])
    gates[1].resolve()
    await dot.settle()
  })

  test("a defined plugin hears its own emits, and wraps no seam unless it is ordered", async () => {
    const dot = create()
    const { find } = dot.core
    const heard = vi.fn()
    await dot.plugin(define({ name: "echo", setup: (scope) => (scope.on("a", heard), scope("a")) }))
    expect([heard.mock.calls.length, dot.core.find]).toEqual([1, find])
  })

  test("a composer that a plugin adds can load plugins of both kinds", async () => {
    const dot = create()
    const loads: any[] = []
    const parent = await dot.plugin((scope) =>
      scope.add(
        (shared) =>
          void loads.push(
            shared.plugin(database),
            shared.plugin(() => {}),
          ),
      ),
    )
    const children = await Promise.all(loads)
    expect(children.map(({ status }) => status)).toEqual(["active", "active"])
    await parent.dispose()
    expect(children.map(({ status }) => status)).toEqual(["disposed", "disposed"])
  })

  test("a plugin that follows two chains of different lengths comes after both", async () => {
    const [dot, log] = [create(), [] as string[]]
    const rules = { d: ["a", "c"], c: ["b"], b: ["a"], a: [] }
    for (const [name, after] of Object.entries(rules)) {
      await dot.plugin(
        define({ name, after, setup: (scope) => void scope.on("page", () => void log.push(name)) }),
      )
      log.length = 0
      await dot("page")
    }
    expect(log).toEqual(["a", "b", "c", "d"])
  })
})

describe("a plugin that is disposed as it loads", () => {
  test("stays disposed when its set-up ends", async () => {
    const loading = create().plugin(() => sleep())
    await loading.dispose()
    await sleep(2)
    expect((await loading).status).toBe("disposed")
  })

  test.for(["plain", "defined"])(
    "by its own set-up leaves no timer: %s",
    async (kind, { onTestFinished }) => {
      vi.useFakeTimers()
      onTestFinished(() => void vi.useRealTimers())
      const setup = async (scope) => void shutdown(scope)
      const dot = create()
      await dot.plugin(kind === "plain" ? setup : define({ name: "brief", setup }))
      await shutdown(dot)
      expect(vi.getTimerCount()).toBe(0)
    },
  )

  test("stops the child that its set-up waits for, and the other children in turn", async () => {
    const [dot, log] = [create(), [] as string[]]
    const child = (name, fields, work?) =>
      define({
        name,
        ...fields,
        setup(scope, { signal }) {
          scope.onDispose(() => log.push(name))
          return work?.(signal)
        },
      })
    const untilAborted = (signal) => new Promise((end) => signal.addEventListener("abort", end))
    const setup = async (scope) => {
      void scope.plugin(child("waiting", { inject: { db: Db } }))
      void scope.plugin(child("active", {}))
      await scope.plugin(child("loading", {}, untilAborted))
      log.push("set-up ends")
    }
    await dot.plugin(define({ name: "parent", timeout: Infinity, setup })).dispose()
    expect(log).toEqual(["loading", "set-up ends", "active"])
  })
})

describe("draining", () => {
  test.for([
    ["plain", true],
    ["defined", false],
  ] as const)("an idle %s plugin with drain: %s stops at once, and once", async ([kind, drain]) => {
    const cleanUp = vi.fn()
    const setup = (scope) => void scope.onDispose(cleanUp)
    const loaded = await create().plugin(
      kind === "plain" ? setup : define({ name: "idle", setup }),
      { drain },
    )
    expect(loaded.status).toBe("active")
    const disposal = loaded.dispose()
    expect(cleanUp).toHaveBeenCalledOnce()
    await Promise.all([disposal, loaded.dispose()])
    expect(cleanUp).toHaveBeenCalledOnce()
  })

  test("each disposal ends with the running call", async () => {
    const dot = create()
    const loaded = await dot.plugin((scope) => void scope.on("work", () => sleep(2)), {
      drain: true,
    })
    void dot.work()
    await Promise.all([loaded.dispose(), loaded.dispose()])
    expect(dot.inspect().plugins).toEqual([])
  })

  test("only a composer that others hold too goes on listening, and no helper is added", async () => {
    const [dot, log, gate] = [create(), [] as string[], deferred()]
    const [shared, own] = ["shared", "own"].map(
      (name) => (self) => void self.any("ping", () => void log.push(name)),
    )
    const setup = (scope) => {
      scope.add(shared).add(own)
      scope.on("work", () => gate.promise)
      scope.on("deep", "below", () => {})
      scope.any(() => {})
    }
    const loaded = await dot.plugin(define({ name: "first", setup }))
    await dot.plugin((scope) => void scope.add(shared))
    const members = Object.keys(dot)
    void dot("work")
    const disposal = loaded.dispose()
    await dot("ping")
    expect([log, Object.keys(dot).sort()]).toEqual([["shared"], members.sort()])
    gate.resolve()
    await disposal
    await shutdown(dot)
    expect(listSubscriptions(dot)).toEqual([])
  })

  test("of many running calls, only the one that awaits the disposal is not waited for", async () => {
    const [dot, log] = [create(), [] as string[]]
    const limit = Error.stackTraceLimit
    const nested = async (depth: number) =>
      void (await (depth ? nested(depth - 1) : loaded.dispose()))
    const setup = (scope) => {
      scope.onDispose(() => log.push("closed"))
      scope.on("write", () => sleep(5).then(() => void log.push("written")))
      scope.on("quit", async () => {
        await sleep()
        await nested(30)
        log.push("quit")
      })
    }
    const loaded = await dot.plugin(define({ name: "busy", timeout: Infinity, setup }))
    await Promise.all([...Array.from({ length: 150 }, () => dot("write")), dot("quit")])
    expect(log).toEqual([...Array(150).fill("written"), "closed", "quit"])
    expect(Error.stackTraceLimit).toBe(limit)
  })

  test.for(["awaits it twice", "has ended before it is awaited"])(
    "a listener that starts the disposal and %s does not cut another short",
    async (how) => {
      const [dot, log] = [create(), [] as string[]]
      let disposal!: Promise<void>
      const setup = (scope) => {
        scope.onDispose(() => log.push("closed"))
        scope.on("write", () => sleep(5).then(() => void log.push("written")))
        scope.on("quit", () => {
          disposal = loaded.dispose()
          if (how === "awaits it twice") return Promise.all([disposal, disposal])
        })
      }
      const loaded = await dot.plugin(define({ name: "busy", setup }))
      void dot("write")
      await dot("quit")
      await disposal.catch(() => {}).finally(() => log.push("ended"))
      expect(log).toEqual(["written", "closed", "ended"])
    },
  )

  test("a listener that has awaited another plugin's disposal is waited for again", async () => {
    const [dot, log, gate] = [create(), [] as string[], deferred()]
    const other = await dot.plugin(() => {})
    const setup = (scope) => {
      scope.onDispose(() => log.push("closed"))
      scope.on("work", async () => {
        await other.dispose()
        gate.resolve()
        await sleep(2)
        log.push("worked")
      })
    }
    const loaded = await dot.plugin(define({ name: "worker", setup }))
    void dot("work")
    await gate.promise
    await loaded.dispose()
    expect(log).toEqual(["worked", "closed"])
  })
})

describe("shutdown", () => {
  test("stops a child with its parent, even if the child is the newest", async () => {
    const [dot, log] = [create(), [] as string[]]
    const scopes: any = {}
    const noting = (name) => (scope) => {
      scopes[name] = scope
      scope.onDispose(() => log.push(name))
    }
    await dot.plugin(noting("parent"))
    await dot.plugin(noting("other"))
    await scopes.parent.plugin(noting("child"))
    await shutdown(dot)
    expect(log).toEqual(["other", "child", "parent"])
  })

  test("a second call ends with the first", async () => {
    const [dot, log] = [create(), [] as string[]]
    dot.onDispose(() => sleep(2).then(() => log.push("closed")))
    void shutdown(dot)
    await sleep()
    await shutdown(dot)
    expect(log).toEqual(["closed"])
  })
})
