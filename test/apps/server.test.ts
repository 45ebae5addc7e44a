import { once } from "node:events"
import { copyFileSync, existsSync, readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import createDot from "dotwire"
import { bridge } from "dotwire/bridge"
import { websocket } from "dotwire/bridge/websocket"
import { sync } from "dotwire/sync"
import { describe, expect, it, onTestFinished, vi } from "vitest"
import { WebSocket } from "ws"
import { run, temporaryFolder } from "../support/processes.js"
import {
  board,
  boardProgram,
  cardsIn,
  serverProgram,
  settings,
  spawnDemo,
  startDemo,
} from "./support.js"

const failToStart = (folder: string, more = {}) =>
  run(process.execPath, [serverProgram], { env: settings(folder, more) })

const openSocket = (url: string, options: object) =>
  new WebSocket(`${url.replace("http", "ws")}/live`, options)

describe("the program", () => {
  it.each(["SIGINT", "SIGTERM"] as const)("prints its address, and ends on %s", async (signal) => {
    const demo = await spawnDemo()
    expect(demo.line).toMatch(/^The board is at http:\/\/127\.0\.0\.1:[1-9]\d*\n$/)
    const [script] = /\/assets\/main-[\w-]+\.js/.exec(await demo.html("/"))!
    expect((await fetch(demo.url + script)).headers.get("cache-control")).toContain("immutable")
    await once(openSocket(demo.url, { origin: demo.url }), "message")

    expect(await demo.stop(signal)).toEqual({ code: 0, stderr: "" })
  })

  it.each(["http", "-1", "65536", "80.5"])("refuses the port %s", async (PORT) => {
    expect(await failToStart(temporaryFolder(), { PORT })).toEqual({
      code: 1,
      stdout: "",
      stderr: `board: PORT must be a number from 0 to 65535, not "${PORT}"\n`,
    })
  })

  it("says that its port is busy", async () => {
    const PORT = new URL((await startDemo()).url).port
    expect(await failToStart(temporaryFolder(), { PORT })).toMatchObject({
      code: 1,
      stderr: `board: Port ${PORT} is in use. Set PORT to another, or to 0 for any.\n`,
    })
  })
})

describe("the data file", () => {
  it("keeps tasks when the server is killed", async () => {
    const first = await spawnDemo()
    await first.post("/", { title: "Survive", column: "todo" })
    const before = await first.tasks()
    await first.stop("SIGKILL")

    expect(Object.keys(before)).toHaveLength(7)
    expect(await (await spawnDemo(first.folder)).tasks()).toEqual(before)
  })

  it("gets no samples again once all are deleted", async () => {
    const first = await startDemo()
    const ids = Object.keys(await first.tasks())
    expect(ids).toHaveLength(6)
    for (const id of ids) await first.api("DELETE", `/tasks/${id}`)
    await first.close()

    expect(await (await startDemo({ folder: first.folder })).tasks()).toEqual({})
  })

  it("gets no samples beside tasks from the command line", async () => {
    const folder = temporaryFolder()
    await board(folder, "add", "Mine")
    expect(await (await startDemo({ folder })).titles()).toEqual(["Mine"])
  })

  it("opens as the first release wrote it", async () => {
    const folder = temporaryFolder()
    copyFileSync(join(import.meta.dirname, "fixtures/tasks-1.json"), join(folder, "tasks.json"))
    const demo = await startDemo({ folder })

    expect(cardsIn(await demo.html("/"))).toEqual(["k3x9q2m7", "drag", "tabs", "start"])
    expect((await demo.tasks()).k3x9q2m7).toEqual({
      title: "Order 茶 for the café ☕",
      notes: 'Two lines,\nand "quotes"',
      column: "todo",
      position: -0.5,
      created: "2026-12-20T09:30:00.000Z",
    })
  })

  it.each([
    ['{\n  "dotwire": 1,\n  "data": {,\n}', /tasks\.json, line 3, column 12/],
    ['{ "dotwire": 1, "version": 2, "data": {} }', /tasks\.json.*version 2/],
    ['{ "dotwire": 1, "data": { "tasks": { "a": { "title": "" } } } }', /tasks\.a\.title: Give/],
    ['{ "dotwire": 1, "data": { "tasks": { "constructor": {} } } }', /An id is/],
    ["", /tasks\.json/],
  ])("is left as it is when it holds %j", async (text, message) => {
    const folder = temporaryFolder()
    const path = join(folder, "tasks.json")
    writeFileSync(path, text)

    for (const { code, stderr } of [await failToStart(folder), await board(folder, "add", "x")]) {
      expect(code).toBe(1)
      expect(stderr).toMatch(message)
      expect(stderr.trim().split("\n")).toHaveLength(1)
    }
    expect(readFileSync(path, "utf8")).toBe(text)
  })

  it("is left as it is when it breaks under a running server, which goes on", async () => {
    const demo = await startDemo()
    const path = join(demo.folder, "tasks.json")
    const good = readFileSync(path, "utf8")
    writeFileSync(path, "{ oops")

    await vi.waitFor(() => expect(demo.logged.join()).toContain("line 1"), 20_000)
    expect((await demo.api("POST", "/tasks", { title: "Refused" })).status).toBe(500)
    expect(readFileSync(path, "utf8")).toBe("{ oops")

    writeFileSync(path, good.replace("Start the server", "Mended"))
    await vi.waitFor(async () => expect(await demo.titles()).toContain("Mended"), 20_000)
  })

  it("is in .data unless a folder is given", async () => {
    const cwd = temporaryFolder()
    await run(process.execPath, [boardProgram, "add", "Here"], { cwd, env: { BOARD_DATA: "" } })
    expect(existsSync(join(cwd, ".data/tasks.json"))).toBe(true)
  })
})

describe("the WebSocket", () => {
  it.each([
    ["another origin", { origin: "http://other.test" }],
    ["another port", { origin: "http://127.0.0.1:1" }],
    ["no origin", {}],
    ["a foreign host", { origin: "http://other.test", headers: { host: "other.test" } }],
  ])("refuses %s", async (_name, options) => {
    const [error] = await once(openSocket((await startDemo()).url, options), "error")
    expect(error.message).toContain("403")
  })

  it("sends the tasks to its own origin, and takes no change from there", async () => {
    const demo = await startDemo()
    const socket = openSocket(demo.url, { origin: demo.url })
    const page = createDot().add(bridge).add(sync)
    const link = await page.bridge(websocket(socket), { onError: () => {} })
    onTestFinished(() => link.close())
    await page.sync(link, "tasks", { send: false })
    expect(JSON.stringify(page.get("tasks"))).toContain("Start the server")

    socket.send(JSON.stringify({ dotwire: 1, path: ["deleteTask"], arg: { id: "start" } }))
    socket.send("not a frame")
    await vi.waitFor(() => expect(demo.logged).toHaveLength(2), 20_000)
    expect(await demo.titles()).toContain("Start the server")
  })
})
