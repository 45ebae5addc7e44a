import createDot from "dotwire"
import { inspect } from "dotwire/inspect"
import { namespace } from "dotwire/namespace"
import { once } from "dotwire/once"
import { pattern } from "dotwire/pattern"
import { registry } from "dotwire/registry"
import { expect, test, vi } from "vitest"

function create(...topics: string[]) {
  const dot: any = createDot()
    .add(registry({ strict: true }))
    .add(once)
    .add(pattern)
    .add(inspect)
  for (const topic of topics) dot.register(topic)
  return dot
}

const topicsOf = (dot) => dot.registered().map(({ event }) => event)

test("brokers are separate, and can be kept under names", () => {
  const dot: any = createDot().add(namespace).add(registry)
  dot.namespace("weather").register("rain")
  expect([topicsOf(dot.namespace("weather")), topicsOf(dot)]).toEqual([["rain"], []])
})

test("topics are listed, and removed with their subscribers, by name or expression", () => {
  const dot = create("rain", "ruin", "snow")
  dot.on("rain", () => {})
  for (const topic of topicsOf(dot).filter((name) => /^r.+n$/.test(name))) {
    dot.offAll(topic)
    dot.unregister(topic)
  }
  expect([topicsOf(dot), dot.listenerCount()]).toEqual([["snow"], 0])
})

test("an unknown or oversubscribed topic is an error", () => {
  const dot = create().register("rain", { maxListeners: 1 })
  dot.on("rain", () => {})
  expect(() => dot.on("rain", () => {})).toThrow("rain")
  expect(() => dot.on("hail", () => {})).toThrow("hail")
})

test("a duplicate subscriber counts once, unless it is given options", () => {
  const dot = create("rain")
  const [single, double] = [vi.fn(), vi.fn()]
  for (let round = 0; round < 2; round++) {
    dot.on("rain", single)
    dot.on("rain", double, {})
  }
  dot("rain")
  expect([single.mock.calls.length, double.mock.calls.length]).toEqual([1, 2])
})

test("subscribing and unsubscribing by topic or expression, and once", () => {
  const dot = create("rain", "ruin", "snow")
  const heard = []
  const note = (_prop, arg, _dot, event) => void heard.push(`${event} ${arg}`)
  dot.match(/^r.+n$/, note)
  dot.on("snow", note)
  for (const topic of topicsOf(dot)) dot(topic, 1)
  dot.off(/^r.+n$/, note)
  dot.off("snow", note)
  dot.once("rain", note)
  for (const topic of [...topicsOf(dot), "rain"]) dot(topic, { arg: "again" })
  expect(heard).toEqual(["rain 1", "ruin 1", "snow 1", "rain again"])
})

test("unsubscribing from only some of the topics that an expression chose", () => {
  const dot = create("rain", "ruin", "road")
  const heard = vi.fn()
  const matching = (expression) => topicsOf(dot).filter((topic) => expression.test(topic))
  for (const topic of matching(/^r/)) dot.on(topic, heard)
  for (const topic of matching(/n$/)) dot.off(topic, heard)
  for (const topic of topicsOf(dot)) dot(topic)
  expect(heard.mock.calls.map((call) => call[3])).toEqual(["road"])
})

test("a public broadcast is the emit without a path, which listeners opt in to", () => {
  const dot = create("rain")
  const [listed, unlisted] = [vi.fn(), vi.fn()]
  dot.on(listed)
  dot.on("rain", listed)
  dot.on("rain", unlisted)
  dot({ arg: "to all" })
  dot.off(listed)
  dot({ arg: "to nobody" })
  expect([listed.mock.calls.map((call) => call[1]), unlisted.mock.calls]).toEqual([["to all"], []])
  expect(dot.listenerCount("rain")).toBe(2)
})

test("the broker's comings and goings can be watched, without the payloads", () => {
  const dot = create("rain")
  const traces = []
  dot.trace((trace) => traces.push(trace))
  const offs = [dot.on("rain", () => {}), dot.on(() => {})]
  dot("rain", { arg: "secret" })
  dot({ arg: "secret" })
  for (const off of offs) off()

  expect(traces.map(({ type, path, event }) => [type, path ? path[0] : event])).toEqual(
    ["subscribe", "emit", "unsubscribe"].flatMap((type) => [
      [type, "rain"],
      [type, undefined],
    ]),
  )
  expect(JSON.stringify(traces)).not.toContain("secret")
})

test("topics that come and go are announced by an event that does the registering", () => {
  const dot = create("topic")
  const changes = []
  dot.match("topic.add.{name}", (...values) => void dot.register(values[4].params.name))
  dot.match("topic.remove.{name}", (...values) => void dot.unregister(values[4].params.name))
  dot.any("topic", (prop) => void changes.push(prop.join(" ")))
  dot("topic", "add", "rain")
  expect(topicsOf(dot)).toEqual(["topic", "rain"])
  dot("topic", "remove", "rain")
  expect([topicsOf(dot), changes]).toEqual([["topic"], ["add rain", "remove rain"]])
})
