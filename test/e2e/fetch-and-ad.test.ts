import createDot from "dotwire"
import { ad } from "dotwire/ad"
import { fetch } from "dotwire/fetch"
import { h } from "dotwire/el"
import { createHandler, renderToString } from "dotwire/render"
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest"
import { reply, serveApi } from "../support/api.js"
import { bundleForBrowser, chromiumPath, launchBrowser } from "../support/browser.js"

// Runs on the server and, as its own text, in the browser.
function tasks(dot, element) {
  dot.controller("tasks", { route: "/" }, async () => {
    await dot.fetch("tasks", { url: "/tasks", query: { open: true }, store: true })
    return element("main", null, dot.get("tasks").join())
  })
}

describe.skipIf(!chromiumPath)("in Chromium", () => {
  let browser
  beforeAll(async () => void (browser = await launchBrowser()))
  afterAll(() => browser?.close())

  async function open(options = {}) {
    const page = await browser.newPage(options)
    const messages = []
    page.on("console", (message) => messages.push([message.type(), message.text()]))
    page.on("pageerror", (error) => messages.push(["failure", error.message]))
    onTestFinished(() => page.close())
    return { page, messages }
  }

  test("hydration does not fetch again what the server did, and a later fetch does", async () => {
    const inside = await serveApi((call) => reply(call, ["from the server"]))
    const handler = createHandler(
      (dot) => {
        dot.add(fetch({ baseUrl: `${inside.url}/internal`, headers: { authorization: "secret" } }))
        tasks(dot, h)
      },
      { head: h("script", { type: "module", src: "/app.js" }) },
    )
    const script = await bundleForBrowser(`
      import createDot from "dotwire"
      import { controller, hydrate } from "dotwire/controller"
      import { fetch } from "dotwire/fetch"
      import { log } from "dotwire/log"
      const dot = createDot().add(controller).add(log).add(fetch({ baseUrl: "/api" }))
      dot.logLevel("fetch", "debug");
      (${tasks})(dot, dot.el)
      window.router = await hydrate(dot)`)

    const site = await serveApi(async (call) => {
      const { url, response } = call
      if (url.startsWith("/api/")) return reply(call, ["from the browser"])
      if (url === "/app.js")
        return response.setHeader("content-type", "text/javascript").end(script)
      if (url !== "/") return response.end()
      const rendered = await handler(new Request(site.url))
      response.setHeader("content-type", "text/html").end(await rendered.text())
    })
    const apiCalls = () => site.calls.map(({ url }) => url).filter((url) => url.startsWith("/api/"))

    const { page, messages } = await open()
    const html = await (await page.goto(site.url)).text()
    await page.waitForFunction("window.router")
    expect(html).not.toMatch(new RegExp(`secret|internal|${new URL(inside.url).host}`))
    expect([await page.textContent("main"), apiCalls()]).toEqual(["from the server", []])
    // The controller did run, and its fetch was logged.
    expect(messages).toEqual([["debug", expect.stringContaining('DEBUG fetch.tasks {"url"')]])

    await page.evaluate("router.navigate('/')")
    expect(await page.textContent("main")).toBe("from the browser")
    expect([apiCalls(), inside.calls.length]).toEqual([["/api/tasks?open=true"], 1])
  })

  test("an ad's space follows its size mapping, with no script", async () => {
    const { node } = createDot()
      .add(ad)
      .ad("top", {
        unit: "/1234/news",
        sizes: [[300, 250]],
        mapping: [
          {
            viewport: [1000, 600],
            sizes: [
              [970, 200],
              [728, 90],
            ],
          },
          { viewport: [500, 0], sizes: [] },
          { viewport: [1000, 0], sizes: [[728, 90], "fluid"] },
        ],
      })
    const { page } = await open({ javaScriptEnabled: false })
    await page.setContent(`<!doctype html><div style="float:left">${renderToString(node)}</div>`)

    for (const [width, height, expected] of [
      [499, 800, [300, 250]],
      [500, 800, [0, 0]],
      [999, 800, [0, 0]],
      [1000, 599, [728, 90]],
      [1000, 600, [970, 200]],
    ]) {
      await page.setViewportSize({ width, height })
      const box = await page.locator("[id='ad.top']").boundingBox()
      expect([box.width, box.height], `${width} by ${height}`).toEqual(expected)
    }
  })
})
