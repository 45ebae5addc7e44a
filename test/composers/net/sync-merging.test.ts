import { dotError } from "dotwire/composer"
import { afterEach, describe, expect, test, vi } from "vitest"
import { createReplicas } from "../../support/replicas.js"

afterEach(() => void vi.useRealTimers().restoreAllMocks())

const codesOf = ({ errors }) => errors.map(({ code, message }) => code ?? message)

const refuseNegative = ({ dot }) =>
  dot.watch(
    "tasks",
    ({ value }) => {
      if (JSON.stringify(value).includes(":-")) throw new Error("negative")
    },
    { when: "before" },
  )

/** A server between two pages, each on a medium of its own. */
async function createStar(tasks: object) {
  const world = createReplicas()
  const [server, page, other] = [1, 2, 3].map(() => world.create({ tasks }))
  for (const medium of ["all", "other"]) await server.connect("tasks", {}, medium)
  const link = await page.connect()
  await other.connect("tasks", {}, "other")
  await world.exchange()
  const sent = () =>
    world.network.busy().flatMap(({ frames }) => frames.map((frame) => JSON.parse(frame).arg))
  const expectAll = (value: unknown) => {
    for (const { dot } of [server, page, other]) expect(dot.get("tasks")).toEqual(value)
  }
  return { ...world, server, page, other, link, sent, expectAll }
}

describe("passing on", () => {
  test("a write goes on once, and not back to its writer", async () => {
    const { page, network, sent, exchange, expectAll } = await createStar({})
    await page.dot.set("tasks.a", 1)
    network.flush()
    expect(sent()).toMatchObject([{ kind: "writes" }])
    network.flush()
    expect(sent()).toEqual([])
    await exchange()
    expectAll({ a: 1 })
  })

  test("an equal value, a write elsewhere and a frame that comes twice send nothing", async () => {
    const { server, page, network, sent, exchange } = await createStar({ list: [1] })
    await page.dot.set("tasks.list", [1])
    await page.dot.set("theme", "dark")
    expect(sent()).toEqual([])

    await page.dot.set("tasks.a", 1)
    const [{ frames }] = network.busy()
    frames.push(frames[0])
    const writes = vi.fn()
    server.dot.any("store", writes)
    await exchange()
    expect(writes).toHaveBeenCalledOnce()
  })

  test("nothing goes out on a link that only follows, while another sends", async () => {
    const { create, exchange, network } = createReplicas()
    const [source, middle, peer] = [1, 2, 3].map(() => create({ tasks: {} }))
    await source.connect("tasks", { accept: false }, "source")
    await middle.connect("tasks", { send: false }, "source")
    for (const side of [middle, peer]) await side.connect()
    await exchange()
    await middle.dot.set("tasks.a", 1)
    await peer.dot.set("tasks.b", 1)
    await exchange()
    expect([source.dot.get("tasks"), source.errors, network.busy()]).toEqual([{}, [], []])
    expect([middle.dot.get("tasks"), peer.dot.get("tasks")]).toEqual(Array(2).fill({ a: 1, b: 1 }))
  })

  test("a follower's own write lasts until the source writes that key", async () => {
    const { create, exchange } = createReplicas()
    const [server, page] = [1, 2].map(() => create({ tasks: {} }))
    await server.connect()
    await page.connect("tasks", { send: false })
    await exchange()
    await server.dot.set("tasks.a", "server's")
    vi.spyOn(Date, "now").mockReturnValue(Date.now() + 1000)
    await page.dot.merge("tasks", { a: "later", own: 1 })
    await exchange()
    expect(page.dot.get("tasks")).toEqual({ a: "server's", own: 1 })
  })

  test("a watcher that fails is reported, and the write stays", async () => {
    const { server, page, exchange, expectAll } = await createStar({})
    server.dot.watch("tasks.a", () => Promise.reject(new Error("failed")))
    await page.dot.set("tasks.a", 1)
    await exchange()
    expectAll({ a: 1 })
    expect([codesOf(server), page.errors]).toEqual([["failed"], []])
  })
})

describe("refusals", () => {
  test.for(["DOT_LIMIT", "DOT_TIMEOUT"])("%s is none, and the write comes again", async (code) => {
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] })
    const { server, page, exchange, expectAll } = await createStar({})
    const off = server.dot.watch("tasks", () => Promise.reject(dotError(code, "Not now")), {
      when: "before",
    })
    await page.dot.set("tasks.a", 1)
    await exchange()
    expect([server.dot.get("tasks"), codesOf(server), page.errors]).toEqual([{}, [code], []])
    off()
    vi.advanceTimersByTime(3000)
    await exchange()
    expectAll({ a: 1 })
  })

  test.for<any>([
    ["a new object", "added", { price: -1 }],
    ["an object in the place of a number", "price", { price: -1 }],
    ["a number in the place of an object", "item", -1],
    ["an edit with a deletion", "item", { price: -1 }],
  ])("%s is undone everywhere, and the next write counts", async ([, key, value]) => {
    const tasks = { price: 1, item: { price: 1, inner: { note: "kept" } } }
    const { server, page, other, exchange, expectAll } = await createStar(tasks)
    await server.dot.set("tasks.item.gone", 1)
    await server.dot.delete("tasks.item.gone")
    await exchange()
    const guard = vi.fn()
    server.dot.watch("tasks", guard, { when: "before" })
    refuseNegative(server)
    await page.dot.set(["tasks", key], value)
    await exchange()
    expectAll(tasks)
    expect([server, page, other].map(codesOf)).toEqual([["negative"], ["DOT_REFUSED"], []])
    expect(guard).toHaveBeenCalledOnce()

    await page.dot.set(["tasks", key], 2)
    await exchange()
    expectAll({ ...tasks, [key]: 2 })
  })

  test("an undo does not take back what its writer did next", async () => {
    const { server, page, exchange, expectAll } = await createStar({ item: { a: 1, b: 1 } })
    refuseNegative(server)
    await page.dot.set("tasks.item", -1)
    await page.dot.set("tasks.item", { a: 2 })
    await exchange()
    expectAll({ item: { a: 2, b: 1 } })
  })

  test("a refused object leaves the one that a peer made meanwhile", async () => {
    const { server, page, exchange, expectAll } = await createStar({})
    refuseNegative(server)
    await server.dot.set("tasks.item", { kept: 1 })
    vi.spyOn(Date, "now").mockReturnValue(Date.now() + 1000)
    await page.dot.set("tasks.item", { price: -1 })
    await exchange()
    expectAll({ item: { kept: 1 } })
  })

  test("an undo is never undone", async () => {
    const { server, page, exchange } = await createStar({ a: 1 })
    const refuse = () => Promise.reject(new Error("no"))
    await page.dot.set("tasks.a", 2)
    for (const { dot } of [server, page]) dot.watch("tasks.a", refuse, { when: "before" })
    await exchange()
    expect([server.dot.get("tasks.a"), page.dot.get("tasks.a")]).toEqual([1, 2])
  })

  test("a write that needs a later one is kept, and a bad one goes with all its keys", async () => {
    const { server, page, link, exchange, expectAll } = await createStar({})
    refuseNegative(server)
    server.dot.watch("tasks", ({ value }) => expect(!value.order || value.user).toBeTruthy(), {
      when: "before",
    })
    await link.close()
    await page.dot.set("tasks.order", 1)
    await page.dot.merge("tasks", { bad: -1, withBad: 1 })
    await page.dot.set("tasks.user", 1)
    await page.dot.set("tasks.last", 1)
    await page.connect()
    await exchange()
    expectAll({ order: 1, user: 1, last: 1 })
    expect(codesOf(server)).toEqual(["negative"])
  })

  test("a write that overtakes the one that it needs is not undone", async () => {
    const { server, page, network, exchange, expectAll } = await createStar({})
    server.dot.watch("tasks.order", () => expect(server.dot.get("tasks.order")).toBeUndefined(), {
      when: "before",
    })
    server.dot.watch("tasks", ({ value }) => expect(value.user).toBe(1), { when: "before" })
    await page.dot.set("tasks.user", 1)
    await page.dot.set("tasks.order", 1)
    network.busy()[0].frames.shift()
    await exchange()
    expectAll({ user: 1, order: 1 })
    expect([server.errors, page.errors]).toEqual([[], []])
  })

  test("found data that is refused gives way to the refuser's, and its writes count", async () => {
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] })
    const { create, exchange } = createReplicas()
    const [server, page] = [create({ tasks: {} }), create({ tasks: { price: -1 } })]
    refuseNegative(server)
    await page.connect()
    await page.dot.set("tasks.written", 1)
    await server.connect()
    await exchange()
    expect(codesOf(server)).toEqual(["negative"])
    vi.advanceTimersByTime(3000)
    await exchange()
    for (const { dot } of [server, page]) expect(dot.get("tasks")).toEqual({ written: 1 })
  })

  test.for([{ accept: false }, {}])(
    "a follower of %j reports what it refuses, and undoes nothing",
    async (options) => {
      const { create, exchange } = createReplicas()
      const [source, follower] = [1, 2].map(() => create({ tasks: { a: 1 } }))
      refuseNegative(follower)
      await source.connect("tasks", options)
      const link = await follower.connect("tasks", { send: false })
      await exchange()
      await source.dot.set("tasks.a", -1)
      await exchange()
      await link.close()
      await source.dot.set("tasks.b", 1)
      await follower.connect("tasks", { send: false })
      await exchange()
      expect([follower.dot.get("tasks"), codesOf(follower)]).toEqual([
        { a: 1 },
        ["negative", "negative"],
      ])
      expect([source.dot.get("tasks"), source.errors]).toEqual([{ a: -1, b: 1 }, []])
    },
  )
})
