import createDot from "dotwire"
import { persist } from "dotwire/persist"
import { cookie } from "dotwire/persist/cookie"
import { store } from "dotwire/store"
import fc from "fast-check"
import { expect, test } from "vitest"
import { z } from "zod"
import { failureOf } from "../../support/async.js"

const headerFor = (data) => `theme=${encodeURIComponent(JSON.stringify({ dotwire: 1, data }))}`

async function serve(header = "", settings = {}, options = {}, theme: unknown = "light") {
  const [request, response] = [new Headers({ cookie: header }), new Headers()]
  const dot = createDot().add(store({ theme })).add(persist)
  await dot.persist("theme", cookie("theme", { request, response, ...settings }), options)
  return { dot, response }
}

async function attributes(settings) {
  const { dot, response } = await serve("", settings)
  await dot.set("theme", "dark")
  return response.get("set-cookie").split("; ").slice(1).join(" ")
}

test("reading sets no cookie, and an empty one is none", async () => {
  const { dot, response } = await serve(`a=1; ${headerFor("dark")}; b=2`)
  expect([dot.get("theme"), response.has("set-cookie")]).toEqual(["dark", false])
  expect((await serve("theme=")).dot.get("theme")).toBe("light")
})

test("it is SameSite=Lax by default, and secure where it can or must be", async () => {
  expect(await attributes({})).toBe("Max-Age=31536000 Path=/ SameSite=Lax")
  expect(await attributes({ request: new Request("https://localhost/") })).toContain("Secure")
  expect(await attributes({ request: new Request("http://localhost/") })).not.toContain("Secure")
  expect(
    await attributes({ sameSite: "none", maxAge: "session", httpOnly: true, domain: "a.test" }),
  ).toBe("Domain=a.test Path=/ HttpOnly Secure SameSite=None")
})

test("several writes leave one line, beside the other cookies", async () => {
  const { dot, response } = await serve()
  response.append("set-cookie", "theme2=x; Expires=Tue, 01 Jan 2030 00:00:00 GMT")
  await dot.set("theme", "a")
  await dot.set("theme", (theme) => theme + "b")
  const [other, ours, ...rest] = response.getSetCookie()
  expect([other, rest]).toEqual(["theme2=x; Expires=Tue, 01 Jan 2030 00:00:00 GMT", []])
  expect((await serve(ours.split(";")[0])).dot.get("theme")).toBe("ab")
})

test("a cookie of the same name for another path or domain stays", async () => {
  const { dot, response } = await serve("", { domain: "a.test" })
  const others = ["theme=; Path=/old; Domain=a.test", "theme=; Path=/", "theme=; Domain=a.test"]
  for (const line of [...others, "theme=x; path=/; domain=.A.test"])
    response.append("set-cookie", line)
  await dot.set("theme", "dark")
  expect(response.getSetCookie().slice(0, -1)).toEqual(others)
})

test.for([
  ["__Host-a", { path: "/app" }, 'the path "/" and no domain'],
  ["__host-a", { domain: "a.test" }, 'the path "/" and no domain'],
  ["__Http-a", { secure: false }, "it is secure"],
  ["__Host-Http-a", { httpOnly: false }, "it is httpOnly"],
  ["a", { sameSite: "None", secure: false }, "it is secure"],
  ["a", { path: `/${"p".repeat(1024)}` }, "at most 1024 bytes"],
  ["a", { domain: "test" }, 'more than "test"'],
  ["a", { domain: "b.test" }, 'includes the host "www.a.test"'],
  ["a", { domain: "w.a.test" }, 'includes the host "www.a.test"'],
] as const)("%s with %j, which browsers drop, is refused", ([name, settings, message]) => {
  const request = new Request("https://www.a.test/")
  expect(() => cookie(name, { request, ...settings } as any)).toThrow(message)
})

test.for([
  ["https://www.a.test/", {}],
  ["http://127.0.0.1:3000/", {}],
  ["http://app.b.test/", { "x-forwarded-host": "a.test" }],
] as const)("a domain is taken for the host, or behind a proxy: %s", async ([url, headers]) => {
  const request = new Request(url, { headers })
  expect(await attributes({ request, domain: ".A.test" })).toContain("Domain=.A.test")
})

test("maxBytes cannot be raised past what browsers keep", async () => {
  const { dot } = await serve("", { maxBytes: 10_000 })
  await expect(dot.set("theme", "x".repeat(5000))).rejects.toThrow("over its 4096")
})

test("any text stays text", async () => {
  const examples = ["; Domain=a.test", "\r\nX: 1", "100%", "007", "true", '"', "\ud800", ""]
  await fc.assert(
    fc.asyncProperty(fc.string({ unit: "binary" }), async (text) => {
      const { dot, response } = await serve()
      await dot.set("theme", text)
      const [pair, ...rest] = response.get("set-cookie").split(";")
      expect(rest).toHaveLength(3)
      expect((await serve(pair)).dot.get("theme")).toBe(text)
    }),
    { examples: examples.map((text) => [text]) },
  )
})

test("an oversized cookie rejects the write, and the old one stands", async () => {
  const { dot, response } = await serve()
  await dot.set("theme", "dark")
  const before = response.getSetCookie()
  expect(await failureOf(dot.set("theme", "é".repeat(700)))).toMatchObject({
    code: "DOT_LIMIT",
    message: expect.stringMatching(/^Cookie "theme" takes 4\d{3} bytes, over its 4096$/),
  })
  expect([response.getSetCookie(), dot.get("theme").length]).toEqual([before, 700])
})

test("what comes in must have the types of the defaults, or fit the schema", async () => {
  const defaults = { size: 1, tags: [], any: null }
  const read = (data) => serve(headerFor(data), {}, {}, defaults)
  await expect(read({ size: "1" })).rejects.toThrow("size: expected number, found string")
  await expect(read({ tags: {} })).rejects.toThrow("tags: expected array, found object")
  await expect(read(null)).rejects.toMatchObject({ code: "DOT_VALIDATION" })
  expect((await read({ any: 5 })).dot.get("theme")).toEqual({ size: 1, tags: [], any: 5 })

  const options = { schema: z.enum(["light", "dark"]), discard() {} }
  expect((await serve(headerFor("<script>"), {}, options)).dot.get("theme")).toBe("light")
})

test("any cookie gives text or a coded error, and discard takes every such error", async () => {
  const good = headerFor("dark")
  const damaged = fc
    .tuple(fc.nat(good.length), fc.string({ maxLength: 3 }))
    .map(([at, text]) => good.slice(0, at) + text + good.slice(at + 1))
  await fc.assert(
    fc.asyncProperty(damaged, async (header) => {
      await serve(header).catch((error) => expect(error.code).toMatch(/^DOT_(FORMAT|VERSION)$/))
      expect((await serve(header, {}, { discard() {} })).dot.get("theme")).toBeTypeOf("string")
    }),
    { numRuns: 300 },
  )
})

test("misuse is named", async () => {
  const request = new Headers()
  expect(() => cookie()).toThrow("the name of a cookie")
  expect(() => cookie("a")).toThrow("needs the request")
  expect(() => cookie("a", { request: {} })).toThrow("a Request or Headers")
  expect(() => cookie("a", { request, response: new Response() })).toThrow("is Headers")
  expect(() => cookie("a", { request, secure: "false" })).toThrow("secure must be")
  expect(() => cookie("a", { request, httpOnly: 0 })).toThrow("httpOnly must be")
  expect(() => cookie("a;b", { request })).toThrow("Cannot make this cookie")
  expect(() => cookie("__Host-a", { request, secure: false })).toThrow("unless it is secure")
  const { dot } = await serve("", { response: undefined })
  await expect(dot.set("theme", "dark")).rejects.toThrow("give it the response's headers")
})
