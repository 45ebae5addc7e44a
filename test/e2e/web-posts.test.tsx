// What a navigation does when the network is slow or fails, and with answers that are no page.
import { redirect } from "dotwire/controller"
import type { Browser } from "playwright-core"
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest"
import { deferred } from "../support/async.js"
import { chromiumPath, launchBrowser } from "../support/browser.js"
import { openTab, startSite } from "./web/site.js"

declare const dot: any, router: any
const eventually = (check: () => unknown) => vi.waitFor(check, { timeout: 20_000 })

describe.skipIf(!chromiumPath)("navigations in Chromium", () => {
  let browser: Browser
  beforeAll(async () => void (browser = await launchBrowser()))
  afterAll(() => browser.close())

  async function open(options = {}, prepare = (_page): unknown => undefined) {
    const [site, tab] = await Promise.all([startSite(options), openTab(browser)])

    await prepare(tab.page)
    await tab.page.goto(site.url)
    await tab.hydrated()
    const posts = () => site.requests.filter((line) => line.startsWith("POST"))
    return { ...site, ...tab, posts }
  }

  test("offline, a post keeps its draft", async () => {
    const { page, seen, notes } = await open()
    await page.context().setOffline(true)
    await page.fill("#text", "Buy milk")
    await page.click("#add")
    await eventually(() => expect(seen.errors.join()).toMatch(/No answer came/))
    expect([await page.inputValue("#text"), seen.loads]).toEqual(["Buy milk", 1])

    await page.context().setOffline(false)
    await page.click("#add")
    await page.waitForSelector("#notes li")
    expect(notes).toEqual(["Buy milk"])
  })

  test("a post may redirect to another origin, and answer with a file", async () => {
    const setup = (dot) => {
      dot.controller("pay", { route: "/pay", method: "POST" }, (_prop, { url }) =>
        redirect(`http://localhost:${url.port}/long`),
      )
      dot.controller("export", { route: "/export", method: "POST" }, () => {
        const headers = { "content-disposition": 'attachment; filename="all.csv"' }
        return new Response("a,b", { headers })
      })
    }
    const { page, posts } = await open({ setup })
    const post = async (action: string) => {
      await page.$eval("#add", (add, action) => add.setAttribute("formaction", action), action)
      await page.click("#add")
    }

    const [download] = await Promise.all([page.waitForEvent("download"), post("/export")])
    const text = (await (await download.createReadStream()).toArray()).join("")
    expect([download.suggestedFilename(), text]).toEqual(["all.csv", "a,b"])
    await post("/pay")
    await page.waitForURL("http://localhost:*/long")
    expect(posts()).toEqual(["POST /export", "POST /pay"])
  })

  test("a post that a 307 sends to another origin arrives there with its fields", async () => {
    const setup = (dot) => {
      dot.controller("pay", { route: "/pay", method: "POST" }, (_prop, { url }) =>
        redirect(`http://localhost:${url.port}/notes`, 307),
      )
    }
    const { page, notes, posts } = await open({ setup })
    await page.$eval("#add", (add) => add.setAttribute("formaction", "/pay"))
    await page.fill("#text", "Buy milk")
    await page.click("#add")
    await page.waitForURL("http://localhost:*/")
    expect([notes, posts()]).toEqual([["Buy milk"], ["POST /pay", "POST /notes"]])
  })

  test.for([
    ["in its view, the last page stays", false],
    ["deep inside a component, the page is hidden", true],
  ])("until a style sheet has come that is named %s", async ([, isDeep]) => {
    const gate = deferred()
    const { page, heading } = await open({}, (page) =>
      page.route("**/red.css", (route) =>
        gate.promise.then(() => route.fulfill({ contentType: "text/css", body: "h1{color:red}" })),
      ),
    )
    const asked = page.waitForRequest("**/red.css")
    await page.evaluate((isDeep) => {
      const { el } = dot
      const Sheet = () => el("head", null, el("link", { rel: "stylesheet", href: "/red.css" }))
      dot.view("red", () => [el("h1", null, "Red"), isDeep ? el("p", null, el(Sheet)) : el(Sheet)])
      dot.controller("redPage", { route: "/red" }, () => dot.red())
      void router.navigate("/red")
    }, isDeep)
    const look = () =>
      page.$eval("h1", (h1) => [
        h1.textContent,
        getComputedStyle(h1).color,
        getComputedStyle(document.documentElement).opacity,
      ])

    await asked
    expect(await look()).toEqual(
      isDeep ? ["Red", "rgb(0, 0, 0)", "0"] : ["Home", "rgb(0, 0, 0)", "1"],
    )
    gate.resolve()
    await heading("Red")
    await page.waitForFunction(() => !dot.state.events.size)
    expect(await look()).toEqual(["Red", "rgb(255, 0, 0)", "1"])
    expect(await page.locator("link[rel=stylesheet]").count()).toBe(1)
  })

  test("back reaches a position, and a link a fragment, that only late data brings", async () => {
    const { page } = await open()
    await page.evaluate(() => {
      const { el } = dot
      const lines = el("pre", null, "line\n".repeat(300))
      dot.view("late", () => dot.get("isLate") && [lines, el("p", { id: "far" }, "Far"), lines])
      dot.controller("latePage", { route: "/late" }, () => dot.late())
    })
    const fill = async () => {
      await page.evaluate(() => dot.set("isLate", true))
      await page.waitForFunction(() => scrollY > 1000)
    }

    await page.evaluate(() => router.navigate("/late#far"))
    await fill()
    expect(await page.locator("#far:target").count()).toBe(1)
    await page.evaluate(async () => {
      scrollTo(0, 1234)
      await router.navigate("/")
      await dot.set("isLate", false)
    })
    await page.goBack()
    await page.waitForFunction(() => !document.querySelector("h1") && !dot.state.events.size)
    await fill()
    expect(await page.evaluate(() => scrollY)).toBe(1234)
  })
})
