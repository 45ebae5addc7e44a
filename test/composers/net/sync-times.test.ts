import { readFileSync } from "node:fs"
import { join } from "node:path"
import { afterEach, describe, expect, test, vi } from "vitest"
import { z } from "zod"
import { failureOf } from "../../support/async.js"
import { heapUsed } from "../../support/memory.js"
import { createReplicas, textAdapter } from "../../support/replicas.js"

afterEach(() => void vi.useRealTimers().restoreAllMocks())

const oldFile = (data: unknown) => JSON.stringify({ dotwire: 1, data })

/** A server and a page that have met. The page saves to `disk`, and `restart` starts it anew. */
async function meet(tasks: object, options = {}) {
  const world = createReplicas()
  const [server, disk] = [world.create({ tasks: {} }), textAdapter()]
  await server.connect()
  await server.dot.set("tasks", tasks)
  const restart = async () => {
    const page = world.create({ tasks: {} })
    return { ...page, saved: await page.dot.persist([], disk, options) }
  }
  const page = await restart()
  const link = await page.connect()
  await world.exchange()
  const stop = () => Promise.all([link.close(), page.saved.close()])
  const rejoin = async () => {
    const again = await restart()
    await again.connect()
    await world.exchange()
    expect(again.dot.get("tasks")).toEqual(server.dot.get("tasks"))
    return again
  }
  return { ...world, server, page, link, disk, restart, stop, rejoin }
}

describe("times belong to the data", () => {
  test("writes on both sides count while there is no link", async () => {
    const { server, page, link, exchange } = await meet({ a: 1, b: 1, gone: 1 })
    await link.close()
    await server.dot.set("tasks", { a: 2, b: 1 })
    await page.dot.set("tasks.b", 2)
    await page.connect()
    await exchange()
    for (const { dot } of [server, page]) expect(dot.get("tasks")).toEqual({ a: 2, b: 2 })
  })

  test("so do those of a program that only persists, and those before sync is called", async () => {
    const { server, restart, stop, exchange } = await meet({ a: 1, b: 1, c: 1, gone: 1 })
    await stop()
    const tool = await restart()
    await tool.dot.set("tasks", { a: 2, b: 1, c: 1 })
    await server.dot.set("tasks.c", 2)
    const page = await restart()
    void page.dot.set("tasks.b", 2)
    await page.connect()
    await exchange()
    for (const { dot } of [server, page]) expect(dot.get("tasks")).toEqual({ a: 2, b: 2, c: 2 })
  })

  test("an edit by hand is a write, which loses to a later one", async () => {
    const { server, disk, stop, rejoin } = await meet({ a: 1, b: 1, gone: 1 })
    await stop()
    disk.text = JSON.stringify({ ...disk.stored(), data: { tasks: { a: 2, b: 2, added: [2] } } })
    vi.spyOn(Date, "now").mockReturnValue(Date.now() + 5)
    await server.dot.set("tasks.b", 3)
    expect((await rejoin()).dot.get("tasks")).toEqual({ a: 2, b: 3, added: [2] })
  })

  test("a write to a file of format 1 just before its first times are saved is kept", async () => {
    const { create, exchange } = createReplicas()
    const [peer, disk] = [create({ tasks: {} }), textAdapter(oldFile({ a: 1, gone: 1 }))]
    await peer.dot.persist("tasks", disk)
    disk.text = oldFile({ a: 2 })
    await peer.connect()
    await exchange()
    expect([peer.dot.get("tasks"), disk.stored().data]).toEqual([{ a: 2 }, { a: 2 }])
  })

  test.for(["persist", "sync"])(
    "a file may hold part of a synced path, %s first",
    async (first) => {
      const { create, exchange } = createReplicas()
      const [server, disk] = [create({ app: { tasks: {} } }), textAdapter()]
      await server.connect("app")
      await server.dot.set("app", { tasks: { a: 1, b: 1 }, other: 1 })
      const start = async () => {
        const page = create({ app: { tasks: {} } })
        const early = first === "sync" && (await page.connect("app"))
        const saved = await page.dot.persist("app.tasks", disk)
        const link = early || (await page.connect("app"))
        await exchange()
        return { ...page, saved, link }
      }
      const page = await start()
      await page.link.close()
      await page.dot.set("app.tasks", { a: 2 })
      await page.saved.close()
      for (const { dot } of [await start(), server]) {
        expect(dot.get("app")).toEqual({ tasks: { a: 2 }, other: 1 })
      }
    },
  )

  test.for([-1e11, 1e11])(
    "defaults do not replace a file, with a clock off by %d",
    async (skew) => {
      const { create, exchange } = createReplicas()
      const now = vi.spyOn(Date, "now").mockReturnValue(Date.now() + skew)
      const page = create({ tasks: { sample: 1 } })
      await page.connect()
      await page.dot.set("tasks.added", 1)
      now.mockRestore()
      const [server, disk] = [create({ tasks: {} }), textAdapter(oldFile({ a: 1 }))]
      await server.dot.persist("tasks", disk)
      await server.connect()
      await exchange()
      expect([page.dot.get("tasks"), disk.stored().data]).toEqual(Array(2).fill({ a: 1, added: 1 }))
    },
  )

  test("a removed or discarded file deletes nothing, and is written again", async () => {
    const { server, page, disk, exchange } = await meet({ a: 1 }, { discard() {} })
    for (const text of [undefined, "{ broken"]) {
      disk.text = text
      await page.saved.flush()
      await exchange()
      expect([server.dot.get("tasks"), disk.stored().data.tasks]).toEqual([{ a: 1 }, { a: 1 }])
    }
    expect(disk.copies).toEqual(["{ broken"])
  })

  test("a follower's own writes stay local until it has a link that sends", async () => {
    const { server, create, exchange } = await meet({ a: 1 })
    const follower = create({ tasks: {} })
    const link = await follower.connect("tasks", { send: false })
    await exchange()
    await follower.dot.set("tasks.b", 2)
    await exchange()
    expect(server.dot.get("tasks")).toEqual({ a: 1 })
    await link.close()
    await follower.connect()
    await exchange()
    expect(server.dot.get("tasks")).toEqual({ a: 1, b: 2 })
  })

  test("stored deletions are bounded", async () => {
    const { create, exchange } = createReplicas()
    const [peer, disk] = [create({ tasks: {} }, { deletions: 5 }), textAdapter()]
    await peer.dot.persist("tasks", disk)
    await peer.connect()
    await exchange()
    const tool = create({ tasks: {} })
    for (const { dot } of [peer, tool]) {
      if (dot === tool.dot) await dot.persist("tasks", disk)
      for (let id = 0; id < 100; id++) {
        await dot.set(["tasks", id], id)
        await dot.delete(["tasks", id])
      }
      const kept = Object.keys(disk.stored().times[0].keys[3])
      expect(kept).toEqual(expect.arrayContaining(["95", "99"]))
      expect(kept.length).toBeLessThanOrEqual(10)
    }
  })
})

describe("refusals", () => {
  const refuse = ({ value }: any) => {
    if (value < 0) throw new Error("It cannot be negative")
  }

  test("the writer is told and goes back, and nobody else hears of the write", async () => {
    const { create, exchange } = createReplicas()
    const [server, writer, other] = [1, 2, 3].map(() => create({ tasks: { price: 1 } }))
    server.dot.watch("tasks.price", refuse, { when: "before" })
    for (const [page, medium] of [
      [writer, "a"],
      [other, "b"],
    ] as const) {
      for (const side of [server, page]) await side.connect("tasks", {}, medium)
    }
    await exchange()
    const heard = vi.fn()
    other.dot.watch("tasks", heard)
    await writer.dot.merge("tasks", { price: -1, note: "in the same write" })
    await exchange()

    for (const { dot } of [server, writer, other]) expect(dot.get("tasks")).toEqual({ price: 1 })
    expect([heard.mock.calls, other.errors]).toEqual([[], []])
    expect(writer.errors).toMatchObject([
      { code: "DOT_REFUSED", message: expect.stringContaining("It cannot be negative") },
    ])
    expect(writer.errors[0].paths).toContainEqual(["tasks", "price"])
  })

  test("of the writes made offline only the bad one is undone, after a restart too", async () => {
    const { server, page, link, stop, rejoin } = await meet({ kept: { a: 1, b: { c: 1 } } })
    server.dot.watch("tasks.kept", ({ value }: any) => refuse({ value: value ? 0 : -1 }), {
      when: "before",
    })
    await link.close()
    await page.dot.set("tasks.first", 1)
    await page.dot.delete("tasks.kept")
    await page.dot.set("tasks.last", 1)
    await stop()
    const again = await rejoin()
    expect(again.dot.get("tasks")).toEqual({ first: 1, kept: { a: 1, b: { c: 1 } }, last: 1 })
    expect(again.errors).toMatchObject([{ code: "DOT_REFUSED" }])
  })

  test("what persist cannot store is refused before any peer has it", async () => {
    const schema = z.object({ tasks: z.record(z.string(), z.string().trim()) })
    const { server, page, disk, exchange } = await meet({ a: "a" }, { schema })
    expect((await failureOf(page.dot.set("tasks.a", 1))).code).toBe("DOT_VALIDATION")
    await server.dot.set("tasks.b", 2)
    await page.dot.set("tasks.c", " tidy ")
    await exchange()
    for (const tasks of [
      server.dot.get("tasks"),
      page.dot.get("tasks"),
      disk.stored().data.tasks,
    ]) {
      expect(tasks).toEqual({ a: "a", c: "tidy" })
    }
  })
})

describe("digests", () => {
  test("a lost frame is made good by the next one, or in time", async () => {
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] })
    const { server, page, network, exchange } = await meet({})
    const lose = async (key: string) => {
      await server.dot.set(["tasks", key], 1)
      for (const queue of network.busy()) queue.frames = []
    }
    await lose("a")
    await server.dot.set("tasks.b", 1)
    await exchange()
    expect(page.dot.get("tasks")).toEqual({ a: 1, b: 1 })
    await lose("c")
    vi.advanceTimersByTime(3000)
    await exchange()
    expect(page.dot.get("tasks")).toEqual({ a: 1, b: 1, c: 1 })
  })

  test("with 100,000 keys of which 10 differ, reconnecting sends under 2% of the state", async () => {
    const { create, exchange, network } = createReplicas()
    const tasks = Object.fromEntries(Array.from({ length: 100_000 }, (_, id) => [`k${id}`, id]))
    const [server, page] = [create({ tasks }), create({ tasks })]
    const before = await heapUsed()
    await server.connect()
    const link = await page.connect()
    await exchange()
    const memory = ((await heapUsed()) - before) / 2

    await link.close()
    for (const [offset, { dot }] of [server, page].entries()) {
      const changes = [1, 2, 3, 4, 5].map((step) => [`k${step * 9973 + offset}`, -1])
      await dot.merge("tasks", Object.fromEntries(changes))
    }
    network.bytes = 0
    await page.connect()
    await exchange()

    const state = JSON.stringify(server.dot.get("tasks"))
    expect(JSON.stringify(page.dot.get("tasks"))).toBe(state)
    expect(state.match(/:-1/g)).toHaveLength(10)

    expect(network.bytes).toBeLessThan(state.length * 0.02)
    expect(memory).toBeLessThan(100_000 * 200)

    if (!process.env.FIGURES) return
    const saver = create({ tasks: {} })
    const adapter = Object.assign(textAdapter(), { pretty: true })
    await saver.dot.persist([], adapter)
    await saver.connect("tasks", {}, "alone")
    await saver.dot.set("tasks", tasks)
    const data = adapter.text!.indexOf('"times"')
    const times = adapter.text!.length - data
    console.log({ state: state.length, sent: network.bytes, memory, data, times })
  }, 120_000)
})

describe("versions", () => {
  const fixture = join(import.meta.dirname, "../state/fixtures/format-2.json")

  test("a file of format 2 opens with its times", async () => {
    const { create, exchange } = createReplicas()
    const [peer, stale] = [create({ tasks: {}, theme: "light" }), create({ tasks: {} })]
    await peer.dot.persist([], textAdapter(readFileSync(fixture, "utf8")))
    const tasks = { t1: { title: "Pack", due: new Date("2030-01-02"), tags: ["home"] } }
    expect(peer.dot.get()).toEqual({ tasks, theme: "dark" })

    // Older than each write in the file, but newer than what was found before it was synced.
    vi.spyOn(Date, "now").mockReturnValue(1.7e12)
    await stale.connect()
    await stale.dot.set("tasks", { t1: { title: "Old", tags: ["work"] }, t2: { title: "Deleted" } })
    await peer.connect()
    await exchange()
    expect(stale.dot.get("tasks")).toEqual({ t1: { ...tasks.t1, tags: ["work"] } })
  })

  test("a path that is not synced stays in format 1", async () => {
    const { create, exchange } = createReplicas()
    const [peer, disk] = [create({ tasks: {}, theme: "light" }), textAdapter()]
    await peer.dot.persist("theme", disk)
    await peer.connect()
    await peer.dot.merge([], { tasks: { a: 1 }, theme: "dark" })
    await exchange()
    expect(disk.stored()).toEqual({ dotwire: 1, version: 1, data: "dark" })
  })

  test.for([
    [{ rank: [0, 2, 0, "old"], hello: true }, "version 1, and this dotwire by version 2", [2]],
    [{ protocol: 3 }, "version 3, and this dotwire by version 2: upgrade it", []],
  ] as const)(
    "a peer that sends %j cannot sync, and that is said once",
    async ([fields, words, told]) => {
      const { create, network, exchange } = createReplicas()
      const [peer, other] = [create({ tasks: { a: 1 } }), create({})]
      await other.dot.bridge(network.transport("all"))
      await peer.connect()
      await exchange()
      const arg = { from: "old", part: 0, parts: 1, entries: [[["a"], 2e15, "old", 2]], ...fields }
      const [, host] = network.ends.keys()
      for (let count = 0; count < 2; count++) host.receive(() => ({ path: ["sync", "tasks"], arg }))

      expect(peer.dot.get("tasks")).toEqual({ a: 1 })
      expect(peer.errors).toMatchObject([
        { code: "DOT_VERSION", message: expect.stringContaining(words) },
      ])
      const frames = network.busy().flatMap((queue) => queue.frames)
      expect(frames.map((frame) => JSON.parse(frame).dotwire)).toEqual(told)
      await exchange()
    },
  )
})
