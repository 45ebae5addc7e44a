import { readFileSync } from "node:fs"
import { createRequire } from "node:module"
import type { Browser, BrowserContextOptions, Page, Route } from "playwright-core"
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest"
import { board, folderWith, spawnDemo, startDemo } from "../apps/support.js"
import { bundleForBrowser, chromiumPath, launchBrowser } from "../support/browser.js"

const HOSTILE = `</script><img src=x onerror="window.ran=1"> & "quotes" <!-- ${"W".repeat(120)}`

let browser: Browser

const start = () =>
  startDemo({
    folder: folderWith({
      a: { title: "Buy tea", notes: "\nGreen,\n\nloose" },
      b: { title: "Pack" },
      c: { title: HOSTILE, notes: `</textarea>${HOSTILE}` },
      d: { title: "Rest", column: "done" },
    }),
  })

const manyTasks = (count: number) =>
  folderWith(Object.fromEntries(Array.from({ length: count }, (_, index) => [`t${index}`, {}])))

/** Opens a tab, and notes its errors and requests. */
async function newTab(options: BrowserContextOptions = {}) {
  const context = await browser.newContext(options)
  onTestFinished(() => context.close())
  const page = await context.newPage()
  const errors: string[] = []
  const requests: string[] = []

  page.on("pageerror", (error) => errors.push(String(error)))
  page.on("console", (line) => /error|warning/.test(line.type()) && errors.push(line.text()))
  page.on("request", (request) =>
    requests.push(`${request.resourceType()} ${new URL(request.url()).pathname}`),
  )
  const made = (pattern: RegExp) => requests.filter((request) => pattern.test(request))
  return { page, errors, made }
}

const isLive = (page: Page) => page.waitForSelector("[data-state=live]")

async function open(url: string, options: BrowserContextOptions = {}) {
  const tab = await newTab(options)
  await tab.page.goto(url)
  if (options.javaScriptEnabled !== false) await isLive(tab.page)
  return tab
}

/** Opens a page whose script waits until `hydrate` is called. */
async function openUnhydrated(url: string) {
  const tab = await newTab()
  let release!: () => void
  const released = new Promise<void>((resolve) => (release = resolve))
  await tab.page.route("**/main-*.js", (route) => released.then(() => route.continue()))
  const response = await tab.page.goto(url, { waitUntil: "commit" })
  await tab.page.waitForSelector("script[data-dotwire]", { state: "attached" })
  return { ...tab, response: response!, hydrate: () => (release(), isLive(tab.page)) }
}

const soon = <Value>(read: () => Promise<Value> | Value) => expect.poll(read, { timeout: 20_000 })

/** Gives the ids of the cards, with a bar between columns. */
const layoutOf = (page: Page) =>
  page.$$eval(".column", (columns) =>
    columns
      .map((column) => [...column.querySelectorAll<HTMLElement>(".card")])
      .map((cards) => cards.map((card) => card.dataset.task).join(""))
      .join("|"),
  )

const focusOf = (page: Page) =>
  page.evaluate(() => document.activeElement!.id || document.activeElement!.localName)

describe.skipIf(!chromiumPath)("the demo in Chromium", () => {
  beforeAll(async () => void (browser = await launchBrowser()))
  afterAll(() => browser.close())

  describe("hydration", () => {
    it.each(["/", "/?q=tea", "/tasks/a", "/tasks/c", "/progress"])(
      "adopts every node of %s, with no error and no second fetch, under a strict policy",
      async (path) => {
        const { page, errors, made, response, hydrate } = await openUnhydrated(
          (await start()).url + path,
        )
        await page.evaluate(() => {
          const removed: string[] = ((window as any).removed = [])
          new MutationObserver((records) => {
            for (const record of records)
              removed.push(...[...record.removedNodes].map((node) => node.nodeName))
          }).observe(document.body, { childList: true, subtree: true })
        })
        await hydrate()

        // The one node that goes is the embedded state.
        expect(await page.evaluate("removed")).toEqual(["SCRIPT"])
        expect(await page.evaluate("window.ran")).toBeUndefined()
        expect(errors).toEqual([])
        expect(made(/^(fetch|document)/)).toHaveLength(1)
        expect(response.headers()["content-security-policy"]).toMatch(
          /^default-src 'self';(?!.*unsafe)/,
        )
      },
    )

    it("keeps text that was typed before it", async () => {
      const { page, hydrate } = await openUnhydrated((await start()).url)
      await page.fill("#search", "tea")
      await page.fill("#add-doing", "Half a tho")
      await hydrate()
      await page.keyboard.type("ught")

      expect(await page.inputValue("#search")).toBe("tea")
      expect(await page.inputValue("#add-doing")).toBe("Half a thought")
    })

    it("requests the lazy chunk only on first use", async () => {
      const { page, made } = await open((await start()).url)
      expect(made(/progress/)).toEqual([])

      for (const name of ["Progress", "Board", "Progress"]) {
        await page.getByRole("link", { name, exact: true }).click()
        await page.getByRole("heading", { name, exact: true }).waitFor()
      }
      expect(made(/progress/)).toEqual([expect.stringMatching(/^script \/assets\/progress-page-/)])
    })

    it("redraws one view when one task of 1,000 changes", async () => {
      const demo = await startDemo({ folder: manyTasks(1000) })
      const body = await bundleForBrowser(`
        import createDot from "dotwire"
        import { view } from "dotwire/view"
        import { startBrowser } from "./apps/ssr-demo/src/browser/start.ts"
        const dot = createDot().add(view)
        const define = dot.view
        window.drawn = []
        dot.view = (name, draw) =>
          define(name, (prop, ...rest) => (drawn.push([name, ...prop].join()), draw(prop, ...rest)))
        await startBrowser(dot)`)
      const { page } = await newTab()
      await page.route("**/main-*.js", (route) =>
        route.fulfill({ body, contentType: "text/javascript" }),
      )
      await page.goto(demo.url)
      await isLive(page)
      const takeDrawn = () => page.evaluate<string[]>("drawn.splice(0)")
      expect((await takeDrawn()).filter((name) => name.startsWith("card"))).toHaveLength(1000)

      await demo.api("PATCH", "/tasks/t500", { title: "From the API" })
      await page.getByText("From the API").waitFor()
      expect(await takeDrawn()).toEqual(["card,t500"])

      await board(demo.folder, "done", "t7")
      await page.waitForSelector("[data-column=done] [data-task=t7]")
      expect(new Set(await takeDrawn())).toEqual(new Set(["column", "card,t7"]))
    })
  })

  describe.each([true, false])("with JavaScript %s", (javaScriptEnabled) => {
    it("searches, adds, edits, moves and deletes, and keeps the theme", async () => {
      const demo = await start()
      const { page, errors, made } = await open(demo.url, { javaScriptEnabled })
      const click = (name: string) => page.getByRole("button", { name }).click()

      await page.fill("#search", "green")
      await page.press("#search", "Enter")
      await page.waitForURL("**/?q=green")
      await soon(() => layoutOf(page)).toBe("a||")
      await page.click("#to-board")
      await soon(() => layoutOf(page)).toBe("abc||d")

      await click("Move right: Buy tea")
      await soon(() => layoutOf(page)).toBe("bc|a|d")
      await click("Move down: Pack")
      await soon(() => layoutOf(page)).toBe("cb|a|d")

      await page.fill("#add-doing", "Fresh")
      await page.press("#add-doing", "Enter")
      await page.getByRole("link", { name: "Fresh" }).click()
      await page.fill("#title", "Stale")
      await page.getByLabel("Done").check()
      await click("Save")
      await page.locator("[data-column=done]").getByRole("link", { name: "Stale" }).click()

      await click("Dark theme")
      await page.waitForSelector("html[data-theme=dark]")
      await page.getByText("Delete this task").click()
      await click("Delete for good")
      await soon(() => layoutOf(page)).toBe("cb|a|d")

      expect(errors).toEqual([])
      expect(made(/^document/).length === 1).toBe(javaScriptEnabled)
      expect(await (await page.reload())!.text()).toContain('data-theme="dark"')
    })

    it("shows a refusal beside its field, and keeps what was typed", async () => {
      const { page } = await open((await start()).url, { javaScriptEnabled })
      await page.fill("#add-doing", "x".repeat(201))
      await page.press("#add-doing", "Enter")
      expect(await page.textContent("#add-doing-error")).toBe("Keep the title to 200 characters")
      expect(await page.inputValue("#add-doing")).toHaveLength(201)
      expect(await page.locator(".error").count()).toBe(1)

      await page.fill("#add-doing", "Short")
      await page.press("#add-doing", "Enter")
      await page.getByRole("link", { name: "Short" }).waitFor()
      await soon(() => page.inputValue("#add-doing")).toBe("")
      expect(await page.locator(".error").count()).toBe(0)

      await page.getByRole("link", { name: "Pack" }).click()
      await page.fill("#title", "")
      await page.fill("#notes", "Kept")
      await page.getByRole("button", { name: "Save" }).click()
      expect(await page.textContent("#title + .error")).toBe("Give the task a title")
      expect(await page.inputValue("#notes")).toBe("Kept")
      if (javaScriptEnabled) expect(await focusOf(page)).toBe("title")
    })
  })

  describe("navigation", () => {
    it("keeps scroll and focus across back and forward", async () => {
      const { page, made } = await open((await startDemo({ folder: manyTasks(40) })).url)
      const link = page.getByRole("link", { name: "t30" })
      await link.scrollIntoViewIfNeeded()
      const scrolled = await page.evaluate<number>("scrollY")
      const where = async () => [
        await page.title(),
        await page.evaluate("scrollY"),
        await focusOf(page),
      ]
      expect(scrolled).toBeGreaterThan(1000)

      await link.click()
      await soon(where).toEqual(["t30 · Board", 0, "h1"])
      await page.goBack()
      await soon(where).toEqual(["Board", scrolled, "task.t30"])
      await page.goForward()
      await soon(where).toEqual(["t30 · Board", 0, "h1"])
      expect(made(/^(document|fetch)/)).toHaveLength(1)
    })

    it("lets the later of two navigations win", async () => {
      const { page } = await open((await start()).url)
      const held = new Promise<() => Promise<void>>((resolve) =>
        page.route("**/progress-page-*", (route) => resolve(() => route.continue())),
      )
      await page.click("#to-progress")
      const release = await held
      await page.getByRole("link", { name: "Pack" }).click()
      await page.waitForURL("**/tasks/b")

      const [chunk] = await Promise.all([page.waitForResponse(/progress-page/), release()])
      await page.evaluate(`import("${chunk.url()}").then(() => new Promise(requestAnimationFrame))`)
      expect([page.url(), await page.textContent("h1")]).toEqual([
        expect.stringMatching(/b$/),
        "Pack",
      ])
    })

    it("leaves a modified click to the browser", async () => {
      const { page } = await open((await start()).url)
      const [opened] = await Promise.all([
        page.context().waitForEvent("page"),
        page.getByRole("link", { name: "Pack" }).click({ modifiers: ["ControlOrMeta"] }),
      ])
      await opened.waitForURL("**/tasks/b")
      expect(await page.title()).toBe("Board")
    })

    it("leaves a link to another origin to the browser", async () => {
      const { url } = await start()
      const { page, made } = await open(url)
      const href = `${url.replace("127.0.0.1", "localhost")}/progress`
      await page.$eval("#to-progress", (link, href) => link.setAttribute("href", href), href)
      await page.click("#to-progress")
      await page.waitForURL(href)
      expect(made(/^document/)).toEqual(["document /", "document /progress"])
    })

    it("filters while one types, and stays in the field after adding", async () => {
      const { page } = await open((await start()).url)
      await page.locator("#search").pressSequentially("pac")
      await soon(() => layoutOf(page)).toBe("b||")

      await page.fill("#add-done", "One")
      await page.keyboard.press("Enter")
      await page.getByRole("link", { name: "One", exact: true }).waitFor()
      await soon(() => page.inputValue("#add-done")).toBe("")
      expect([await focusOf(page), await page.inputValue("#search")]).toEqual(["add-done", ""])
    })
  })

  describe("a post", () => {
    it("shows that it is pending, and when it fails, says so and keeps the draft", async () => {
      const demo = await start()
      const { page, made } = await open(`${demo.url}/tasks/b`)
      const bar = await page.$(".bar")
      const held: Route[] = []
      await page.route("**/api/**", (route) =>
        route.request().method() === "GET" ? route.continue() : void held.push(route),
      )
      const take = async () => {
        await soon(() => held.length).toBe(1)
        return held.pop()!
      }

      await page.fill("#notes", "A long draft")
      await page.dblclick(".edit button")
      await page.getByRole("button", { name: "Saving…" }).waitFor()
      await (await take()).fulfill({ status: 500 })
      expect(await page.textContent(".problem")).toContain("That did not work")
      expect(await page.inputValue("#notes")).toBe("A long draft")
      expect(made(/api\/tasks\/b/)).toHaveLength(1)

      await page.getByRole("button", { name: "Save", exact: true }).click()
      await (await take()).continue()
      await page.fill("#add-doing", "Next")
      await page.keyboard.press("Enter")
      expect(await page.textContent("[data-column=doing] .pending")).toBe("Adding…")
      await (await take()).continue()
      await page.getByRole("link", { name: "Next" }).waitFor()
      await soon(() => page.locator(".pending, .problem").count()).toBe(0)
      expect(await bar!.evaluate(({ isConnected }) => isConnected)).toBe(true)
    })
  })

  describe("a card", () => {
    it("moves by drag, to an empty column or ahead of another", async () => {
      const demo = await start()
      const { page, errors } = await open(demo.url)
      const drag = (id: string, to: string, y: number) =>
        page.dragAndDrop(`[data-task=${id}]`, to, {
          sourcePosition: { x: 8, y: 8 },
          targetPosition: { x: 40, y },
        })

      await drag("a", "[data-column=doing]", 100)
      await soon(() => layoutOf(page)).toBe("bc|a|d")
      await drag("c", "[data-task=d]", 5)
      await soon(() => layoutOf(page)).toBe("b|a|cd")
      await drag("d", "[data-task=c]", 5)
      await soon(() => layoutOf(page)).toBe("b|a|dc")
      await drag("b", "h1", 5)

      await soon(() => page.locator(".held, .target").count()).toBe(0)
      await page.reload()
      expect([await layoutOf(page), errors]).toEqual(["b|a|dc", []])
    })

    it("moves by keyboard, keeps the focus, and says where it is", async () => {
      const { page } = await open((await start()).url)
      await page.getByRole("link", { name: "Buy tea" }).focus()
      for (const key of ["Down", "Right", "Right", "Up"])
        await page.keyboard.press(`Shift+Arrow${key}`)
      await soon(() => layoutOf(page)).toBe("bc||ad")
      await soon(() => page.textContent(".unseen")).toBe("Buy tea is now number 1 in Done")
      expect(await focusOf(page)).toBe("task.a")

      await page.keyboard.press("Tab")
      await page.keyboard.press("Enter")
      await soon(() => layoutOf(page)).toBe("bc|a|d")
      expect(await focusOf(page)).toBe("left.a")
    })
  })

  describe("live updates", () => {
    it("bring a task from another tab or the command line, also after a restart", async () => {
      const first = await spawnDemo()
      const pages = [(await open(first.url)).page, (await open(first.url)).page]
      const seenInAll = (name: string) =>
        Promise.all(pages.map((page) => page.getByRole("link", { name }).waitFor()))

      await pages[1].fill("#add-done", "Still typing")
      await pages[0].fill("#add-todo", "From a tab")
      await pages[0].keyboard.press("Enter")
      await seenInAll("From a tab")
      await board(first.folder, "add", "From a shell")
      await seenInAll("From a shell")

      await first.stop()
      await pages[0].getByText("Offline").waitFor()
      await board(first.folder, "add", "While it was down")
      await board(first.folder, "delete", "start")
      await spawnDemo(first.folder, { PORT: new URL(first.url).port })
      await seenInAll("While it was down")
      await board(first.folder, "add", "After the restart")
      await seenInAll("After the restart")

      expect(await pages[0].locator("[data-task=start]").count()).toBe(0)
      expect(await pages[1].inputValue("#add-done")).toBe("Still typing")
    })

    it("leave what is being edited alone, and tell when the task is gone", async () => {
      const demo = await start()
      const { page } = await open(`${demo.url}/tasks/b`)
      await page.fill("#notes", "Mine")
      await demo.api("PATCH", "/tasks/b", { title: "Renamed", notes: "Theirs", column: "done" })

      await soon(() => page.inputValue("#title")).toBe("Renamed")
      expect(await page.inputValue("#notes")).toBe("Mine")
      expect(await page.getByLabel("Done").isChecked()).toBe(true)
      await demo.api("DELETE", "/tasks/b")
      await page.getByRole("heading", { name: "Not found" }).waitFor()
    })

    it("give way to a notice while the server is down, and lose no text", async () => {
      const demo = await start()
      const { page } = await open(demo.url)
      await demo.close()
      await page.getByText("Offline").waitFor()
      await page.getByRole("link", { name: "Pack" }).click()
      await page.getByRole("link", { name: "Cancel" }).click()
      await page.fill("#add-todo", "Patience")
      await page.keyboard.press("Enter")
      expect(await page.textContent(".problem")).toContain("cannot be reached")

      await startDemo({ folder: demo.folder, port: Number(new URL(demo.url).port) })
      await isLive(page)
      await page.keyboard.press("Enter")
      await page.getByRole("link", { name: "Patience" }).waitFor()
      expect(await page.locator(".problem").count()).toBe(0)
    })
  })

  it.each([
    ["light", 1280],
    ["dark", 340],
  ] as const)(
    "has no axe-core violation, and no overflow, in %s at %i pixels",
    { timeout: 180_000 },
    async (colorScheme, width) => {
      const axe = readFileSync(
        createRequire(import.meta.url).resolve("axe-core/axe.min.js"),
        "utf8",
      )
      const demo = await startDemo({
        folder: (await start()).folder,
        extendPage(_dot, { url }) {
          if (url.pathname === "/failing") throw new Error("Planned")
        },
      })
      const { page } = await newTab({ colorScheme, viewport: { width, height: 800 } })

      const check = async () => {
        await page.evaluate(axe)
        const found = await page.evaluate(
          "axe.run().then(({ violations }) => violations.map(({ id, nodes }) => [id, nodes[0].html]))",
        )
        const overflow = await page.evaluate("document.documentElement.scrollWidth - innerWidth")
        expect([found, overflow], page.url()).toEqual([[], 0])
      }

      for (const path of ["/failing", "/nowhere", "/progress", "/tasks/c", "/"]) {
        await page.goto(demo.url + path)
        if (path !== "/failing") await isLive(page)
        await check()

        if (path === "/tasks/c") {
          await page.getByText("Delete this task").click()
          await page.fill("#title", "")
          await page.press("#title", "Enter")
        } else if (path === "/") await page.press("#add-todo", "Enter")
        else continue
        await page.waitForSelector(".error")
        await check()
      }
    },
  )
})
