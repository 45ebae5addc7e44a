import createDot from "dotwire"
import { deliver } from "dotwire/deliver"
import { meta } from "dotwire/meta"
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
import { channelOf, tags } from "dotwire/tags"
import { ttl } from "dotwire/ttl"
import fc from "fast-check"
import { describe, expect, test, vi } from "vitest"
import { z } from "zod"
import { sleep } from "../../support/async.js"

const delivery = [order, meta, tags, deliver, registry, middleware]
const all = [...delivery, once, ttl, replay, pattern, namespace, pipe, record]

const create = (composers = all): any =>
  composers.reduce((dot: any, composer) => dot.add(composer), createDot())

const shuffled = <Item>(items: Item[]) => fc.shuffledSubarray(items, { minLength: items.length })

// Gives an event one of everything, each of which calls `mark` with its name.
const stages = {
  schema: (dot, mark) => dot.register("a", { schema: z.any().superRefine(mark) }),
  middleware: (dot, mark) =>
    dot.use("a", (_emit, next) => {
      const waiting = mark()
      return waiting ? waiting.then(next) : next()
    }),
  transform: (dot, mark) => dot.transform("a", mark),
  moderator: (dot, mark) => dot.moderate("a", mark),
  before: (dot, mark) => dot.on("a", mark, { phase: "before" }),
  priority: (dot, mark) => dot.on("a", mark, { priority: 1, serial: true, tags: "x" }),
  listener: (dot, mark) => dot.any("a", mark),
  after: (dot, mark) => dot.any("a", mark, { phase: "after" }),
  pipe(dot, mark) {
    const target = createDot()
    target.on("a", mark)
    dot.pipe(target, "a")
  },
}
const names = Object.keys(stages)

test("an emit passes the stages in one order, however they were added and registered", async () => {
  await fc.assert(
    fc.asyncProperty(shuffled(all), shuffled(names), fc.boolean(), async (added, used, waits) => {
      const dot = create(added)
      // A set, since zod runs an async refinement twice.
      const seen = new Set()
      for (const name of used) {
        stages[name](dot, () => (seen.add(name), waits ? Promise.resolve() : undefined))
      }
      const result = dot.with({ tags: "x" })("a")
      if (waits) await result
      expect([...seen]).toEqual(names)
    }),
    { numRuns: 50 },
  )
})

test("an event that none of them concerns stays synchronous while all are in use", async () => {
  const dot = create()
  for (const name of names) stages[name](dot, async () => {})
  dot.catch("a", () => {})
  dot.on("a", () => {}, { defer: true, clone: true })
  await dot.with({ defer: true, concurrency: 1, quorum: 1, timeout: 60_000 }).gather("a")
  await vi.waitFor(() => expect(dot.state.events.size).toBe(0))

  dot.any("sum", (_prop, [first, second]) => first + second)
  dot.any("quiet", () => {})
  expect(dot.sum([1, 2])).toBe(3)
  expect(dot.quiet()).toBe(createDot()("nobody"))
  expect(dot.state.events.size).toBe(0)
})

test("until they are used, they wrap no seam that an emit passes", async () => {
  const dot = create([plugin] as any)
  const seams = () => [dot.core.emit, dot.core.find, dot.core.call]
  const bare = seams()
  for (const composer of delivery) dot.add(composer)
  dot.any("a", () => {})
  dot.with({ meta: {}, tags: "x" }).a()
  expect(seams()).toEqual(bare)

  const loaded = await dot.plugin((scope) => {
    scope.register("a", { schema: z.any() }).use(() => {})
    scope.on("a", () => {}, { priority: 1, tags: "x" })
  })
  expect(seams()).not.toEqual(bare)
  await loaded.dispose()
  expect(seams()).toEqual(bare)
})

test("added by a plugin, they leave nothing behind", async () => {
  const dot = create([plugin] as any)
  const snapshot = () => [Object.keys(dot), { ...dot.core }]
  const bare = snapshot()
  const loaded = await dot.plugin(async (scope) => {
    for (const composer of delivery) scope.add(composer)
    scope.register("a", { clone: true }).catch(() => {})
    scope.on("a", () => {}, { phase: "after", serial: true })
    await scope.with({ concurrency: 1 }).gather("a")
  })
  await loaded.dispose()
  expect(snapshot()).toEqual(bare)
})

describe("beside the other event composers", () => {
  test("a namespace inherits them, with rules and steps of its own", async () => {
    const dot = create().add(registry({ strict: true }))
    dot.register("a").use(() => "root")
    const inner = dot.namespace("inner")
    expect(() => inner("a")).toThrow("not a registered event")
    inner.register("a").on("a", () => "inner", { priority: 1, channel: "x" })
    expect(await inner.with({ channel: "x" }).gather("a")).toMatchObject([{ value: "inner" }])
  })

  test("bubble carries meta to the ancestors, and controls no further than its start", () => {
    const dot = create()
    const inner = dot.namespace("inner")
    const seen = []
    for (const each of [inner, dot]) {
      each.on("a", (_prop, _arg, _dot, _event, signal) => {
        seen.push([signal.meta, channelOf(signal)])
      })
    }
    inner.with({ meta: { id: 1 }, channel: "x" }).bubble("a")
    expect(seen).toEqual([
      [{ id: 1 }, "x"],
      [{ id: 1 }, undefined],
    ])
  })

  test.each([
    ["concurrency", { concurrency: 1 }, {}],
    ["a phase", {}, { phase: "after" }],
  ])(
    "a guard that %s holds back still keeps the emit from a pipe",
    async (_name, controls, options) => {
      const [dot, target] = [create(), createDot()]
      const heard = []
      target.on("a", (_prop, arg) => void heard.push(arg))
      dot.pipe(target)
      dot.on("a", () => sleep(1))
      dot.on("a", (_prop, arg) => void (arg === 1 && JSON.parse("{")), options)
      await expect(dot.with(controls)("a", 1)).rejects.toThrow(SyntaxError)
      await dot.with(controls)("a", 2)
      expect(heard).toEqual([2])
    },
  )

  test("pattern listeners take the options, and keep their captures when held back", async () => {
    const dot = create()
    const seen = []
    const capture = async (_prop, _arg, _dot, _event, signal) => {
      const { params } = signal
      seen.push(params)
      await sleep(1)
      seen.push("end")
      return params
    }
    dot.match("a.{late}", capture, { phase: "after" })
    dot.match("a.{early}", capture, { serial: true })
    dot.match("a.*", capture, { tags: "x" })
    const [outcomes] = await Promise.all([dot.gather("a.1"), dot("a.2")])
    expect(outcomes).toMatchObject([{ value: { early: "1" } }, { value: { late: "1" } }])
    expect(seen.slice(0, 2)).toEqual([{ early: "1" }, "end"])
  })

  test("replay follows tags, and keeps no emit that was refused", () => {
    const dot = create()
    const [tagged, other] = [vi.fn(), vi.fn()]
    dot.register("a", { schema: z.number() })
    dot.with({ tags: "x" }).a(1)
    expect(() => dot.with({ tags: "x" }).a({})).toThrow("Invalid")
    dot.on("a", tagged, { replay: true, tags: "x" })
    dot.on("a", other, { replay: true, tags: "y" })
    expect([tagged.mock.calls.map(([, arg]) => arg), other.mock.calls]).toEqual([[1], []])
  })
})
