import createDot from "dotwire"
import { plugin } from "dotwire/plugin"
import { record } from "dotwire/record"
import fc from "fast-check"
import { readFileSync } from "node:fs"
import { PassThrough, Readable } from "node:stream"
import { describe, expect, test, vi } from "vitest"
import { deferred, failureOf, sleep, unhandledDuring } from "../../support/async.js"

const stored = readFileSync(new URL("fixtures/recording-version-1.jsonl", import.meta.url), "utf8")
const line = (event: string) => `{"version":1,"path":["${event}"]}\n`

function create() {
  const dot: any = createDot().add(record).add(plugin)
  const heard = []
  dot.any((prop, arg, _dot, event, { meta }) => void heard.push({ event, prop, arg, meta }))
  return { dot, heard }
}

async function played(source) {
  const { dot, heard } = create()
  await dot.playback(source)
  return heard
}

test("a stored recording of format version 1 still plays", async () => {
  expect(await played(stored)).toEqual([
    {
      event: "order",
      prop: ["7", "zoë@example.com"],
      arg: { total: 12n, at: new Date(86_400_000) },
    },
    { event: "say", prop: [], arg: "line\nbreak ਊ 😀", meta: { user: "ada" } },
    { event: "stock", prop: [], arg: new Map([["pen", new Set([1, undefined])]]) },
    { event: "blob", prop: [], arg: new Uint8Array([1, 2]) },
    { event: "failed", prop: [], arg: Object.assign(new Error("No ink"), { code: "E_INK" }) },
    { event: undefined, prop: [] },
  ])
})

describe("files as they are saved", () => {
  const utf16 = (text) => Buffer.from(text, "utf16le")
  const loose = `\r\n${stored.replaceAll("\n", " \r\n\t\r\n")}`

  test.each([
    ["plain", Buffer.from(stored)],
    ["with no last line break", Buffer.from(stored.trim())],
    ["with CR alone", Buffer.from(stored.replaceAll("\n", "\r"))],
    ["with a mark, CRLF and blank lines", Buffer.from(`\ufeff${loose}`)],
    ["joined from marked files", Buffer.from(stored.replace(/^/gm, "\ufeff"))],
    ["in UTF-16 LE", utf16(`\ufeff${loose}`)],
    ["in UTF-16 BE", utf16(`\ufeff${stored}`).swap16()],
    ["in UTF-16 with no mark", utf16(stored)],
  ])("%s, split at any byte", async (_, bytes) => {
    const clean = await played(stored)
    const { dot, heard } = create()
    for (let cut = 0; cut <= bytes.length; cut++) {
      await dot.playback([bytes.subarray(0, cut), bytes.subarray(cut)])
      expect(heard.splice(0)).toEqual(clean)
    }
    expect(await played(Readable.from([...bytes].map((byte) => Buffer.of(byte))))).toEqual(clean)
  })

  test("as a Web stream, as text cut inside a character, or empty", async () => {
    const clean = await played(stored)
    expect(await played(new Blob([stored]).stream())).toEqual(clean)
    expect(await played(stored.split(""))).toEqual(clean)
    for (const empty of ["", "\n", "\ufeff", []]) expect(await played(empty)).toEqual([])
  })
})

test("a sparse array within maxBytes keeps its gaps", async () => {
  const dot = createDot().add(record)
  const recording = dot.record()
  const sparse = Object.assign([], { 999: "last" })
  dot("list", { arg: sparse })
  recording.stop()

  const listener = vi.fn()
  dot.on("list", listener)
  await dot.playback(recording)
  expect(listener.mock.calls[0][1]).toStrictEqual(sparse)
})

describe("a bad line", () => {
  test.each([
    ['{"version":1,"path":["b', "DOT_FORMAT", "is cut short"],
    ["hello\n", "DOT_FORMAT", "is not JSON"],
    ["[]\n", "DOT_FORMAT", "is not an object"],
    ['{"path":[]}', "DOT_FORMAT", '"version"'],
    ['{"version":2}', "DOT_VERSION", "update dotwire"],
    ['{"version":1,"path":[1]}', "DOT_FORMAT", '"path"'],
    ['{"version":1,"path":[],"arg":{"a":1}}', "DOT_FORMAT", 'broken "arg"'],
    ['{"version":1,"path":[],"arg":[{"__proto__":0}]}', "DOT_FORMAT", "__proto__"],
    ['{"version":1,"path":[],"arg":[[-7,4000000000]]}', "DOT_FORMAT", "sparse array is too long"],
    ['{"version":1,"path":[],"meta":[1]}', "DOT_FORMAT", '"meta"'],
    [Buffer.from('"é"\n', "latin1"), "DOT_ENCODING", "save it as UTF-8"],
    [Buffer.from('"é').subarray(0, 2), "DOT_ENCODING", "cut short"],
  ])("%s is reported with its number", async (bad, code, words) => {
    const { dot, heard } = create()
    const error = await failureOf(dot.playback([line("a").trim(), "\r\n\r\n", bad]))
    expect(error).toMatchObject({ code, line: 3 })
    expect(error.message).toMatch(/^Line 3 of the recording/)
    expect(error.message).toContain(words)
    expect(heard).toHaveLength(1)
  })

  test("that never ends is refused at the limit, and the source is freed", async () => {
    let chunks = 0
    const cancel = vi.fn()
    const pull = (controller) => (chunks++, controller.enqueue("x".repeat(100)))
    const playing = create().dot.playback(new ReadableStream({ pull, cancel }), { maxBytes: 1000 })
    expect(await failureOf(playing)).toMatchObject({ code: "DOT_LIMIT", line: 1 })
    expect(chunks).toBeLessThan(15)
    expect(cancel).toHaveBeenCalledOnce()
  })

  test("goes to onError, as does a failed emit, and the rest plays", async () => {
    const { dot } = create()
    dot.on("throws", () => JSON.parse("{"))
    dot.on("rejects", () => Promise.reject("no"))
    const lines = []
    const source = ["?\n", "x".repeat(60), "x\n", line("throws"), line("rejects"), line("fine")]
    const onError = (_error, number) => void lines.push(number)
    expect(await dot.playback(source, { maxBytes: 50, onError })).toBe(1)
    expect(lines).toEqual([1, 2, 3, 4])
    const giveUp = () => JSON.parse("{")
    expect(await failureOf(dot.playback(source, { onError: giveUp }))).toBeInstanceOf(SyntaxError)
  })

  test("of any kind gives a result or a coded error, and changes no prototype", async () => {
    const bytes = Buffer.from(stored)
    const edits = fc.array(fc.tuple(fc.nat(bytes.length - 1), fc.nat(255)), { maxLength: 8 })
    const damaged = edits.map((list) => {
      const copy = Buffer.from(bytes)
      for (const [index, byte] of list) copy[index] = byte
      return copy
    })
    const word = fc.constantFrom(
      "Error",
      "Map",
      "null",
      "Object",
      "__proto__",
      "Uint8Array",
      -7,
      0,
      1,
    )
    const flat = fc.array(fc.oneof(word, fc.array(word), fc.dictionary(word.map(String), word)))
    const forged = flat.map((arg) => JSON.stringify({ version: 1, path: ["__proto__"], arg }))
    const before = Object.getOwnPropertyNames(Object.prototype)

    await fc.assert(
      fc.asyncProperty(fc.oneof(damaged, forged, fc.uint8Array()), async (source) => {
        const errors = []
        await create().dot.playback(source, { onError: (error) => errors.push(error) })
        for (const { code } of errors) expect(code).toMatch(/^DOT_(FORMAT|VERSION|ENCODING)$/)
      }),
      { numRuns: 600 },
    )
    expect(Object.getOwnPropertyNames(Object.prototype)).toEqual(before)
  })
})

describe("the pace", () => {
  test.each([1, 2, Infinity])("with a concurrency of %d", async (concurrency) => {
    const { dot } = create()
    let [running, most] = [0, 0]
    dot.on("a", async () => {
      most = Math.max(most, ++running)
      await sleep(1)
      running--
    })
    expect(await dot.playback(line("a").repeat(5), { concurrency })).toBe(5)
    expect([most, running]).toEqual([Math.min(concurrency, 5), 0])
  })

  test("a failed emit ends it with that error, even while the source is silent", async () => {
    const { dot, heard } = create()
    dot.on("a", () => Promise.reject("no"))
    expect(await failureOf(dot.playback(line("a") + line("b")))).toBe("no")
    expect(heard).toHaveLength(1)

    const source = new PassThrough()
    source.write(line("a"))
    expect(await failureOf(dot.playback(source, { concurrency: 2 }))).toBe("no")
    expect(source.destroyed).toBe(true)
  })

  test("an abort ends it at once, and a later failure still surfaces", async () => {
    const { dot, heard } = create()
    const [controller, gate] = [new AbortController(), deferred()]
    dot.on("a", () => gate.promise)
    const playing = dot.playback(line("a") + line("b"), { signal: controller.signal })
    await vi.waitFor(() => expect(heard).toHaveLength(1))
    controller.abort("enough")
    expect(await failureOf(playing)).toBe("enough")
    expect(await failureOf(dot.playback("", { signal: controller.signal }))).toBe("enough")
    expect(await unhandledDuring(() => gate.reject("late"))).toEqual(["late"])
    expect(heard).toHaveLength(1)
  })

  test("it goes with its plugin", async () => {
    const { dot } = create()
    const source = new PassThrough()
    let playing
    await dot.plugin((scope) => void (playing = failureOf(scope.playback(source)))).dispose()
    expect([(await playing).code, source.destroyed]).toEqual(["DOT_DISPOSED", true])
  })
})

test("a source that fails, or is none, rejects", async () => {
  const { dot } = create()
  const broken = new ReadableStream({ pull: (controller) => controller.error("disk") })
  expect(await failureOf(dot.playback(broken))).toBe("disk")
  for (const source of [undefined, {}, [{}]]) {
    expect((await failureOf(dot.playback(source))).code).toBe("DOT_INVALID")
  }
})
