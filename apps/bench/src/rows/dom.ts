import { once } from "node:events"
import { readFileSync } from "node:fs"
import { createServer } from "node:http"
import type { AddressInfo } from "node:net"
import type { Change, Offered } from "../browser/changes.js"
import { locate } from "../installed.js"
import { sample } from "../measure.js"
import type { Contender, Row } from "../row.js"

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
      const content = readFileSync(new URL(`../browser/${library}.js`, import.meta.url), "utf8")
      await page.addScriptTag({ content, type: "module" })
      await page.waitForFunction(() => "measure" in globalThis)

      return await sample({ ...effort, duration: effort.duration * 2 }, () =>
        page.evaluate((name) => (globalThis as unknown as Offered).measure(name), change),
      )
    } finally {
      await browser.close()
      server.close()
    }
  }

const domRow = (change: Change, title: string): Row => ({
  name: `dom-${change}`,
  title: `In Chromium: ${title}`,
  needs: "chromium",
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
