import createDot from "dotwire"
import { deliver } from "dotwire/deliver"
import { inspect } from "dotwire/inspect"
import { log } from "dotwire/log"
import { middleware } from "dotwire/middleware"
import { namespace } from "dotwire/namespace"
import { once } from "dotwire/once"
import { order } from "dotwire/order"
import { pattern } from "dotwire/pattern"
import { pipe } from "dotwire/pipe"
import { plugin } from "dotwire/plugin"
import { record } from "dotwire/record"
import { registry } from "dotwire/registry"
import { replay } from "dotwire/replay"
import { settle } from "dotwire/settle"
import { tags } from "dotwire/tags"
import { ttl } from "dotwire/ttl"
import { describe, expect, test } from "vitest"
import { failureOf } from "../../support/async.js"

const events = [once, ttl, replay, pattern, order, tags, deliver, registry, middleware, namespace]
const composers = [...events, pipe, record, settle, plugin, inspect, log]
const create = () => composers.reduce((dot: any, composer) => dot.add(composer), createDot())
const ignore = () => {}
const refusalOf = (call) => failureOf((async () => call())())

// Each takes the instance and the options.
const takers: [name: string, options: string, call: (dot, options) => unknown][] = [
  ["on", "once count signal ttl replay priority phase", (dot, given) => dot.on(ignore, given)],
  ["any", "tags channel defer clone serial", (dot, given) => dot.any(ignore, given)],
  ["wait", "any count timeout signal", (dot, given) => dot.wait("a", given)],
  ["stream", "any count limit signal", (dot, given) => dot.stream("a", given)],
  ["with", "meta tags channel defer concurrency quorum timeout", (dot, given) => dot.with(given)],
  [
    "register",
    "schema channels clone maxListeners shared description",
    (dot, given) => dot.register("a", given),
  ],
  ["transform", "order", (dot, given) => dot.transform("a", ignore, given)],
  ["record", "limit maxBytes onError", (dot, given) => dot.record(given)],
  ["playback", "maxBytes concurrency onError signal", (dot, given) => dot.playback("", given)],
  ["settle", "timeout limit onError signal", (dot, given) => dot.settle(given)],
  ["plugin", "name timeout ignoreOwn", (dot, given) => dot.plugin(ignore, given)],
  ["lazy", "name timeout ignoreOwn limit", (dot, given) => dot.lazy("a", () => ignore, given)],
  ["trace", "payloads", (dot, given) => dot.trace(ignore, given)],
  ["the once composer", "limit", (dot, given) => dot.add(once(given))],
  ["the replay composer", "limit", (dot, given) => dot.add(replay(given))],
  ["the deliver composer", "limit", (dot, given) => dot.add(deliver(given))],
  ["the registry composer", "strict", (dot, given) => dot.add(registry(given))],
  ["the namespace composer", "limit", (dot, given) => dot.add(namespace(given))],
  ["the record composer", "limit maxBytes", (dot, given) => dot.add(record(given))],
  ["the settle composer", "timeout limit onError", (dot, given) => dot.add(settle(given))],
  ["the plugin composer", "timeout limit", (dot, given) => dot.add(plugin(given))],
  [
    "the log composer",
    "level format sink redact limit depth maxBytes",
    (dot, given) => dot.add(log(given)),
  ],
]

describe.each(takers)("%s", (_name, options, call) => {
  test("refuses a wrong value of each option by name, and keeps nothing", async () => {
    for (const option of options.split(" ")) {
      const dot = create()
      const error = await refusalOf(() => call(dot, { [option]: -1n }))
      expect.soft(error, option).toBeInstanceOf(TypeError)
      expect.soft(error, option).toMatchObject({ code: "DOT_INVALID" })
      expect.soft(error.message).toContain(option)
      expect(dot.inspect()).toMatchObject({ plugins: [], listeners: [], pending: [] })
    }
  })

  test("refuses an option that it does not have", async () => {
    const error = await refusalOf(() => call(create(), { colour: "red" }))
    expect(error).toBeInstanceOf(TypeError)
    expect(error.message).toContain("colour")
  })
})

test.each([
  ["listenerCount", /a/],
  ["listenerCount", ignore],
  ["lazy", "cart.cleared", () => ignore],
  ["lazy", "", () => ignore],
  ["register", "cart.cleared"],
])("%s refuses %o, with which it would quietly do nothing", (method, ...values) => {
  expect(() => create()[method](...values)).toThrow(
    expect.objectContaining({ code: "DOT_INVALID", message: expect.stringContaining(method) }),
  )
})

test.each([
  ["once", "a", ignore],
  ["wait", "a"],
  ["stream", "a"],
  ["match", "a.*", ignore],
  ["register", "a"],
  ["use", ignore],
  ["catch", ignore],
  ["transform", ignore],
  ["moderate", "a", ignore],
  ["namespace", "a"],
  ["freeze"],
  ["pipe", createDot()],
  ["record"],
  ["playback", ""],
  ["plugin", ignore],
  ["lazy", "a", () => ignore],
  ["onDispose", ignore],
  ["trace", ignore],
  ["logLevel", "debug"],
])(
  "%s on a disposed plugin is refused, and leaves an emit as it was",
  async (method, ...values) => {
    const dot = create()
    const seams = () => [dot.core.emit, dot.core.find, dot.core.call, Object.keys(dot)]
    const before = seams()
    let scope
    await dot.plugin((given) => void (scope = given)).dispose()

    expect(await refusalOf(() => scope[method](...values))).toMatchObject({ code: "DOT_DISPOSED" })
    expect(seams()).toEqual(before)
    expect(dot.inspect()).toMatchObject({ plugins: [], listeners: [], pending: [] })
  },
)
