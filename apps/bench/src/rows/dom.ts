import { once } from "node:events"
import { readFileSync } from "node:fs"
import { createServer } from "node:http"
import type { AddressInfo } from "node:net"
import { join } from "node:path"
import type { Page } from "playwright-core"
import type { Change, Offered } from "../browser/changes.js"
import { locate } from "../installed.js"
import { median, sample } from "../measure.js"
import type { Contender, Row } from "../row.js"

// Counted, not timed: a browser that has just started is busy, and would get through only a few.
const WARM_UP = 40
const BATCH = 20

// Within the page, so that neither Node nor the browser's main process runs between the repeats.
const repeat = (page: Page, change: Change, count: number): Promise<number[]> =>
  page.evaluate(
    async ([change, count]) => {
      const times: number[] = []
      while (times.length < count) {
        times.push(await (globalThis as unknown as Offered).measure(change))
        // A browser collects garbage between tasks.
        await new Promise((resolve) => setTimeout(resolve))
      }
      return times
    },
    [change, count] as const,
  )

const scriptOf = (library: string, checkout: string | undefined): string | URL =>
  checkout
    ? join(checkout, `apps/bench/dist/browser/${library}.js`)
    : new URL(`../browser/${library}.js`, import.meta.url)

const inChromium =
  (library: string, change: Change): Contender =>
  async (effort) => {
    const { chromium } = await import("playwright-core")
    const browser = await chromium.launch({
      executablePath: locate("chromium"),
      args: ["--disable-gpu", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
    })
    // Only an isolated page gets a clock that is finer than a tenth of a millisecond.
    const server = createServer((_request, response) => {
      response.setHeader("content-type", "text/html")
      response.setHeader("cross-origin-opener-policy", "same-origin")
      response.setHeader("cross-origin-embedder-policy", "require-corp")
      // Hidden, so that layout and painting, which are the same for all, take no core.
      response.end("<!doctype html><body hidden>")
    })

    try {
      await once(server.listen(0, "127.0.0.1"), "listening")
      const page = await browser.newPage()
      await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}`)
      const content = readFileSync(scriptOf(library, effort.checkout), "utf8")
      await page.addScriptTag({ content, type: "module" })
      await page.waitForFunction(() => "measure" in globalThis)

      if (effort.duration) await repeat(page, change, WARM_UP)
      return await sample({ ...effort, duration: effort.duration * 2 }, async () => {
        const times = await repeat(page, change, effort.duration ? BATCH : 1)
        return effort.fastest ? Math.min(...times) : median(times)
      })
    } finally {
      await browser.close()
      server.close()
    }
  }

const domRow = (change: Change, title: string): Row => ({
  name: `dom-${change}`,
  title: `In Chromium: ${title}`,
  needs: "chromium",
  measuresOther: true,
  contenders: { dotwire: inChromium("dotwire", change), preact: inChromium("preact", change) },
  targets: [{ against: ["preact"], must: 1.25, aim: 1 }],
})

/** Keyed patches of a table. */
export const domRows = [
  domRow("create", "create 1,000 rows"),
  domRow("update", "update every tenth"),
  domRow("swap", "swap two"),
  domRow("shuffle", "shuffle all"),
]
