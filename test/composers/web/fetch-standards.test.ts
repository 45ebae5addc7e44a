import createDot from "dotwire"
import { fetch } from "dotwire/fetch"
import { plugin } from "dotwire/plugin"
import { createHash } from "node:crypto"
import { afterEach, describe, expect, test, vi } from "vitest"
import { askedDelay } from "../../../composers/web/fetch/retry-after.js"
import { serveApi } from "../../support/api.js"
import { failureOf, sleep } from "../../support/async.js"

const client = (options: object): any => createDot().add(plugin).add(fetch(options))
const answering = (answer: (...values: any[]) => unknown, options = {}) =>
  client({ baseUrl: "http://localhost", fetch: answer, ...options })

afterEach(() => void vi.unstubAllGlobals().unstubAllEnvs().useRealTimers())

describe("decoding", () => {
  async function read(type: string, hex: string, request = {}) {
    const answer = () =>
      new Response(Buffer.from(hex, "hex"), { headers: { "content-type": type } })
    return (await answering(answer).fetch({ url: "/", ...request })).body
  }

  test.for([
    ["text/plain; charset=windows-1252", "80939499", "€“”™"],
    ["text/plain; charset=ISO-8859-1", "80e9", "€é"],
    ["text/plain; charset=us-ascii", "85", "…"],
    ["text/plain; charset=iso-8859-16", "aa", "Ș"],
    ["text/plain; charset=euc-kr", "8c63", "똠"],
    ["text/plain; charset=gbk", "9439fc36", "😀"],
    ["text/plain; charset=shift_jis", "82a01a", "あ\x1a"],
    ["text/plain; charset=x-user-defined", "80", "\uf780"],
    ["text/plain; charset=unheard-of", "c3a9", "é"],
    ["text/plain; charset=utf-16", "e900", "é"],
    ["text/plain; charset=latin1", "efbbbfc3a9", "é"],
    ["text/plain; charset=latin1", "feff00e9", "é"],
    ["text/plain; charset=latin1", "efbb41", "ï»A"],
    ["text/plain; charset=latin1", "ff00", "ÿ\0"],
    ["text/plain", "6100", "a\0"],
    ['text/plain; a="; charset=latin1"', "c3a9", "é"],
    ['text/plain; charset="l\\atin1"; charset=utf-8', "e9", "é"],
    ["text/plain; charset=latin1, text/plain, */*", "e9", "é"],
    ["text/plain; charset=latin1, text/html", "c3a9", "é"],
    ["text/html, application/json", "31", 1],
    ["application/json; charset=latin1", "22c3a922", "é"],
    ["application/json; charset=utf-16", "22c3a922", "é"],
    ["application/json; charset=latin1", "22e922", "é"],
  ] as const)("%s reads %s as %j", async ([type, hex, expected]) => {
    expect(await read(type, hex)).toBe(expected)
  })

  test("what is asked for as JSON is UTF-8, and an unsafe encoding is refused", async () => {
    expect(await read("text/html; charset=latin1", "22c3a922", { as: "json" })).toBe("é")
    expect((await failureOf(read("text/html; charset=iso-2022-kr", "41"))).code).toBe(
      "DOT_ENCODING",
    )
  })
})

describe("a redirect that is followed for a default header ends as the platform's does", () => {
  const hashOf = (text: string) => `sha256-${createHash("sha256").update(text).digest("base64")}`

  test.for<[number, string, (() => object)?]>([
    [302, Buffer.from("/köln?q=é").toString("latin1")],
    [301, "/end#part", () => ({ body: "text" })],
    [302, "/end", () => ({ method: "PUT", body: "text" })],
    [303, "/end", () => ({ method: "DELETE" })],
    [303, "/end", () => ({ headers: { "content-type": "a/b" } })],
    [307, "/end", () => ({ body: { a: 1 } })],
    [302, "/end", () => ({ body: new Blob(["text"]).stream() })],
    [303, "/end", () => ({ body: new Blob(["text"]).stream() })],
    [302, "/end", () => ({ integrity: hashOf("end") })],
    [302, "/end", () => ({ integrity: hashOf("other") })],
    [302, "/end", () => ({ referrer: "http://localhost/from" })],
    [302, "//me:s3cret@127.0.0.1:PORT/end"],
    [302, ""],
  ])("%i to %j, case %#", async ([status, location, request]) => {
    const api = await serveApi(({ url, response }) => {
      const headers = {
        location: location.replace("PORT", new URL(api.url).port),
        "referrer-policy": "no-referrer, x",
      }
      if (url === "/") response.writeHead(status, headers).end()
      else response.end("end")
    })
    const outcomeWith = async (headers?: object) => {
      const call = client({ baseUrl: api.url, headers }).fetch({ url: "/", ...request?.() })
      const { url, message } = await call.catch((error) => error)
      expect(message ?? "").not.toContain("s3cret")
      const last = api.calls.at(-1)!
      return (
        url && [
          url,
          last.url,
          last.method,
          last.body,
          last.headers["content-type"],
          last.headers.referer,
        ]
      )
    }
    expect(await outcomeWith({ "x-key": "1" })).toEqual(await outcomeWith())
  })
})

test("a <base> moves relative URLs, and takes no default header to another origin", async () => {
  vi.stubGlobal("location", { href: "http://localhost/a/b" })
  vi.stubGlobal("document", { baseURI: "http://cdn.test/app/" })
  const answer = (url, { headers }) => Response.json([url, headers.has("x-key")])
  const get = async (options) =>
    (await client({ fetch: answer, ...options }).fetch({ url: "x" })).body
  expect(await get({ headers: { "x-key": "1" } })).toEqual(["http://cdn.test/app/x", false])
  expect(await get({ baseUrl: "api" })).toEqual(["http://cdn.test/app/api/x", false])
})

test.for([
  [{ "retry-after": "007" }, 7000],
  [{ "retry-after": "Sun, 06 Nov 2061 08:49:37 GMT" }, 7000],
  [{ "retry-after": "Sunday, 06-Nov-61 08:49:37 GMT" }, 7000],
  [{ "retry-after": "Sun Nov  6 08:49:37 2061" }, 7000],
  [{ "retry-after": "Sunday, 06-Nov-12 08:49:37 GMT" }, 0],
  [{ "retry-after": "Sat, 01 Jan 2000 00:00:05 GMT", date: "Sat, 01 Jan 2000 00:00:00 GMT" }, 5000],
  [{ "retry-after": "-3000" }, 0],
  [{ "retry-after": "in 3000" }, 0],
  [{}, 0],
] as const)("%j asks for %i ms", ([headers, delay]) => {
  vi.useFakeTimers({ now: Date.UTC(2061, 10, 6, 8, 49, 30) }).stubEnv("TZ", "America/Chicago")
  expect(askedDelay(new Headers(headers))).toBe(delay)
})

describe("retry's timeout", () => {
  const never = () => new Promise(() => {})
  const retry = { timeout: 100, delay: 1 }

  test("gives up a try whose headers or body hang", async () => {
    vi.useFakeTimers()
    const answer = vi.fn<any>(() => new Response("late"))
    answer
      .mockImplementationOnce(never)
      .mockImplementationOnce(() => new Response(new ReadableStream()))
    const call = answering(answer).fetch({ url: "/", retry })
    await vi.advanceTimersByTimeAsync(202)
    expect((await call).body).toBe("late")
    expect(answer.mock.calls.map(([, init]: any) => init.signal.aborted)).toEqual([
      true,
      true,
      false,
    ])
  })

  test.for([
    ["GET", 3],
    ["POST", 1],
  ] as const)("ends a %s after %i tries", async ([method, tries]) => {
    const answer = vi.fn(never)
    const error = await failureOf(answering(answer, { retry }).fetch({ url: "/", method }))
    expect([error.code, answer.mock.calls.length]).toEqual(["DOT_TIMEOUT", tries])
  })
})

describe("a stream", () => {
  async function open(request = {}) {
    const api = await serveApi(({ response }) => void response.write("one"))
    let dot
    const loaded = await client({ baseUrl: api.url }).plugin((scope) => void (dot = scope))
    const reader = (await dot.fetch({ url: "/", as: "stream", ...request })).body.getReader()
    const next = async () => Buffer.from((await reader.read()).value ?? "").toString()
    expect(await next()).toBe("one")
    return { dot, loaded, reader, next, response: api.calls[0].response }
  }

  test("gives the body as it comes, and is neither pending nor shared", async () => {
    const { dot, next, response } = await open()
    expect(dot.state.events.size).toBe(0)
    const pair = await Promise.all([1, 2].map(() => dot.fetch({ url: "/", as: "stream" })))
    for (const { body } of pair) expect((await body.getReader().read()).value).toHaveLength(3)
    response.end("two")
    expect([await next(), await next()]).toEqual(["two", ""])
  })

  test("outlives the time-outs and the default maxBytes", async () => {
    const source = new ReadableStream({
      pull: (controller) =>
        sleep(20).then(() => (controller.enqueue(new Uint8Array(11e6)), controller.close())),
    })
    const dot = answering(() => new Response(source), { timeout: 5, retry: { timeout: 5 } })
    const { body } = await dot.fetch({ url: "/", as: "stream" })
    expect((await new Response(body).blob()).size).toBe(11e6)
  })

  test.for<[unknown, (opened: any, abort: () => void) => unknown]>([
    [20, (_opened, abort) => abort()],
    ["DOT_DISPOSED", ({ loaded }) => loaded.dispose()],
    ["DOT_LIMIT", ({ response }) => response.write("too much")],
    ["DOT_NETWORK", ({ response }) => response.destroy()],
    ["", ({ reader }) => reader.cancel()],
  ])("ends with %j, and closes its connection", async ([code, end]) => {
    const controller = new AbortController()
    const opened = await open({ signal: controller.signal, maxBytes: 5 })
    await end(opened, () => controller.abort())
    expect(await opened.next().catch((error) => error.code)).toBe(code)
    await vi.waitFor(() => expect(opened.response.closed).toBe(true), 20_000)
  })

  test("of a bad status is parsed for the error, and one without a body is empty", async () => {
    const request = { url: "/", as: "stream" }
    const dot = answering(() => Response.json({ why: 1 }, { status: 404 }))
    expect((await failureOf(dot.fetch(request))).response.body).toEqual({ why: 1 })
    expect(await new Response((await dot.fetch({ ...request, lax: true })).body).json()).toEqual({
      why: 1,
    })
    const empty = await answering(() => new Response(null, { status: 204 })).fetch(request)
    expect((await empty.body.getReader().read()).done).toBe(true)
    expect((await failureOf(dot.fetch("a", { ...request, store: true }))).message).toContain(
      "cannot store",
    )
  })
})
