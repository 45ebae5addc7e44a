import { randomUUID } from "node:crypto"
import * as fs from "node:fs"
import { dirname, join } from "node:path"
import createDot from "dotwire"
import { persist } from "dotwire/persist"
import { file } from "dotwire/persist/file"
import { store } from "dotwire/store"
import { describe, expect, test, vi } from "vitest"
import { z } from "zod"
import { failureOf } from "../../support/async.js"
import { temporaryFolder } from "../../support/processes.js"
import { textAdapter } from "../../support/replicas.js"

const envelope = (data, version = 1) => JSON.stringify({ dotwire: 1, version, data })

async function open(adapter, options, app = {}) {
  const dot = createDot().add(store({ app })).add(persist)
  await dot.persist("app", adapter, options)
  return dot
}

describe("with a schema that converts, the next start loads what a write left in memory", () => {
  const day = z.iso.date().transform((text) => new Date(text))
  const schema = z.object({
    wait: z.number().transform((seconds) => seconds * 1000),
    site: z.url().transform((text) => new URL(text)),
    tasks: z.array(z.object({ due: day, title: z.string().trim() })),
    runs: z.number().default(0),
  })
  const data = {
    wait: 2,
    site: "https://example.com/",
    tasks: ["2031-05-06", "2031-05-07"].map((due) => ({ due, title: "Pack" })),
  }

  test.each([
    ["set", "app.runs", 1, { runs: 1 }],
    ["set", "app.tasks.0.title", " Go ", { tasks: [{ title: "Go" }, {}] }],
    ["set", "app.tasks.1.due", new Date("2032-01-01"), { tasks: [{}, { due: "2032-01-01" }] }],
    ["delete", "app.tasks", "0", { tasks: [{ due: "2031-05-07" }] }],
  ])("%s %s", async (op, path, value, stored) => {
    const adapter = textAdapter(envelope(data))
    const dot = await open(adapter, { schema })
    await dot[op](path, value)
    expect(adapter.stored().data).toMatchObject({ wait: 2, ...stored })
    expect(dot.get("app.wait")).toBe(2000)
    expect((await open(adapter, { schema })).get("app")).toEqual(dot.get("app"))
  })

  test.each([
    ["app.wait", 3000, "DOT_INVALID", 'Cannot save "app.wait": the schema would convert it again'],
    ["app.runs", "one", "DOT_VALIDATION", "data for the text: runs: "],
  ])("or the write to %s is refused and undone", async (path, value, code, words) => {
    const adapter = textAdapter(envelope(data))
    const dot = await open(adapter, { schema })
    const before = dot.get("app")
    const failure = await failureOf(dot.set(path, value))
    expect(failure).toMatchObject({ code, message: expect.stringContaining(words) })
    expect(dot.get("app")).toEqual(before)
    expect((await open(adapter, { schema })).get("app")).toEqual(before)
  })

  test("also when it starts from the defaults", async () => {
    const adapter = textAdapter()
    for (const runs of [0, 1, 2]) {
      const dot = await open(adapter, { schema }, data)
      expect(dot.get("app")).toMatchObject({ wait: 2000, runs })
      await dot.set("app.runs", runs + 1)
    }
  })
})

describe("giving data up", () => {
  function folderWith(text) {
    const path = join(temporaryFolder(), "state.json")
    fs.writeFileSync(path, text, { mode: 0o600 })
    const copies = () =>
      fs
        .readdirSync(dirname(path))
        .filter((name) => name.endsWith(".bak"))
        .map((name) => join(dirname(path), name))
    return { path, adapter: file(path, { watch: false }), copies }
  }

  test("a migration runs once, and is saved before persist resolves, with a private copy", async () => {
    const text = envelope({ title: "Pack" })
    const { path, adapter, copies } = folderWith(text)
    const migrate = vi.fn(({ title }) => ({ [randomUUID()]: title }))
    const dots = [await open(adapter, { version: 2, migrate })]
    expect(JSON.parse(fs.readFileSync(path, "utf8"))).toMatchObject({ version: 2 })
    dots.push(await open(adapter, { version: 2, migrate }))
    expect([dots[1].get("app"), migrate.mock.calls.length]).toEqual([dots[0].get("app"), 1])
    expect(copies().map((copy) => fs.readFileSync(copy, "utf8"))).toEqual([text])
    expect(fs.statSync(copies()[0]).mode & 0o777).toBe(0o600)
  })

  test("two that migrate at once get the same ids", async () => {
    const { adapter } = folderWith(envelope({ title: "Pack" }))
    const options = { version: 2, migrate: ({ title }) => ({ [randomUUID()]: title }) }
    const [one, two] = await Promise.all([open(adapter, options), open(adapter, options)])
    expect(one.get("app")).toEqual(two.get("app"))
  })

  test("a migration that cannot be saved fails, unless the place is read-only", async () => {
    const failing = (code) => ({
      ...textAdapter(envelope({})),
      update: () => Promise.reject({ code }),
    })
    const options = { version: 2, migrate: () => ({ a: 1 }) }
    expect((await failureOf(open(failing("ENOSPC"), options))).code).toBe("ENOSPC")
    expect((await open(failing("EROFS"), options)).get("app")).toEqual({ a: 1 })
  })

  test("a discarded file is copied once, and is not replaced if that fails", async () => {
    const text = envelope({ notes: "of a newer program" }, 2)
    const { path, adapter, copies } = folderWith(text)
    const dot = await open(adapter, { discard() {} })
    vi.spyOn(adapter, "backup").mockRejectedValueOnce("no room")
    expect(await failureOf(dot.set("app.a", 1))).toBe("no room")
    expect(fs.readFileSync(path, "utf8")).toBe(text)
    await dot.set("app.b", 2)
    await dot.set("app.c", 3)
    expect(copies().map((copy) => fs.readFileSync(copy, "utf8"))).toEqual([text])
  })
})
