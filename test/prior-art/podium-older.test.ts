import createDot from "dotwire"
import { deliver } from "dotwire/deliver"
import { middleware } from "dotwire/middleware"
import { pipe } from "dotwire/pipe"
import { registry } from "dotwire/registry"
import { channelOf, tags, tagsOf } from "dotwire/tags"
import { expect, test } from "vitest"
import { deferred, sleep } from "../support/async.js"

// What this version shares with podium 5 is played in that one's file.

const create = (): any =>
  createDot()
    .add(registry({ strict: true }))
    .add(deliver)
    .add(pipe)
    .add(tags)
    .add(middleware)

test("an emitter is the source of another, which takes over its events", () => {
  const source = create().register("order", { channels: "web" }).register("refund")
  const hub = create().register("refund", { description: "The hub's own" })
  for (const { event, ...options } of source.registered()) {
    hub.register(event, { ...options, shared: true })
  }
  source.pipe(hub)
  hub.on("order", (_prop, id) => `hub got ${id}`)
  expect(source.order(7)).toBe("hub got 7")
  expect(hub.registered()).toMatchObject([{ description: "The hub's own" }, { channels: ["web"] }])
})

test("a middleware forwards the tags and channel that a pipe leaves behind", () => {
  const [source, hub] = [create().register("order"), create().register("order")]
  source.use(({ event, prop, arg, signal }, next) => {
    next()
    const labels = { tags: tagsOf(signal), channel: channelOf(signal) }
    return hub.with(labels).core.emit(event, [...prop], arg)
  })
  hub.on("order", (_prop, id) => id, { tags: "rush", channel: "web" })
  expect(source.with({ tags: "rush", channel: "web" }).order(7)).toBe(7)
})

test("a blocking listener gets no emit until it is done, and the emitter learns of the end", async () => {
  const dot = create().register("print")
  const [paper, started] = [deferred(), []]
  dot.on("print", (_prop, page) => (started.push(page), paper.promise), { serial: true })
  const printed = Promise.all([dot.print(1), dot.print(2)])
  await sleep(1)
  expect(started).toEqual([1])
  paper.resolve()
  await printed
  expect(started).toEqual([1, 2])
})

test("a block is given up after a time", async () => {
  const dot = create().register("print")
  const started = []
  const jam = (page) => new Promise(() => started.push(page))
  dot.on("print", (_prop, page) => Promise.race([jam(page), sleep(1)]), { serial: true })
  await Promise.all([dot.print(1), dot.print(2)])
  expect(started).toEqual([1, 2])
})

test("one serial listener on the empty path blocks across events", async () => {
  const dot = create().register("open").register("close")
  const seen = []
  const handle = async (_prop, _arg, _dot, event) => {
    await sleep(event === "open" ? 5 : 0)
    seen.push(event)
  }
  dot.any(handle, { serial: true })
  await Promise.all([dot.open(), dot.close()])
  expect(seen).toEqual(["open", "close"])
})
