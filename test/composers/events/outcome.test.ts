import createDot from "dotwire"
import { createSignal, followEmit, readRecord, wrap } from "dotwire/composer"
import { deliver } from "dotwire/deliver"
import { middleware } from "dotwire/middleware"
import { namespace } from "dotwire/namespace"
import { order } from "dotwire/order"
import { pattern } from "dotwire/pattern"
import { pipe } from "dotwire/pipe"
import { plugin } from "dotwire/plugin"
import { record } from "dotwire/record"
import { registry } from "dotwire/registry"
import { replay } from "dotwire/replay"
import { settle } from "dotwire/settle"
import { describe, expect, test, vi } from "vitest"
import { z } from "zod"
import { sleep } from "../../support/async.js"

const COMPOSERS = [
  deliver,
  middleware,
  namespace,
  order,
  pattern,
  pipe,
  plugin,
  record,
  registry,
  replay,
]

function create() {
  const unhandled = []
  const dot = createDot().add(settle({ onError: (error) => unhandled.push(error.message) }))
  COMPOSERS.forEach(dot.add)
  return Object.assign(dot, { unhandled })
}

const raise = (message) => () => {
  throw new Error(message)
}
const reject = (message) => async () => raise(message)()

async function linesOf(recording) {
  const lines = []
  recording.stop()
  for await (const line of recording) lines.push(line)
  return lines
}

describe("the outcome of an emit", () => {
  test.for([
    ["accepted", (dot) => dot.on("job", reject("late"))],
    ["refused", (dot) => dot.use(() => {})],
    ["refused", (dot) => dot.on("job", reject("no"), { phase: "before" })],
    ["cancelled", (dot) => dot.on("job", (...values) => void (values[4].cancel = true))],
    ["failed", (dot) => dot.on("job", raise("broken"))],
  ])("is %s, and told once", async ([outcome, arrange]) => {
    const dot = create()
    const told = vi.fn()
    const signal = createSignal({})
    const start = Date.now()
    arrange(dot)
    wrap(
      dot,
      "emit",
      0,
      (next) =>
        (...values) =>
          followEmit(dot, next, told, ...values),
    )
    await dot.settle(() => dot.core.emit("job", [], undefined, undefined, signal))
    expect(told.mock.calls).toEqual([[outcome]])
    expect(readRecord(signal).decidedAt).toBeGreaterThanOrEqual(start)
  })

  test.for([
    ["awaits", true, (dot, run) => dot.core.track(sleep(1).then(run), "job")],
    ["postpones in silence", true, (_dot, run) => void setTimeout(run, 1)],
    ["awaits and drops", false, (dot) => dot.core.track(sleep(1), "job")],
    ["drops", false, () => undefined],
  ])("is the same for all behind a wrapper that %s", async ([, passes, hold]) => {
    const [dot, target] = [create(), createDot()]
    const [piped, replayed] = [vi.fn(), vi.fn()]
    const recording = dot.record()
    target.on("job", piped)
    dot.pipe(target)
    wrap(
      dot,
      "emit",
      2000,
      (next) =>
        (...values) =>
          hold(dot, () => next(...values)),
    )
    dot("job")
    await sleep(10)
    dot.on("job", replayed, { replay: true })
    const counts = [piped.mock.calls, replayed.mock.calls, await linesOf(recording)]
    expect(counts.map(({ length }) => length)).toEqual(Array(3).fill(Number(passes)))
  })

  test("gather waits behind an outsider's async wrapper", async () => {
    const dot = create()
    wrap(
      dot,
      "emit",
      2000,
      (next) =>
        (...values) =>
          sleep(1).then(() => next(...values)),
    )
    dot.on("health", () => "up")
    expect(await dot.gather("health")).toEqual([{ status: "fulfilled", value: "up" }])
  })
})

describe.for([
  ["use", (dot) => dot.use("admin.users", () => {})],
  ["freeze", (dot) => dot.freeze("admin.users")],
  ["a before listener", (dot) => dot.any("admin.users", raise("no"), { phase: "before" })],
])("%s", ([, guard]) => {
  test.for([
    (dot, listener) => dot.on("admin", "users.delete", listener),
    (dot, listener) => dot.match(/^admin\.users\./, listener),
  ])("covers each spelling of a listener below it", async (listen) => {
    const dot = create()
    const listener = vi.fn()
    guard(dot)
    listen(dot, listener)
    for (const path of [
      ["admin", "users.delete"],
      ["admin.users.delete"],
      [["admin.users", "delete"]],
    ]) {
      await dot.settle(() => dot(...path))
    }
    expect(listener).not.toHaveBeenCalled()
  })

  test("covers an emit that a moderator sends there", async () => {
    const dot = create()
    const listener = vi.fn()
    guard(dot)
    dot.moderate("admin", () => "users")
    dot.on("admin.users", listener)
    await dot.settle(() => dot("admin"))
    expect(listener).not.toHaveBeenCalled()
  })

  test("covers the spelling of a listener that the emit itself loads", async () => {
    const dot = create()
    const listener = vi.fn()
    guard(dot)
    dot.lazy("admin", () => (dot) => void dot.on("admin", "users.delete", listener))
    await dot.settle(() => dot("admin", "users.delete"))
    expect(listener).not.toHaveBeenCalled()
  })

  test("leaves a key alone that only has a dot in it", () => {
    const dot = create()
    guard(dot)
    dot.any("admin", () => "heard")
    expect(dot("admin", "users.csv")).toBe("heard")
  })
})

describe("a retry", () => {
  const retry = (_emit, next) => next().catch(() => next())

  test("in the middle of a pipe reaches the failed target again, and is one line", async () => {
    const [first, middle, last] = [create(), create(), createDot()]
    const listener = vi.fn(reject("down"))
    const recording = middle.record()
    first.pipe(middle)
    middle.pipe(last)
    middle.use(retry)
    last.on("job", listener)
    await expect(first("job")).rejects.toThrow("down")
    expect([listener.mock.calls.length, (await linesOf(recording)).length]).toEqual([2, 1])
  })

  test("is not what a second next with other data is", async () => {
    const dot = create()
    const recording = dot.record()
    dot.use((emit, next) => [1, 2].forEach((part) => ((emit.arg = part), next())))
    dot("job")
    expect(await linesOf(recording)).toHaveLength(2)
  })
})

describe("playback gives the listeners what they got", () => {
  test.for([
    ["a transform", (dot) => dot.transform("pay", (_prop, { sum }) => ({ sum: sum * 100 }))],
    ["a change in place", (dot) => dot.use((emit, next) => ((emit.arg.sum *= 100), next()))],
    [
      "a schema",
      (dot) => dot.register("pay", { schema: z.object({ sum: z.number().transform(String) }) }),
    ],
    ["moderators", (dot) => ["pay", "pay.card"].map((path) => dot.moderate(path, () => "card"))],
    ["metadata", (dot) => dot.use((emit, next) => ((emit.meta = { id: Math.random() }), next()))],
  ])("after %s, also from a recording of that playback", async ([, arrange]) => {
    const calls = []
    let lines
    for (let round = 0; round < 3; round++) {
      const dot = create()
      const recording = dot.record()
      arrange(dot)
      dot.any("pay", (prop, arg, _dot, _event, { meta }) => void calls.push([prop, arg, meta]))
      await (lines ? dot.playback(lines) : dot("pay", { sum: 5 }))
      lines = await linesOf(recording)
    }
    expect(calls).toEqual([calls[0], calls[0], calls[0]])
  })
})

describe("dot.catch gets, and nobody else", () => {
  const answering = () => {
    const target = createDot()
    target.on("job", () => "value")
    return target
  }

  test.for([
    ["middleware has answered", (dot) => dot.use((_emit, next) => (next(), "accepted"))],
    [
      "async middleware has",
      (dot) => dot.use(async (_emit, next) => (next(), await sleep(2), "accepted")),
    ],
    ["a pipe's target has", (dot) => dot.pipe(answering())],
  ])("an async failure when %s", async ([, arrange]) => {
    const dot = create()
    const caught = []
    dot.catch((error) => void caught.push(error.message))
    dot.on("job", reject("late"))
    arrange(dot)
    await dot.settle(() => dot("job"))
    await sleep(5)
    expect([caught, dot.unhandled]).toEqual([["late"], []])
  })

  test("a failed lazy load, and a lazy plugin its own first failure", async () => {
    const dot = create()
    dot.catch("broken", (error) => error.code)
    dot.lazy("broken", reject("no such file"))
    dot.lazy("job", () => (dot) => void (dot.catch(() => "mine"), dot.on("job", raise("no"))))
    expect([await dot.broken(), await dot.job()]).toEqual(["DOT_PLUGIN_FAILED", "mine"])
  })

  test("nothing that a middleware has handled, which still leaves a promise", async () => {
    const dot = create()
    const caught = vi.fn()
    dot.catch(caught)
    dot.on("async", reject("late"))
    dot.on("sync", raise("now"))
    dot.use("async", (_emit, next) => (next().catch(() => {}), "accepted"))
    dot.use("sync", (_emit, next) => void expect(next).toThrow("now"))
    expect([dot("async"), dot("sync")]).toEqual(["accepted", expect.any(Promise)])
    await dot.settle()
    expect([caught.mock.calls, dot.unhandled]).toEqual([[], []])
  })
})

test("a time-out covers a lazy load", async () => {
  const dot = create()
  const withdraw = dot.lazy("job", () => new Promise(() => {}))
  await expect(dot.with({ timeout: 1 }).job()).rejects.toMatchObject({ code: "DOT_TIMEOUT" })
  await withdraw()
})

test("replay ends with the latest emit, though a guard lets an earlier one through late", async () => {
  const dot = create()
  const heard = []
  dot.any("status", (_prop, delay) => sleep(delay), { phase: "before" })
  const first = dot("status", "connecting", 30)
  dot.any("status", ([status]) => void heard.push(status), { replay: true })
  await Promise.all([first, dot("status", "online", 1)])
  expect(heard).toEqual(["online"])
})

test.for([
  (dot, id) => dot.any("user", () => void id, { replay: true }),
  (dot, id) => dot.match(`user.${id}.*`, () => {}, { replay: true }),
])("late listeners cost the same however many paths are kept", (listen) => {
  const dot = create()
  for (let id = 0; id < 200; id++) dot("user", id, "name", {})
  const sort = vi.spyOn(Array.prototype, "sort")
  for (let id = 0; id < 200; id++) listen(dot, id)
  const longest = Math.max(...sort.mock.contexts.map(({ length }) => length))
  sort.mockRestore()
  expect(longest).toBeLessThan(10)
})
