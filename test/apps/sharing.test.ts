import { readdirSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { describe, expect, it, vi } from "vitest"
import { natsPath, startNats } from "../support/nats.js"
import { board, folderWith, spawnDemo, startDemo } from "./support.js"

const eventually = (check: () => Promise<unknown>) => vi.waitFor(check, 20_000)

describe.skipIf(!natsPath)("with NATS_URL", () => {
  it("two servers with their own folders serve one board, with one set of samples", async () => {
    const { url: NATS_URL } = await startNats()
    const [one, two] = await Promise.all([1, 2].map(() => spawnDemo(undefined, { NATS_URL })))

    await one.post("/", { title: "From one", column: "todo" })
    await board(two.folder, "add", "From the terminal of two")
    await two.post("/tasks/start/delete", {})

    await eventually(async () => {
      const titles = await one.titles()
      expect(titles).toEqual(expect.arrayContaining(["From one", "From the terminal of two"]))
      expect(titles).toHaveLength(7)
      expect(await two.tasks()).toEqual(await one.tasks())
    })
    for (const server of [one, two]) expect(await server.stop()).toEqual({ code: 0, stderr: "" })
    expect((await board(two.folder, "export")).stdout).toContain("From one")
  })

  it("a new server brings no samples to a board that was emptied", async () => {
    const { url: natsUrl } = await startNats()
    const first = await startDemo({ natsUrl })
    for (const id of Object.keys(await first.tasks())) await first.api("DELETE", `/tasks/${id}`)
    await first.close()

    const servers = [
      await startDemo({ natsUrl, folder: first.folder }),
      await startDemo({ natsUrl }),
    ]
    for (const server of servers)
      await eventually(async () => expect(await server.tasks()).toEqual({}))
  })

  it("a server that was down catches up", async () => {
    const { url: natsUrl } = await startNats()
    const one = await startDemo({ natsUrl })
    const two = await startDemo({ natsUrl })
    await two.close()
    await one.api("DELETE", "/tasks/start")
    await one.api("POST", "/tasks", { title: "Meanwhile" })
    const expected = await one.tasks()

    const again = await startDemo({ natsUrl, folder: two.folder })
    await eventually(async () => expect(await again.tasks()).toEqual(expected))
    expect(await one.tasks()).toEqual(expected)
  })

  it("what the terminal wrote while a server was down survives, as do the other's writes", async () => {
    const { url: natsUrl } = await startNats()
    const one = await startDemo({ natsUrl })
    const two = await startDemo({ natsUrl })
    await two.close()
    await board(two.folder, "add", "While two was down")
    await one.api("POST", "/tasks", { title: "Meanwhile" })
    await one.api("DELETE", "/tasks/start")

    const again = await startDemo({ natsUrl, folder: two.folder })
    await eventually(async () => {
      const titles = await one.titles()
      expect(titles).toEqual(expect.arrayContaining(["While two was down", "Meanwhile"]))
      expect(titles).toHaveLength(7)
      expect(await again.tasks()).toEqual(await one.tasks())
    })
    expect([...one.logged, ...again.logged].join()).not.toContain("replaced")
  })

  it("a board that was never shared gives way with a warning, and a copy is kept", async () => {
    const { url: natsUrl } = await startNats()
    await startDemo({ natsUrl })
    const two = await startDemo({ natsUrl, folder: folderWith({ own: { title: "Only here" } }) })
    await eventually(async () => expect(two.logged.join()).toContain("replaced"))
    await two.close()
    const copy = readdirSync(two.folder).find((name) => name.endsWith(".bak"))!
    expect(readFileSync(join(two.folder, copy), "utf8")).toContain("Only here")
  })

  it("a board in use keeps its first tasks, though a new server started before it", async () => {
    const { url: natsUrl } = await startNats()
    const used = await startDemo({ natsUrl, folder: folderWith({ own: {} }) })
    await used.api("POST", "/tasks", { title: "Added" })
    await used.close()
    const fresh = await startDemo({ natsUrl })
    await startDemo({ natsUrl, folder: used.folder })
    await eventually(async () => expect((await fresh.titles()).sort()).toEqual(["Added", "own"]))
  })

  it("a server's own changes cause no warning, alone or when a peer comes", async () => {
    const { url: NATS_URL } = await startNats()
    const first = await spawnDemo(undefined, { NATS_URL })
    await first.api("DELETE", "/tasks/start")
    const second = await spawnDemo(folderWith({}), { NATS_URL })
    await eventually(async () => expect(await second.titles()).toHaveLength(5))

    expect(await first.stop()).toEqual({ code: 0, stderr: "" })
    expect(readdirSync(first.folder)).toEqual(["tasks.json"])
  })

  it("says so if NATS is down", async () => {
    const nats = await startNats()
    await nats.stop()
    await expect(spawnDemo(undefined, { NATS_URL: nats.url })).rejects.toThrow(
      /^board: Cannot reach the NATS server that NATS_URL names: .*\n$/,
    )
  })
})
