import { chmodSync, readdirSync, statSync } from "node:fs"
import { connect } from "node:net"
import { join as joinPath } from "node:path"
import { socket } from "dotwire/bridge/socket"
import { expect, onTestFinished, test } from "vitest"
import { deferred, failureOf, sleep } from "../../support/async.js"
import { join, startProgram, until } from "../../support/links.js"
import { run, runModule, temporaryFolder } from "../../support/processes.js"

const program = joinPath(import.meta.dirname, "peer.js")
const both = { send: ["task"], accept: ["task"] }
const text = "x".repeat(10_000)

test("four processes exchange 100,000 messages: none lost, doubled or out of order", async () => {
  const settings = { job: "flood", folder: temporaryFolder(), count: 25_000, senders: 4 }
  const names = ["a", "b", "c", "d"]
  const peers = names.map((name) => startProgram(program, { ...settings, name }))
  await until(() => expect(peers.map(({ messages }) => messages.length)).toEqual([1, 1, 1, 1]))
  for (const { child } of peers) child.send("go")

  await until(() => expect(peers.every(({ messages }) => messages.length > 1)).toBe(true))
  for (const [index, { messages }] of peers.entries()) {
    const others = names.filter((name) => name !== names[index])
    expect(messages).toEqual([
      "ready",
      { next: Object.fromEntries(others.map((name) => [name, 25_000])) },
    ])
  }
})

test("after the hub or a member is killed, the rest talk again", async ({ annotate }) => {
  const folder = temporaryFolder()
  const start = async (name: string) => {
    const peer = startProgram(program, { job: "call", folder, name })
    await until(() => expect(peer.messages).toContain("ready"))
    return peer
  }
  const hub = await start("hub")
  const rest = await Promise.all(["a", "b", "c", "d"].map(start))

  for (const [round, victim] of [hub, rest[0], rest[1]].entries()) {
    const living = rest.slice(round)
    const began = performance.now()
    await victim.kill()
    for (const { child } of living) child.send(round + 1)
    const all = { round: round + 1, heard: living.length }
    await until(() => living.forEach(({ messages }) => expect(messages).toContainEqual(all)))
    await annotate(`Talking again after ${Math.round(performance.now() - began)} ms`)
  }
})

test("links that start together share one hub, and carry on when it closes", async () => {
  const folder = temporaryFolder()
  let sides = await Promise.all([1, 2, 3, 4].map(() => join(socket("x", { folder }), both)))
  while (sides.length > 1) {
    await until(async () => {
      for (const { heard } of sides) heard.length = 0
      sides[0].dot("task")
      await sleep(20)
      expect(sides.every(({ heard }) => heard.length)).toBe(true)
    })
    await sides[0].link.close()
    sides = sides.slice(1)
  }
  await until(() => expect(sides[0].link.state).toBe("online"))
  expect(sides[0].states).toContain("offline")
  expect(readdirSync(joinPath(folder, readdirSync(folder)[0]))).toHaveLength(1)
})

test.for([
  [0, 1],
  [1, 0],
  [1, 2],
])(
  "a slow listener holds back a sender that awaits, and nothing is lost (%i to %i)",
  async ([from, to]) => {
    const folder = temporaryFolder()
    const sides = []
    for (let index = 0; index < 3; index++) {
      sides.push(await join(socket("x", { folder }), { ...both, limit: 5, timeout: 60_000 }))
    }
    const gate = deferred()
    sides[to].dot.on("task", () => gate.promise)
    let sent = 0
    const sending = (async () => {
      for (; sent < 2000; sent++) await sides[from].dot("task", { text, sent })
    })()

    await until(async () => {
      const before = sent
      await sleep(100)
      expect(sent).toBe(before)
    })
    expect(sent).toBeLessThan(500)
    gate.resolve()
    await sending
    await until(() => expect(sides[to].heard.length).toBe(2000))
    expect(sides[to].heard.every(([, arg]: any, index: number) => arg.sent === index)).toBe(true)
  },
)

test("a sender that does not await is refused past maxBuffered", async () => {
  const folder = temporaryFolder()
  const open = () => join(socket("x", { folder, maxBuffered: 1_000_000 }), both)
  for (const { dot } of [await open(), await open()]) {
    const flood = () => {
      for (let count = 0; count < 1000; count++) dot("task", { text })
    }
    expect((await failureOf(flood)).code).toBe("DOT_LIMIT")
  }
})

test("a sender that awaits is held back also if its own listener returns a value", async () => {
  const folder = temporaryFolder()
  const open = () => join(socket("x", { folder, maxBuffered: 1_000_000 }), both)
  const [hub, member] = [await open(), await open()]
  member.dot.on("task", () => "mine")
  expect(member.dot("task", 0)).toBe("mine")
  for (let count = 0; count < 500; count++) expect(await member.dot("task", { text })).toBe("mine")
  await until(() => expect(hub.heard).toHaveLength(501))
})

test("a reader that has stopped is dropped and reported, and the sender goes on", async () => {
  const folder = temporaryFolder()
  const hub = await join(socket("x", { folder }), { ...both, timeout: 1000 })
  const stuck = connect(joinPath(folder, readdirSync(folder)[0], "1")).on("error", () => {})
  onTestFinished(() => void stuck.destroy())
  await until(() => expect(stuck.readableLength).toBe(1))
  for (let count = 0; count < 300; count++) await hub.dot("task", { text })
  expect(hub.codes()).toEqual(["DOT_LIMIT"])
})

test("the folder is the user's alone, whatever the name", async () => {
  const parent = temporaryFolder()
  const folder = joinPath(parent, "made")
  await join(socket(`../${"long/".repeat(99)}`, { folder }))
  expect([readdirSync(parent), statSync(folder).mode & 0o777]).toEqual([["made"], 0o700])

  chmodSync(folder, 0o755)
  expect((await failureOf(join(socket("x", { folder })))).code).toBe("DOT_REFUSED")
  const long = joinPath(parent, "x".repeat(99))
  expect((await failureOf(join(socket("x", { folder: long })))).message).toMatch(/too long/)
  expect(() => socket("x", { maxBuffered: 0 })).toThrow(/maxBuffered/)
})

test("a process that emits and closes is heard, and exits", async () => {
  const folder = temporaryFolder()
  const hub = await join(socket("x", { folder }), both)
  const { code, stderr } = await runModule(`
    import createDot from "dotwire"
    import { socket } from "dotwire/bridge/socket"
    import { leader } from "dotwire/leader"
    const dot = createDot().add(leader)
    const link = await dot.bridge(socket("x", ${JSON.stringify({ folder })}), { send: ["task"], timeout: 600000 })
    await dot.lead(link, "x").wait()
    dot("task", 1)
    await link.close()
  `)
  expect([code, stderr, hub.heard]).toEqual([0, "", [["task", 1]]])
})

test("a package behind a symbolic link still loads after a link has opened", async () => {
  const folder = temporaryFolder()
  const source = `
    import "@nats-io/transport-node"
    import createDot from "dotwire"
    import { bridge } from "dotwire/bridge"
    import { socket } from "dotwire/bridge/socket"
    const link = await createDot().add(bridge).bridge(socket("x", ${JSON.stringify({ folder })}))
    console.log(typeof (await import("@nats-io/jetstream")).jetstream)
    await link.close()
  `
  // pnpm sets NODE_PATH, by which Node would find the package anyway.
  const { stdout, stderr } = await run(
    process.execPath,
    ["--input-type=module", "--eval", source],
    { env: { NODE_PATH: "" } },
  )
  expect([stdout, stderr]).toEqual(["function\n", ""])
})
