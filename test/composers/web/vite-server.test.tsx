// What dotwire/vite puts into an app's server.
import { mkdirSync, writeFileSync } from "node:fs"
import { request } from "node:http"
import { join } from "node:path"
import { pathToFileURL } from "node:url"
import { defineComposer } from "dotwire/composer"
import { createHandler } from "dotwire/render"
import { afterEach, describe, expect, onTestFinished, test, vi } from "vitest"
import { handlerOf } from "../../../composers/web/vite/runtime/http.js"
import { noteModule, readBuilt, withAssets } from "../../../composers/web/vite/runtime/render.js"
import { listen } from "../../../composers/web/vite/runtime/serve.js"
import { temporaryFolder } from "../../support/processes.js"

afterEach(() => {
  vi.unstubAllEnvs()
  vi.restoreAllMocks()
})

describe("a page's assets", () => {
  const main = { as: "style", url: "/main.css" } as const
  const host = readBuilt({
    shared: [main, { as: "script", url: "/main.js" }],
    modules: {
      page: [main, { as: "style", url: "/page.css" }, { as: "preload", url: "/page.js" }],
    },
  })
  const { page } = noteModule("page")({
    page: (dot) => dot.controller("page", { route: "/" }, () => "Page"),
  })
  const get = async (handler) => (await handler(new Request("http://localhost/"))).text()

  test("follow the app's head, once each, with the nonce", async () => {
    const options = { head: <link rel="icon" href="/icon.svg" />, nonce: () => "n" }
    const setup = defineComposer({ name: "app", setup: (dot) => void dot.add(page) })
    const html = await get(withAssets(createHandler, host)(setup as never, options))
    const tags = html.match(/<(link|script) [^>]*(href|src)=[^>]*>/g)

    expect(tags.map((tag) => /"(\/.*?)"/.exec(tag)[1]).join()).toBe(
      "/icon.svg,/main.css,/main.js,/page.css,/page.js",
    )
    expect(tags.filter((tag) => !tag.includes('nonce="n"'))).toHaveLength(1)
  })

  test("an error page gets the styles alone, and both Vite and the app hear why", async () => {
    const [report, onError, error] = [vi.fn(), vi.fn(), new Error("No database")]
    const create = withAssets(createHandler, { ...host, report })
    const html = await get(
      create(() => Promise.reject(error), { errorPage: <h1>Sorry</h1>, onError }),
    )

    expect(html).toMatch(/href="\/main.css".*<h1>Sorry/)
    expect(html).not.toContain("main.js")
    expect([report.mock.calls[0][0], onError.mock.calls[0][0]]).toEqual([error, error])
    const pages = create(page, { errorPage: { 405: () => <h1>Not so</h1> } })
    const refused = await pages(new Request("http://localhost/", { method: "PUT" }))
    expect(await refused.text()).toMatch(/href="\/main.css".*<h1>Not so/)
    expect(() => create(page, { tiemout: 1 } as never)).toThrow('no option "tiemout"')
  })
})

describe("a built server", () => {
  async function start(app: unknown, settings = {}) {
    const folder = temporaryFolder()
    mkdirSync(join(folder, "browser/assets"), { recursive: true })
    writeFileSync(join(folder, "browser/assets/a-1234.css"), "a {}")
    writeFileSync(join(folder, "browser/read me.txt"), "Hello")
    writeFileSync(join(folder, "app.mjs"), "export default globalThis.builtApp")
    Object.assign(globalThis, { builtApp: app })

    const log = vi.spyOn(console, "log").mockImplementation(() => {})
    for (const [name, value] of Object.entries({ PORT: "0", HOST: "", ORIGIN: "", ...settings })) {
      vi.stubEnv(name, value)
    }
    const layout = { entry: "app.mjs", folder: "browser", base: "/", hashed: ["assets/a-1234.css"] }
    const server = await listen(pathToFileURL(join(folder, "index.js")).href, layout)
    onTestFinished(() => server.close().closeAllConnections())
    return /http:.*\d/.exec(log.mock.lastCall[0])[0]
  }

  const echo = (request: Request) => new Response(request.url)

  const send = (url: string, options: object) =>
    new Promise((resolve, reject) => {
      request(url, options, async (response) =>
        resolve(`${response.statusCode} ${(await response.toArray()).join("")}`),
      )
        .on("error", reject)
        .end()
    })

  test("serves its files, for good if they are hashed, and else by their ETag", async () => {
    const url = await start(echo)
    const sheet = await fetch(`${url}/assets/a-1234.css`)
    expect([await sheet.text(), sheet.headers.get("content-type")]).toEqual([
      "a {}",
      "text/css; charset=utf-8",
    ])
    expect(sheet.headers.get("cache-control")).toContain("immutable")

    const { headers } = await fetch(`${url}/read me.txt`, { method: "HEAD" })
    expect([headers.get("cache-control"), headers.get("content-length")]).toEqual(["no-cache", "5"])
    const again = { headers: { "if-none-match": headers.get("etag") } }
    expect((await fetch(`${url}/read me.txt`, again)).status).toBe(304)
  })

  test("hands every other request to the handler, with the address that was asked for", async () => {
    const url = await start({ fetch: echo })
    for (const path of ["/assets", "/..%2Fapp.mjs", "/%E0", "//other/a"]) {
      expect(await send(url, { path })).toBe(`200 ${url}${path}`)
    }
    expect(await send(url, { path: "/a", headers: { host: "site/b?" } })).toBe("200 http://site/a")
    expect(await send(url, { headers: { host: "a b" } })).toBe("400 Bad Request")

    const behindProxy = await start(echo, { ORIGIN: "https://example.com/" })
    expect(await send(behindProxy, { path: "/a?b" })).toBe("200 https://example.com/a?b")
  })

  test("passes bodies both ways, and each cookie", async () => {
    const headers: [string, string][] = [
      ["set-cookie", "a=1"],
      ["set-cookie", "b=2"],
    ]
    const url = await start(async (request) => new Response(await request.text(), { headers }))
    const body = "é".repeat(200_000)
    const response = await fetch(url, { method: "POST", body })
    expect((await response.text()) === body).toBe(true)
    expect(response.headers.getSetCookie()).toEqual(["a=1", "b=2"])
  })

  test("aborts the signal of a client that leaves", async () => {
    let signal: AbortSignal
    const url = await start((request) => new Promise(() => (signal = request.signal)))
    const leaving = request(url).on("error", () => {})
    leaving.end()
    await expect.poll(() => signal?.aborted, { timeout: 20_000 }).toBe(false)
    leaving.destroy()
    await expect.poll(() => signal.aborted, { timeout: 20_000 }).toBe(true)
  })

  test("answers 500 for a handler that fails, and logs why", async () => {
    const logged = vi.spyOn(console, "error").mockImplementation(() => {})
    expect(await send(await start(() => undefined), {})).toBe("500 Internal Server Error")
    expect(logged.mock.lastCall[0].message).toContain("must return a Response")
  })

  test("names what keeps it from starting", async () => {
    await expect(start(echo, { PORT: "http" })).rejects.toThrow("PORT must be a number")
    await expect(start(echo, { ORIGIN: "example.com" })).rejects.toThrow("ORIGIN must be like")
    await expect(start(echo, { PORT: new URL(await start(echo)).port })).rejects.toThrow("in use")
    expect(() => handlerOf({ app: echo }, "server.ts")).toThrow("The default export of server.ts")
  })
})
