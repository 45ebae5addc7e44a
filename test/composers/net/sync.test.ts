import { randomUUID } from "node:crypto"
import { EventEmitter } from "node:events"
import createDot from "dotwire"
import { linkOf } from "dotwire/bridge"
import { channel } from "dotwire/bridge/channel"
import { port } from "dotwire/bridge/port"
import { plugin } from "dotwire/plugin"
import { store } from "dotwire/store"
import { sync, type SyncOptions } from "dotwire/sync"
import { describe, expect, test } from "vitest"
import { deferred, failureOf, sleep } from "../../support/async.js"
import { join, ports, until } from "../../support/links.js"
import { heapUsed } from "../../support/memory.js"

const instance = (state: object, defaults = {}): any =>
  createDot().add(store(state)).add(sync(defaults))

async function peer(name: string, state: object, options: SyncOptions = {}, defaults = {}) {
  // Peers are ranked by the millisecond in which they began.
  await sleep(3)
  const side = await join(channel(name), {}, instance(state, defaults))
  const stop = await side.dot.sync(side.link, "tasks", { timeout: 0, ...options })
  return { ...side, stop }
}

const agree = (expected: unknown, ...peers: { dot: any }[]) =>
  until(() => expect(peers.map(({ dot }) => dot.get("tasks"))).toEqual(peers.map(() => expected)))

async function connect(
  server: any,
  page: any,
  served: SyncOptions,
  asked: SyncOptions,
  options = {},
) {
  const [near, far] = ports()
  const [a, b] = [await join(near, options, server), await join(far, options, page)]
  await Promise.all([server.sync(a.link, "tasks", served), page.sync(b.link, "tasks", asked)])
  return { a, b }
}

describe("peers", () => {
  test("a late joiner has the state when sync resolves, and other paths stay apart", async () => {
    const name = randomUUID()
    const first = await peer(name, { tasks: { a: { title: "A" } }, own: 1 })
    await first.dot.set("tasks.b", { tags: ["x"] })
    const late = await peer(name, { tasks: {}, own: 2 }, { timeout: Infinity })
    expect(late.dot.get()).toEqual({ tasks: { a: { title: "A" }, b: { tags: ["x"] } }, own: 2 })
  })

  test.for([{}, { tasks: {} }, { tasks: { open: {} } }])(
    "a second tab that starts from %j and writes at once keeps the first tab's writes",
    async (state) => {
      const name = randomUUID()
      const first = await peer(name, state)
      await first.dot.set("tasks.open.a", 1)
      const second = await join(channel(name), {}, instance(state))
      void second.dot.sync(second.link, "tasks")
      second.dot.set("tasks.open.b", 2)
      await agree({ open: { a: 1, b: 2 } }, first, second)
    },
  )

  test("concurrent writes merge by key, and a deletion beats an edit below it", async () => {
    const name = randomUUID()
    const a = await peer(name, { tasks: { 1: { title: "old" }, 2: { title: "two" } } })
    const b = await peer(name, {}, { timeout: Infinity })
    a.dot.set("tasks.1", { title: "new" })
    a.dot.delete("tasks.2")
    for (const start = Date.now(); Date.now() === start;);
    b.dot.set("tasks.1.done", true)
    b.dot.set("tasks.2.done", true)
    await agree({ 1: { title: "new", done: true } }, a, b)

    a.dot.set("tasks.2", { title: "again" })
    await agree({ 1: { title: "new", done: true }, 2: { title: "again" } }, a, b)
  })

  test("a peer that restarts from stale data undoes nothing and revives nothing", async () => {
    const name = randomUUID()
    const stale = { tasks: { 1: { title: "old" }, 2: { title: "deleted" }, 3: { title: "gone" } } }
    const running = await peer(name, { tasks: { 1: { title: "old" }, 2: { title: "deleted" } } })
    await running.dot.set("tasks.1.title", "new")
    await running.dot.delete("tasks.2")
    const restarted = await peer(name, stale, { timeout: Infinity })
    await restarted.dot.set("tasks.4", 4)
    await agree({ 1: { title: "new" }, 4: 4 }, running, restarted)
  })

  test("values that only the losing copy held are reported, with that copy", async () => {
    const name = randomUUID()
    const shared = { same: [1], edited: "old", deleted: { deep: 1 } }
    const running = await peer(name, { tasks: { ...shared, differs: 1 } })
    await running.dot.set("tasks.edited", "new")
    await running.dot.delete("tasks.deleted")
    const previous = { ...structuredClone(shared), differs: 2, own: { title: "Mine" }, none: [] }
    const joiner = await peer(name, { tasks: previous }, { timeout: Infinity })
    const paths = [
      ["tasks", "differs"],
      ["tasks", "own", "title"],
    ]
    expect(joiner.errors).toMatchObject([{ code: "DOT_DROPPED", paths, previous }])
    expect(joiner.errors[0].message).toContain('"tasks.differs" and 1 more')

    const stale = await peer(name, { tasks: { ...shared, differs: 1 } }, { timeout: Infinity })
    const follower = await peer(name, { tasks: previous }, { send: false, timeout: Infinity })
    await agree({ same: [1], edited: "new", differs: 1 }, running, joiner, stale, follower)
    expect([running, joiner, stale, follower].map(({ errors }) => errors.length)).toEqual([
      0, 1, 0, 0,
    ])
  })

  test("an empty peer that came first does not wipe one that has data", async () => {
    const name = randomUUID()
    await agree({ a: 1 }, await peer(name, { tasks: {} }), await peer(name, { tasks: { a: 1 } }))
  })

  test("with a stored clock, the newest copy wins even if a stale one starts first", async () => {
    const options = { clock: "syncedAt" }
    const before = await peer(randomUUID(), { tasks: { a: 1 } }, options)
    await before.dot.set("tasks.b", 2)
    const stale = before.dot.get()
    await before.dot.set("tasks", {})

    const name = randomUUID()
    const peers = [await peer(name, stale, options), await peer(name, before.dot.get(), options)]
    await agree({}, ...peers)
    await until(() => expect(peers[0].dot.get("syncedAt")).toBe(before.dot.get("syncedAt")))
  })

  test("forgets old deletions, and stale stored data still stays out", async () => {
    const name = randomUUID()
    const running = await peer(name, { tasks: {} }, {}, { deletions: 2 })
    for (let id = 0; id < 50; id++) {
      await running.dot.set(["tasks", id], id)
      await running.dot.delete(["tasks", id])
    }
    const restarted = await peer(name, { tasks: { 0: 0 } }, { timeout: Infinity })
    await agree({}, running, restarted)
    const [, update] = restarted.heard.find(([path]) => path === "sync/tasks") as any
    expect(update.entries.length).toBeLessThan(7)
  })

  test("any key is safe, and what did not change keeps its identity", async () => {
    const name = randomUUID()
    const a = await peer(name, { tasks: { kept: { list: [1] } } })
    const b = await peer(name, { tasks: { kept: { list: [1] } } }, { timeout: 0 })
    const kept = b.dot.get("tasks.kept")
    await a.dot.set(["tasks", "__proto__", "a.b"], 1)
    await until(() => expect(b.dot.get(["tasks", "__proto__", "a.b"])).toBe(1))
    expect(Object.getPrototypeOf(b.dot.get("tasks"))).toBe(Object.prototype)
    expect(b.dot.get("tasks.kept")).toBe(kept)
  })

  test("a watcher's answer to a peer's write goes back, also past an async guard", async () => {
    const name = randomUUID()
    const a = await peer(name, { tasks: {} })
    const b = await peer(name, { tasks: {} })
    const gate = deferred()
    b.dot.watch("tasks", () => gate.promise, { when: "before" })
    b.dot.watch("tasks.count", ({ value }: any) => b.dot.set("tasks.double", value * 2))
    for (const count of [1, 2, 3]) a.dot.set("tasks.count", count)
    await until(() => expect(b.dot.state.events.size).toBeGreaterThan(2))
    gate.resolve()
    await agree({ count: 3, double: 6 }, a, b)
  })

  test("a refused write and a value that cannot be sent are reported", async () => {
    const name = randomUUID()
    const a = await peer(name, { tasks: {} })
    const b = await peer(name, { tasks: {} })
    b.dot.watch("tasks.bad", () => Promise.reject(new Error("refused")), { when: "before" })
    await a.dot.set("tasks.bad", 1)
    await a.dot.merge("tasks", { run: [() => 1], fine: 1 })
    await a.dot.merge("tasks", { run: [() => 2], huge: "x".repeat(2 ** 21), also: 2 })
    await agree({ fine: 1, also: 2 }, b)
    expect(b.errors.map(({ message }) => message)).toEqual(["refused"])
    expect(a.errors[0].message).toContain('"tasks.run"')
    // The writer hears of the refusal a moment later.
    await until(() =>
      expect(a.codes()).toEqual(["DOT_UNSENDABLE", "DOT_UNSENDABLE", "DOT_LIMIT", "DOT_REFUSED"]),
    )
  })

  test("an update enters as an event that names its link, and can be cancelled", async () => {
    const name = randomUUID()
    const a = await peer(name, { tasks: {} })
    const b = await peer(name, { tasks: {} }, { timeout: Infinity })
    const links: unknown[] = []
    b.dot.on("sync", "tasks", (_prop: any, update: any, _dot: any, _event: any, signal: any) => {
      links.push(linkOf(signal))
      signal.cancel = JSON.stringify(update).includes("forbidden")
    })
    await a.dot.set("tasks.forbidden", 1)
    await a.dot.set("tasks.allowed", 1)
    await agree({ allowed: 1 }, b)
    expect(new Set(links)).toEqual(new Set([b.link]))
  })
})

describe("a server and its pages", () => {
  test.for([{ send: false }, {}])("a page with %j reads and cannot write", async (asked) => {
    const server = instance({ tasks: { a: 1 } })
    const page = instance({ tasks: { mine: 1 } })
    await connect(server, page, { accept: false }, asked)
    await agree({ a: 1 }, { dot: page })
    await page.set("tasks.a", "forged")
    await server.set("tasks.b", 2)
    await until(() => expect(page.get("tasks.b")).toBe(2))
    expect(server.get("tasks")).toEqual({ a: 1, b: 2 })
    await server.set("tasks.a", 3)
    await agree({ a: 3, b: 2 }, { dot: page })
  })

  test("a hand-made write or state is refused", async () => {
    const server = instance({ tasks: { a: 1 } })
    const [near, , , plain] = ports()
    const { link, codes } = await join(near, {}, server)
    await server.sync(link, "tasks", { accept: false })
    const update = { from: "x", part: 0, parts: 1, entries: [[["a"], 2e15, "x", 2]] }
    for (const arg of [{ ...update, rank: [9e15, 2, 0, "x"], source: true }, update, {}]) {
      plain.postMessage(JSON.stringify({ dotwire: 1, path: ["sync", "tasks"], arg }))
    }
    await until(() => expect(codes()).toEqual(["DOT_REFUSED", "DOT_FORMAT"]))
    expect(server.get("tasks")).toEqual({ a: 1 })
  })

  test("a write reaches the pages of another server", async () => {
    const name = randomUUID()
    const servers = [await peer(name, { tasks: { a: 1 } }), await peer(name, { tasks: { z: 1 } })]
    const pages = servers.map(() => ({ dot: instance({}) }))
    for (const [index, { dot }] of servers.entries()) {
      await connect(dot, pages[index].dot, { accept: false }, { send: false })
    }
    await servers[0].dot.set("tasks.b", 2)
    await servers[1].dot.delete("tasks.a")
    await agree({ b: 2 }, ...servers, ...pages)
  })

  test("a state larger than a frame arrives as one write, up to the limit", async () => {
    const tasks = Object.fromEntries(
      Array.from({ length: 500 }, (_, id) => [id, { at: new Date(id) }]),
    )
    const [server, page, small] = [instance({ tasks }), instance({}), instance({})]
    let writes = 0
    page.watch("tasks", () => writes++)
    await connect(server, page, { accept: false }, { timeout: Infinity }, { maxBytes: 2000 })
    expect([page.get("tasks"), writes]).toEqual([tasks, 1])

    const { b } = await connect(
      server,
      small,
      { accept: false },
      { limit: 100, timeout: 0 },
      { maxBytes: 2000 },
    )
    await until(() => expect(b.codes()).toContain("DOT_LIMIT"))
    expect(small.get("tasks")).toBeUndefined()
  })

  test("thousands of links leave nothing behind", async () => {
    const server = instance({ tasks: { a: 1 } })
    const emit = server.core.emit
    const visit = async () => {
      const target = Object.assign(new EventEmitter(), { postMessage() {}, start() {} })
      const link = await server.bridge(port(target), {
        send: ["task"],
        accept: [["user", randomUUID()]],
      })
      await server.sync(link, "tasks", { accept: false })
      await link.close()
    }
    // Compiled code goes on growing for a while.
    for (let count = 0; count < 5000; count++) await visit()
    const before = await heapUsed()
    for (let count = 0; count < 5000; count++) await visit()
    expect((await heapUsed()) - before).toBeLessThan(500_000)
    expect(server.core.emit).toBe(emit)
  })
})

describe("ending", () => {
  test.for(["stop", "dispose"])("%s ends it in both directions", async (how) => {
    const name = randomUUID()
    const a = await peer(name, { tasks: { a: 1 } })
    const b = await join(channel(name), {}, instance({}).add(plugin))
    let stop!: () => void
    const scope = await b.dot.plugin(async (dot: any) => {
      stop = await dot.sync(b.link, "tasks", { timeout: Infinity })
    })
    await (how === "stop" ? stop() : scope.dispose())
    await b.dot.set("tasks.b", 2)
    await a.dot.set("tasks.c", 3)
    await agree({ a: 1, c: 3 }, await peer(name, {}), a)
    expect(b.dot.get("tasks")).toEqual({ a: 1, b: 2 })
  })

  test("wrong arguments are named", async () => {
    const { dot, link } = await peer(randomUUID(), {})
    const codeOf = async (...values: unknown[]) => (await failureOf(() => dot.sync(...values))).code
    expect(await codeOf(link, "tasks")).toBe("DOT_NAME_TAKEN")
    expect(await codeOf({}, "a")).toBe("DOT_INVALID")
    expect(await codeOf(link)).toBe("DOT_INVALID")
    expect(await codeOf(link, "a", { mode: 1 })).toBe("DOT_UNKNOWN_OPTION")
    expect(await codeOf(link, "a", { send: ["a"] })).toBe("DOT_INVALID")
    expect(await codeOf(link, "a", { send: false, accept: false })).toBe("DOT_INVALID")
    expect(await codeOf(link, "a", { clock: "a.at" })).toBe("DOT_INVALID")
    await link.close()
    expect(await codeOf(link, "a")).toBe("DOT_CLOSED")
  })
})
