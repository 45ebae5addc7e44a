import createDot from "dotwire"
import { deliver } from "dotwire/deliver"
import { middleware } from "dotwire/middleware"
import { namespace } from "dotwire/namespace"
import { once } from "dotwire/once"
import { pattern } from "dotwire/pattern"
import { pipe } from "dotwire/pipe"
import { record } from "dotwire/record"
import { ttl } from "dotwire/ttl"
import { PassThrough, Readable } from "node:stream"
import { text } from "node:stream/consumers"
import { expect, onTestFinished, test, vi } from "vitest"
import { sleep } from "../support/async.js"

const create = (): any =>
  [deliver, middleware, namespace, once, pattern, pipe, record, ttl].reduce(
    (dot: any, composer) => dot.add(composer),
    createDot(),
  )

test("namespaces are separate rooms, made on first use, beside a default one", () => {
  const dot = create()
  const [kitchen, hall] = [vi.fn(), vi.fn()]
  dot.on("ring", hall)
  dot.namespace("kitchen").on("ring", kitchen)
  dot.namespace("kitchen")("ring")
  expect([kitchen.mock.calls.length, hall.mock.calls.length]).toEqual([1, 0])
  dot("ring")
  expect([kitchen.mock.calls.length, hall.mock.calls.length]).toEqual([1, 1])
})

test("one listener for a list of events, or for a regular expression", () => {
  const dot = create()
  const [listed, matched] = [vi.fn(), vi.fn()]
  dot.match(["open", "shut"], listed)
  dot.match(/^door/i, matched)
  for (const event of ["open", "shut", "door1", "DOOR2", "other"]) dot(event)
  expect(listed.mock.calls.map((call) => call[3])).toEqual(["open", "shut"])
  expect(matched.mock.calls.map((call) => call[3])).toEqual(["door1", "DOOR2"])
})

test("a time to live, and deleting an event's listeners", () => {
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
  const dot = create()
  const heard = vi.fn()
  dot.on("brief", heard, { ttl: 50 })
  dot.on("deleted", heard)
  dot.offAll("deleted")
  dot("deleted")
  dot("brief")
  vi.advanceTimersByTime(50)
  dot("brief")
  expect(heard).toHaveBeenCalledOnce()
})

test("several arguments", () => {
  const dot = create()
  dot.on("sum", (_prop, [first, second, third]) => first + second + third)
  expect(dot("sum", { arg: [1, 2, 3] })).toBe(6)
})

test("a chain, in which each listener finishes before the next starts", async () => {
  const dot = create()
  const steps = []
  dot.on("run", () => sleep(5).then(() => void steps.push("slow")))
  dot.on("run", () => void steps.push("quick"))
  await dot.with({ concurrency: 1 })("run")
  expect(steps).toEqual(["slow", "quick"])
})

test("once, and waiting as a promise", async () => {
  const dot = create()
  const heard = vi.fn()
  dot.once("ring", heard)
  const waiting = dot.wait("ring")
  dot("ring", 1)
  dot("ring", 2)
  expect([(await waiting).arg, heard.mock.calls.length]).toEqual([1, 1])
})

test("piping one way, by name or by instance, and unpiping", () => {
  const dot = create()
  const [upper, lower] = [dot.namespace("upper"), dot.namespace("lower")]
  const heard = []
  upper.on("drip", () => void heard.push("upper"))
  lower.on("drip", () => void heard.push("lower"))
  dot.pipe("upper")
  upper.pipe(lower)
  dot("drip")
  lower("drip")
  upper.unpipe(lower)
  upper("drip")
  expect(heard).toEqual(["upper", "lower", "lower", "upper"])
})

test("middleware runs in order, even with no listener, and its errors can be caught", async () => {
  const dot = create()
  const steps = []
  dot.use((emit, next) => sleep(1).then(() => (steps.push([emit.event, emit.arg]), next())))
  dot.use(() => {
    throw new Error("refused")
  })
  await expect(dot("ring", 1)).rejects.toThrow("refused")
  dot.catch((error, emit) => void steps.push([emit.event, error.message]))
  await dot("ring", 2)
  expect(steps).toEqual([
    ["ring", 1],
    ["ring", 2],
    ["ring", "refused"],
  ])
})

test("no fast variants are needed: unused features leave the emit as the kernel's", () => {
  const dot: any = createDot()
  const { emit, find, call } = dot.core
  dot.add(ttl).add(once).add(middleware).add(namespace).add(pipe).add(record).add(pattern)
  expect([dot.core.emit, dot.core.find, dot.core.call]).toEqual([emit, find, call])
})

test("resetting one namespace or all, and deleting all", async () => {
  const dot = create()
  const heard = []
  for (const name of ["a", "b"]) dot.namespace(name).on("ring", () => void heard.push(name))
  await dot.namespaces.reset("a")
  dot.broadcast("ring")
  await dot.namespaces.reset()
  dot.broadcast("ring")
  expect([heard, dot.namespaces.list()]).toEqual([["b"], ["a", "b"]])
  await dot.namespaces.close()
  expect(dot.namespaces.list()).toEqual([])
})

test("freezing an event or a whole namespace", () => {
  const room = create().namespace("room")
  const heard = []
  room.any((_prop, _arg, _dot, event) => void heard.push(event))
  room.freeze("cold")
  for (const event of ["cold", "warm"]) room(event)
  room.freeze()
  room("warm")
  room.unfreeze()
  room("cold")
  expect(heard).toEqual(["warm", "cold"])
})

test("statistics of a namespace", () => {
  const dot = create()
  for (const event of ["ring", "ring", "knock"]) dot.namespace("hall")(event)
  expect(dot.namespaces.stats("hall").events).toEqual({ ring: 2, knock: 1 })
})

test("an independent namespace is any instance", () => {
  const [dot, lone] = [create(), createDot()]
  lone.on("ring", () => "heard")
  dot.pipe(lone)
  expect(dot("ring")).toBe("heard")
})

test("emits out to a stream, and in from one", async () => {
  const [source, target] = [create(), create()]
  const recording = source.record()
  source("say", { arg: "a;b,c" })
  recording.stop()
  const history = await text(Readable.fromWeb(recording))

  const heard = target.wait("say")
  const input = new PassThrough()
  const playing = target.playback(input)
  input.write(history)
  expect((await heard).arg).toBe("a;b,c")
  input.end()
  expect(await playing).toBe(1)
})

test("a named group stands in for a numbered capture", () => {
  const dot = create()
  dot.match(/^(user)-(?<id>\d+)$/, (...values) => values[4].params)
  expect(dot("user-7")).toEqual({ id: "7" })
})

test("pipes stand in for merged namespaces", () => {
  const dot = create()
  const [kitchen, hall] = [dot.namespace("kitchen"), dot.namespace("hall")]
  hall.on("ring", () => "heard in the hall")
  kitchen.pipe(hall)
  expect(kitchen("ring")).toBe("heard in the hall")
})
