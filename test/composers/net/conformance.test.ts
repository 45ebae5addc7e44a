import { randomUUID } from "node:crypto"
import { once } from "node:events"
import { readdirSync } from "node:fs"
import { connect } from "node:net"
import { join as joinPath } from "node:path"
import createDot from "dotwire"
import { bridge, linkOf, type LinkOptions, type Transport } from "dotwire/bridge"
import { channel } from "dotwire/bridge/channel"
import { nats } from "dotwire/bridge/nats"
import { socket } from "dotwire/bridge/socket"
import { websocket } from "dotwire/bridge/websocket"
import { sync } from "dotwire/sync"
import { describe, expect, onTestFinished, test } from "vitest"
import { WebSocket } from "ws"
import { deferred, failureOf, sleep, unhandledDuring } from "../../support/async.js"
import { join, ports, serveSockets, until } from "../../support/links.js"
import { natsPath, startNats } from "../../support/nats.js"
import { temporaryFolder } from "../../support/processes.js"

// Two ends, and a way for plain code to send text to the second.
type Medium = () => Promise<[Transport, Transport, (text: string) => unknown]>

const media: Record<string, Medium> = {
  async channel() {
    const name = randomUUID()
    const plain = new BroadcastChannel(name)
    onTestFinished(() => plain.close())
    return [channel(name), channel(name), (text) => plain.postMessage(text)]
  },
  async port() {
    const [first, second, plain] = ports()
    return [first, second, (text) => plain.postMessage(text)]
  },
  async websocket() {
    const { server, url } = await serveSockets()
    const client = new WebSocket(url)
    const [[accepted]] = await Promise.all([once(server, "connection"), once(client, "open")])
    return [websocket(client), websocket(accepted), (text) => client.send(text)]
  },
  async socket() {
    const folder = temporaryFolder()
    const write = (text: string) => {
      const lock = joinPath(folder, readdirSync(folder)[0], "1")
      connect(lock).end(`${text}\n`).resume()
    }
    return [socket("test", { folder }), socket("test", { folder }), write]
  },
  async nats() {
    const server = await startNats()
    const [first, second] = [await server.connect(), await server.connect()]
    return [nats(first), nats(second), (text) => first.publish("task", text)]
  },
}

for (const [name, medium] of Object.entries(media)) {
  describe.skipIf(name === "nats" && !natsPath)(name, () => {
    async function pair(first: LinkOptions = {}, second: LinkOptions = {}) {
      const [one, other, inject] = await medium()
      const both = { send: ["task"], accept: ["task"] }
      const a = await join(one, { ...both, ...first })
      const b = await join(other, { ...both, ...second })
      return { a, b, inject }
    }

    test("keeps order in both directions, and nothing echoes", async () => {
      const { a, b } = await pair()
      const numbers = Array.from({ length: 500 }, (_, index) => index)
      for (const number of numbers) {
        a.dot("task", "a", number)
        b.dot("task", "b", number)
      }
      await until(() => expect([a.heard.length, b.heard.length]).toEqual([1000, 1000]))
      await a.link.request("task", "last")
      await b.link.request("task", "last")

      for (const { heard } of [a, b]) {
        expect(heard).toHaveLength(1001)
        for (const path of ["task/a", "task/b"]) {
          expect(heard.filter(([each]) => each === path).map(([, arg]) => arg)).toEqual(numbers)
        }
      }
    })

    test("keeps rich values, and never reads a payload as a path", async () => {
      const { a, b } = await pair()
      const cycle: any = { name: "loop" }
      cycle.self = cycle
      const values = [
        { at: new Date(5), map: new Map([[1, new Set([2n])]]), bytes: Uint8Array.of(1, 2) },
        ...[undefined, null, NaN, -0, 0, false, "", "a.b\n\u2028é😀\ud800", [], ["a"], [undefined]],
        ...[{ arg: 1 }, cycle, 10n ** 30n, Object.assign(new Error("no"), { code: "E" })],
      ]
      for (const arg of values) a.dot("task", ["a.b", "", "* >"], { arg })
      await until(() => expect(b.heard).toEqual(values.map((arg) => ["task/a.b//* >", arg])))
    })

    test("lets only listed paths and metadata leave and enter", async () => {
      const { a, b } = await pair(
        { send: ["task", "other", ["mail", "a.b"]], meta: ["trace", "role"] },
        { accept: ["task.open", "secret", "mail"], meta: ["trace", "own"] },
      )
      const seen: unknown[] = []
      b.dot.any("task", (...values: any[]) => void seen.push(values[4].meta, linkOf(values[4])))

      a.dot("secret")
      a.dot("other")
      a.dot("task", "closed")
      a.dot("task", "open.1")
      a.dot("mail.a.b")
      a.dot("mail", "a.b")
      a.dot.core.emit("task", ["open", "1"], 1, { trace: new Date(1), role: "admin", own: 1 })
      await until(() => expect(seen).toEqual([{ trace: new Date(1) }, b.link]))
      expect(b.heard.map(([path]) => path)).toEqual(["mail/a.b", "task/open/1"])
    })

    test("brings back the result or the error of a request", async () => {
      const { a, b } = await pair()
      b.dot.on("task", "now", (_prop: unknown, arg: number) => new Map([["double", arg * 2]]))
      b.dot.on("task", "later", async () => 0)
      b.dot.on("task", "function", () => () => 1)
      b.dot.on("task", "fail", async () => {
        throw Object.assign(new RangeError("No\r\nroom é"), { code: "FULL", secret: 1 })
      })
      b.dot.on("task", "text", () => Promise.reject("plain"))

      expect(await a.link.request("task.now", 2)).toEqual(new Map([["double", 4]]))
      expect(await a.link.request("task", "later")).toBe(0)
      expect(await a.link.request("task", "nobody")).toBeUndefined()
      const error = await failureOf(a.link.request("task", "fail"))
      expect({ ...error }).toEqual({ name: "RangeError", code: "FULL", remote: true })
      expect(error.message).toBe("No\r\nroom é")
      expect(await failureOf(a.link.request("task", "text"))).toMatchObject({ code: "DOT_REMOTE" })
      expect((await failureOf(a.link.request("task.function"))).code).toBe("DOT_UNSENDABLE")
      expect((await failureOf(a.link.request("other"))).code).toBe("DOT_REFUSED")
      expect(a.heard).toEqual([])
    })

    test("times a request out", async () => {
      const { a, b } = await pair({ timeout: 1500 })
      const work = deferred()
      onTestFinished(() => work.resolve())
      b.dot.on("task", "slow", () => work.promise)
      const error = await failureOf(a.link.request("task", "slow"))
      expect(error).toMatchObject({
        code: "DOT_TIMEOUT",
        message: expect.stringContaining("task.slow"),
      })
      expect(a.dot.state.events.size).toBe(0)
    })

    test("runs local listeners for a payload with a function, and names the event", async () => {
      const { a, b } = await pair()
      const error = await failureOf(() => a.dot("task", "7", { done() {} }))
      expect(error.code).toBe("DOT_UNSENDABLE")
      expect(error.message).toMatch(/"task\.7".*function.*arg\.done/)
      expect(a.heard).toHaveLength(1)
      a.dot("task", 1)
      await until(() => expect(b.heard).toEqual([["task", 1]]))
    })

    test("reports bad frames and failing listeners, and goes on", async () => {
      const { a, b, inject } = await pair()
      b.dot.on("task", "throw", () => JSON.parse("{"))
      b.dot.on("task", "reject", () => Promise.reject(new Error("late")))

      const unhandled = await unhandledDuring(async () => {
        inject('{"dotwire":1,')
        await until(() => expect(b.codes()).toEqual(["DOT_FORMAT"]))
        a.dot("task", "throw")
        a.dot("task", "reject")
        a.dot("task", "fine")
        await until(() => expect(b.heard.at(-1)?.[0]).toBe("task/fine"))
      })
      expect(unhandled).toEqual([])
      expect(b.errors.map(({ name }) => name)).toEqual(["Error", "SyntaxError", "Error"])
    })

    test("refuses oversized frames at either end, and goes on", async () => {
      const { a, b } = await pair({ maxBytes: 500_000 }, { maxBytes: 1000 })
      expect(await failureOf(() => b.dot("task", { text: "é".repeat(600) }))).toMatchObject({
        code: "DOT_LIMIT",
        message: expect.stringContaining('"task"'),
      })
      a.dot("task", { text: "x".repeat(300_000) })
      a.dot("task", 1)
      await until(() => expect(b.heard.at(-1)).toEqual(["task", 1]))
      expect(b.codes()).toEqual(["DOT_LIMIT"])
      expect(b.heard).toHaveLength(2)
    })

    test("sends what was emitted before close, and nothing after", async () => {
      const { a, b } = await pair({}, { timeout: 1500 })
      b.dot.on("task", "slow", () => deferred().promise)
      const unanswered = failureOf(a.link.request("task", "slow"))
      a.dot("task", 1)
      await Promise.all([a.link.close(), a.link.close()])
      a.dot("task", 2)

      expect((await unanswered).code).toBe("DOT_CLOSED")
      expect((await failureOf(a.link.request("task"))).code).toBe("DOT_CLOSED")
      expect(a.states).toEqual(["online", "closed"])
      await until(() => expect(b.heard.at(-1)).toEqual(["task", 1]))
    })

    test("finishes a request under way before it closes, with what that sends", async () => {
      const { a, b } = await pair()
      const work = deferred()
      b.dot.on("task", "slow", async () => {
        await work.promise
        await b.dot("task", "effect")
        return 1
      })
      const reply = a.link.request("task", "slow")
      await until(() => expect(b.heard).toHaveLength(1))
      const closing = b.link.close()
      await sleep(20)
      work.resolve()
      expect(await reply).toBe(1)
      await closing
      expect([a.heard, b.link.state]).toEqual([[["task/effect", undefined]], "closed"])
    })

    test("fails a request that no listener hears", async () => {
      const [one, other] = await medium()
      const a = await join(one, { send: ["task"], timeout: 1500 })
      const link = await createDot()
        .add(bridge)
        .bridge(other, { accept: ["task"] })
      onTestFinished(link.close)
      const isDirect = name === "port" || name === "websocket"
      const { code } = await failureOf(a.link.request("task"))
      expect(code).toBe(isDirect ? "DOT_NO_RESPONDER" : "DOT_TIMEOUT")
    })

    test("closes from inside a listener, with more on the way", async () => {
      const { a, b } = await pair()
      b.dot.on("task", () => void b.link.close())
      const unhandled = await unhandledDuring(async () => {
        const request = failureOf(a.link.request("task", 0))
        for (const number of [1, 2, 3]) a.dot("task", number)
        await until(() => expect(b.link.state).toBe("closed"))
        await b.link.close()
        await a.link.close()
        await request
        await sleep(20)
      })
      expect([unhandled, b.heard, b.errors]).toEqual([[], [["task", 0]], []])
    })

    test("carries a synced path", async () => {
      const { a, b } = await pair()
      await a.dot.add(sync).sync(a.link, "board", { timeout: 0 })
      await a.dot.set("board.first", new Date(1))
      await b.dot.add(sync).sync(b.link, "board", { timeout: Infinity })
      expect(b.dot.get("board")).toEqual({ first: new Date(1) })
      await b.dot.set("board.second", 2)
      await until(() => expect(a.dot.get("board")).toEqual({ first: new Date(1), second: 2 }))
    })
  })
}
