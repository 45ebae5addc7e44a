import createDot from "dotwire"
import { persist } from "dotwire/persist"
import { file } from "dotwire/persist/file"
import { store } from "dotwire/store"
import { spawnSync } from "node:child_process"
import * as fs from "node:fs"
import { join } from "node:path"
import { pathToFileURL } from "node:url"
import { expect, onTestFinished, test, vi } from "vitest"
import { lock } from "../../../composers/state/persist/file/lock.js"
import { failureOf } from "../../support/async.js"
import { temporaryFolder } from "../../support/processes.js"

const newPath = (...folders) => join(temporaryFolder(), ...folders, "state.json")
const dataIn = (path) => JSON.parse(fs.readFileSync(path, "utf8")).data
const increment = (count) => count + 1
const eventually = (check) => vi.waitFor(check, { timeout: 20_000 })

async function open(adapter) {
  const dot = createDot()
    .add(store({ count: 0 }))
    .add(persist)
  const { close } = await dot.persist([], adapter)
  onTestFinished(() => close().catch(() => {}))
  return dot
}

async function spyOnFlushes() {
  const handle = await fs.promises.open(import.meta.filename)
  await handle.close()
  const { sync } = Object.getPrototypeOf(handle)
  const spy = vi.spyOn(Object.getPrototypeOf(handle), "sync")
  onTestFinished(() => spy.mockRestore())
  return { spy, sync }
}

test("the first save makes the folders, and leaves only the file", async () => {
  const path = newPath("a", "b")
  const dot = await open(file(pathToFileURL(path)))
  expect(fs.existsSync(join(path, "../.."))).toBe(false)
  await dot.set("count", 1)
  expect(dataIn(path)).toEqual({ count: 1 })
  expect(fs.readdirSync(join(path, ".."))).toEqual(["state.json"])
})

test("the text is flushed before the rename, and the folder after it", async () => {
  const path = newPath()
  const dot = await open(file(path, { watch: false }))
  const [{ spy, sync }, steps] = [await spyOnFlushes(), []]
  spy.mockImplementation(async function () {
    await sync.call(this)
    steps.push([(await this.stat()).isFile() ? "text" : "folder", fs.existsSync(path)])
  })
  await dot.set("count", 1)
  expect(steps).toEqual([
    ["text", false],
    ["folder", true],
  ])

  spy.mockImplementationOnce(sync).mockRejectedValueOnce(new Error("I/O error"))
  expect((await failureOf(dot.set("count", increment))).code).toBe("DOT_UNFLUSHED")
  await dot.set("count", increment)
  expect(dataIn(path)).toEqual({ count: 3 })
})

test("a burst of 10,000 writes is saved in a few flushes", async () => {
  const path = newPath()
  const adapter = file(path)
  const [dot, update] = [await open(adapter), vi.spyOn(adapter, "update")]
  const writes = []
  for (let index = 0; index < 10_000; index++) {
    writes.push(dot.set("count", increment))
    if (index % 10 === 0) await null
  }
  await Promise.all(writes)
  expect(dataIn(path)).toEqual({ count: 10_000 })
  expect(update.mock.calls.length).toBeLessThanOrEqual(2)
})

test("a link stays a link, and the file keeps its mode", async () => {
  const [path, link] = [newPath(), newPath()]
  fs.symlinkSync(path, link)
  const dot = await open(file(link, { watch: false }))
  await dot.set("count", 1)
  fs.chmodSync(path, 0o660)
  await dot.set("count", 2)
  expect([fs.lstatSync(link).isSymbolicLink(), dataIn(path)]).toEqual([true, { count: 2 }])
  expect(fs.statSync(path).mode & 0o777).toBe(0o660)
})

test.each([
  ["by the system's notice", [], { interval: Infinity }],
  ["by looking, in a folder that came later", ["new"], { interval: 10 }],
])("another writer's change arrives %s", async (_name, folders, options) => {
  const path = newPath(...folders)
  const [reader, writer] = [await open(file(path, options)), await open(file(path))]
  for (const count of [1, 2]) {
    await writer.set("count", count)
    await eventually(() => expect(reader.get("count")).toBe(count))
  }
  fs.rmSync(path)
  await eventually(() => expect(reader.get("count")).toBe(0))
})

test("writers that take each other's lock away still lose no update", async () => {
  const path = newPath()
  const adapters = [0, 1, 2, 3].map(() => file(path, { timeout: 4, watch: false }))
  const dots = await Promise.all(adapters.map(open))
  await Promise.all(
    dots.map(async (dot) => {
      for (let round = 0; round < 25; round++) {
        await dot.set("count", increment).catch((error) => expect(error.code).toBe("DOT_TIMEOUT"))
      }
    }),
  )
  // What timed out is still unsaved, and goes with the next write.
  for (const dot of dots) await eventually(() => dot.set("done", true))
  expect(dataIn(path).count).toBe(100)
})

test("a holder that stalls loses the lock, cannot commit, and starts over", async () => {
  const path = newPath()
  const slow = await open(file(path, { watch: false }))
  const quick = await open(file(path, { timeout: 1000, watch: false }))
  const { spy } = await spyOnFlushes()
  spy.mockImplementationOnce(() => quick.set("count", (count) => count + 10))
  await slow.set("count", increment)
  expect(dataIn(path)).toEqual({ count: 11 })
})

test("a living holder's lock is waited for, and a dead one's is not", async () => {
  const path = newPath()
  const held = await lock(path, 1000, performance.now())
  const failure = await failureOf((await open(file(path, { timeout: 0 }))).set("count", 5))
  expect([failure.code, fs.existsSync(held.draft)]).toEqual(["DOT_TIMEOUT", true])

  const { pid } = spawnSync(process.execPath, ["--version"])
  fs.renameSync(held.draft, held.draft.replace(`.lock/${process.pid}-`, `.lock/${pid}-`))
  await held.release()
  await (await open(file(path, { timeout: Infinity }))).set("other", 1)
  expect(dataIn(path).other).toBe(1)
})

test("a file past maxBytes is neither written nor read", async () => {
  const path = newPath()
  const dot = await open(file(path, { maxBytes: 100 }))
  await dot.set("count", 1)
  expect((await failureOf(dot.set("text", "é".repeat(20)))).code).toBe("DOT_LIMIT")
  expect(dataIn(path)).toEqual({ count: 1 })
  expect((await failureOf(open(file(path, { maxBytes: 10 })))).code).toBe("DOT_LIMIT")
})

test("wrong paths and options are named", async () => {
  await expect(open(file(temporaryFolder()))).rejects.toThrow("is not a regular file")
  expect(await failureOf(open(file(join(import.meta.filename, "x"))))).toMatchObject({
    code: "ENOTDIR",
    message: expect.stringContaining("Cannot read"),
    cause: { code: "ENOTDIR" },
  })
  for (const path of ["", undefined, new URL("data:,")]) expect(() => file(path)).toThrow("a file")
  expect(() => file("a", { timeout: -1 })).toThrow("timeout must be")
  expect(() => file("a", { watch: "false" })).toThrow("watch must be")
})
