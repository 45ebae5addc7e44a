import type { Browser } from "playwright-core"
import { afterAll, beforeAll, describe, expect, test } from "vitest"
import { deferred } from "../support/async.js"
import { chromiumPath, launchBrowser } from "../support/browser.js"
import { HOSTILE } from "./web/app.js"
import { openTab, startSite } from "./web/site.js"

declare const dot: any, router: any

describe.skipIf(!chromiumPath)("rendering in Chromium", () => {
  let browser: Browser
  beforeAll(async () => void (browser = await launchBrowser()))
  afterAll(() => browser.close())

  test.for([
    ["plain", { list: [1, null, true] }],
    ["rich", { map: new Map([["a", 1n]]), date: new Date(5) }],
  ] as const)(
    "hostile text never runs, with no policy to stop it, and %s state arrives as it was",
    async ([, kinds]) => {
      const setup = (dot) => dot.batch(() => (dot.set("texts", HOSTILE), dot.set("kinds", kinds)))
      const [site, { page, hydrated, seen }] = await Promise.all([
        startSite({ policy: false, setup }),
        openTab(browser),
      ])
      const look = () =>
        page.evaluate(() => ({
          ran: "ran" in window,
          strays: document.querySelectorAll("img, body script, [onmouseover]").length,
          texts: [...document.querySelectorAll("section > p")].map(
            ({ textContent }) => textContent,
          ),
          fixed: [...document.querySelectorAll("p")].some((p) => p.style.position),
          title: document.title,
        }))
      const safe = { ran: false, strays: 0, texts: HOSTILE, fixed: false, title: HOSTILE.join("") }

      await page.goto(`${site.url}/hostile`)
      await hydrated()
      expect(await look()).toEqual(safe)
      // A Map cannot leave the page as it is.
      const arrived = await page.evaluate(() => {
        const { map, ...rest } = dot.get("kinds")
        return { ...rest, entries: map instanceof Map ? [...map] : undefined }
      })
      const { entries, ...rest } = arrived
      expect(entries ? { ...rest, map: new Map(entries) } : rest).toEqual(kinds)

      await page.evaluate(() => router.navigate("/long").then(() => router.navigate("/hostile")))
      expect(await look()).toEqual(safe)
      expect(seen.errors).toEqual([])

      await page.evaluate(() => dot.set("link", " java\tscript:window.ran=1"))
      await page.click("#link")
      expect([await page.getAttribute("#link", "href"), (await look()).ran]).toEqual([null, false])
    },
  )

  describe("a streamed page", () => {
    async function start(load: (dot: any, name: string) => unknown) {
      const gates = { comments: deferred(), rows: deferred() }
      const setup = (dot) => {
        dot.any("loadComments", () => gates.comments.promise.then(() => load(dot, "comments")))
        dot.any("loadRows", () => gates.rows.promise.then(() => load(dot, "rows")))
      }
      const stream = (request) => request.url.endsWith("?stream")
      const [site, tab] = await Promise.all([
        startSite({ setup, stream, timeout: 50_000 }),
        openTab(browser),
      ])
      const { page, hydrated } = tab
      const read = () =>
        hydrated().then(() => page.evaluate(() => [document.title, document.body.innerHTML]))

      await page.goto(`${site.url}/slow?stream`, { waitUntil: "commit" })
      await page.getByText("No rows yet").waitFor()
      return { ...site, ...tab, gates, read }
    }

    test.for([
      ["its parts", (dot, name) => dot.set(name, `<${name}>`)],
      [
        "its shell too",
        (dot, name) => dot.set(name, `<${name}>`).then(() => dot.set("heading", "Changed")),
      ],
    ] as const)(
      "shows the shell first, and ends as the unstreamed one, when late data fills %s",
      async ([, load]) => {
        const { page, gates, read, url, seen } = await start(load)
        gates.rows.resolve()
        await page.locator("td", { hasText: "<rows>" }).waitFor()
        expect(await page.textContent("#comments")).toBe("No comments yet")
        gates.comments.resolve()

        const streamed = await read()
        await page.goto(`${url}/slow`)
        expect(streamed).toEqual(await read())
        expect([await page.textContent("#comments"), seen.errors]).toEqual(["<comments>", []])
      },
    )

    test("ends with the head, title, attributes and fields of the unstreamed one", async () => {
      const gate = deferred()
      const setup = (dot) => {
        const slow = (name, draw) => dot.view(name, draw, { until: "late", fallback: "Wait" })
        dot.any("late", () => gate.promise.then(() => dot.set("word", "<late>")))
        slow("word", () => dot.get("word"))
        slow("part", () => [
          <head>
            <meta name="description" content={dot.get("word")} />
          </head>,
          "Done",
        ])
        dot.view("whole", () => (
          <html lang="en" data-word={dot.get("word")}>
            <title>{dot.word()}</title>
            <body class={!dot.get("word") && "waiting"}>
              <p>{dot.part()}</p>
              <textarea>{dot.word()}</textarea>
              <template>{dot.word()}</template>
            </body>
          </html>
        ))
        dot.controller("wholePage", { route: "/whole" }, () => (dot.late(), dot.whole()))
      }
      const stream = (request) => request.url.endsWith("?stream")
      const [{ url }, { page, seen }] = await Promise.all([
        startSite({ setup, stream, head: null, embed: false, timeout: 50_000 }),
        openTab(browser),
      ])

      await page.goto(`${url}/whole?stream`, { waitUntil: "commit" })
      await page.locator("p", { hasText: "Wait" }).waitFor()
      expect([await page.title(), await page.inputValue("textarea")]).toEqual(["Wait", "Wait"])
      gate.resolve()
      await page.waitForLoadState()

      const streamed = await page.content()
      await page.goto(`${url}/whole`)
      expect(streamed).toBe(await page.content())
      expect([await page.title(), seen.errors]).toEqual(["<late>", []])
    })

    test("keeps the fallback of a part that fails, and still hydrates", async () => {
      const { page, gates, hydrated, failures } = await start((dot, name) => dot.set(name, "done"))
      gates.comments.reject(new Error("down"))
      gates.rows.resolve()
      await hydrated()
      await page.click("#count")
      expect(await page.locator("#comments, td, #count").allTextContents()).toEqual([
        "No comments yet",
        "done",
        "Count 1",
      ])
      expect(failures).toMatchObject([{ message: "down" }])
    })
  })
})
