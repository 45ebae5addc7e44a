import createDot from "dotwire"
import { namespace } from "dotwire/namespace"
import { order } from "dotwire/order"
import { plugin } from "dotwire/plugin"
import { record } from "dotwire/record"
import { settle } from "dotwire/settle"
import { createReadStream, createWriteStream } from "node:fs"
import { join } from "node:path"
import { pipeline } from "node:stream/promises"
import { expect, test, vi } from "vitest"
import { failureOf, sleep } from "../../support/async.js"
import { temporaryFolder } from "../../support/processes.js"

const create = (options?): any => createDot().add(record(options))

async function pathsOf(recording, paths = []) {
  recording.stop()
  for await (const line of recording) paths.push(JSON.parse(line).path.join("."))
  return paths
}

test("each emit is one versioned line of JSON", async () => {
  const dot = create()
  const reader = dot.record().getReader()
  const now = vi.spyOn(Date, "now").mockReturnValue(1000)
  dot.core.emit("a", ["b.c\n"], { count: 1 }, { user: "ada" })
  dot()
  now.mockRestore()
  expect((await reader.read()).value).toBe(
    '{"version":1,"time":1000,"path":["a","b.c\\n"],"arg":[{"count":1},1],"meta":[{"user":1},"ada"]}\n',
  )
  expect((await reader.read()).value).toBe('{"version":1,"time":1000,"path":[]}\n')
})

test("rich values survive a file, as they were when emitted", async () => {
  const [source, target] = [create(), create()]
  const file = join(temporaryFolder(), "events.jsonl")
  const make = () => {
    const cycle: any = { when: new Date(5), big: 1n, map: new Map([[1, new Set([NaN])]]) }
    const error = Object.assign(new Error("no", { cause: 1 }), { code: "E_NO" })
    return [Object.assign(cycle, { cycle }), error, "a.b", ["a"], { arg: 1 }, null, undefined]
  }
  source.on("a", (_prop, arg) => void (arg?.map && delete arg.when))
  const recording = source.record()
  const written = pipeline(recording, createWriteStream(file))
  for (const arg of make()) source("a", { arg })
  recording.stop()
  await written

  const heard = []
  target.on("a", (_prop, arg) => void heard.push(arg))
  expect(await target.playback(createReadStream(file))).toBe(7)
  expect(heard).toEqual(make())
  expect(heard[0].cycle).toBe(heard[0])
})

test("a path limits it, and lines are in the order in which emits began", async () => {
  const dot = create()
  const recordings = [dot.record(), dot.record("a", 1)]
  dot.on("a.1", () => void dot("a.1.inner"))
  for (const path of ["a.1", "a.2", "b"]) dot(path)
  expect(await Promise.all(recordings.map((each) => pathsOf(each)))).toEqual([
    ["a.1", "a.1.inner", "a.2", "b"],
    ["a.1", "a.1.inner"],
  ])
})

test("what was refused, cancelled or frozen is left out", async () => {
  const dot = create().add(namespace).add(order)
  const recording = dot.record()
  dot.freeze("frozen")
  dot.on("refused", () => JSON.parse("{"))
  dot.on("cancelled", (...values) => void (values[4].cancel = true))
  dot.any("guarded", ([text]) => sleep(1).then(() => JSON.parse(text)), { phase: "before" })
  expect(() => dot("refused", () => {})).toThrow(SyntaxError)
  const guarded = Promise.allSettled([dot("guarded.{"), dot("guarded.1")])
  for (const event of ["frozen", "cancelled", "plain"]) dot(event)
  expect(await pathsOf(recording)).toEqual(["guarded.1", "plain"])
  expect(await guarded).toMatchObject([{ status: "rejected" }, { value: 1 }])
})

test("an emit that cannot be stored runs, is reported, and the recording goes on", async () => {
  const dot = create({ maxBytes: 200 }).add(settle)
  const onError = vi.fn()
  const recordings = [dot.record("a"), dot.record({ onError })]
  dot.any("a", () => "heard")
  expect(dot("a.function", { deep: { run() {} } })).toBe("heard")
  dot("long", { text: "é".repeat(100) })
  dot("a.fine", { text: "e".repeat(100) })

  expect((await failureOf(dot.settle())).message).toMatch(/"a.function".*\.deep\.run/)
  expect(onError.mock.calls.map(([{ code }, path]) => [code, path])).toEqual([
    ["DOT_INVALID", "a.function"],
    ["DOT_LIMIT", "long"],
  ])
  for (const recording of recordings) expect(await pathsOf(recording)).toEqual(["a.fine"])
})

test("past its limit it gives the lines that it kept, then fails", async () => {
  const dot = create()
  const recording = dot.record({ limit: 2 })
  for (const event of "abcd") dot(event)
  const paths = []
  expect((await failureOf(pathsOf(recording, paths))).code).toBe("DOT_LIMIT")
  expect(paths).toEqual(["a", "b"])
})

test("stop, cancel and a plugin's disposal end it and leave the seam bare", async () => {
  const dot = create().add(plugin)
  const { emit } = dot.core
  dot.record().stop()
  const reader = dot.record().getReader()
  const reading = reader.read()
  await sleep()
  await reader.cancel()
  let owned
  await dot.plugin((scope) => void (owned = scope.record())).dispose()
  expect([(await reading).done, (await owned.getReader().read()).done]).toEqual([true, true])
  expect(dot.core.emit).toBe(emit)
})

test.each([{ limit: 0 }, { maxBytes: -1 }, { onError: 1 }, { limti: 1 }, /a/])(
  "%o is refused",
  (options) => expect(() => create().record(options)).toThrow(TypeError),
)
