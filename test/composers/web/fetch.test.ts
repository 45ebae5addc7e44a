import { Readable } from "node:stream"
import createDot from "dotwire"
import { deliver } from "dotwire/deliver"
import { fetch } from "dotwire/fetch"
import { log } from "dotwire/log"
import { middleware } from "dotwire/middleware"
import { once } from "dotwire/once"
import { order } from "dotwire/order"
import { settle } from "dotwire/settle"
import fc from "fast-check"
import { gzipSync } from "node:zlib"
import { describe, expect, onTestFinished, test, vi } from "vitest"
import { reply, serveApi } from "../../support/api.js"
import { failureOf, sleep } from "../../support/async.js"

async function create(answer?, options = {}) {
  const api = await serveApi(answer)
  const dot: any = createDot().add(fetch({ baseUrl: api.url, ...options }))
  return { dot, ...api }
}

async function read(type, content, request = {}, status = 200) {
  const headers = type ? { "content-type": type } : {}
  const { dot } = await create(({ response }) => response.writeHead(status, headers).end(content))
  return (await dot.fetch({ url: "/", ...request })).body
}

describe("the request", () => {
  test("resolves to the body, ok, status, url and headers", async () => {
    const { dot, url } = await create((call) => reply(call, [1], 201, { "x-total": "7" }))
    const response = await dot.fetch({ url: "/tasks" })
    expect(response).toEqual({
      body: [1],
      ok: true,
      status: 201,
      url: `${url}/tasks`,
      headers: expect.any(Headers),
    })
    expect(response.headers.get("x-total")).toBe("7")
  })

  test.for([
    ["/api", "/tasks", "/api/tasks"],
    ["/api/", "tasks#top", "/api/tasks"],
    ["/api", "", "/api"],
    ["/api/", "?a=1", "/api/?a=1"],
    ["", "//localhost/a", "//localhost/a"],
  ])("appends to the base %j the url %j", async ([base, path, expected]) => {
    const { url, calls } = await serveApi()
    await createDot()
      .add(fetch({ baseUrl: url + base }))
      .fetch({ url: path })
    expect(calls[0].url).toBe(expected)
  })

  test("no url without a scheme leaves the base's origin", async () => {
    const answer = async (url) => new Response(new URL(url).origin)
    const dot = createDot().add(fetch({ baseUrl: "http://127.0.0.1:1", fetch: answer }))
    const piece = fc.constantFrom(
      "/",
      "\\",
      "@",
      ".",
      "..",
      "\t",
      " ",
      "localhost",
      "?",
      "#",
      "%",
      "2",
    )
    await fc.assert(
      fc.asyncProperty(fc.array(piece), async (pieces) => {
        expect((await dot.fetch({ url: pieces.join("") })).body).toBe("http://127.0.0.1:1")
      }),
    )
  })

  test("adds the query to what the url has", async () => {
    const { dot, calls } = await create()
    const query = { q: "a&b=c d", tag: [1, false], none: null, since: new Date(0) }
    await dot.fetch({ url: "/?x=%20", query })
    await dot.fetch({ url: "/", query: new URLSearchParams("a=1") })
    expect(calls.map(({ url }) => url)).toEqual([
      "/?x=%20&q=a%26b%3Dc+d&tag=1&tag=false&since=1970-01-01T00%3A00%3A00.000Z",
      "/?a=1",
    ])
  })

  test("sends data as JSON, and the platform's bodies as they are", async () => {
    const { dot, calls } = await create()
    const form = new FormData()
    form.set("a", "1")
    await dot.fetch({ url: "/", body: { a: 1 } })
    await dot.fetch({ url: "/", method: "patch", body: "text" })
    await dot.fetch({ url: "/", body: new Blob(["streamed"]).stream() })
    await dot.fetch({ url: "/", body: form, headers: { "content-type": "application/json" } })
    expect(calls).toMatchObject([
      { method: "POST", body: '{"a":1}', headers: { "content-type": "application/json" } },
      { method: "PATCH", body: "text" },
      { body: "streamed" },
      { headers: { "content-type": expect.stringContaining("boundary=") } },
    ])
  })

  test("goes through a replaced fetch, with the platform's options", async () => {
    const replaced = vi.fn((_url, _init) => Response.json("mine"))
    const options = { baseUrl: "http://localhost", fetch: replaced, credentials: "omit" as const }
    const response = await createDot().add(fetch(options)).fetch({ url: "/a", cache: "no-store" })
    expect(response).toMatchObject({ body: "mine", url: "http://localhost/a" })
    expect(replaced.mock.calls).toMatchObject([
      ["http://localhost/a", { cache: "no-store", credentials: "omit" }],
    ])
  })

  test.for([
    ["/tasks", /request with a url/],
    [{ url: "/", timout: 1 }, /no option "timout"/],
    [{ url: "/", as: "xml" }, /as must be/],
    [{ url: "/", method: 1 }, /method/],
    [{ url: "/", signal: {} }, /signal/],
    [{ url: "/", timeout: -1 }, /timeout/],
    [{ url: "/", retry: 1.5 }, /retry limit/],
    [{ url: "/", query: "a=1" }, /query must be/],
    [{ url: "/", query: new Map([["a", 1]]) }, /query must be/],
    [{ url: "/", query: [["a", "1"]] }, /query must be/],
    [{ url: "/", lax: "false" }, /lax must be true or false/],
    [{ url: "/", store: "tasks" }, /store must be true or false/],
    [{ url: "/", body: Readable.from(["a"]) }, /not a web stream/],
    [{ url: "/", query: { a: {} } }, /query\.a/],
    [{ url: "/", method: "GET", body: "a" }, /no body/],
    [{ url: "/", body: { a: new Map() } }, /holds a Map/],
    [{ url: "/", body: () => 1 }, /it is a function/],
    [{ url: "/", headers: { key: "secret\nb: c" } }, /^fetch's header "key" has a character/],
    [{ url: "http://me:secret@127.0.0.1/" }, /user or password/],
    [{ url: "http://" }, /not a whole URL/],
    [{ url: "/", store: true }, /needs dot.add\(store\)/],
  ])("refuses %j", async ([request, message]) => {
    const { dot, calls } = await create()
    const error = await failureOf(dot.fetch(request))
    expect(error).toBeInstanceOf(TypeError)
    expect(error.message).toMatch(message as RegExp)
    expect(error.message).not.toContain("secret")
    expect(calls).toEqual([])
  })

  test("refuses bad defaults, and a path with nothing to go below", async () => {
    for (const options of [{ baseUrl: "/a?b" }, { fetch: 1 }, { headers: "a" }, { maxBytes: 0 }]) {
      expect(() => createDot().add(fetch(options as any))).toThrow(Object.keys(options)[0])
    }
    await expect(createDot().add(fetch).fetch({ url: "/a" })).rejects.toThrow(
      "give fetch a baseUrl",
    )
  })
})

describe("default headers", () => {
  const headers = { Authorization: "Bearer secret", "X-Api-Key": "secret" }

  test("merge with a call's, which can replace or drop one", async () => {
    const { dot, calls } = await create(undefined, { headers: { a: "1", b: "1", c: "1" } })
    await dot.fetch({ url: "/", headers: { B: "2", c: undefined, d: "2" } })
    await dot.fetch({
      url: "/",
      headers: [
        ["a", "2"],
        ["a", "3"],
      ],
    })
    expect(calls[0].headers).toMatchObject({ a: "1", b: "2", d: "2" })
    expect(calls[0].headers).not.toHaveProperty("c")
    expect(calls[1].headers).toMatchObject({ a: "2, 3", b: "1", c: "1" })
  })

  test("go to no other origin, directly or by a redirect", async () => {
    const other = await serveApi()
    const { dot, url, calls } = await create(
      (call) => reply(call, 0, 302, { location: call.url === "/" ? "/next" : `${other.url}/end` }),
      { headers },
    )
    await dot.fetch({ url: other.url, headers: { mine: "1" } })
    expect((await dot.fetch({ url, headers: { cookie: "secret" } })).url).toBe(`${other.url}/end`)
    expect(calls.map((call) => call.headers["x-api-key"])).toEqual(["secret", "secret"])
    expect(other.calls[0].headers.mine).toBe("1")
    expect(JSON.stringify(other.calls.map((call) => call.headers))).not.toContain("secret")
  })

  test.for([
    [302, "POST", "GET"],
    [302, "PUT", "PUT"],
    [303, "PUT", "GET"],
    [307, "POST", "POST"],
  ] as const)("a %i turns %s into %s, as on the platform", async ([status, method, expected]) => {
    for (const options of [{ headers }, {}]) {
      const { dot, calls } = await create(
        (call, count) => reply(call, 0, count > 1 ? 200 : status, { location: "/next" }),
        options,
      )
      await dot.fetch({ url: "/", method, body: [1] })
      expect([calls[1].method, calls[1].body, calls[1].headers["content-type"]]).toEqual(
        expected === "GET" ? ["GET", "", undefined] : [expected, "[1]", "application/json"],
      )
    }
  })

  test("redirects end, stay on HTTP, and can be left to the caller", async () => {
    const { dot } = await create(
      (call) => reply(call, 0, 302, { location: call.url === "/" ? "/" : "data:,a" }),
      { headers },
    )
    expect((await failureOf(dot.fetch({ url: "/" }))).code).toBe("DOT_LIMIT")
    expect((await failureOf(dot.fetch({ url: "/data" }))).message).toContain("to a data: URL")
    expect((await dot.fetch({ url: "/", redirect: "manual", lax: true })).status).toBe(302)
  })

  test("without a baseUrl, are for the page's origin, or else may hold no credentials", async () => {
    const [page, other] = [await serveApi(), await serveApi()]
    const dot = createDot().add(fetch({ headers }))
    await expect(dot.fetch({ url: page.url })).rejects.toThrow("give it the baseUrl")
    await createDot()
      .add(fetch({ headers: { a: "1" } }))
      .fetch({ url: other.url })

    vi.stubGlobal("location", new URL(`${page.url}/board/`))
    onTestFinished(() => void vi.unstubAllGlobals())
    await dot.fetch({ url: "tasks" })
    await dot.fetch({ url: other.url })
    expect(page.calls).toMatchObject([{ url: "/board/tasks", headers: { "x-api-key": "secret" } }])
    expect(other.calls.map(({ headers }) => [headers.a, headers.authorization])).toEqual([
      ["1", undefined],
      [undefined, undefined],
    ])
  })
})

describe("the body", () => {
  const bytes = new Uint8Array([0xc3, 0x28])

  test.for([
    ["application/problem+json", '{"a":1}', { a: 1 }],
    ["Application/JSON; charset=utf-8", '\ufeff"é"\r\n', "é"],
    ["application/json; charset=utf-8", Buffer.from('\ufeff"é"', "utf16le"), "é"],
    ["application/json", "", undefined],
    ['text/plain; charset="iso-8859-1"', Buffer.from("é", "latin1"), "é"],
    ["image/svg+xml", "<svg/>", "<svg/>"],
    ["image/png", bytes, bytes],
    ["", "plain", "plain"],
    ["", bytes, bytes],
  ])("is read by the content type %j", async ([type, content, expected]) => {
    expect(await read(type, content)).toEqual(expected)
  })

  test("is read as asked", async () => {
    expect(await read("text/plain", "[1]", { as: "json" })).toEqual([1])
    expect(await read("application/json", "", { as: "text" })).toBe("")
    expect(await read("text/plain", "a", { as: "bytes" })).toEqual(new Uint8Array([97]))
    const blob = await read("text/plain", "a", { as: "blob" })
    expect([blob.type, await blob.text()]).toEqual(["text/plain", "a"])
  })

  test("a 204 with a JSON content type is a success with none", async () => {
    expect(await read("application/json", undefined, {}, 204)).toBeUndefined()
    expect(await read("application/json", undefined, { as: "json" }, 204)).toBeUndefined()
  })

  test("that is broken gets a coded error", async () => {
    expect((await failureOf(read("application/json", "{"))).code).toBe("DOT_FORMAT")
    expect((await failureOf(read("text/plain", bytes))).code).toBe("DOT_ENCODING")

    const types = fc.constantFrom("application/json", "text/plain; charset=", "a/b;charset=utf-16")
    await fc.assert(
      fc.asyncProperty(
        types,
        fc.stringMatching(/^[\w";= ]*$/),
        fc.uint8Array(),
        async (type, rest, content) => {
          const answer = () => new Response(content, { headers: { "content-type": type + rest } })
          const dot = createDot().add(fetch({ fetch: answer }))
          const outcome = await dot.fetch({ url: "http://localhost" }).catch((error) => error)
          expect(outcome.code ?? outcome.status).toBeOneOf([200, "DOT_FORMAT", "DOT_ENCODING"])
        },
      ),
    )
  })

  test("a bad status rejects with the response, unless lax", async () => {
    const { dot, url } = await create((call) => reply(call, { reason: "gone" }, 404))
    const error = await failureOf(dot.fetch({ url: "/a", query: { key: "secret" } }))
    expect(error).toMatchObject({
      code: "DOT_STATUS",
      status: 404,
      response: { body: { reason: "gone" } },
    })
    expect(error.message).toContain(`GET ${url}/a answered 404`)
    expect(await dot.fetch({ url: "/", lax: true })).toMatchObject({ ok: false, status: 404 })
    expect((await failureOf(read("application/json", "<html>", {}, 502))).response.body).toBe(
      "<html>",
    )
  })

  test.for([
    ["declared", (response) => response.writeHead(200, { "content-length": 1e9 }).write("a")],
    ["unfinished", (response) => response.write("a".repeat(1001))],
    [
      "compressed",
      (response) =>
        response.writeHead(200, { "content-encoding": "gzip" }).end(gzipSync("a".repeat(1e5))),
    ],
  ] as const)("over maxBytes and %s is refused, and not tried again", async ([, answer]) => {
    const { dot, calls } = await create(({ response }) => answer(response), { maxBytes: 1000 })
    expect((await failureOf(dot.fetch({ url: "/", retry: 2 }))).code).toBe("DOT_LIMIT")
    await vi.waitFor(() => expect(calls).toMatchObject([{ closed: true }]), 10_000)
  })

  test("of exactly maxBytes is read", async () => {
    expect(await read("text/plain", "abc", { maxBytes: 3 })).toBe("abc")
  })
})

describe("the event", () => {
  test("settle waits for it, and its time-out names it", async () => {
    const { dot, calls } = await create(() => {})
    let body
    dot
      .add(settle)
      .fetch("tasks", 1, { url: "/" })
      .then((response) => (body = response.body))
    expect((await failureOf(dot.settle({ timeout: 1 }))).pending).toEqual(["fetch.tasks.1"])
    const settled = dot.settle()
    await vi.waitFor(() => reply(calls[0], "late"), 10_000)
    await settled
    expect(body).toBe("late")
  })

  test("settle reports a failure once, and only if nobody handled it", async () => {
    const { dot } = await create((call) => reply(call, 0, 500))
    const onError = vi.fn()
    dot.add(settle).fetch("loose", { url: "/" })
    dot.fetch("handled", { url: "/" }).catch(() => {})
    await dot.settle({ onError })
    expect(onError.mock.calls).toMatchObject([[{ status: 500 }, "fetch.loose"]])
  })

  test("a listener can see, change, refuse or cancel it", async () => {
    const { dot, calls } = await create()
    const seen = []
    dot.any("fetch", (prop, { url }) => seen.push([...prop, url]))
    dot.on(
      "fetch",
      "change",
      (_prop, _arg, _dot, _event, signal) => void (signal.arg = { url: "/b" }),
    )
    dot.on("fetch", "cancel", (_prop, _arg, _dot, _event, signal) => void (signal.cancel = true))
    dot.on("fetch", "refuse", () => {
      throw new Error("refused")
    })

    await expect(dot.fetch("refuse", { url: "/a" })).rejects.toThrow("refused")
    expect((await failureOf(dot.fetch("cancel", { url: "/a" }))).code).toBe("DOT_CANCELLED")
    expect((await dot("fetch", "change", { url: "/a" })).body).toEqual({ count: 1 })
    expect(calls.map(({ url }) => url)).toEqual(["/b"])
    expect(seen).toEqual([
      ["refuse", "/a"],
      ["cancel", "/a"],
      ["change", "/a"],
    ])
  })

  test("middleware can renew a token and ask again, or answer by itself", async () => {
    const { dot, calls } = await create((call) => reply(call, "in", call.headers.token ? 200 : 401))
    dot.add(middleware).use("fetch", "cached", () => ({ body: "kept" }))
    dot.use("fetch", "private", async (emit, next) => {
      const response = await next()
      if (response.ok) return response
      emit.arg = { ...emit.arg, headers: { token: "new" } }
      return next()
    })
    expect((await dot.fetch("cached", { url: "/" })).body).toBe("kept")
    expect((await dot.fetch("private", { url: "/", lax: true })).body).toBe("in")
    expect(calls).toHaveLength(2)
  })

  test("it waits for a before phase, and can be deferred", async () => {
    const { dot, calls } = await create()
    const rewrite = async (_prop, _arg, _dot, _event, signal) => {
      await sleep(1)
      signal.arg = { url: "/b" }
    }
    dot.add(order).add(deliver).on("fetch", "phased", rewrite, { phase: "before" })
    expect((await dot.fetch("phased", { url: "/a" })).ok).toBe(true)
    expect((await dot.with({ defer: true }).fetch({ url: "/c" })).ok).toBe(true)
    expect(calls.map(({ url }) => url)).toEqual(["/b", "/c"])
  })

  test("the log shows it without its credentials", async () => {
    const { dot } = await create(undefined, { headers: { "x-api-key": "secret" } })
    const debug = vi.fn()
    dot.add(log({ level: "debug", sink: { ...console, debug } }))
    await dot.fetch({ url: "/a", headers: { Authorization: "secret" } })
    expect(debug.mock.calls[0][0].arg).toEqual({
      url: "/a",
      headers: { Authorization: "[redacted]" },
    })
  })
})

test("a fetch whose listener offAll removed says so", async () => {
  const dot = createDot().add(once).add(fetch)
  dot.offAll()
  await expect(dot.fetch({ url: "data:text/plain,hi" })).rejects.toThrow("did offAll remove it?")
})
