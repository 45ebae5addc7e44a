import { headers } from "@nats-io/transport-node"
import { nats } from "dotwire/bridge/nats"
import { sync } from "dotwire/sync"
import { describe, expect, test } from "vitest"
import { failureOf, sleep } from "../../support/async.js"
import { join, until } from "../../support/links.js"
import { natsPath, startNats } from "../../support/nats.js"
import { runModule } from "../../support/processes.js"

const both = { send: ["task"], accept: ["task"] }
const range = (length: number) => Array.from({ length }, (_, index) => index)

describe.skipIf(!natsPath)("core NATS", () => {
  test("a plain client publishes, subscribes, asks and answers", async () => {
    const server = await startNats()
    const plain = await server.connect()
    const seen: unknown[] = []
    plain.subscribe("shop.out.>", {
      callback: (_error, msg) => void seen.push([msg.subject, msg.string(), msg.headers]),
    })
    const failed = headers()
    failed.set("Nats-Service-Error", "No stock")
    const answers: any = { sum: ['{"sum":3}'], text: ["pong"], fail: ["", { headers: failed }] }
    plain.subscribe("shop.ask.*", {
      callback: (_error, msg) => void msg.respond(...(answers[msg.subject.slice(9)] as [string])),
    })
    await plain.flush()
    const transport = nats(await server.connect({ inboxPrefix: "mine" }), { prefix: "shop" })
    const { dot, link, heard } = await join(transport, {
      send: ["out", "ask", "void"],
      accept: ["in"],
    })

    dot("out", "ada@example.com", { total: 1 })
    await until(() =>
      expect(seen).toEqual([["shop.out.ada@example%2Ecom", '{"total":1}', undefined]]),
    )
    dot.on("in", "double", (_prop: unknown, arg: number) => arg * 2)
    dot.on("in", "fail", () => Promise.reject(new Error("No")))
    plain.publish("shop.in.a%2Eb", '{"x":1}')
    expect((await plain.request("shop.in.double", "4", { timeout: 30_000 })).string()).toBe("8")
    const refusal = await plain.request("shop.in.fail", "", { timeout: 30_000 })
    expect(refusal.headers?.get("Nats-Service-Error")).toBe("No")
    expect(heard[1]).toEqual(["in/a.b", { x: 1 }])

    expect(await link.request("ask", "sum")).toEqual({ sum: 3 })
    expect((await failureOf(link.request("ask", "text"))).code).toBe("DOT_FORMAT")
    expect((await failureOf(link.request("ask", "fail"))).message).toBe("No stock")
    expect((await failureOf(link.request("void"))).code).toBe("DOT_NO_RESPONDER")
  })

  test("any prop is safe in a subject, and is no wildcard", async () => {
    const connection = await (await startNats()).connect()
    const props = [
      "*",
      ">",
      "",
      " ",
      "a.b",
      "%",
      "%2E",
      "\r\nPUB x 0\r\n",
      "é😀\ud800",
      "$JS",
      "_INBOX",
    ]
    const a = await join(nats(connection), { send: ["task"] })
    const b = await join(nats(connection), { accept: props.map((prop) => ["task", prop]) })
    a.dot("task", "other")
    expect((await failureOf(() => a.dot("task", "x".repeat(5000)))).code).toBe("DOT_LIMIT")
    for (const prop of props) a.dot("task", prop)
    await until(() =>
      expect(b.heard.map(([path]) => path)).toEqual(props.map((prop) => `task/${prop}`)),
    )
  })

  test("three workers in a queue group share 10,000 jobs, and each gets synced state", async () => {
    const server = await startNats()
    const workers = []
    for (let count = 0; count < 3; count++) {
      const worker = await join(nats(await server.connect(), { queue: "workers" }), both)
      await worker.dot.add(sync).sync(worker.link, "shared", { timeout: 0 })
      workers.push(worker)
    }
    const { dot } = await join(nats(await server.connect()), { send: ["task"] })
    for (const id of range(10_000)) await dot("task", { id, text: "x".repeat(200) })

    const shares = () => workers.map(({ heard }) => heard.filter(([path]) => path === "task"))
    await until(() => expect(shares().flat().length).toBe(10_000))
    expect(
      new Set(
        shares()
          .flat()
          .map(([, arg]: any) => arg.id),
      ).size,
    ).toBe(10_000)
    for (const share of shares()) expect(share.length).toBeGreaterThan(2000)

    for (const worker of workers) worker.dot.on("task", "who", () => "a worker")
    for (let count = 0; count < 20; count++)
      expect(await workers[0].link.request("task.who")).toBe("a worker")
    await workers[0].dot.set("shared", 1)
    await until(() => expect(workers.map(({ dot }) => dot.get("shared"))).toEqual([1, 1, 1]))
  })

  test("after a long outage a link recovers, or says that it is closed", async () => {
    const server = await startNats()
    const connection = await server.connect()
    const [a, b] = [await join(nats(connection), both), await join(nats(connection), both)]
    const quitter = await join(nats(await server.connect({ maxReconnectAttempts: 15 })), both)

    await server.stop()
    await until(() => expect([a.link.state, quitter.link.state]).toEqual(["offline", "closed"]))
    a.dot("task", 1)
    await server.start()
    await until(() => expect(b.heard).toEqual([["task", 1]]))
    expect(a.states).toEqual(["online", "offline", "online"])
    expect(quitter.states).toEqual(["online", "offline", "closed"])
  })

  test("a stalled server is refused more than maxBuffered", async () => {
    const server = await startNats()
    const { dot } = await join(nats(await server.connect(), { maxBuffered: 2_000_000 }), both)
    const text = "x".repeat(100_000)
    expect((await failureOf(() => range(99).forEach(() => dot("task", { text })))).code).toBe(
      "DOT_LIMIT",
    )
  })

  test("a queue's worker finishes its jobs before it closes", async () => {
    const connection = await (await startNats()).connect()
    const shop = await join(nats(connection), { send: ["task"], accept: ["done"] })
    const worker = await join(nats(connection, { queue: "q" }), {
      send: ["done"],
      accept: ["task"],
    })
    worker.dot.on("task", (_prop: unknown, id: number) =>
      sleep(30).then(() => worker.dot("done", id)),
    )
    for (const id of range(3)) shop.dot("task", id)
    await worker.link.close()
    await until(() => expect(shop.heard.filter(([path]) => path === "done")).toHaveLength(3))
  })

  test.for([65_536, 4_000_000])("sizes follow a max_payload of %i", async (size) => {
    const connection = await (await startNats(`max_payload: ${size}`)).connect()
    const [a, b] = [await join(nats(connection), both), await join(nats(connection), both)]
    expect((await failureOf(() => a.dot("task", { text: "x".repeat(size) }))).code).toBe(
      "DOT_LIMIT",
    )
    await a.dot("task", { text: "x".repeat(size - 1000) })
    await until(() => expect(b.heard).toHaveLength(1))
  })

  test("a denied publish says so, to the request or as a report", async () => {
    const server = await startNats(`authorization { users: [
      { user: shop, password: test, permissions: { publish: { deny: ["p.task.secret", "s.task"] } } }
    ] }`)
    const connection = await server.connect({ user: "shop", pass: "test" })
    const stored = await join(nats(connection, { prefix: "s", jetstream: { stream: "S" } }), {
      send: ["task"],
    })
    const { dot, link, errors } = await join(nats(connection, { prefix: "p" }), both)
    const denial = (subject: string) => ({
      code: "DOT_REFUSED",
      message: expect.stringContaining(`permission to publish to "${subject}"`),
    })
    expect(await failureOf(stored.dot("task"))).toMatchObject(denial("s.task"))
    expect(await failureOf(link.request("task.secret"))).toMatchObject(denial("p.task.secret"))
    dot("task.secret")
    await until(() => expect(errors).toMatchObject([denial("p.task.secret")]))
    expect(stored.errors).toEqual([])
  })

  test("closing frees the subscriptions and leaves the connection open", async () => {
    const connection: any = await (await startNats()).connect()
    const count = () => [
      connection.protocol.subscriptions.size(),
      connection.protocol.listeners.length,
    ]
    const before = count()
    const { link } = await join(nats(connection), both)
    await link.close()
    await until(() => expect(count()).toEqual(before))
    expect(connection.isClosed()).toBe(false)
  })

  test("needs neither the JetStream nor the KV package, and names the one that is missing", async () => {
    const { url } = await startNats()
    const hide = `export const resolve = (name, context, next) =>
      next(name.replace(/^@nats-io.(jetstream|kv)$/, "./not-installed.js"), context)`
    const { stdout, stderr } = await runModule(`
      import { register } from "node:module"
      import { connect } from "@nats-io/transport-node"
      register(${JSON.stringify(`data:text/javascript,${encodeURIComponent(hide)}`)})
      const { nats } = await import("dotwire/bridge/nats")
      const dot = (await import("dotwire")).createDot().add((await import("dotwire/leader")).leader)
      dot.add((await import("dotwire/bridge")).bridge({ timeout: 600000 }))
      const connection = await connect({ servers: "${url}" })
      const link = await dot.bridge(nats(connection), { accept: ["task"], onError() {} })
      const show = (error) => console.log(error.code, error.message)
      await dot.lead(link, "x").wait().catch(show)
      await dot.bridge(nats(connection, { prefix: "p", jetstream: { stream: "S" } })).catch(show)
      await connection.close()
    `)
    expect(stderr).toBe("")
    expect(stdout).toMatch(
      /^DOT_UNSUPPORTED .*@nats-io\/kv.*\nDOT_UNSUPPORTED .*@nats-io\/jetstream.*\n$/,
    )
  })

  test("a process exits when its connection closes, even under a link that is closing", async () => {
    const { url } = await startNats()
    const result = await runModule(`
      import { connect } from "@nats-io/transport-node"
      import createDot from "dotwire"
      import { bridge } from "dotwire/bridge"
      import { nats } from "dotwire/bridge/nats"
      const connection = await connect({ servers: "${url}" })
      const dot = createDot().add(bridge({ timeout: 600000 }))
      const open = () => dot.bridge(nats(connection), { accept: ["task"] })
      const [link] = [await open(), await open()]
      const closing = link.close()
      await Promise.resolve()
      await connection.close()
      await closing
    `)
    expect(result).toMatchObject({ code: 0, stderr: "" })
  })

  test("wrong options are named", async () => {
    const connection = await (await startNats()).connect()
    const jetstream = { stream: "S" }
    expect(() => nats(Promise.resolve() as any)).toThrow(/await connect/)
    for (const options of [
      { prefix: "a.>" },
      { queue: "a b" },
      { bucket: "" },
      { jetstream },
      { lease: Infinity },
    ]) {
      expect(() => nats(connection, options)).toThrow(TypeError)
    }
    await expect(join(nats(connection), { accept: [[]] })).rejects.toThrow(/prefix/)
    await expect(join(nats(connection, { prefix: "p", jetstream }), both)).rejects.toThrow(/queue/)
    await connection.close()
    await expect(join(nats(connection))).rejects.toThrow(/closed/)
  })
})
