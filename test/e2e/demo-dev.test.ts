import { spawn } from "node:child_process"
import { once } from "node:events"
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from "node:fs"
import { symlinkSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { expect, onTestFinished, test } from "vitest"
import { clientOf, folderWith, settings } from "../apps/support.js"
import { chromiumPath, launchBrowser } from "../support/browser.js"
import { root } from "../support/processes.js"

// A copy can be edited. It lies as deep as the demo, so that its relative paths hold.
function copyDemo() {
  const demo = join(root, "apps/ssr-demo")
  mkdirSync(join(root, ".scratch"), { recursive: true })
  const copy = mkdtempSync(join(root, ".scratch/demo-"))
  onTestFinished(() => rmSync(copy, { recursive: true, force: true }))
  cpSync(demo, copy, { recursive: true, filter: (path) => !/[/\\](dist|node_modules)$/.test(path) })
  symlinkSync(join(demo, "node_modules"), join(copy, "node_modules"))
  return copy
}

test.skipIf(!chromiumPath)(
  "under Vite, the demo is live, and an edited view redraws with the store kept",
  { timeout: 180_000 },
  async () => {
    const copy = copyDemo()
    const folder = folderWith({ a: { title: "Buy tea" }, b: { title: "Pack" } })
    const env = { PATH: process.env.PATH, NO_COLOR: "1", ...settings(folder) }
    const vite = spawn(process.execPath, [join(root, "node_modules/vite/bin/vite.js"), copy], {
      env,
    })
    const ended = once(vite, "close")
    onTestFinished(async () => void (vite.kill(), await ended))
    let printed = ""
    for (const stream of [vite.stdout, vite.stderr]) stream.on("data", (text) => (printed += text))
    await expect.poll(() => printed, { timeout: 60_000 }).toMatch(/http:\S+\//)
    const demo = clientOf(/(http:\S+)\//.exec(printed)[1])

    const browser = await launchBrowser()
    onTestFinished(() => browser.close())
    const page = await browser.newPage()
    page.setDefaultTimeout(60_000)
    await page.goto(demo.url)
    await page.waitForSelector("[data-state=live]")
    await page.fill("#search", "tea")
    await page.evaluate("window.sameDocument = true")

    const file = join(copy, "src/pages/board.tsx")
    writeFileSync(file, readFileSync(file, "utf8").replace("<h1>Board", "<h1>Plans"))
    await page.getByRole("heading", { name: "Plans" }).waitFor()
    await demo.api("PATCH", "/tasks/a", { title: "Buy green tea" })
    await page.getByText("Buy green tea").first().waitFor()

    expect(await page.locator(".card").count()).toBe(1)
    expect(await page.evaluate("window.sameDocument")).toBe(true)
    expect(await demo.html("/")).toContain("<h1>Plans")
  },
)
