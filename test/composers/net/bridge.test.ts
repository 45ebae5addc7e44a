import createDot from "dotwire"
import { linkOf } from "dotwire/bridge"
import { deliver } from "dotwire/deliver"
import { leader } from "dotwire/leader"
import { middleware } from "dotwire/middleware"
import { order } from "dotwire/order"
import { pipe } from "dotwire/pipe"
import { registry } from "dotwire/registry"
import { settle } from "dotwire/settle"
import { sync } from "dotwire/sync"
import { describe, expect, onTestFinished, test, vi } from "vitest"
import { z } from "zod"
import { deferred, failureOf, sleep, unhandledDuring } from "../../support/async.js"
import { join, ports, until } from "../../support/links.js"

const both = { send: ["task"], accept: ["task"] }
const pathsOf = ({ heard }: { heard: [string, unknown][] }) => heard.map(([path]) => path)

async function pair(first: object = both, second: object = both, dots: any[] = []) {
  const [near, far, plain] = ports()
  const inject = (frame: object) => plain.postMessage(JSON.stringify({ dotwire: 1, ...frame }))
  return { a: await join(near, first, dots[0]), b: await join(far, second, dots[1]), inject }
}

test("behind a pipe, a peer's emit is still known as the peer's", async () => {
  const { a, b } = await pair(both, both, [createDot(), createDot().add(pipe)])
  const inner = createDot()
  const links = []
  inner.any("task", (...values) => void links.push(linkOf(values[4])))
  b.dot.pipe(inner)
  b.dot("task", "local")
  a.dot("task", "remote")
  await until(() => expect(links).toHaveLength(2))
  expect([links[0], links[1] === b.link]).toEqual([undefined, true])
})

describe("leaving", () => {
  test("what a held-back listener refuses stays", async () => {
    const { a, b } = await pair(both, both, [createDot().add(deliver)])
    a.dot.on("task", "refused", () => sleep())
    a.dot.on("task", "refused", () => JSON.parse("{"))
    await expect(a.dot.with({ concurrency: 1 })("task", "refused")).rejects.toThrow(SyntaxError)
    a.dot("task", "next")
    await until(() => expect(pathsOf(b)).toEqual(["task/next"]))
  })

  test("a cause is sent before what its listeners emit, request and close", async () => {
    const { a, b } = await pair()
    a.dot.on("task", "1", () => {
      a.dot("task", "2")
      a.link.request("task", "4").catch(() => {})
      void a.link.close()
    })
    a.dot.on("task", "2", () => void a.dot("task", "3"))
    await a.dot("task", "1")
    await until(() => expect(pathsOf(b)).toEqual(["task/1", "task/2", "task/3", "task/4"]))
  })

  test("what a listener refuses or cancels stays, and a replaced argument leaves", async () => {
    const { a, b } = await pair(both, both, [createDot().add(order)])
    const before = { phase: "before" }
    a.dot.on("task", "throw", () => {
      a.dot("task", "effect")
      throw new Error("no")
    })
    a.dot.on("task", "cancel", (...values: any[]) => void (values[4].cancel = true))
    a.dot.on("task", "replace", (...values: any[]) => void (values[4].arg = 2))
    a.dot.on(
      "task",
      "guarded",
      (_prop: any, ok: boolean) => sleep().then(() => ok || Promise.reject(0)),
      before,
    )

    await failureOf(() => a.dot("task", "throw"))
    a.dot("task", "cancel")
    a.dot("task", "replace", 1)
    await failureOf(a.dot("task", "guarded", false))
    expect(await a.dot("task", "guarded", true)).toBe(true)
    await until(() =>
      expect(b.heard).toEqual([
        ["task/effect", undefined],
        ["task/replace", 2],
        ["task/guarded", true],
      ]),
    )
  })

  test("a nested emit keeps its result", async () => {
    const { a } = await pair()
    a.dot.on("task", "now", () => 1)
    a.dot.on("task", "later", async () => 2)
    a.dot.on("task", "outer", () => Promise.all([a.dot("task.now"), a.dot("task.later")]))
    expect(await a.dot("task.outer")).toEqual([1, 2])
  })

  test("a hub relays to its other links, and a ring brings nothing back", async () => {
    const dots = [createDot(), createDot(), createDot()]
    const counts = dots.map(() => 0)
    const links = []
    for (const [index, dot] of dots.entries()) {
      dot.on("task", () => void counts[index]++)
      links.push(await pair(both, both, [dot, dots[(index + 1) % 3]]))
    }
    dots[0]("task")
    await until(() => expect(counts).toEqual([1, 2, 2]))
    for (const { a, b } of [...links, ...links]) {
      await Promise.all([a, b].map(({ link }) => link.request("task", "flush")))
    }
    expect(counts).toEqual([1, 2, 2])
  })

  test("overlapping paths send once, and [] sends all but the family's own events", async () => {
    const { a, b, inject } = await pair({ send: ["task.a", "task", []] }, { accept: [[]] })
    a.dot("task.a")
    a.dot("leader", "gained")
    a.dot()
    inject({ path: ["bridge", "closed"] })
    a.dot("other")
    await until(() => expect(pathsOf(b)).toEqual(["task/a", "other"]))
    expect([b.states, b.codes()]).toEqual([["online"], ["DOT_REFUSED"]])
  })
})

describe("entering", () => {
  test("passes a strict registry and middleware, which can tell its link", async () => {
    const server: any = createDot()
      .add(registry({ strict: true }))
      .add(middleware)
      .add(sync)
      .add(leader)
    server.register("task", { schema: z.object({ title: z.string() }) })
    const origins: unknown[] = []
    server.use((emit: any, next: any) => {
      if (emit.event !== "bridge" && emit.event !== "store")
        origins.push([emit.event, linkOf(emit.signal)])
      return next()
    })
    const { a, b } = await pair(both, { accept: ["task"] }, [createDot().add(sync), server])

    expect((await failureOf(a.link.request("task", { title: 1 }))).code).toBe("DOT_VALIDATION")
    await a.link.request("task", { title: "fine" })
    server("task", { title: "local" })
    expect(origins).toEqual([
      ["task", b.link],
      ["task", undefined],
    ])

    await a.dot.set("board", 1)
    await Promise.all([a.dot.sync(a.link, "board"), server.sync(b.link, "board")])
    await until(() => expect(server.get("board")).toBe(1))
    expect([origins.at(-1), b.errors]).toEqual([["sync", b.link], []])
  })

  test("a frame cannot set unlisted metadata, the signal or a prototype", async () => {
    const { b, inject } = await pair(both, { ...both, meta: ["__proto__"] })
    let signal: any
    b.dot.on("task", (...values: any[]) => void (signal = values[4]))
    const meta = JSON.parse('{"admin":true,"__proto__":{"admin":true}}')
    inject({ path: ["task"], meta, signal: { value: 1 }, link: null })
    await until(() => expect(linkOf(signal)).toBe(b.link))
    expect([signal.meta.admin, signal.value]).toEqual([undefined, undefined])
  })

  test("the one peer is told that a request is not accepted", async () => {
    const { a } = await pair(both, {})
    expect(await failureOf(a.link.request("task"))).toMatchObject({
      code: "DOT_REFUSED",
      remote: true,
    })
  })

  test("a failure beside a listener's value is still the message's", async () => {
    const { a, b } = await pair()
    b.dot.on("task", () => 1)
    b.dot.on("task", (_prop: any, fails: boolean) =>
      sleep().then(() => fails && Promise.reject(new Error("late"))),
    )
    expect(await a.link.request("task", false)).toBe(1)
    expect((await failureOf(a.link.request("task", true))).message).toBe("late")
  })

  test("is limited in unfinished emits, hops and version", async () => {
    const { a, b, inject } = await pair({ ...both, limit: 1 }, { ...both, limit: 1 })
    const gate = deferred()
    b.dot.on("task", () => gate.promise)
    inject({ path: ["task"], via: Array(33).fill("x") })
    inject({ dotwire: 2 })
    const first = a.link.request("task")
    expect((await failureOf(a.link.request("task"))).code).toBe("DOT_LIMIT")
    a.dot("task")
    await until(() => expect(b.codes()).toEqual(["DOT_LIMIT", "DOT_VERSION", "DOT_LIMIT"]))
    gate.resolve()
    await first
    await a.link.request("task")
  })

  test("a failure goes to bridge.error, or else to the console", async () => {
    const logged = vi.spyOn(console, "error").mockImplementation(() => {})
    onTestFinished(() => logged.mockRestore())
    const { a, b } = await pair(both, { onError: undefined })
    const unhandled = await unhandledDuring(async () => {
      a.dot("task", "\u001b[2J")
      await until(() => expect(logged).toHaveBeenCalledOnce())
    })
    expect([unhandled, logged.mock.calls[0][0]]).toEqual([
      [],
      expect.stringContaining("task.\\u001b"),
    ])

    const heard = deferred<any>()
    b.dot.on("bridge", "error", (_prop: any, arg: any) => heard.resolve(arg))
    a.dot("task")
    expect(await heard.promise).toMatchObject({ link: b.link, error: { code: "DOT_REFUSED" } })
    expect(logged).toHaveBeenCalledOnce()
  })

  test("a failing onError or state listener surfaces, and the link goes on", async () => {
    const failures: unknown[] = []
    const dot = createDot().add(settle({ onError: (error) => failures.push(error) }))
    const fail = (error: string) => () => {
      throw error
    }
    dot.on("bridge", "online", fail("listener"))
    const { a, b } = await pair(both, { onError: fail("handler") }, [undefined, dot])
    a.dot("task")
    await until(() => expect(failures).toEqual(["listener", "handler"]))
    expect(b.link.state).toBe("online")
  })
})
