import createDot from "dotwire"
import { fetch } from "dotwire/fetch"
import { store } from "dotwire/store"
import { describe, expect, test, vi } from "vitest"
import { reply, serveApi } from "../../support/api.js"

const create = (options, state = {}): any => createDot().add(store(state)).add(fetch(options))

describe("store: true", () => {
  test("writes the body at the literal props, before it resolves", async () => {
    const dot = create({ baseUrl: (await serveApi()).url })
    await dot.fetch("users", "a@b.c", { url: "/", store: true })
    await dot.fetch("unstored", { url: "/" })
    expect(dot.get()).toEqual({ users: { "a@b.c": { count: 1 } } })
    await expect(dot.fetch({ url: "/", store: true })).rejects.toThrow("needs props")
  })

  test("writes nothing for a bad status, and fails if the write is refused", async () => {
    const { url } = await serveApi((call) => reply(call, "new", Number(call.url.slice(1))))
    const dot = create({ baseUrl: url }, { tasks: "old" })
    await dot.fetch("tasks", { url: "/500", store: true, lax: true })
    dot.watch("tasks", () => Promise.reject(new Error("refused")), { when: "before" })
    await expect(dot.fetch("tasks", { url: "/200", store: true })).rejects.toThrow("refused")
    expect(dot.get("tasks")).toBe("old")
  })

  test("a slow earlier answer does not replace a later one", async () => {
    const { url, calls } = await serveApi((call) => call.url === "/new" && reply(call, "new"))
    const dot = create({ baseUrl: url })
    const old = dot.fetch("found", { url: "/old", store: true })
    await dot.fetch("found", { url: "/new", store: true })
    await vi.waitFor(
      () =>
        reply(
          calls.find((call) => call.url === "/old"),
          "old",
        ),
      10_000,
    )
    expect([(await old).body, dot.get("found")]).toEqual(["old", "new"])
  })
})

describe("the handover", () => {
  const request = { url: "/tasks", query: { key: "secret" }, store: true }

  test("also holds for a whole URL that a server without a baseUrl fetched", async () => {
    const { url, calls } = await serveApi()
    const whole = { url: `${url}/tasks`, store: true }
    const server = create({})
    server.state.handover = {}
    await server.fetch("tasks", whole)

    const browser = create({ baseUrl: url }, structuredClone(server.get()))
    browser.state.handover = structuredClone(server.state.handover)
    expect((await browser.fetch("tasks", whole)).body).toEqual({ count: 1 })
    expect(calls).toHaveLength(1)
  })

  async function handOver() {
    const inside = await serveApi((call) =>
      reply(call, ["served"], 200, { "set-cookie": "secret" }),
    )
    const outside = await serveApi()
    const server = create({
      baseUrl: `${inside.url}/internal`,
      headers: { authorization: "secret" },
    })
    server.state.handover = {}
    await server.fetch("tasks", request)

    const browser = create({ baseUrl: `${outside.url}/api` }, structuredClone(server.get()))
    browser.state.handover = structuredClone(server.state.handover)
    return { server, browser, inside, outside }
  }

  test("answers the browser's first equal fetch, and no later one", async () => {
    const { browser, outside } = await handOver()
    const first = await browser.fetch("tasks", request)
    expect(first).toMatchObject({
      body: ["served"],
      ok: true,
      status: 200,
      url: `${outside.url}/api/tasks?key=secret`,
    })
    expect([...first.headers]).toEqual([["content-type", "application/json"]])
    expect(outside.calls).toEqual([])
    expect((await browser.fetch("tasks", request)).body).toEqual({ count: 1 })
    expect((await browser.fetch("tasks", request)).body).toEqual({ count: 2 })
    expect(browser.state.handover).toEqual({ fetch: {} })
  })

  test("holds no URL, credential or body, and never answers the server", async () => {
    const { server, inside } = await handOver()
    expect(Object.values(server.state.handover.fetch)).toEqual([
      [expect.stringMatching(/^\w{1,7}$/), 200, "application/json"],
    ])
    await server.fetch("tasks", request)
    expect(inside.calls).toHaveLength(2)
  })

  test.for([
    ["another query", { query: { key: "other" } }],
    ["another form", { as: "text" }],
    ["a fresh copy", { cache: "reload" }],
    ["a body that was not embedded", {}, (dot) => dot.set("tasks", [])],
    ["a body that is no longer JSON", {}, (dot) => dot.set("tasks", 1n)],
    ["a read after a write", {}, (dot) => dot.fetch({ url: "/tasks", body: {} })],
  ])("does not answer for %s", async ([, change, prepare]: any) => {
    const { browser, outside } = await handOver()
    await prepare?.(browser)
    await browser.fetch("tasks", { ...request, ...change })
    expect(outside.calls.filter(({ method }) => method === "GET")).toHaveLength(1)
  })
})
