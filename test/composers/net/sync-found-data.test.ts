import { store } from "dotwire/store"
import { afterEach, describe, expect, test, vi } from "vitest"
import { createReplicas, textAdapter } from "../../support/replicas.js"

afterEach(() => void vi.useRealTimers().restoreAllMocks())

const oldFile = (data: unknown) => JSON.stringify({ dotwire: 1, data })

describe("found data", () => {
  test("a default that is added later reaches the peers, and loses to any write", async () => {
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] })
    const { create, exchange, network } = createReplicas()
    const [first, middle, last] = [1, 2, 3].map(() => create({ tasks: {} }))
    for (const side of [first, middle]) await side.connect([])
    for (const side of [middle, last]) await side.connect([], {}, "far")
    await exchange()
    first.dot.add(store({ added: "default", written: "default" }))
    expect(network.busy()).toEqual([])
    vi.spyOn(Date, "now").mockReturnValue(1)
    await last.dot.set("written", "write")
    await exchange()
    vi.advanceTimersByTime(3000)
    await exchange()
    for (const { dot } of [first, middle, last]) {
      expect(dot.get()).toEqual({ tasks: {}, added: "default", written: "write" })
    }
  })

  test("a copy that wins reaches every peer, and a file that loses is backed up", async () => {
    const { create, exchange } = createReplicas()
    const [middle, far, disk] = [
      create({ tasks: {} }),
      create({ tasks: {} }),
      textAdapter(oldFile({ a: 1 })),
    ]
    const saved = await middle.dot.persist("tasks", disk)
    for (const side of [middle, far]) await side.connect("tasks", {}, "far")
    await middle.connect()
    await exchange()
    await create({ tasks: { b: 1 }, at: 9 }).connect("tasks", { clock: "at" })
    await exchange()
    await saved.flush()
    expect([far.dot.get("tasks"), disk.stored().data]).toEqual([{ b: 1 }, { b: 1 }])
    expect(disk.copies.map((text) => JSON.parse(text).data)).toEqual([{ a: 1 }])
  })

  test("the copy that has been synced for longest wins, after its first peer has left too", async () => {
    const now = vi.spyOn(performance, "now").mockReturnValue(100_000)
    const { create, exchange } = createReplicas()
    const [late, heir] = [create({ tasks: { late: 1 } }), create({ tasks: {} })]
    now.mockReturnValue(101_000)
    const link = await create({ tasks: { first: 1 } }).connect()
    now.mockReturnValue(110_000)
    await late.connect("tasks", {}, "late")
    now.mockReturnValue(120_000)
    await heir.connect()
    await exchange()
    await link.close()
    now.mockReturnValue(150_000)
    await heir.connect("tasks", {}, "late")
    await exchange()
    for (const { dot } of [heir, late]) expect(dot.get("tasks")).toEqual({ first: 1 })
  })

  test("of copies that begin together, that of the older store wins", async () => {
    const now = vi.spyOn(performance, "now")
    const { create, exchange } = createReplicas()
    const peers = [3, 1, 2].map((at) => {
      now.mockReturnValue(at * 1000)
      return create({ tasks: { at } })
    })
    now.mockReturnValue(9000)
    for (const peer of peers) await peer.connect()
    await exchange()
    for (const { dot } of peers) expect(dot.get("tasks")).toEqual({ at: 1 })
  })
})

describe("the clock option", () => {
  test("is written once for each write, over any number of links, and not for found data", async () => {
    const { create, exchange } = createReplicas()
    const page = create({ tasks: {} })
    await create({ tasks: { a: 1 } }).connect()
    for (const medium of ["all", "other"]) await page.connect("tasks", { clock: "at" }, medium)
    await exchange()
    expect(page.dot.get()).toEqual({ tasks: { a: 1 } })

    const writes: string[] = []
    page.dot.any("store", (prop) => void writes.push(prop.slice(1).join(".")))
    await page.dot.set("tasks.b", [1])
    await page.dot.set("tasks.b", [1])
    expect(writes).toEqual(["tasks.b", "at", "tasks.b"])
  })

  test.for([
    [4e15, 4e15 + 1],
    ["soon", 7001],
  ])("with %j stored, the next write is dated %d", async ([at, next]) => {
    vi.spyOn(Date, "now").mockReturnValue(7)
    const page = createReplicas().create({ tasks: {}, at })
    await page.connect("tasks", { clock: "at" })
    await page.dot.set("tasks.a", 1)
    expect(page.dot.get("at")).toBe(next)
  })

  test.for([
    ["saved data", oldFile({ tasks: { saved: 1 } }), { saved: 1, written: 1 }],
    ["defaults", undefined, { other: 1, written: 1 }],
  ] as const)("after a restart it ranks only saved data: %s", async ([, text, expected]) => {
    const { create, exchange } = createReplicas()
    const disk = textAdapter(text)
    const start = async () => {
      const page = create({ tasks: { sample: 1 } })
      const saved = await page.dot.persist([], disk)
      return { ...page, saved, link: await page.connect("tasks", { clock: "at" }) }
    }
    const page = await start()
    await page.dot.set("tasks.written", 1)
    await Promise.all([page.link.close(), page.saved.close()])

    const again = await start()
    await create({ tasks: { other: 1 }, at: 9 }).connect("tasks", { clock: "at" })
    await exchange()
    expect(again.dot.get("tasks")).toMatchObject(expected)
  })
})

test("after a restart, a write is later than the saved ones although the clock went back", async () => {
  const { create, exchange } = createReplicas()
  const [server, disk] = [create({ tasks: {} }), textAdapter()]
  const start = async () => {
    const page = create({ tasks: {} })
    return { ...page, saved: await page.dot.persist("tasks", disk), link: await page.connect() }
  }
  await server.connect()
  const page = await start()
  await page.dot.set("tasks.a", 1)
  await exchange()
  await Promise.all([page.link.close(), page.saved.close()])

  vi.spyOn(Date, "now").mockReturnValue(1)
  const again = await start()
  await again.dot.set("tasks.a", 2)
  await exchange()
  expect([again.dot.get("tasks.a"), server.dot.get("tasks.a")]).toEqual([2, 2])
})
