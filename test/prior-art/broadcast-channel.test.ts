import { randomUUID } from "node:crypto"
import { once } from "node:events"
import { Worker } from "node:worker_threads"
import createDot from "dotwire"
import { channel } from "dotwire/bridge/channel"
import { port } from "dotwire/bridge/port"
import { socket } from "dotwire/bridge/socket"
import { leader } from "dotwire/leader"
import { describe, expect, onTestFinished, test } from "vitest"
import { sleep } from "../support/async.js"
import { join, until } from "../support/links.js"
import { temporaryFolder } from "../support/processes.js"

const both = { send: ["news"], accept: ["news"] }

describe("broadcast-channel", () => {
  test("a message reaches every context on the same name, and no other", async () => {
    const name = randomUUID()
    const [a, b, c] = await Promise.all([1, 2, 3].map(() => join(channel(name), both)))
    const apart = await join(channel(randomUUID()), both)
    a.dot("news", { arg: "hello" })
    await until(() => expect([b.heard, c.heard]).toEqual([a.heard, a.heard]))
    expect([a.heard, apart.heard]).toEqual([[["news", "hello"]], []])
  })

  test("listeners come and go, and a closed link hears no more", async () => {
    const folder = temporaryFolder()
    const [a, b] = [
      await join(socket("x", { folder }), both),
      await join(socket("x", { folder }), both),
    ]
    const off = b.dot.on("news", () => "first")
    b.dot.on("news", () => "second")
    expect(await a.link.request("news")).toBe("first")
    off()
    expect(await a.link.request("news")).toBe("second")
    await b.link.close()
    await a.dot("news")
    await sleep(20)
    expect(b.heard).toHaveLength(2)
  })

  test("a worker thread joins by port, and by channel", async () => {
    const name = randomUUID()
    const program = `(async () => {
      const { parentPort } = await import("node:worker_threads")
      const dot = (await import("dotwire")).createDot().add((await import("dotwire/bridge")).bridge)
      dot.on("news", () => "from the thread")
      await dot.bridge((await import("dotwire/bridge/channel")).channel("${name}"), { accept: ["news"] })
      await dot.bridge((await import("dotwire/bridge/port")).port(parentPort), { accept: ["news"] })
    })()`
    const worker = new Worker(program, { eval: true, execArgv: [] })
    onTestFinished(async () => void (await worker.terminate()))
    const direct = await join(port(worker), { ...both, timeout: 50_000 })
    expect(await direct.link.request("news")).toBe("from the thread")
    expect(await (await join(channel(name), both)).link.request("news")).toBe("from the thread")
    await worker.terminate()
    await until(() => expect(direct.link.state).toBe("closed"))
  })

  test("one is elected, and the next when it gives up", async () => {
    const folder = temporaryFolder()
    const stand = async () => {
      const { dot, link } = await join(socket("x", { folder }), {}, createDot().add(leader))
      return dot.lead(link, "poller")
    }
    const first = await stand()
    await first.wait()
    const second = await stand()
    await first.resign()
    await second.wait()
    expect([first.isLeader, second.isLeader]).toEqual([false, true])
  })
})

describe("hamradio", () => {
  test("another tab hears a subchannel on its parent, but not a parent on its subchannel", async () => {
    const name = randomUUID()
    const [a, b] = [await join(channel(name), both), await join(channel(name), both)]
    const heard: string[][] = []
    b.dot.any("news", "sport", (prop: string[]) => void heard.push(prop))
    a.dot("news")
    a.dot("news.sport.chess")
    await until(() => expect(heard).toEqual([["sport", "chess"]]))
  })

  test("publishing waits for the local listeners alone", async () => {
    const name = randomUUID()
    const [a, b] = [await join(channel(name), both), await join(channel(name), both)]
    b.dot.on("news", () => new Promise(() => {}))
    a.dot.on("news", async () => "local")
    expect(await a.dot("news")).toBe("local")
  })

  test("code without the library reads and writes the channel", async () => {
    const name = randomUUID()
    const plain = new BroadcastChannel(name)
    onTestFinished(() => plain.close())
    const { dot, heard } = await join(channel(name), both)
    dot("news", "sport", { score: 1 })
    const [{ data }] = await once(plain, "message")
    expect(JSON.parse(data)).toMatchObject({
      dotwire: 1,
      path: ["news", "sport"],
      arg: { score: 1 },
    })
    plain.postMessage(JSON.stringify({ dotwire: 1, path: ["news"], arg: "plain" }))
    await until(() => expect(heard.at(-1)).toEqual(["news", "plain"]))
  })
})
