import { randomUUID } from "node:crypto"
import { EventEmitter } from "node:events"
import createDot from "dotwire"
import { bridge } from "dotwire/bridge"
import { channel } from "dotwire/bridge/channel"
import { port } from "dotwire/bridge/port"
import { plugin } from "dotwire/plugin"
import { registry } from "dotwire/registry"
import { describe, expect, test } from "vitest"
import { z } from "zod"
import { deferred, failureOf } from "../../support/async.js"
import { join, ports, until } from "../../support/links.js"

const both = { send: ["task"], accept: ["task"] }

// A worker that is still loading: the link is offline until `greet`.
function loadingWorker() {
  const posted: any[] = []
  const target = Object.assign(new EventEmitter(), {
    postMessage: (text: string) => posted.push(JSON.parse(text)),
  })
  const control = (name: string) => target.emit("message", `{"dotwire":1,"control":"${name}"}`)
  const sent = () => posted.filter(({ path }) => path).map(({ arg }) => arg)
  return { target, transport: port(target), control, sent }
}

describe("offline", () => {
  test("buffers copies up to the limit, and sends them in order", async () => {
    const worker = loadingWorker()
    const { dot, link, states, codes } = await join(worker.transport, {
      ...both,
      limit: 2,
      timeout: 20,
    })
    expect((await failureOf(link.request("task", 0))).code).toBe("DOT_TIMEOUT")
    const arg = { count: 1 }
    dot("task", arg)
    arg.count++
    dot("task", arg)
    expect((await failureOf(() => dot("task", 3))).code).toBe("DOT_LIMIT")
    worker.control("hello")
    expect(worker.sent()).toEqual([{ count: 1 }, { count: 2 }])

    worker.control("bye")
    dot("task", 4)
    worker.target.emit("exit")
    expect([states, codes()]).toEqual([["online", "offline", "closed"], ["DOT_CLOSED"]])
    expect(worker.target.eventNames()).toEqual([])
  })

  test("drops if told to", async () => {
    const worker = loadingWorker()
    const dot = createDot().add(bridge({ offline: "drop" }))
    const { link } = await join(worker.transport, both, dot)
    dot("task", 1)
    expect((await failureOf(link.request("task"))).code).toBe("DOT_OFFLINE")
    worker.control("welcome")
    dot("task", 2)
    expect(worker.sent()).toEqual([2])
  })
})

describe("ownership", () => {
  test("a plugin's link closes with it, and ignoreOwn hides nothing that enters", async () => {
    const name = randomUUID()
    const other = await join(channel(name), both)
    const dot: any = createDot().add(plugin).add(bridge)
    const { emit } = dot.core
    let link: any
    let inner: any
    const setUp = async (scope: any) => {
      inner = scope
      scope.on("task", () => "heard")
      link = await scope.bridge(channel(name), both)
    }
    const scope = await dot.plugin(setUp, { ignoreOwn: true })
    expect(await other.link.request("task")).toBe("heard")
    await scope.dispose()
    expect([link.state, dot.core.emit]).toEqual(["closed", emit])
    expect(() => inner.bridge(channel(name))).toThrow(/disposed/)
  })

  test.for([
    [{ send: "task" }],
    [{ send: [1] }],
    [{ accept: ["task.*"] }],
    [{ accept: ["bridge"] }],
    [{ meta: "a" }],
    [{ name: 1 }],
    [{ offline: "keep" }],
    [{ timeout: -1 }],
    [{ limit: 0 }],
    [{ maxBytes: "1" }],
    [{ onError: 1 }],
  ])("refuses %j", async ([options]) => {
    const dot: any = createDot().add(bridge)
    expect((await failureOf(() => dot.bridge(channel("x"), options))).code).toBe("DOT_INVALID")
  })

  test("refuses a wrong transport, target or option", async () => {
    const dot: any = createDot().add(bridge)
    const frame: any = { postMessage() {} }
    expect(() => port(frame, { origin: "https://a.example" })).toThrow(/only for a window/)
    frame.window = frame
    for (const origin of [undefined, "*", "null", "https://a.example/", "file:///a"]) {
      expect(() => port(frame, { origin })).toThrow(/exact origin/)
    }
    expect(() => port(null as any)).toThrow(/contentWindow/)
    expect(() => port({ postMessage() {} })).toThrow(/no addEventListener/)
    expect(() => channel("")).toThrow(/name/)
    await expect(dot.bridge(channel)).rejects.toThrow(/takes a transport/)
    await expect(dot.bridge(channel("x"), { allow: [] })).rejects.toThrow(/no option "allow"/)
  })
})

describe("the failure of a request", () => {
  async function serve(options = {}) {
    const [near, far] = ports()
    const server = await join(near, { accept: ["task"], ...options })
    return { server, client: await join(far, { send: ["task"] }) }
  }

  test("keeps the issues of a schema", async () => {
    const { server, client } = await serve()
    server.dot.add(registry).register("task", { schema: z.array(z.string("No text")) })
    expect(await failureOf(client.link.request("task", [1]))).toMatchObject({
      code: "DOT_VALIDATION",
      issues: [{ path: [0], field: "0", message: "No text" }],
    })
  })

  test("that is too large to send comes back as that", async () => {
    const { server, client } = await serve({ maxBytes: 500 })
    server.dot.on("task", () => Promise.reject(new Error("x".repeat(500))))
    expect((await failureOf(client.link.request("task"))).code).toBe("DOT_LIMIT")
  })

  test("is reported where it happened, if the peer has left", async () => {
    const { server, client } = await serve()
    const work = deferred()
    server.dot.on("task", () => work.promise)
    await Promise.all([failureOf(client.link.request("task")), client.link.close()])
    await until(() => expect(server.link.state).toBe("offline"))
    work.reject(new Error("Too late"))
    await until(() => expect(server.errors).toMatchObject([{ message: "Too late" }]))
  })
})
