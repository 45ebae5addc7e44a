import createDot from "dotwire"
import { websocket } from "dotwire/bridge/websocket"
import { store } from "dotwire/store"
import { sync } from "dotwire/sync"
import type { Browser, Frame, Page } from "playwright-core"
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest"
import { bundleForBrowser, chromiumPath, launchBrowser } from "../support/browser.js"
import { serveSockets, until } from "../support/links.js"
import { serve } from "../support/server.js"

const APP = `
  import createDot from "dotwire"
  import { channel } from "dotwire/bridge/channel"
  import { port } from "dotwire/bridge/port"
  import { websocket } from "dotwire/bridge/websocket"
  import { leader } from "dotwire/leader"
  import { sync } from "dotwire/sync"

  const dot = createDot().add(sync).add(leader)
  const [heard, changes] = [[], []]
  const both = { send: ["task"], accept: ["task"] }
  dot.on("task", (prop, arg) => void heard.push(arg))
  dot.on("task", "double", (prop, arg) => arg * 2n)
  dot.any("leader", ([change]) => void changes.push(change))
  Object.assign(globalThis, { dot, heard, changes, both, channel, port, websocket })

  // A worker that opens its end late, after the page has begun to send.
  if (!globalThis.document) setTimeout(() => dot.bridge(port(self), both), 100)
`

describe.skipIf(!chromiumPath)("in Chromium", () => {
  let browser: Browser
  let script: string

  beforeAll(async () => {
    ;[browser, script] = await Promise.all([launchBrowser(), bundleForBrowser(APP)])
  })
  afterAll(() => browser.close())

  const site = async () => {
    const { url } = await serve((request, response) => {
      const isScript = request.url === "/app.js"
      response.setHeader("content-type", isScript ? "text/javascript" : "text/html")
      response.end(isScript ? script : '<script type="module" src="/app.js"></script>')
    })
    return url
  }

  async function openTabs(count: number) {
    const [url, context] = [await site(), await browser.newContext()]
    onTestFinished(() => context.close())
    const tabs = await Promise.all(Array.from({ length: count }, () => context.newPage()))
    await Promise.all(tabs.map((tab) => tab.goto(url)))
    return { tabs, url }
  }

  const run = (where: Page | Frame, code: string) =>
    where.evaluate<any>(`(async () => {${code}})()`)
  const shows = (where: Page | Frame, expression: string, value: unknown) =>
    until(async () => expect(await run(where, `return ${expression}`)).toEqual(value))

  test("tabs share events and state, and one that writes at once erases nothing", async () => {
    const [first, second] = (await openTabs(2)).tabs
    const start = `window.link = await dot.bridge(channel("board"), both); dot.sync(link, "tasks");`
    await run(first, `${start} dot.set("tasks.a", new Date(1))`)
    await run(second, `${start} dot.set("tasks.b", 2); dot("task", new Map([[1, 2]]))`)
    for (const tab of [first, second]) {
      await shows(tab, `[dot.get("tasks"), heard.map((map) => map.get(1))]`, [
        { a: new Date(1), b: 2 },
        [2],
      ])
    }
  })

  test("a worker that opens late loses nothing", async () => {
    const [tab] = (await openTabs(1)).tabs
    const result = await run(
      tab,
      `const link = await dot.bridge(port(new Worker("/app.js", { type: "module" })), both)
       return [link.state, await link.request("task", "double", 21n)]`,
    )
    expect(result).toEqual(["offline", 42n])
  })

  test("an iframe is heard from its exact origin and window only, and nothing leaks to another", async () => {
    const { tabs, url } = await openTabs(1)
    const [tab, trusted, foreign] = [tabs[0], await site(), await site()]
    const embed = async (source: string) => {
      await run(
        tab,
        `const frame = Object.assign(document.createElement("iframe"), { src: "${source}" })
         await new Promise((loaded) => (document.body.appendChild(frame).onload = loaded))`,
      )
      return tab.frames().at(-1)!
    }
    const [frame, sibling] = [await embed(trusted), await embed(trusted)]
    await run(
      tab,
      `window.link = await dot.bridge(port(frames[0], { origin: "${trusted}" }), both); dot("task", 1)`,
    )
    await run(frame, `await dot.bridge(port(parent, { origin: "${url}" }), both); dot("task", 2)`)
    await shows(frame, "heard.toSorted()", [1, 2])
    expect(await run(tab, `return link.request("task", "double", 1n)`)).toBe(2n)

    await run(tab, `window.count = 0; addEventListener("message", () => count++)`)
    await frame.goto(foreign)
    await run(
      frame,
      `window.leaked = []; addEventListener("message", ({ data }) => leaked.push(data))`,
    )
    for (const each of [frame, sibling]) {
      await run(each, `parent.postMessage('{"dotwire":1,"path":["task"],"arg":666}', "*")`)
    }
    await run(tab, `dot("task", 3); frames[0].postMessage("marker", "*")`)
    await shows(tab, "[count, heard]", [2, [1, 2, 3]])
    await shows(frame, "leaked", ["marker"])
  })

  test("a page catches up after its server has restarted", async () => {
    const [tab] = (await openTabs(1)).tabs
    const start = async (tasks: object, port?: number) => {
      const served = await serveSockets(port)
      const dot = createDot().add(store({ tasks })).add(sync)
      served.server.on("connection", async (socket) => {
        await dot.sync(await dot.bridge(websocket(socket)), "tasks", { accept: false })
      })
      return served
    }
    const first = await start({ a: 1 })
    await run(
      tab,
      `dot.sync(await dot.bridge(websocket("${first.url}")), "tasks", { send: false })`,
    )
    await shows(tab, `dot.get("tasks")`, { a: 1 })
    await first.stop()
    await start({ b: 2 }, first.port)
    await shows(tab, `dot.get("tasks")`, { b: 2 })
  })

  const STAND = `window.lead = dot.lead(await dot.bridge(channel("board")), "boss")`

  test("as leading tabs close, exactly one of the rest leads", async () => {
    let { tabs } = await openTabs(4)
    await Promise.all(tabs.map((tab) => run(tab, STAND)))
    while (tabs.length) {
      const leading = await until(async () => {
        const flags = await Promise.all(tabs.map((tab) => run(tab, "return lead.isLeader")))
        expect(flags).toContain(true)
        return tabs.filter((_, index) => flags[index])
      })
      expect(leading).toHaveLength(1)
      await leading[0].close()
      tabs = tabs.filter((tab) => tab !== leading[0])
    }
  })

  test("a leader that freezes, or whose lock is stolen, is told and stands again", async () => {
    const [first, second] = (await openTabs(2)).tabs
    await run(first, `${STAND}; await lead.wait()`)
    await run(second, STAND)

    // Playwright keeps its pages in focus, and Chromium freezes no such page, so the event stands in.
    await run(first, `document.dispatchEvent(new Event("freeze"))`)
    await run(second, "await lead.wait()")
    await run(first, `document.dispatchEvent(new Event("resume"))`)
    await shows(first, "[lead.isLeader, changes]", [false, ["gained", "lost"]])

    await run(
      first,
      `const { held } = await navigator.locks.query()
       await navigator.locks.request(held[0].name, { steal: true }, () => {})
       await lead.wait()`,
    )
    await shows(second, "[lead.isLeader, changes]", [false, ["gained", "lost"]])
  })
})
