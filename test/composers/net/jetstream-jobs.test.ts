import { jetstream, jetstreamManager } from "@nats-io/jetstream"
import createDot from "dotwire"
import { nats } from "dotwire/bridge/nats"
import { middleware } from "dotwire/middleware"
import { describe, expect, test, vi } from "vitest"
import { createAttempt } from "../../../composers/net/transports/nats/attempts.js"
import { deferred, failureOf, sleep } from "../../support/async.js"
import { open, ports, until } from "../../support/links.js"
import { natsPath, startNats } from "../../support/nats.js"

async function startShop(stream: object = {}) {
  const server = await startNats()
  const connection = await server.connect()
  const { streams, consumers } = await jetstreamManager(connection)
  await streams.add({ name: "S", subjects: ["p.>"], ...stream })
  const transport = (more = {}, queue = "workers", on = connection) =>
    nats(on, { prefix: "p", queue, jetstream: { stream: "S", ...more } })
  const { dot, link } = await open(transport(), { send: [[]] })

  /** Starts a worker that notes the arguments of its jobs. */
  const work = async (accept: string[], more = {}, queue?: string) => {
    const worker = createDot()
    const done: unknown[] = []
    for (const path of accept) worker.any(path, (_prop, arg) => void done.push(arg))
    return { done, ...(await open(transport(more, queue), { accept }, worker)) }
  }
  const stored = async () => (await streams.info("S")).state.messages
  const filters = async () =>
    (await consumers.list("S").next()).map(({ config }) => config.filter_subject).sort()
  return { server, streams, consumers, transport, dot, link, work, stored, filters }
}

const workQueue = { retention: "workqueue" }
const retentions = ["limits", "workqueue"]

describe.skipIf(!natsPath)("storing", () => {
  test("an emit waits for the stream, whatever its listeners return", async () => {
    const { dot, stored } = await startShop({ max_msgs: 2, discard: "new" })
    dot.any("mail", () => "value")
    let nested: unknown
    dot.on("order", () => void (nested = failureOf(dot("mail"))))
    expect([await dot("mail"), await stored()]).toEqual(["value", 1])
    await dot("mail")
    expect((await failureOf(dot("mail"))).code).toBe("DOT_REFUSED")
    await failureOf(dot("order"))
    expect(await nested).toMatchObject({ code: "DOT_REFUSED" })
  })

  test("an emit with its own id is stored once on each path", async () => {
    const { transport, stored } = await startShop()
    const idOf = ({ arg }: any) => arg.id
    for (const id of ["a\r\nb é", "a\r\nb é", 7, 7, undefined, undefined]) {
      const { dot } = await open(transport({ idOf }), { send: ["mail", "sms"] })
      await Promise.all([dot("mail", { id }), dot("sms", { id })])
      expect((await failureOf(() => dot("mail", { id: {} }))).message).toMatch(/idOf must give/)
    }
    expect(await stored()).toBe(8)
  })

  test("a link that has given up rejects, until it is closed or replaced", async () => {
    const { server, transport, stored } = await startShop()
    const connection = await server.connect()
    const { dot, link } = await open(transport({}, "q", connection), { send: ["mail"] })
    await connection.close()
    await until(() => expect(link.state).toBe("closed"))
    expect((await failureOf(dot("mail"))).code).toBe("DOT_CLOSED")

    const second = await open(transport(), { send: ["mail"] }, dot)
    await dot("mail")
    await Promise.all([link.close(), second.link.close()])
    await dot("mail")
    expect(await stored()).toBe(1)
  })

  test.for([1, 2])("closing %i links finishes a job, and stores what it sends", async (count) => {
    const { dot, transport, streams } = await startShop(workQueue)
    const worker = createDot()
    const started = deferred()
    worker.on("order", async () => {
      started.resolve()
      await sleep(100)
      await worker("mail")
    })
    const mail = { send: ["mail"] }
    const all = count === 1 ? [{ ...mail, accept: ["order"] }] : [mail, { accept: ["order"] }]
    const sides = await Promise.all(all.map((options) => open(transport(), options, worker)))
    await dot("order")
    await started.promise
    await Promise.all(sides.map(({ link }) => link.close()))
    await until(async () => {
      const { state } = await streams.info("S", { subjects_filter: ">" })
      expect(state.subjects).toEqual({ "p.mail": 1 })
    })
  })

  test("a job that outlasts the closing is left for the next worker", async () => {
    const { dot, transport, work } = await startShop()
    const options = { accept: ["order"], timeout: 1500 }
    const first = await open(transport({ ackWait: 500 }), options)
    const gate = deferred()
    const listener = vi.fn(() => gate.promise)
    first.dot.on("order", listener)
    await dot("order", 1)
    await until(() => expect(listener).toHaveBeenCalled())
    await first.link.close()
    gate.resolve()
    const { done } = await work(["order"])
    await until(() => expect(done).toEqual([1]))
  })
})

describe.skipIf(!natsPath)("acknowledging", () => {
  test.for([1, 12])("a job waits for its listener, with %i attempts", async (attempts) => {
    const { dot, transport, stored } = await startShop(workQueue)
    await dot("mail", 1)
    const worker = await open(transport({ attempts }), { accept: ["mail"] })
    await until(() =>
      expect(worker.errors).toMatchObject([{ code: "DOT_NO_RESPONDER", subject: "p.mail" }]),
    )
    expect(await stored()).toBe(1)
    const listener = vi.fn()
    worker.dot.on("mail", listener)
    await until(async () => expect(await stored()).toBe(0))
    expect(listener).toHaveBeenCalledOnce()
  })

  test("a worker without a listener leaves the jobs to one that has", async () => {
    const { dot, transport, work } = await startShop()
    const idle = await open(transport(), { accept: ["mail"] })
    for (const id of [1, 2, 3]) await dot("mail", id)
    const { done } = await work(["mail"])
    await idle.link.close()
    await until(() => expect(done.sort()).toEqual([1, 2, 3]))
  })

  test("an instance's own job is heard once, also by a listener that comes later", async () => {
    const { transport, stored } = await startShop(workQueue)
    const { dot } = await open(transport(), { send: ["mail"], accept: ["mail"] })
    const done: unknown[] = []
    await dot("mail", 1)
    dot.on("mail", (_prop: unknown, id: number) => void done.push(id))
    await dot("mail", 2)
    await until(async () => expect([await stored(), done.sort()]).toEqual([0, [1, 2]]))
  })

  test("a job that is relayed to one peer is acknowledged when that has handled it", async () => {
    const { dot, transport, stored } = await startShop(workQueue)
    const [near, far] = ports()
    const relay = await open(near, { send: ["mail"] })
    const peer = await open(far, { accept: ["mail"] })
    await open(transport(), { accept: ["mail"] }, relay.dot)
    await dot("mail")
    await sleep(100)
    expect(await stored()).toBe(1)
    peer.dot.on("mail", () => {})
    await until(async () => expect(await stored()).toBe(0))
  })

  test("a job that middleware drops fails, and one that is given up stays in a work queue", async () => {
    const { dot, transport, stored } = await startShop(workQueue)
    const worker: any = createDot().add(middleware)
    worker.use(({ event }: any, next: any) => (event === "mail" ? undefined : next()))
    const { link, codes } = await open(
      transport({ attempts: 2, backoff: 0 }),
      { accept: ["mail"] },
      worker,
    )
    await dot("mail")
    await until(() => expect(codes()).toEqual(["DOT_REFUSED", "DOT_UNDELIVERABLE"]))
    await link.close()
    expect(await stored()).toBe(1)
  })
})

test("the pauses between attempts can be set, and by default outlast a minute", async () => {
  const pausesOf = async (options: object) => {
    const host: any = {
      maxBytes: 100,
      report() {},
      deliver: () => Promise.reject(new Error("Down")),
    }
    const circumstances = { start: "", deletesFinished: () => false, isAbandoned: () => false }
    const attempt = createAttempt(host, { stream: "S", ...options }, circumstances)
    const pauses: number[] = []
    const term = vi.fn()
    for (let deliveryCount = 1; !term.mock.calls.length; deliveryCount++) {
      const nak = (pause: number) => pauses.push(pause)
      await attempt({ subject: "a", data: [], info: { deliveryCount }, nak, term } as any)
    }
    return pauses
  }
  expect((await pausesOf({})).reduce((sum, pause) => sum + pause)).toBe(111_100)
  expect(await pausesOf({ attempts: 4, backoff: [5, 50] })).toEqual([5, 50, 50])
  expect(await pausesOf({ attempts: 3, backoff: 7 })).toEqual([7, 7])

  for (const wrong of [{ backoff: [] }, { backoff: -1 }, { backoff: Infinity }, { idOf: "id" }]) {
    const options: any = { prefix: "p", jetstream: { stream: "S", ...wrong } }
    expect(() => nats({ subscribe() {} } as any, options)).toThrow(/backoff|idOf/)
  }
})

describe.skipIf(!natsPath)("consumers", () => {
  test.for(["mailers", "texters"])(
    "take only their own jobs, beside the queue %s",
    async (queue) => {
      const { dot, work, stored } = await startShop(workQueue)
      for (const path of ["sms", "mail", "mail.welcome", "mailbox"]) await dot(path, { path })
      const mailer = await work(["mail"], {}, "mailers")
      await until(async () => expect(await stored()).toBe(2))
      const texter = await work(["sms"], {}, queue)
      await until(async () => expect(await stored()).toBe(1))
      expect([mailer.done.length, texter.done]).toEqual([2, [{ path: "sms" }]])
    },
  )

  test("hand a worker the jobs of several paths one at a time, each path in order", async () => {
    const { dot, transport } = await startShop()
    const paths = ["a", "a.x", "b"]
    for (let id = 0; id < 30; id++) await dot(paths[id % 3], id)
    const worker = createDot()
    const steps: number[] = []
    worker.any(async (_prop, id, _dot, event) => {
      if (event === "bridge") return
      steps.push(id as number)
      await sleep(1)
      steps.push(id as number)
    })
    await open(transport(), { accept: ["a", "b"] }, worker)
    await until(() => expect(steps).toHaveLength(60))
    const started = steps.filter((_id, index) => index % 2 === 0)
    expect(steps).toEqual(started.flatMap((id) => [id, id]))
    for (const rest of [0, 1, 2]) {
      const ids = started.filter((id) => id % 3 === rest)
      expect(ids).toEqual([...ids].sort((one, other) => one - other))
    }
  })

  test.for(retentions)("follow a wider accept, and repeat nothing (%s)", async (retention) => {
    const { dot, work } = await startShop({ retention })
    for (const [id, path] of ["mail.bill", "mail.welcome", "sms"].entries()) await dot(path, id)
    const first = await work(["mail.welcome"])
    await until(() => expect(first.done).toEqual([1]))
    await first.link.close()
    await dot("mail.welcome", 3)
    const second = await work(["mail", "sms"])
    await dot("mail.bill", 4)
    await until(() => expect(second.done.sort()).toEqual([0, 2, 3, 4]))
  })

  test.for(retentions)("that take too much are divided where they are (%s)", async (retention) => {
    const { dot, work, consumers, filters, server } = await startShop({ retention })
    const config = { durable_name: "workers", filter_subject: "p.>", max_ack_pending: 7 }
    await consumers.add("S", { ...config, ack_policy: "explicit" })
    await dot("mail.a", 1)
    const released = await jetstream(await server.connect()).consumers.get("S", "workers")
    const first = await released.next()
    first!.ack()
    await until(async () =>
      expect((await consumers.info("S", "workers")).ack_floor.stream_seq).toBe(1),
    )
    for (const [id, path] of ["mail.a", "sms", "mail"].entries()) await dot(path, id + 2)

    const { done, errors } = await work(["mail"])
    await until(() => expect(done.sort()).toEqual([2, 4]))
    expect([await filters(), errors]).toEqual([["p.mail", "p.mail.>"], []])
    for await (const each of consumers.list("S")) expect(each.config.max_ack_pending).toBe(7)
  })

  test("that cannot be mended are refused by name", async () => {
    const { work, consumers, dot } = await startShop(workQueue)
    await consumers.add("S", {
      durable_name: "eu",
      ack_policy: "explicit",
      filter_subject: "p.mail.*.eu",
    })
    const refusal = (text: RegExp) => ({
      code: "DOT_REFUSED",
      message: expect.stringMatching(text),
    })
    expect(await failureOf(work(["sms"], {}, "eu"))).toMatchObject(refusal(/Consumer eu .*"p.sms"/))
    const { done } = await work(["mail"], {}, "eu")
    await dot("mail.bill.eu", 1)
    await until(() => expect(done).toEqual([1]))

    await work(["sms"])
    expect(await failureOf(work(["sms"], {}, "rival"))).toMatchObject(refusal(/rival.*not unique/))
  })

  test("that are deleted are made again, and so is their stream", async () => {
    const { dot, work, consumers, streams, filters } = await startShop()
    await dot("job", 1)
    const first = await work(["job"])
    await until(() => expect(first.done).toEqual([1]))
    await first.link.close()

    const { done, errors } = await work(["job"])
    await consumers.delete("S", "workers")
    await dot("job", 2)
    await until(() => expect(done).toEqual([2]))
    expect(errors[0].message).toMatch(/consumer .*workers/)

    await streams.delete("S")
    await until(async () => expect(await filters()).toHaveLength(2))
    await dot("job", 3)
    await until(() => expect(done).toEqual([2, 3]))
  })

  test("work for a user who may not list them", async () => {
    const server = await startNats(`authorization { users: [
      { user: shop, password: test, permissions: { publish: { deny: "$JS.API.CONSUMER.LIST.*" } } }
    ] }`)
    const connection = await server.connect({ user: "shop", pass: "test" })
    const transport = () =>
      nats(connection, { prefix: "p", queue: "q", jetstream: { stream: "S" } })
    await (await open(transport(), { accept: ["job"] })).link.close()
    const worker = await open(transport(), { accept: ["job"] })
    const heard = new Promise((resolve) => worker.dot.on("job", resolve))
    await (await open(transport(), { send: ["job"] })).dot("job")
    await heard
    expect(worker.errors).toEqual([])
  })
})
