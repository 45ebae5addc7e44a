import { readFileSync, writeFileSync } from "node:fs"
import { join as joinPath } from "node:path"
import { jetstreamManager } from "@nats-io/jetstream"
import { nats } from "dotwire/bridge/nats"
import { describe, expect, test } from "vitest"
import { examplesOf, writeExamples } from "../../docs/examples.js"
import { deferred, failureOf, sleep } from "../../support/async.js"
import { join, startProgram, until } from "../../support/links.js"
import { natsPath, startNats } from "../../support/nats.js"
import { run, temporaryFolder } from "../../support/processes.js"

const program = joinPath(import.meta.dirname, "peer.js")
const range = (length: number) => Array.from({ length }, (_, index) => index)

describe.skipIf(!natsPath)("JetStream", () => {
  const options = (more = {}) => ({
    prefix: "p",
    queue: "workers",
    jetstream: { stream: "JOBS", ...more },
  })

  test(
    "a killed worker and a restarted server lose no acknowledged emit",
    { timeout: 120_000 },
    async () => {
      const server = await startNats()
      const log = joinPath(temporaryFolder(), "done")
      writeFileSync(log, "")
      const done = () => new Set(readFileSync(log, "utf8").split("\n").filter(Boolean).map(Number))
      const natsOptions = options({ ackWait: 1000, attempts: 20, concurrency: 10 })
      const workers = range(2).map(() =>
        startProgram(program, { job: "work", url: server.url, natsOptions, log }),
      )
      await until(() => workers.forEach(({ messages }) => expect(messages).toContain("ready")))
      const { dot } = await join(nats(await server.connect(), options()), {
        send: ["job"],
        timeout: 60_000,
      })

      const accidents = []
      for (let id = 0; id < 2000; id += 20) {
        const stored = Promise.all(range(20).map((offset) => dot("job", id + offset)))
        if (id === 500) accidents.push(workers[0].kill())
        if (id === 1000) accidents.push(server.stop().then(server.start))
        await stored
      }
      await Promise.all(accidents)
      await until(() => expect(done().size).toBe(2000), 60_000)
    },
  )

  test("a message that always fails or cannot be read is reported, and later ones arrive", async () => {
    const connection = await (await startNats()).connect()
    const worker = await join(nats(connection, options({ attempts: 3 })), {
      accept: ["job.a", "job.b"],
    })
    worker.dot.on("job", "a", () => Promise.reject(new Error("Always")))
    const { dot, link } = await join(nats(connection, options()), { send: ["job"] })
    await dot("job", "a")
    connection.publish("p.job.b", "{")
    await dot("job", "b", new Date(1))
    expect((await failureOf(link.request("job"))).code).toBe("DOT_UNSUPPORTED")

    const { consumers } = await jetstreamManager(connection)
    const givenUp = () => worker.errors.filter(({ code }) => code === "DOT_UNDELIVERABLE")
    await until(async () => {
      expect(
        givenUp()
          .map(({ sequence }) => sequence)
          .sort(),
      ).toEqual([1, 2])
      expect(await consumers.info("JOBS", "workers")).toMatchObject({
        num_ack_pending: 0,
        num_pending: 0,
      })
    })
    expect(worker.heard.filter(([path]) => path === "job/a")).toHaveLength(3)
    expect(worker.heard).toContainEqual(["job/b", new Date(1)])
  })

  test("a link without JetStream hears a stored emit once, and leaves the receipt to the stream", async () => {
    const server = await startNats()
    const connection = await server.connect()
    const replies: unknown[] = []
    const watcher = await join(nats(connection, { prefix: "p" }), { accept: ["job"] })
    watcher.dot.on("job", () => Promise.reject(new Error("Only watching")))
    const { dot } = await join(nats(await server.connect(), options()), { send: ["job"] })
    connection.subscribe("_INBOX.>", { callback: (_error, msg) => void replies.push(msg.string()) })
    await connection.flush()

    await dot("job", 1)
    await until(() => expect(watcher.errors).toMatchObject([{ message: "Only watching" }]))
    await connection.flush()
    expect([watcher.heard, replies]).toEqual([[["job", 1]], [expect.stringContaining('"JOBS"')]])
  })

  test("a stream that cannot be made is named, with a code", async () => {
    const connection = await (await startNats()).connect()
    await join(nats(connection, options()))
    expect(await failureOf(join(nats(connection, options({ stream: "RIVAL" }))))).toMatchObject({
      code: "DOT_NETWORK",
      message: expect.stringMatching(/open stream RIVAL: .*overlap/),
    })
  })

  test("a long job is not handed out again, but one whose workers vanish is given up", async () => {
    const server = await startNats()
    const settings = options({ ackWait: 1500, attempts: 1, concurrency: 2 })
    const doomed = await server.connect()
    const first = await join(nats(doomed, settings), { accept: ["job"], timeout: 2000 })
    first.dot.on("job", () => deferred().promise)
    const { dot } = await join(nats(await server.connect(), settings), { send: ["job"] })
    await dot("job")
    await sleep(2500)
    expect([first.heard.length, first.errors]).toEqual([1, []])

    await doomed.close()
    const second = await join(nats(await server.connect(), settings), { accept: ["job"] })
    await until(() => expect(second.codes()).toEqual(["DOT_UNDELIVERABLE"]))
    expect(second.heard).toEqual([])
  })

  test("an emit that is not stored rejects, and a worker resumes after a restart", async () => {
    const server = await startNats()
    const connection = await server.connect()
    const { streams } = await jetstreamManager(connection)
    await streams.add({ name: "JOBS", subjects: ["p.>"], max_msg_size: 500 })
    const worker = await join(nats(connection, options()), { accept: ["job"] })
    const { dot, link } = await join(nats(connection, options()), {
      send: ["job"],
      limit: 1,
      timeout: 3000,
    })
    expect((await failureOf(dot("job", { text: "x".repeat(999) }))).code).toBe("DOT_REFUSED")

    await server.stop()
    await until(() => expect(link.state).toBe("offline"))
    const unstored = failureOf(dot("job", 1))
    expect((await failureOf(() => dot("job", 2))).code).toBe("DOT_LIMIT")
    expect((await unstored).code).toBe("DOT_TIMEOUT")
    await server.start()
    await until(() => expect(link.state).toBe("online"))
    await dot("job", 3)
    await until(() => expect(worker.heard).toContainEqual(["job", 3]))
  })

  test("the manual's example runs, and its process exits", async () => {
    const { url } = await startNats()
    const cwd = writeExamples(
      "nats",
      examplesOf("docs/bridges.md").filter(({ file }) => file),
    )
    const result = await run(process.execPath, ["jobs.js"], { cwd, env: { NATS_URL: url } })
    expect(result).toMatchObject({ code: 0, stderr: "" })
  })
})
