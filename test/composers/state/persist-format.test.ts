import createDot from "dotwire"
import { parseJson, persist } from "dotwire/persist"
import { file } from "dotwire/persist/file"
import { store } from "dotwire/store"
import fc from "fast-check"
import { readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { describe, expect, test } from "vitest"
import { failureOf } from "../../support/async.js"
import { temporaryFolder } from "../../support/processes.js"

const fixture = readFileSync(join(import.meta.dirname, "fixtures/format-1.json"), "utf8")
const contents = {
  tasks: {
    t1: { title: "Café ☕", due: new Date("2030-01-02T03:04:05Z"), tags: new Set(["home"]) },
  },
  owners: new Map([[1, "Ada"]]),
  total: 9007199254740993n,
  most: Infinity,
  gaps: [undefined, null],
  literal: { $date: "tomorrow" },
}

async function load(adapter, app?, version = 2) {
  const dot = createDot().add(store({ app })).add(persist)
  await dot.persist("app", adapter, { version })
  return dot
}

function inMemory(text?: string) {
  return { name: "text", read: () => text, update: (change) => void (text = change(text)) }
}

function saved(bytes) {
  const path = join(temporaryFolder(), "state.json")
  writeFileSync(path, bytes)
  return path
}

describe("format 1", () => {
  const utf16 = (text) => Buffer.from(text, "utf16le")

  test.each([
    ["as it is", fixture],
    ["with a byte-order mark", "\uFEFF" + fixture],
    ["with CRLF and blank lines", "\r\n" + fixture.replaceAll("\n", "\r\n\r\n")],
    ["as UTF-16", utf16("\uFEFF" + fixture)],
    ["as big-endian UTF-16", utf16("\uFEFF" + fixture).swap16()],
    ["as UTF-16 without a mark", utf16(fixture)],
  ])("opens %s, and is written back the same", async (_name, bytes) => {
    const path = saved(bytes)
    const dot = await load(file(path, { watch: false }), { tasks: { sample: {} } })
    expect(dot.get("app")).toStrictEqual(contents)
    await dot.set("app.most", Infinity)
    expect(readFileSync(path, "utf8")).toBe(JSON.stringify(JSON.parse(fixture), null, 2) + "\n")
    expect(parseJson(Buffer.from(bytes), "it")).toEqual(JSON.parse(fixture))
  })

  test.each([
    ['{\r\n  "dotwire": 1,\r\n  "data": [1,]\r\n}', "DOT_FORMAT", ", line 3, column 14: expected"],
    [" \n", "DOT_FORMAT", " is empty"],
    ['{ "tasks": [] }', "DOT_FORMAT", " is not stored state"],
    ['{ "dotwire": 3, "new": 1 }', "DOT_VERSION", " has format 3, and this dotwire reads format 2"],
    ['{ "dotwire": 1, "times": [] }', "DOT_FORMAT", ' has the unknown field "times"'],
    ['{ "dotwire": 2, "times": [{ "path": [] }] }', "DOT_FORMAT", ' has "times" that cannot be'],
    ['{ "dotwire": "1" }', "DOT_FORMAT", ' needs the number 1 as its "dotwire"'],
    ['{ "dotwire": 1, "dta": 1 }', "DOT_FORMAT", ' has the unknown field "dta"'],
    ['{ "dotwire": 1, "version": "2" }', "DOT_FORMAT", " needs a whole number"],
    ['{ "dotwire": 1, "removed": ["a"] }', "DOT_FORMAT", " needs arrays of keys"],
    ['{ "dotwire": 1, "data": { "$date": "1/2/2030" } }', "DOT_FORMAT", " has a $date that"],
    [Buffer.from('{ "dotwire": 1, "data": "é" }', "latin1"), "DOT_ENCODING", " is not valid utf-8"],
  ])("refuses %s by name, and leaves it untouched", async (bytes, code, words) => {
    const path = saved(bytes)
    const failure = await failureOf(load(file(path)))
    expect(failure).toMatchObject({ code, message: expect.stringContaining(path + words) })
    expect(readFileSync(path)).toEqual(Buffer.from(bytes))
  })
})

describe("values", () => {
  const tags = ["$date", "$map", "$set", "$bigint", "$number", "$object", "$undefined"]
  const key = fc.oneof(fc.constantFrom(...tags, "__proto__", "constructor"), fc.string())

  test("come back as they were", async () => {
    const leaves = [
      fc.string({ unit: "binary" }),
      fc.double().map((number) => number + 0),
      fc.bigInt(),
      fc.date({ noInvalidDate: true }),
      fc.constantFrom(null, true, [undefined], "\ud800"),
    ]
    const value = fc.anything({ key, values: leaves, withMap: true, withSet: true, maxDepth: 3 })
    await fc.assert(
      fc.asyncProperty(value, async (data) => {
        const adapter = inMemory()
        await (await load(adapter)).set("app", data)
        expect((await load(adapter)).get("app")).toEqual(data)
      }),
    )
  })

  const cycle = { self: {} }
  cycle.self = cycle
  test.each([
    [cycle, "DOT_LIMIT", '"app.self.self.self": it holds itself'],
    [{ at: new Date(NaN) }, "DOT_INVALID", 'the invalid Date at "app.at"'],
    [[new URL("file:///")], "DOT_INVALID", 'the URL at "app.0"'],
  ])("that would not are refused: %#", async (value, code, words) => {
    const failure = await failureOf((await load(inMemory())).set("app", value))
    expect(failure).toMatchObject({ code, message: expect.stringContaining(words) })
  })

  test("any stored text gives data or a coded error, and changes no prototype", async () => {
    const data = fc.anything({ key, values: [fc.jsonValue({ maxDepth: 1 })], maxDepth: 3 })
    const removed = fc.array(fc.array(fc.constantFrom("a", "list", "length", "__proto__")))
    const before = Object.getOwnPropertyNames(Object.prototype)
    await fc.assert(
      fc.asyncProperty(data, removed, async (data, removed) => {
        const text = JSON.stringify({ dotwire: 1, removed, data })
        await load(inMemory(text), { a: { list: [1] } }, 1).catch((error) =>
          expect(error.code).toBe("DOT_FORMAT"),
        )
      }),
      { numRuns: 300 },
    )
    expect(Object.getOwnPropertyNames(Object.prototype)).toEqual(before)
  })
})

describe("parseJson", () => {
  test.each([
    ['{\n  "a": 1\n  "b": 2\n}', 3, 3, `expected ',' or '}', found '"'`],
    ['{ "a": 1, }', 1, 11, "expected a key in double quotes, found '}'"],
    ["{ “a”: 1 }", 1, 3, "expected a key in double quotes, found '“' (U+201C)"],
    ['\uFEFF{ "a" 1 }', 1, 7, "expected ':', found '1'"],
    ['["a\r"]', 1, 4, "expected the closing quote, found '\\r'"],
    ['"C:\\data"', 1, 4, "unknown escape; a backslash is written \\\\"],
    ["[\r1,\r", 3, 1, "expected a value, but the text ends"],
    ["{} x", 1, 4, "expected the end, found 'x'"],
    ['{ "a": 1,\n"\\u0061": 2 }', 2, 1, 'the key "a" is there twice'],
  ])("places the fault of %j", async (text, line, column, problem) => {
    expect(await failureOf(() => parseJson(text, "it"))).toMatchObject({
      code: "DOT_FORMAT",
      line,
      column,
      message: `it, line ${line}, column ${column}: ${problem}`,
    })
  })

  test("refuses deep nesting, and takes long strings", async () => {
    const failure = await failureOf(() => parseJson("[".repeat(1e6), "it"))
    expect(failure).toMatchObject({ code: "DOT_LIMIT", column: 501 })
    expect(parseJson(`"${"a".repeat(2e7)}"`, "it")).toHaveLength(2e7)
  })

  test("accepts what JSON.parse does, and refuses the rest with a code", () => {
    const piece = fc.constantFrom(...'{}[]",:\\u0-+.eE \n\t\0', "", "true", "1")
    fc.assert(
      fc.property(fc.json({ maxDepth: 2 }), fc.nat(), fc.nat(2), piece, (json, at, cut, added) => {
        const start = at % json.length
        const text = json.slice(0, start) + added + json.slice(start + cut)
        let value
        try {
          value = parseJson(text, "it")
        } catch (error) {
          expect(error.code).toBe("DOT_FORMAT")
          if (!error.message.includes("twice")) expect(() => JSON.parse(text)).toThrow()
          return
        }
        expect(value).toEqual(JSON.parse(text))
      }),
      { numRuns: 2000 },
    )
  })
})
