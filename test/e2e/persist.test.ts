import createDot from "dotwire"
import { persist } from "dotwire/persist"
import { cookie } from "dotwire/persist/cookie"
import { store } from "dotwire/store"
import { once } from "node:events"
import { createServer } from "node:http"
import { afterAll, beforeAll, describe, expect, test } from "vitest"
import { bundleForBrowser, chromiumPath, launchBrowser } from "../support/browser.js"

describe.skipIf(!chromiumPath)("persist in Chromium", () => {
  let browser, script

  // Each page load adds to the cookie on the server.
  const server = createServer(async (incoming, outgoing) => {
    if (incoming.url !== "/") return void outgoing.writeHead(404).end()
    const [request, response] = [new Headers(incoming.headers), new Headers()]
    const dot = createDot()
      .add(store({ trail: "" }))
      .add(persist)
    await dot.persist("trail", cookie("trail", { request, response }))
    await dot.set("trail", (trail) => trail + "server;")
    outgoing.writeHead(200, { "content-type": "text/html", "set-cookie": response.getSetCookie() })
    outgoing.end("<!doctype html>")
  })

  beforeAll(async () => {
    script = await bundleForBrowser(`
      import createDot from "dotwire"
      import { persist } from "dotwire/persist"
      import { cookie } from "dotwire/persist/cookie"
      import { storage } from "dotwire/persist/storage"
      import { store } from "dotwire/store"
      const dot = createDot().add(store({ trail: "", notes: [] })).add(persist)
      await dot.persist("trail", cookie("trail"))
      await dot.persist("notes", storage("notes"))
      window.dot = dot`)
    await once(server.listen(0, "127.0.0.1"), "listening")
    browser = await launchBrowser()
  }, 120_000)

  afterAll(async () => {
    await browser?.close()
    server.close()
  })

  async function visit(context) {
    const page = await context.newPage()
    await page.goto(`http://127.0.0.1:${server.address().port}/`)
    await page.addScriptTag({ type: "module", content: script })
    await page.waitForFunction("window.dot")
    return page
  }

  test("server and browser share a cookie", async () => {
    const context = await browser.newContext()
    await (await visit(context)).evaluate(`dot.set("trail", (trail) => trail + "bröwser;")`)
    expect(await (await visit(context)).evaluate(`dot.get("trail")`)).toBe("server;bröwser;server;")
    expect(await context.cookies()).toMatchObject([{ name: "trail", sameSite: "Lax" }])
  })

  test("tabs follow each other, and a full quota leaves the old data", async () => {
    const context = await browser.newContext()
    const [first, second] = [await visit(context), await visit(context)]
    await first.evaluate(`dot.merge("notes", ["a"])`)
    await second.waitForFunction(`dot.get("notes.0") === "a"`)

    const failure = `dot.merge("notes", ["x".repeat(6e6)]).catch((error) => error.name)`
    expect(await second.evaluate(failure)).toBe("QuotaExceededError")
    expect(await second.evaluate(`JSON.parse(localStorage.notes).data`)).toEqual(["a"])
    expect(await second.evaluate(`dot.get("notes.length")`)).toBe(2)
  })
})
