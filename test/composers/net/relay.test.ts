import { randomUUID } from "node:crypto"
import createDot from "dotwire"
import { bridge } from "dotwire/bridge"
import { channel } from "dotwire/bridge/channel"
import { middleware } from "dotwire/middleware"
import { order } from "dotwire/order"
import { pipe } from "dotwire/pipe"
import { plugin } from "dotwire/plugin"
import { tags } from "dotwire/tags"
import { describe, expect, test } from "vitest"
import { deferred, failureOf, sleep } from "../../support/async.js"
import { open, ports, until } from "../../support/links.js"

const send = { send: ["price"], meta: ["user"] }
const accept = { accept: ["price"], meta: ["user"] }

// Lets `from` ask `to`.
async function connect(from: any, to: any, options = {}) {
  const [near, far] = ports()
  const served = await open(far, { ...accept, ...options }, to)
  return { served: served.link, ...(await open(near, send, from)) }
}

const codeOf = async (reply: Promise<unknown>) => (await failureOf(reply)).code

describe("a request through a relay", () => {
  async function chain() {
    const [page, server, idle, worker]: any[] = [1, 2, 3, 4].map(() => createDot().add(order))
    await connect(server, idle)
    await connect(server, worker)
    return { server, worker, ...(await connect(page, server)) }
  }

  test("gets the answer or the error of a listener further on, or fails", async () => {
    const { link, worker } = await chain()
    worker.on("price", "tea", () => sleep(20).then(() => 6))
    worker.on("price", "void", () => {})
    worker.on("price", "gold", () =>
      Promise.reject(Object.assign(new Error("No"), { code: "OUT" })),
    )
    expect(await link.request("price.tea")).toBe(6)
    expect(await link.request("price.void")).toBeUndefined()
    expect(await codeOf(link.request("price.gold"))).toBe("OUT")
    expect(await codeOf(link.request("price.other"))).toBe("DOT_NO_RESPONDER")
  })

  test("is not answered by the relay's log or guard", async () => {
    const { link, server, worker } = await chain()
    server.any(() => {})
    server.on("price", () => sleep(), { phase: "before" })
    worker.on("price", () => 6)
    expect(await link.request("price")).toBe(6)
  })

  test("is the relay's to answer if it listens on the path, and the others only hear it", async () => {
    const { link, server, worker } = await chain()
    const heard = deferred()
    server.on("price", async () => {})
    worker.on("price", () => void heard.resolve())
    worker.on("price", () => "forged")
    expect(await link.request("price")).toBeUndefined()
    await heard.promise
  })

  test("fails if the onward link closes under it", async () => {
    const [server, worker] = [createDot(), createDot()]
    const work = deferred()
    worker.on("price", () => work.promise)
    const onward = await connect(server, worker)
    const { link } = await connect(createDot(), server)
    const code = codeOf(link.request("price"))
    await until(() => expect(worker.state.events.size).toBe(1))
    await onward.link.close()
    expect(await code).toBe("DOT_CLOSED")
    work.resolve()
  })
})

describe("a request's listener", () => {
  test("is not forestalled by a peer that has none", async () => {
    const name = randomUUID()
    await open(channel(name), accept)
    const worker = await open(channel(name), accept)
    worker.dot.on("price", () => sleep(30).then(() => 6))
    expect(await (await open(channel(name), send)).link.request("price")).toBe(6)
  })

  test("may be behind a pipe, but a pipe alone is none", async () => {
    const [server, inner] = [createDot().add(pipe), createDot()]
    server.pipe(inner)
    const { link } = await connect(createDot(), server)
    expect(await codeOf(link.request("price"))).toBe("DOT_NO_RESPONDER")
    inner.on("price", () => {})
    expect(await link.request("price")).toBeUndefined()
  })

  test("has to be called: middleware may answer in its place, but not swallow the request", async () => {
    const server: any = createDot().add(middleware).add(tags)
    server.on("price", () => 1, { tags: "other" })
    server.use(({ arg }: any, next: any) => (arg === 1 ? "cached" : arg === 2 ? undefined : next()))
    const { call } = server.core
    const { link } = await connect(createDot(), server)
    expect(await link.request("price", 1)).toBe("cached")
    expect(await codeOf(link.request("price", 2))).toBe("DOT_REFUSED")
    expect(await codeOf(link.request("price", 3))).toBe("DOT_NO_RESPONDER")
    expect(server.core.call).toBe(call)
  })
})

describe("closing", () => {
  test("refuses new requests, and gives up on one that outlasts the timeout", async () => {
    const server = createDot()
    server.on("price", () => deferred().promise)
    const { link, served } = await connect(createDot(), server, { timeout: 1000 })
    link.request("price").catch(() => {})
    await until(() => expect(server.state.events.size).toBe(1))
    const closing = served.close()
    expect(await failureOf(link.request("price"))).toMatchObject({
      code: "DOT_CLOSED",
      remote: true,
    })
    await closing
    expect(served.state).toBe("closed")
  })

  test("lets a reply that is about to come arrive", async () => {
    const server = createDot()
    server.on("price", async () => 6)
    const { link } = await connect(createDot(), server)
    expect(await Promise.all([link.request("price"), link.close()])).toEqual([6, undefined])
  })

  test("does not wait for the listener that waits for it", async () => {
    const server = createDot()
    const { link, served } = await connect(createDot(), server, { timeout: 600_000 })
    server.on("price", () => served.close())
    link.request("price").catch(() => {})
    await until(() => expect(served.state).toBe("closed"))
  })

  test("with a plugin finishes its requests too", async () => {
    const [near, far] = ports()
    const server: any = createDot().add(plugin).add(bridge)
    const work = deferred<number>()
    server.on("price", () => work.promise)
    const scope = await server.plugin(async (dot: any) => void (await dot.bridge(far, accept)))
    const reply = (await open(near, send)).link.request("price")
    await until(() => expect(server.state.events.size).toBe(1))
    const disposed = scope.dispose()
    await sleep(20)
    work.resolve(6)
    await disposed
    expect(await reply).toBe(6)
  })
})
