import { getRequestListener } from "@hono/node-server"
import { createHandler } from "dotwire/render"
import { build } from "esbuild"
import type { Browser } from "playwright-core"
import { afterAll, beforeAll, describe, expect, test } from "vitest"
import { chromiumPath, launchBrowser } from "../support/browser.js"
import { root } from "../support/processes.js"
import { serve } from "../support/server.js"
import { app } from "./components/app.js"
import { openTab } from "./web/site.js"

declare const dot: any, router: any, served: Element[], failures: unknown[]

// React's development build is the one that warns.
const bundle = build({
  entryPoints: [`${import.meta.dirname}/components/browser.ts`],
  alias: { "dotwire/react/island": `${root}/composers/state/react/island/browser.ts` },
  bundle: true,
  splitting: true,
  format: "esm",
  outdir: "/",
  tsconfig: `${root}/test/tsconfig.json`,
  write: false,
})

describe.skipIf(!chromiumPath)("components in Chromium", () => {
  let browser: Browser
  beforeAll(async () => void (browser = await launchBrowser()))
  afterAll(() => browser.close())

  async function open(path: string) {
    const { outputFiles } = await bundle
    const reported = []
    const scripts: string[] = []
    const handler = createHandler((dot) => app(dot), {
      head: [<link rel="icon" href="data:," />, <script type="module" src="/browser.js" />],
      stream: ({ url }) => url.endsWith("?stream"),
      onError: (error) => reported.push(error),
    })
    const answer = (request: Request) => {
      const file = outputFiles.find(({ path }) => path === new URL(request.url).pathname)
      if (!file) return handler(request)
      scripts.push(file.text)
      return new Response(file.text, { headers: { "content-type": "text/javascript" } })
    }
    const { url } = await serve(getRequestListener(answer, { overrideGlobalObjects: false }))
    const tab = await openTab(browser)
    const html = await (await tab.page.goto(url + path)).text()
    await tab.hydrated()

    const set = (key: string, value: unknown) =>
      tab.page.evaluate(([key, value]) => dot.settle(() => dot.set(key, value)), [key, value])
    const isAdopted = () => tab.page.evaluate(() => served.every((node) => node.isConnected))
    return { ...tab, url, html, reported, scripts, set, isAdopted }
  }

  test("each dropdown keeps its state in a list that turns, and flatpickr is made once", async () => {
    const { page, html, scripts, seen, set } = await open("/")
    await page.click("#b button")
    await set("names", ["b", "c", "a"])
    expect(await page.locator("li p").allTextContents()).toEqual(["b is open", "", ""])
    expect(html).toContain(`aria-controls="${await page.getAttribute("#a p", "id")}">a<`)
    expect(await page.getAttribute("main > input", "class")).toBe("b flatpickr-input")
    expect(scripts.some((text) => text.includes("react.transitional.element"))).toBe(false)

    expect(await page.locator(".flatpickr-calendar").count()).toBe(1)
    await page.click("a")
    await page.locator("output").first().waitFor()
    expect(await page.evaluate(() => dot.get("log"))).toEqual(["made", "destroyed"])
    expect([await page.locator(".flatpickr-calendar").count(), seen.errors]).toEqual([0, []])
  })

  test("an island hydrates without a warning, follows the store and its props, and unmounts", async () => {
    const { page, html, scripts, seen, set, isAdopted } = await open("/islands")
    expect(html).toContain("<output>1 pears</output>")
    await page.locator(".ready").first().click()
    await page.locator("body > div [role=dialog]").waitFor()
    await set("count", 2)
    await set("unit", "plums")
    const texts = () => page.locator("output").allTextContents()
    await expect.poll(texts).toEqual(["2 plums", "2 others", "2 plums"])

    const ids = await page.$$eval("main button", (all) => all.map(({ id }) => id))
    expect([new Set(ids).size, await isAdopted()]).toEqual([2, true])
    expect(scripts.some((text) => text.includes("renderToStaticMarkup"))).toBe(false)

    await page.evaluate(() => router.navigate("/"))
    expect([await texts(), await page.evaluate(() => dot.get("unmounted"))]).toEqual([[], true])
    expect(seen.errors).toEqual([])
  })

  test("a boundary gives one page on the server, in a stream and in the browser", async () => {
    const { page, url, html, reported, hydrated, set, isAdopted } = await open("/chart")
    const expected = /<main>(.*)<\/main>/.exec(html)[1]
    expect([expected.includes("Retry"), reported.length]).toEqual([true, 1])
    expect(await page.innerHTML("main")).toBe(expected)

    await page.goto(`${url}/chart?stream`)
    await hydrated()
    expect([await page.innerHTML("main"), await isAdopted()]).toEqual([expected, true])
    expect([reported.length, await page.evaluate(() => failures.length)]).toEqual([2, 1])

    await set("chart", { title: "Sales" })
    await page.click("#retry")
    expect(await page.textContent("#chart")).toBe("Sales")
  })
})
