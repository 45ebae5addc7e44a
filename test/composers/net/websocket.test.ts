import { once } from "node:events"
import createDot from "dotwire"
import { websocket } from "dotwire/bridge/websocket"
import { store } from "dotwire/store"
import { sync } from "dotwire/sync"
import { expect, onTestFinished, test, vi } from "vitest"
import { WebSocket } from "ws"
import { failureOf, sleep } from "../../support/async.js"
import { join, serveSockets, until } from "../../support/links.js"

async function serveBoard(tasks: object, port?: number) {
  const served = await serveSockets(port)
  const dot: any = createDot().add(store({ tasks })).add(sync)
  const added: unknown[] = []
  dot.on("add", (_prop: unknown, arg: unknown) => void added.push(arg))
  served.server.on("connection", async (socket) => {
    const link = await dot.bridge(websocket(socket), { accept: ["add"] })
    await dot.sync(link, "tasks", { accept: false })
  })
  return { ...served, dot, added }
}

async function acceptOne(options: object, linkOptions = {}) {
  const { server, url } = await serveSockets()
  const client = new WebSocket(url)
  onTestFinished(() => client.terminate())
  const [[socket]] = await Promise.all([once(server, "connection"), once(client, "open")])
  return { client, ...(await join(websocket(socket, options), { send: ["task"], ...linkOptions })) }
}

test("a page reconnects, sends what it buffered, and takes the restarted server's state", async () => {
  vi.stubGlobal("WebSocket", WebSocket)
  onTestFinished(() => void vi.unstubAllGlobals())
  const first = await serveBoard({ a: 1, b: 1 })
  const page = await join(
    websocket(first.url, { maxDelay: 50 }),
    { send: ["add"] },
    createDot().add(sync),
  )
  await page.dot.sync(page.link, "tasks", { send: false })
  await first.dot.set("tasks.b", 2)
  await until(() => expect(page.dot.get("tasks")).toEqual({ a: 1, b: 2 }))

  await first.stop()
  await until(() => expect(page.link.state).toBe("offline"))
  page.dot("add", 7)
  const second = await serveBoard({ b: 3, c: 1 }, first.port)
  await until(() => expect(page.dot.get("tasks")).toEqual({ b: 3, c: 1 }))
  await until(() => expect(second.added).toEqual([7]))
  expect(page.states).toEqual(["online", "offline", "online"])
})

test("opening times out with the cause, and then tries no more", async () => {
  const { url, stop } = await serveSockets()
  await stop()
  const create = vi.fn(() => new WebSocket(url))
  create
    .mockImplementationOnce(() => new WebSocket(url))
    .mockImplementationOnce(() => new WebSocket("bad"))
  const error = await failureOf(join(websocket(create, { maxDelay: 10 }), { timeout: 1000 }))
  expect(error).toMatchObject({
    code: "DOT_TIMEOUT",
    message: expect.stringContaining("ECONNREFUSED"),
  })
  const { length } = create.mock.calls
  await new Promise((resolve) => setTimeout(resolve, 50))
  expect(create).toHaveBeenCalledTimes(length)
})

test("a server's link ends with its socket, even one that has closed already", async () => {
  const { client, link } = await acceptOne({})
  client.close()
  await until(() => expect([link.state, client.readyState]).toEqual(["closed", WebSocket.CLOSED]))
  expect((await failureOf(join(websocket(client)))).code).toBe("DOT_CLOSED")
})

test("a peer that does not read is dropped and reported, and the emitter is unharmed", async () => {
  const { client, dot, link, codes } = await acceptOne({ maxBuffered: 100_000 })
  client.pause()
  const text = "x".repeat(500_000)
  dot.on("task", "outer", () => Promise.all([1, 2, 3].map(() => dot("task", { text }))))
  for (let count = 0; count < 200 && link.state === "online"; count++) await dot("task", "outer")
  expect([link.state, codes()]).toEqual(["closed", ["DOT_LIMIT"]])
})

// A server that bridges a socket only when the test says so, as after looking its user up.
async function serveSlowly() {
  const { server, url } = await serveSockets()
  const sockets: WebSocket[] = []
  server.on("connection", (socket) => sockets.push(socket))
  const socketAt = (index: number) => until(() => sockets[index] ?? expect.unreachable())
  const admit = async (index: number) =>
    join(websocket(await socketAt(index)), { accept: ["task"] })
  return { url, socketAt, admit, create: () => new WebSocket(url) }
}

test.for(["buffer", "drop"] as const)(
  "with offline: %s, emits wait until the peer has bridged",
  async (offline) => {
    const { create, admit } = await serveSlowly()
    const page = await join(websocket(create), { send: ["task"], offline, limit: 2 })
    for (const count of [1, 2, 3]) page.dot("task", count)
    const closing = page.link.close()
    await sleep(100)
    const { heard } = await admit(0)
    await closing
    await until(() => expect(heard.map(([, count]) => count)).toEqual([1, 2, 3]))
  },
)

test("the buffer outlasts a connection that the server never bridged", async () => {
  const { create, socketAt, admit } = await serveSlowly()
  const page = await join(websocket(create, { maxDelay: 10 }), { send: ["task"] })
  page.dot("task", 1)
  await sleep(50)
  const refused = await socketAt(0)
  refused.close(1013)
  const { heard } = await admit(1)
  await until(() => expect(heard).toEqual([["task", 1]]))
  expect(page.errors).toEqual([])
})

test("a buffer far over maxBuffered goes out as fast as the peer reads it", async () => {
  const { create, socketAt, admit } = await serveSlowly()
  const page = await join(websocket(create, { maxDelay: 10, maxBuffered: 500_000 }), {
    send: ["task"],
  })
  const text = "x".repeat(100_000)
  const off = page.dot.on("bridge.offline", () => {
    off()
    for (let count = 0; count < 200; count++) page.dot("task", { text, count })
  })
  const first = await socketAt(0)
  first.terminate()
  const { heard } = await admit(1)
  await until(() => expect(heard).toHaveLength(200))
  expect(heard.every(([, arg]: any, index) => arg.count === index)).toBe(true)
  expect([page.states, page.errors]).toEqual([["online", "offline", "online"], []])
})

test("what waits for a peer to bridge is bounded by maxBuffered", async () => {
  const { create, admit } = await serveSlowly()
  const { dot } = await join(websocket(create, { maxBuffered: 100 }), { send: ["task"] })
  dot("task", { text: "x".repeat(100) })
  expect((await failureOf(() => dot("task"))).code).toBe("DOT_LIMIT")
  await admit(0)
})

test("a server that never answers a ping gets its frames in the end", async () => {
  const { create, socketAt } = await serveSlowly()
  const { dot } = await join(websocket(create), { send: ["task"] })
  const frames: string[] = []
  const socket = await socketAt(0)
  socket.on("message", (text) => frames.push(String(text)))
  await dot("task", 1)
  await until(() => expect(frames.at(-1)).toContain('"arg":1'))
})

test("close codes are told, and reconnect decides by them", async () => {
  const { create, socketAt } = await serveSlowly()
  const reconnect = vi.fn(({ code }) => code !== 4401)
  const { dot, link } = await join(websocket(create, { maxDelay: 10, reconnect }))
  const told: unknown[] = []
  dot.any("bridge", ([state]: string[], { error }: any) => {
    if (error) told.push([state, error.code, error.closeCode, error.reason])
  })
  for (const [index, code] of [1012, 4401].entries()) {
    const socket = await socketAt(index)
    socket.close(code, `reason ${index}`)
  }
  await until(() => expect(link.state).toBe("closed"))
  expect(told).toEqual([
    ["offline", "DOT_CLOSED", 1012, "reason 0"],
    ["closed", "DOT_CLOSED", 4401, "reason 1"],
  ])
  expect(reconnect).toHaveBeenLastCalledWith({ code: 4401, reason: "reason 1" })
})

test("with reconnect: false a failed first attempt rejects at once", async () => {
  const { url, stop } = await serveSockets()
  await stop()
  const transport = websocket(() => new WebSocket(url), { reconnect: false })
  await expect(join(transport, { timeout: Infinity })).rejects.toThrow(/ECONNREFUSED/)
  expect(() => websocket(url, { reconnect: 1 as any })).toThrow(/reconnect/)
})

test("a server that closes each connection at once is tried ever more slowly", async () => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "performance"] })
  onTestFinished(() => void vi.useRealTimers())
  const create = vi.fn(() => {
    const socket = Object.assign(new EventTarget(), { readyState: 1, bufferedAmount: 0 })
    const close = () => socket.dispatchEvent(new Event("close"))
    setTimeout(close, 1)
    return Object.assign(socket, { close, send() {} })
  })
  const { link } = await join(websocket(create))
  await vi.advanceTimersByTimeAsync(10_000)
  await link.close()
  expect(create.mock.calls.length).toBeGreaterThan(10)
  expect(create.mock.calls.length).toBeLessThan(30)
})

test("a ping is answered, binary data is reported, and a silent peer is dropped", async () => {
  const { client, codes } = await acceptOne({})
  client.send(Buffer.of(1))
  client.send('{"dotwire":1,"control":"ping"}')
  expect(String((await once(client, "message"))[0])).toBe('{"dotwire":1,"control":"pong"}')
  expect(codes()).toEqual(["DOT_FORMAT"])

  const silent = await acceptOne({ heartbeat: 20 })
  await until(() =>
    expect([silent.link.state, silent.codes()]).toEqual(["closed", ["DOT_TIMEOUT"]]),
  )
})

test("closing does not wait for ever on a peer that is stuck", async () => {
  const { client, link } = await acceptOne({}, { timeout: 50 })
  client.pause()
  await link.close()
  client.resume()
  await until(() => expect(client.readyState).toBe(WebSocket.CLOSED))
})

test("wrong targets and options are named", () => {
  vi.stubGlobal("WebSocket", undefined)
  onTestFinished(() => void vi.unstubAllGlobals())
  expect(() => websocket("ws://127.0.0.1")).toThrow(/no global WebSocket/)
  expect(() => websocket({} as any)).toThrow(/takes a URL/)
  expect(() => websocket("x", { heartbeat: -1 })).toThrow(/heartbeat/)
})
