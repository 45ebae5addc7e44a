import createDot from "dotwire"
import { fetch } from "dotwire/fetch"
import { plugin } from "dotwire/plugin"
import { getEventListeners } from "node:events"
import { describe, expect, onTestFinished, test, vi } from "vitest"
import { reply, serveApi } from "../../support/api.js"
import { failureOf } from "../../support/async.js"
import { runModule } from "../../support/processes.js"

const hang = () => {}
const until = (check) => vi.waitFor(check, { timeout: 20_000, interval: 5 })

async function create(answer?, options = {}) {
  const api = await serveApi(answer)
  const dot: any = createDot()
    .add(plugin)
    .add(fetch({ baseUrl: api.url, ...options }))
  const arrived = (count) => until(() => expect(api.calls).toHaveLength(count))
  const closed = () => until(() => expect(api.calls.every((call) => call.closed)).toBe(true))
  return { dot, arrived, closed, ...api }
}

describe("ending early", () => {
  test("a time-out rejects even when lax, and covers the body", async () => {
    const { dot, url, closed } = await create(({ response }) => response.write("part"))
    expect(await failureOf(dot.fetch({ url: "/a", lax: true, timeout: 100 }))).toMatchObject({
      code: "DOT_TIMEOUT",
      message: `GET ${url}/a timed out after 100 ms`,
    })
    await closed()
  })

  test("a replaced fetch that ignores the signal still times out, and its body is let go", async () => {
    const cancel = vi.fn()
    for (const replaced of [
      () => new Promise<never>(hang),
      () => new Response(new ReadableStream({ cancel })),
    ]) {
      const dot = createDot().add(fetch({ fetch: replaced, timeout: 5 }))
      expect((await failureOf(dot.fetch({ url: "http://localhost" }))).code).toBe("DOT_TIMEOUT")
    }
    expect(cancel).toHaveBeenCalledOnce()
  })

  test.for(["call", "instance"])("the signal of the %s aborts with its reason", async (whose) => {
    const { dot, arrived, closed, calls } = await create(hang)
    const controller = new AbortController()
    const { signal } = controller
    const request = whose === "call" ? { signal } : ((dot.state.signal = signal), {})
    const failures = Array.from({ length: 12 }, (_, id) =>
      failureOf(dot.fetch({ url: `/${id}`, ...request })),
    )
    await arrived(12)
    expect(getEventListeners(signal, "abort")).toHaveLength(1)

    controller.abort("left")
    expect(new Set(await Promise.all(failures))).toEqual(new Set(["left"]))
    await closed()
    expect(await failureOf(dot.fetch({ url: "/", ...request }))).toBe("left")
    expect([calls.length, getEventListeners(signal, "abort")]).toEqual([12, []])
  })

  test("disposing a plugin ends its requests and no others", async () => {
    const { dot, arrived, calls } = await create(hang)
    let scope
    const loaded = await dot.plugin((self) => void (scope = self))
    const failure = failureOf(scope.fetch({ url: "/theirs" }))
    await arrived(1)
    const mine = dot.fetch({ url: "/mine" })
    await arrived(2)

    await loaded.dispose()
    expect((await failure).code).toBe("DOT_DISPOSED")
    expect((await failureOf(scope.fetch({ url: "/late" }))).code).toBe("DOT_DISPOSED")
    await until(() => expect(calls[0].closed).toBe(true))
    reply(calls[1], "fine")
    expect([(await mine).body, calls.length]).toEqual(["fine", 2])
  })

  test("the composer goes with the plugin that added it, requests and all", async () => {
    const { url } = await serveApi(hang)
    const dot: any = createDot().add(plugin)
    const loaded = await dot.plugin(fetch)
    const failure = failureOf(dot.fetch({ url }))
    await loaded.dispose()
    expect((await failure).code).toBe("DOT_DISPOSED")
    expect([dot.fetch, dot.core.find("fetch", [])]).toEqual([undefined, []])
  })

  test("no timer keeps a process alive afterwards", async () => {
    const { url } = await serveApi((call) => reply(call, 0, call.url === "/" ? 200 : 503))
    const result = await runModule(`
      import createDot from "dotwire"
      import fetch from "dotwire/fetch"
      const dot = createDot().add(fetch({ baseUrl: "${url}", timeout: 1e6 }))
      await dot.fetch({ url: "/" })
      const retry = { delay: 1e6, maxDelay: 1e6 }
      await dot.fetch({ url: "/busy", retry, timeout: 300 }).catch((error) => console.log(error.code))`)
    expect(result).toEqual({ code: 0, stdout: "DOT_TIMEOUT\n", stderr: "" })
  })
})

describe("retries", () => {
  const retry = { limit: 2, delay: 1 }

  test("follow a broken connection or a passing status", async () => {
    const { dot } = await create(
      (call, count) =>
        count === 1 ? call.response.destroy() : reply(call, count, count === 2 ? 503 : 200),
      { retry },
    )
    expect((await dot.fetch({ url: "/", method: "PUT", body: "a" })).body).toBe(3)
  })

  test.for([
    [{ retry }, 503, 3],
    [{}, 503, 1],
    [{ retry }, 404, 1],
    [{ retry, method: "POST" }, 503, 1],
    [{ retry, method: "PATCH" }, 503, 1],
    [{ retry, method: "PUT", body: new Blob(["a"]).stream() }, 503, 1],
  ] as const)("%j against a %i makes %i tries", async ([request, status, tries]) => {
    const { dot, calls } = await create((call) => reply(call, 0, status))
    expect((await failureOf(dot.fetch({ url: "/", ...request }))).status).toBe(status)
    expect(calls).toHaveLength(tries)
  })

  test("end with the cause of a network failure", async () => {
    const { dot, calls } = await create(({ response }) => response.destroy(), { retry })
    expect(await failureOf(dot.fetch({ url: "/", retry: 1, lax: true }))).toMatchObject({
      code: "DOT_NETWORK",
      message: expect.stringMatching(/^GET .* failed: (?!fetch failed)/),
      cause: expect.any(Error),
    })
    expect(calls).toHaveLength(2)
  })

  // Gives the waits between the tries, by a clock that the test moves.
  async function waits(retryAfter, retry) {
    vi.useFakeTimers({ now: 0 })
    vi.spyOn(Math, "random").mockReturnValue(0)
    onTestFinished(() => void vi.useRealTimers().restoreAllMocks())
    const times = []
    const busy = () => (
      times.push(Date.now()),
      new Response(null, { status: 429, headers: { "retry-after": retryAfter } })
    )
    const dot = createDot().add(fetch({ fetch: busy, timeout: Infinity }))
    await Promise.all([
      dot.fetch({ url: "http://localhost", retry, lax: true }),
      vi.runAllTimersAsync(),
    ])
    return times.slice(1).map((time, index) => time - times[index])
  }

  test.for([
    ["", { limit: 4, maxDelay: 1500 }, [250, 500, 1000, 1500]],
    ["soon", {}, [250, 500]],
    ["3", 1, [3000]],
    [new Date(5000).toUTCString(), 1, [5000]],
    ["3600", 2, []],
  ])("back off, or wait for a Retry-After of %j", async ([retryAfter, retry, expected]) => {
    expect(await waits(retryAfter, retry)).toEqual(expected)
  })
})

describe("equal GETs in flight", () => {
  test("are one request, and each caller gets a body of its own", async () => {
    const { dot, calls } = await create()
    const forms = [undefined, undefined, "text", "bytes", "bytes"]
    const [first, second, text, bytes, others] = await Promise.all(
      forms.map((as) => dot.fetch({ url: "/", as })),
    )
    first.body.count = 9
    first.headers.delete("content-type")
    bytes.body.fill(0)
    expect([second.body, text.body, others.body[0]]).toEqual([{ count: 1 }, '{"count":1}', 123])
    expect(second.headers.has("content-type")).toBe(true)
    expect(calls).toHaveLength(1)
    expect((await dot.fetch({ url: "/" })).body).toEqual({ count: 2 })
  })

  test("are not shared with other headers, queries, methods or instances", async () => {
    const { dot, calls, url } = await create()
    const others = [
      {},
      { headers: { a: "1" } },
      { query: { a: 1 } },
      { method: "HEAD" },
      { credentials: "omit" },
    ]
    await Promise.all([
      ...others.map((other) => dot.fetch({ url, ...other })),
      createDot().add(fetch).fetch({ url }),
    ])
    expect(calls).toHaveLength(6)
  })

  test("go on for the others when one aborts, and end when all have", async () => {
    const { dot, calls, arrived, closed } = await create(hang)
    const start = () => {
      const controller = new AbortController()
      return {
        controller,
        outcome: dot.fetch({ url: "/", signal: controller.signal }).catch(String),
      }
    }
    const [first, second] = [start(), start()]
    await arrived(1)
    first.controller.abort("first")
    expect(await first.outcome).toBe("first")
    reply(calls[0], "kept")
    expect((await second.outcome).body).toBe("kept")

    const both = [start(), start()]
    await arrived(2)
    for (const { controller } of both) controller.abort()
    const fresh = start()
    await arrived(3)
    reply(calls[2], "fresh")
    expect((await fresh.outcome).body).toBe("fresh")
    await closed()
  })

  test("are not joined across a write", async () => {
    const { dot, calls, arrived } = await create((call, count) => count > 1 && reply(call, count))
    const before = dot.fetch({ url: "/" })
    await arrived(1)
    await dot.fetch({ url: "/", method: "DELETE" })
    expect((await dot.fetch({ url: "/" })).body).toBe(3)
    reply(calls[0], 1)
    expect((await before).body).toBe(1)
  })
})
