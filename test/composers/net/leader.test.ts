import { once } from "node:events"
import { connect, createServer, type AddressInfo } from "node:net"
import { join as joinPath } from "node:path"
import createDot from "dotwire"
import type { Transport } from "dotwire/bridge"
import { channel } from "dotwire/bridge/channel"
import { nats } from "dotwire/bridge/nats"
import { socket } from "dotwire/bridge/socket"
import { leader } from "dotwire/leader"
import { plugin } from "dotwire/plugin"
import { describe, expect, onTestFinished, test, vi } from "vitest"
import { failureOf } from "../../support/async.js"
import { join, ports, startProgram, until } from "../../support/links.js"
import { natsPath, startNats } from "../../support/nats.js"
import { temporaryFolder } from "../../support/processes.js"

async function stand(transport: Transport, log: string[] = [], label = "", name = "the boss.*") {
  const side = await join(transport, {}, createDot().add(leader).add(plugin))
  side.dot.any("leader", ([change]: string[]) => void log.push(`${label} ${change}`))
  return { ...side, lead: side.dot.lead(side.link, name) }
}

// Node 20 has no Web Locks. The real ones are tested in Chromium.
function stubWebLocks() {
  const tails = new Map<string, Promise<unknown>>()
  const request = (name: string, { signal }: { signal: AbortSignal }, hold: () => Promise<void>) =>
    new Promise((resolve, reject) => {
      let granted = false
      signal.addEventListener("abort", () => granted || reject(signal.reason))
      const turn = async () => (granted = !signal.aborted) && resolve(await hold())
      tails.set(name, Promise.resolve(tails.get(name)).then(turn))
    })
  const page = new EventTarget()
  vi.stubGlobal("navigator", { locks: { request } })
  vi.stubGlobal("addEventListener", page.addEventListener.bind(page))
  onTestFinished(() => void vi.unstubAllGlobals())
  return page
}

const media: Record<string, () => Promise<() => Transport>> = {
  async channel() {
    stubWebLocks()
    return () => channel("leaders")
  },
  async socket() {
    const folder = temporaryFolder()
    return () => socket("x", { folder })
  },
  async nats() {
    const connection = await (await startNats()).connect()
    return () => nats(connection, { lease: 4000 })
  },
}

for (const [name, medium] of Object.entries(media)) {
  describe.skipIf(name === "nats" && !natsPath)(name, () => {
    test("one leads at a time; resigning and closing hand on, with a higher token", async () => {
      const [transport, log] = [await medium(), [] as string[]]
      const a = await stand(transport(), log, "a")
      await a.lead.wait()
      await a.lead.wait()
      const { token } = a.lead
      const b = await stand(transport(), log, "b")
      await (await stand(transport(), [], "", "another")).lead.wait()
      expect([a.lead.isLeader, b.lead.isLeader, b.lead.token]).toEqual([true, false, undefined])

      await a.lead.resign()
      await b.lead.wait()
      if (name !== "channel") expect(b.lead.token).toBeGreaterThan(token)
      const c = await stand(transport(), log, "c")
      await b.link.close()
      await c.lead.wait()
      expect(log).toEqual(["a gained", "a lost", "b gained", "b lost", "c gained"])
      expect((await failureOf(a.lead.wait())).code).toBe("DOT_CLOSED")
      expect([...a.errors, ...b.errors, ...c.errors]).toEqual([])
    })

    test("a plugin's lead and candidacy end with it", async () => {
      const { dot, link } = await join((await medium())(), {}, createDot().add(leader).add(plugin))
      const leads: any[] = []
      const load = () => dot.plugin((scope: any) => void leads.push(scope.lead(link, "x")))
      const first = await load()
      await leads[0].wait()
      const second = await load()
      const waiting = failureOf(leads[1].wait())
      await second.dispose()
      await first.dispose()
      expect([(await waiting).code, leads[0].isLeader]).toEqual(["DOT_CLOSED", false])
      await dot.lead(link, "x").wait()
    })
  })
}

test("a page stands down as it freezes, and again for election when it wakes", async () => {
  const [page, log] = [stubWebLocks(), [] as string[]]
  const { lead } = await stand(channel("leaders"), log, "a")
  await lead.wait()
  page.dispatchEvent(new Event("freeze"))
  expect(lead.isLeader).toBe(false)
  await until(() => expect(log).toEqual(["a gained", "a lost"]))
  page.dispatchEvent(new Event("resume"))
  await lead.wait()
  expect(log).toHaveLength(3)
})

test("a link that cannot elect says so", async () => {
  vi.stubGlobal("navigator", undefined)
  onTestFinished(() => void vi.unstubAllGlobals())
  expect((await failureOf(stand(ports()[0]))).code).toBe("DOT_UNSUPPORTED")
  expect((await failureOf(stand(channel("x")))).message).toMatch(/Web Locks/)
  expect((await failureOf(stand(channel("x"), [], "", ""))).code).toBe("DOT_INVALID")
})

test(
  "over 50 rounds of killing the leader there are never two, and always one again",
  { timeout: 240_000 },
  async () => {
    const settings = { job: "lead", folder: temporaryFolder() }
    const living = new Set<ReturnType<typeof startProgram>>()
    const tokenOf = ({ messages }: { messages: any[] }) =>
      messages.find((each) => each.token)?.token
    const leaders = () => [...living].filter(tokenOf)
    const tokens: number[] = []

    for (let round = 0; round < 50; round++) {
      // In turns they race for a free lock, for that of a dead leader, and against those who wait.
      const count = living.size > 2 ? 0 : 5
      const fresh = Array.from({ length: count }, () =>
        startProgram(joinPath(import.meta.dirname, "peer.js"), settings),
      )
      await until(() => fresh.forEach(({ messages }) => expect(messages).toContain("ready")))
      for (const peer of fresh) peer.child.send("go")
      for (const peer of fresh) living.add(peer)
      await until(() => {
        for (const { messages } of living) expect(messages).toContain("standing")
        expect(leaders()).not.toEqual([])
      })
      expect(leaders()).toHaveLength(1)

      const [winner] = leaders()
      tokens.push(tokenOf(winner))
      const victims = round === 20 ? [...living].sort((a) => (a === winner ? 1 : -1)) : [winner]
      for (const victim of victims) living.delete(victim)
      await Promise.all(victims.map(({ kill }) => kill()))
    }
    expect(tokens).toEqual([...new Set(tokens)].sort((first, second) => first - second))
  },
)

describe.skipIf(!natsPath)("a lease", () => {
  test("a leader that is cut off steps down before another leads, and later stands again", async () => {
    const server = await startNats()
    // It stays connected but passes nothing on, as a broken network does.
    const ends: any[] = []
    const proxy = createServer((near) => {
      const far = connect(server.port, "127.0.0.1")
      near.on("data", (data) => far.write(data)).on("error", () => {})
      far.on("data", (data) => near.write(data)).on("error", () => {})
      ends.push(near, far)
    })
    await once(proxy.listen(0, "127.0.0.1"), "listening")
    onTestFinished(() => void [proxy.close(), ...ends.map((end) => end.destroy())])
    const servers = `127.0.0.1:${(proxy.address() as AddressInfo).port}`

    const log: string[] = []
    const a = await stand(nats(await server.connect({ servers }), { lease: 3000 }), log, "a")
    await a.lead.wait()
    const { token } = a.lead
    // The holder's lease counts, not a rival's shorter one.
    const b = await stand(nats(await server.connect(), { lease: 2000 }), log, "b")
    await new Promise((resolve) => setTimeout(resolve, 4000))
    expect(log).toEqual(["a gained"])

    for (const end of ends) end.pause()
    await b.lead.wait()
    expect(log).toEqual(["a gained", "a lost", "b gained"])
    expect(b.lead.token).toBeGreaterThan(token)
    for (const end of ends) end.resume()
    await b.lead.resign()
    await a.lead.wait()
  })

  test("a leader whose process stalls past its lease knows at once", async () => {
    const { lead } = await stand(nats(await (await startNats()).connect(), { lease: 1000 }))
    await lead.wait()
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 800)
    expect([lead.isLeader, lead.token]).toEqual([false, undefined])
  })

  test("of candidates that start together one leads, round after round", async () => {
    const server = await startNats()
    const connections = await Promise.all([1, 2, 3, 4].map(() => server.connect()))
    const log: string[] = []
    const sides = await Promise.all(
      connections.map((each) => stand(nats(each, { lease: 1500 }), log)),
    )
    for (let round = 0; round < 3; round++) {
      await until(() => expect(sides.some(({ lead }) => lead.isLeader)).toBe(true))
      await connections[sides.findIndex(({ lead }) => lead.isLeader)].close()
      await until(() => expect(log.length).toBeGreaterThan(round * 2 + 1))
    }
    expect(log).toEqual(log.map((_, index) => (index % 2 ? " lost" : " gained")))
  })
})
