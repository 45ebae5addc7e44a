import type { Browser } from "playwright-core"
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest"
import { deferred } from "../support/async.js"
import { chromiumPath, launchBrowser } from "../support/browser.js"
import { openTab, startSite } from "./web/site.js"

declare const dot: any, router: any
const eventually = (check: () => unknown) => vi.waitFor(check, { timeout: 20_000 })

describe.skipIf(!chromiumPath)("a rendered app in Chromium", () => {
  let browser: Browser
  beforeAll(async () => void (browser = await launchBrowser()))
  afterAll(() => browser.close())

  async function open(path = "/") {
    const [site, tab] = await Promise.all([startSite(), openTab(browser)])
    await tab.page.goto(site.url + path)
    await tab.hydrated()
    return { ...site, ...tab }
  }

  test("hydrates with no node replaced, and keeps what was entered before", async () => {
    const [site, { page, seen, hydrated, focused }] = await Promise.all([
      startSite(),
      openTab(browser),
    ])
    const script = deferred()
    site.gates["/browser.js"] = script.promise
    await page.goto(site.url, { waitUntil: "commit" })
    await page.selectOption("#choice", "a")
    await page.fill("#b", "typed early")
    const removed = await page.evaluateHandle(() => {
      const names = []
      new MutationObserver((records) => {
        for (const record of records)
          names.push(...[...record.removedNodes].map((node) => node.nodeName))
      }).observe(document, { childList: true, subtree: true })
      return names
    })
    script.resolve()
    await hydrated()

    expect(await removed.jsonValue()).toEqual(["SCRIPT"])
    expect([await page.inputValue("#b"), await focused()]).toEqual(["typed early", "b"])
    expect(await page.inputValue("#choice")).toBe("a")
    await page.click("#count")
    expect(await page.textContent("#count")).toBe("Count 1")
    expect(seen.errors).toEqual([])
  })

  test("does not load the first page's data again", async () => {
    const { page, requests } = await open("/items/fast")
    expect(await page.textContent("main")).toContain("data of fast")
    expect(requests.filter((line) => line.includes("/api/"))).toEqual(["GET /api/fast"])
  })

  test("a controller that has to run again repeats no fetch, until the next visit", async () => {
    const { page, requests } = await open("/fetched")
    const fetches = () => requests.filter((line) => line.includes("/api/")).length
    await page.click("#count")
    expect([await page.textContent("body"), fetches()]).toEqual(["data of onceCount 1", 1])
    await page.evaluate(() => router.navigate("/fetched"))
    expect(fetches()).toBe(2)
  })

  test("keeps text, focus and caret while a field's view redraws and its list turns", async () => {
    const { page, focused } = await open()
    await page.fill("#c", "hello")
    await page.keyboard.press("ArrowLeft")
    for (const order of ["cab", "bac", "acb", "bca", "cba"]) {
      await page.evaluate((order) => dot.set("order", [...order]), order)
      await page.keyboard.type("-")
      expect(await page.$$eval("div > input", (all) => all.map(({ id }) => id).join(""))).toBe(
        order,
      )
    }
    expect([await page.inputValue("#c"), await focused()]).toEqual(["hell-----o", "c"])
  })

  test("the title and the attributes of <html> follow the store and the page", async () => {
    const { page, heading } = await open()
    await page.evaluate(() => dot.set("theme", "dark"))
    await page.click("#to-long")
    await heading("Long")
    expect(await page.title()).toBe("Long")
    expect(await page.getAttribute("html", "data-theme")).toBe("dark")
    expect(await page.getAttribute("html", "lang")).toBe("en")
  })

  test("links, back and forward keep scroll and focus, without a reload", async () => {
    const { page, seen, heading, focused, url } = await open("/long")
    const scroll = () => page.evaluate(() => Math.round(scrollY))
    await page.click("#to-end")
    await eventually(async () => expect(await scroll()).toBeGreaterThan(1000))
    const atEnd = await scroll()

    await page.click("#end")
    await heading("Item fast")
    expect([page.url(), await scroll(), await focused()]).toEqual([`${url}/items/fast`, 0, "h1"])

    await page.goBack()
    await heading("Long")
    expect([await scroll(), await focused()]).toEqual([atEnd, "end"])
    await page.goBack()
    await eventually(async () => expect(await scroll()).toBe(0))
    await page.goForward()
    await eventually(async () => expect(await scroll()).toBe(atEnd))
    await page.goForward()
    await heading("Item fast")
    expect(seen).toEqual({ errors: [], loads: 1 })
  })

  test("navigate with stay keeps scroll and focus; without it, the page starts anew", async () => {
    const { page, focused, url } = await open("/long")
    const scroll = () => page.evaluate(() => Math.round(scrollY))
    await page.focus("#end")
    await eventually(async () => expect(await scroll()).toBeGreaterThan(1000))
    const atEnd = await scroll()

    await page.evaluate(() => router.navigate("/long?q=a", { stay: true, replace: true }))
    expect([page.url(), await scroll(), await focused()]).toEqual([`${url}/long?q=a`, atEnd, "end"])
    await page.evaluate(() => router.navigate("/long?q=b"))
    expect([await scroll(), await focused()]).toEqual([0, "h1"])
    await expect(page.evaluate(() => router.navigate("/", { stya: true }))).rejects.toThrow("stya")
  })

  test("of two racing navigations the later wins", async () => {
    const { page, gates, heading, url } = await open()
    const slow = deferred()
    gates["/api/slow"] = slow.promise
    await page.click("#to-slow")
    await page.click("#to-fast")
    await heading("Item fast")
    slow.resolve()
    await page.waitForFunction(() => dot.get("items.slow") && !dot.state.events.size)
    expect([await page.textContent("h1"), page.url()]).toEqual(["Item fast", `${url}/items/fast`])
  })

  test("a form of the server's shows its errors, then redirects, without a reload", async () => {
    const { page, seen, notes, focused, url } = await open()
    await page.fill("#text", "no")
    await page.click("#add")
    await page.waitForSelector("#error")
    expect([page.url(), await page.inputValue("#text"), await focused()]).toEqual([
      `${url}/`,
      "no",
      "text",
    ])

    await page.fill("#text", "Buy milk")
    await page.keyboard.press("Enter")
    await page.waitForSelector("#notes li")
    expect(notes).toEqual(["Buy milk"])
    expect([await page.inputValue("#text"), await focused()]).toEqual(["", "text"])
    expect([await page.locator("#error").count(), seen.loads]).toEqual([0, 1])
  })

  test("a search form changes the address and keeps the focus", async () => {
    const { page, seen, focused, url } = await open()
    await page.fill("#search", "a&b")
    await page.keyboard.press("Enter")
    await page.waitForURL(`${url}/?q=a%26b`)
    expect([await page.inputValue("#search"), await focused(), seen.loads]).toEqual([
      "a&b",
      "search",
      1,
    ])
  })

  test("follows a redirect, and asks the server for a page that only it can load", async () => {
    const { page, seen, heading, url } = await open()
    await page.click("#to-moved")
    await heading("Item fast")
    expect(page.url()).toBe(`${url}/items/fast`)
    await page.click("#to-secret")
    await heading("Item secret")
    expect(await page.textContent("main")).toContain("from the server")
    expect(seen).toEqual({ errors: [], loads: 1 })
  })

  test.for([
    ["#to-native", "Long"],
    ["#to-nowhere", "Not found"],
    ["#to-file", "plain text"],
  ])("%s is a full load", async ([link, text]) => {
    const { page, seen } = await open()
    await Promise.all([page.waitForEvent("load"), page.click(link)])
    expect(await page.locator("h1, body > pre").textContent()).toBe(text)
    expect(seen.loads).toBe(2)
  })

  test("a modified click is left to the browser", async () => {
    const { page, url } = await open()
    const [tab] = await Promise.all([
      page.context().waitForEvent("page"),
      page.click("#to-long", { modifiers: ["Control"] }),
    ])
    await tab.waitForURL(`${url}/long`)
    expect(await page.textContent("h1")).toBe("Home")
  })

  test("a lazy chunk is requested when it is first used, and its page hydrates", async () => {
    const { page, requests, heading, hydrated, seen } = await open()
    const chunks = () => requests.filter((line) => line.includes("/lazy-"))
    expect(chunks()).toEqual([])
    await page.click("#to-lazy")
    await heading("Loaded late")
    expect(chunks()).toHaveLength(1)

    await page.reload()
    await hydrated()
    await page.click("#count")
    expect([await page.textContent("#count"), seen.errors]).toEqual(["Count 1", []])
  })

  test("links and forms work with JavaScript off", async () => {
    const [site, { page, heading }] = await Promise.all([
      startSite(),
      openTab(browser, { javaScriptEnabled: false }),
    ])
    await page.goto(site.url)
    await page.fill("#text", "Buy milk")
    await page.click("#add")
    expect(await page.textContent("#notes li")).toBe("Buy milk")
    await page.click("#to-moved")
    await heading("Item fast")
  })
})
