import createDot from "dotwire"
import { listSubscriptions } from "dotwire/composer"
import { plugin } from "dotwire/plugin"
import { registry } from "dotwire/registry"
import { settle } from "dotwire/settle"
import { expect, test, vi } from "vitest"
import { failureOf, sleep } from "../../support/async.js"

const create = (): any => createDot().add(plugin).add(settle)
const loaderOf = (composer) => vi.fn(() => sleep(2).then(() => ({ default: composer })))
const doubling = (dot) => void dot.any("double", (_prop, value) => value * 2)

test("100 emits during a load cause one import, and arrive in order with their results", async () => {
  const dot = create()
  const { emit } = dot.core
  const arrived = []
  const load = loaderOf((self) => {
    self.any("even", (_prop, value) => (arrived.push(value), -value))
    self.any("odd", async (_prop, value) => (arrived.push(value), -value))
  })
  dot.lazy(["even", "odd"], load)
  dot("unrelated")
  expect([load.mock.calls, listSubscriptions(dot)]).toEqual([[], []])

  const values = Array.from({ length: 100 }, (_, index) => index)
  const results = values.map((value) => (value % 2 ? dot.odd(value) : dot.even(value)))
  await dot.settle()
  expect(arrived).toEqual(values)
  expect(await Promise.all(results)).toEqual(values.map((value) => -value))
  expect(load).toHaveBeenCalledOnce()
  expect(dot.core.emit).toBe(emit)
})

test.for([
  ["rejects", () => Promise.reject(new Error("offline"))],
  ["throws", () => JSON.parse("offline")],
] as const)("after a loader that %s, the next emit calls it again", async ([, broken]) => {
  const dot = create()
  const load = loaderOf(doubling).mockImplementationOnce(broken)
  dot.lazy("double", load)
  await expect(dot.double(1)).rejects.toThrow("offline")
  expect(await dot.double(2)).toBe(4)
  expect(load).toHaveBeenCalledTimes(2)
})

test("one waiting emit that throws harms no other", async () => {
  const dot = create()
  dot.lazy(
    "parse",
    loaderOf((self) => void self.any("parse", ([text]) => JSON.parse(text))),
  )
  const outcomes = await Promise.allSettled([dot.parse("{"), dot.parse("1")])
  expect(outcomes).toMatchObject([{ status: "rejected" }, { value: 1 }])
})

test("the feature's set-up can await its own events", async () => {
  const dot = create()
  let own
  dot.lazy(
    "double",
    loaderOf(async (self) => void (own = await self.add(doubling).double(1))),
  )
  expect([await dot.double(2), own]).toEqual([4, 2])
})

test("emits past the limit are refused at once", async () => {
  const dot = create()
  dot.lazy("double", loaderOf(doubling), { limit: 2 })
  const results = [dot.double(1), dot.double(2)]
  expect(await failureOf(() => dot.double("x", 3))).toMatchObject({
    code: "DOT_LIMIT",
    message: `"double.x" was refused: 2 emits already wait for its plugin to load. Await them, or raise lazy's limit.`,
  })
  expect(await Promise.all(results)).toEqual([2, 4])
})

test.for(["before", "during", "after"])(
  "its plugin's disposal %s the load removes it",
  async (moment) => {
    const dot = create()
    const { emit } = dot.core
    const host = await dot.plugin((scope) => void scope.lazy("double", loaderOf(doubling)))
    const outcome = moment === "before" ? undefined : dot.double(1).catch((error) => error.code)
    if (moment === "after") await outcome
    await host.dispose()
    expect(await outcome).toBe({ during: "DOT_DISPOSED", after: 2 }[moment])
    await sleep(10)
    expect([dot.double, listSubscriptions(dot), dot.core.emit]).toEqual([undefined, [], emit])
  },
)

test("the returned function withdraws it", async () => {
  const dot = create()
  const withdraw = dot.lazy("double", loaderOf(doubling))
  await dot.double(1)
  await withdraw()
  expect(await dot("double", 1)).toBeUndefined()
})

test("refuses an event that is lazy already, and wrong arguments", async () => {
  const dot = create()
  dot.lazy("double", loaderOf(doubling))
  expect((await failureOf(() => dot.lazy("double", loaderOf(doubling)))).code).toBe(
    "DOT_NAME_TAKEN",
  )
  expect(() => dot.lazy([], loaderOf(doubling))).toThrow("name of an event")
  expect(() => dot.lazy("a", Promise.resolve())).toThrow("() => import(...)")
  expect(() => dot.lazy("a", loaderOf(doubling), { limit: 0 })).toThrow("limit")
})

test("its plugin is named for the first event, unless it is given a name", async () => {
  const dot = create()
  const broken = loaderOf(() => JSON.parse("{"))
  dot.lazy(["first", "second"], broken)
  dot.lazy("third", broken, { name: "given" })
  expect((await failureOf(dot.second())).plugin).toBe("first")
  expect((await failureOf(dot.third())).plugin).toBe("given")
  expect(() => dot.lazy("second", broken)).toThrow('"second" already waits for another lazy plugin')
})

test("another plugin's emit waits for the load", async () => {
  const dot = create()
  dot.lazy("double", loaderOf(doubling))
  const first = dot.double(1)
  let second
  await dot.plugin((scope) => void (second = scope.double(2)))
  expect([await first, await second]).toEqual([2, 4])
})

test("once withdrawn, loaded or not, its events are free, and stay another's", async () => {
  const dot = create()
  await dot.lazy("double", loaderOf(doubling))()
  const withdraw = dot.lazy(
    "double",
    loaderOf(() => {}),
  )
  await dot.double(1)
  dot.lazy("double", loaderOf(doubling))
  await withdraw()
  expect(await dot.double(2)).toBe(4)
})

test("an emit that waits when it is withdrawn is told why", async () => {
  const dot = create()
  const withdraw = dot.lazy("double", loaderOf(doubling))
  const failure = failureOf(dot.double(1))
  await withdraw()
  expect((await failure).message).toBe('The plugin for "double" was disposed as it loaded')
})

test("creating its helper does not count against an event's maxListeners", async () => {
  const dot = create().add(registry).register("ping", { maxListeners: 1 })
  dot.on("ping", () => "pong")
  dot.lazy("ping", loaderOf(vi.fn()))
  expect(await dot.ping()).toBe("pong")
})
