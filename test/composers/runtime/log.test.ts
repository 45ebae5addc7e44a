import createDot from "dotwire"
import { log } from "dotwire/log"
import { plugin } from "dotwire/plugin"
import { settle } from "dotwire/settle"
import fc from "fast-check"
import pino from "pino"
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest"
import { failureOf, sleep } from "../../support/async.js"

const LEVELS = ["trace", "debug", "info", "warn", "error"]
const sinkOf = (take): any =>
  Object.fromEntries(LEVELS.map((level) => [level, (...values) => take(level, ...values)]))

function create(options = {}) {
  const entries = []
  const sink = sinkOf((level, fields, message) => entries.push({ level, message, ...fields }))
  const dot: any = createDot().add(log({ sink, ...options }))
  return { dot, entries, messages: () => entries.map(({ message }) => message) }
}

function logged(value, options = {}) {
  const { dot, entries } = create(options)
  dot.log(value)
  return entries[0].arg
}

beforeEach(() => void vi.stubEnv("LOG", undefined))
afterEach(() => void vi.unstubAllEnvs())

describe("dot.log", () => {
  test("takes a level, props and an argument", () => {
    const { dot, entries } = create()
    dot.log("Ready")
    dot.log("warn", "disk", 1, null, ["a.b"], { free: 3 })
    dot.log("disk", "Almost full")
    expect(entries).toEqual([
      { level: "info", message: "Ready" },
      { level: "warn", message: "disk.1.a.b", prop: ["disk", "1", "a.b"], arg: { free: 3 } },
      { level: "info", message: "Almost full", prop: ["disk"] },
    ])
  })

  test.for([[[]], [["a"]], [{ arg: 1 }], [0], [false], [null]])("takes %j as it is", ([value]) => {
    expect(logged(value)).toEqual(value)
  })

  test("a level alone is a message, and a value among the props is not lost", () => {
    const { dot, entries } = create()
    dot.log("error")
    dot.log("Saved", { id: 1 }, "twice")
    expect(entries).toEqual([
      { level: "info", message: "error" },
      { level: "info", message: "", arg: ["Saved", { id: 1 }, "twice"] },
    ])
  })

  test.for([
    [{ level: "loud" }, /level must be one of .* not "loud"/],
    [{ format: "xml" }, /format/],
    [{ sink: { info() {} } }, /sink\.trace/],
    [{ redact: "password" }, /list of paths/],
    [{ redact: [""] }, /not empty/],
    [{ depth: 0 }, /depth/],
    [{ levl: "info" }, /no option "levl"/],
  ])("refuses %j", ([options, message]: any) => {
    expect(() => createDot().add(log(options))).toThrow(message)
  })
})

describe("levels", () => {
  test.for([...LEVELS, "silent"])("%s lets itself and the higher ones through", (level) => {
    const { dot, messages } = create({ level })
    for (const each of LEVELS) dot.log(each, each)
    expect(messages()).toEqual(level === "silent" ? [] : LEVELS.slice(LEVELS.indexOf(level)))
  })

  test("every event is logged at debug, before its listeners, and keeps its result", () => {
    const { dot, entries } = create({ level: "debug" })
    dot.on("save", "a", () => entries.length)
    expect(dot("save", "a", { arg: "text" })).toBe(1)
    dot()
    expect(entries).toEqual([
      { level: "debug", message: "save.a", event: "save", prop: ["a"], arg: "text" },
      { level: "debug", message: "(no event)" },
    ])
  })

  test("an event can have its own", () => {
    const { dot, messages } = create()
    dot.logLevel("save", "debug")
    dot.logLevel("noise", "silent")
    dot("save")
    dot("load")
    dot.log("debug", "save", "shown")
    dot.log("error", "noise", "hidden")
    expect(messages()).toEqual(["save", "shown"])
    expect(() => dot.logLevel("save")).toThrow(/must be one of/)
    expect(() => dot.logLevel(1, "info")).toThrow(/name of an event/)
  })

  test("above debug, the emit seam is the kernel's own", () => {
    const dot = createDot()
    const { emit } = dot.core
    const logging = dot.add(log)
    expect(dot.core.emit).toBe(emit)
    const undo = logging.logLevel("debug")
    expect(dot.core.emit).not.toBe(emit)
    const undoWarn = logging.logLevel("warn")
    expect(dot.core.emit).toBe(emit)
    undoWarn()
    expect(dot.core.emit).not.toBe(emit)
    undo()
    expect(dot.core.emit).toBe(emit)
  })

  test("LOG overrides the option, and logLevel overrides LOG", () => {
    vi.stubEnv("LOG", " WARN , save=debug,")
    const { dot, messages } = create({ level: "trace" })
    dot.log("hidden")
    dot("save")
    dot.logLevel("info")
    dot.log("shown")
    expect(messages()).toEqual(["save", "shown"])
  })

  test("any LOG gives at most one warning, and stops nothing", () => {
    vi.stubEnv("LOG", "/var/log/app")
    expect(create().messages()).toEqual([expect.stringContaining('no level in "/var/log/app"')])

    const part = fc.oneof(fc.string(), fc.constantFrom("=", ",", "debug", "__proto__"))
    fc.assert(
      fc.property(fc.array(part), (parts) => {
        vi.stubEnv("LOG", parts.join(""))
        expect(create().entries.length).toBeLessThan(2)
      }),
    )
  })

  test("a level, a configuration and the composer go with their plugin", async () => {
    const dot: any = createDot().add(plugin)
    const { emit } = dot.core
    const seen = []
    const sink = sinkOf((_level, _fields, message) => seen.push(message))
    const outer = await dot.plugin((self) => void self.add(log))
    const configured = await dot.plugin(log({ sink, level: "warn", redact: ["*"] }))
    const inner = await dot.plugin((self) => void self.logLevel("debug"))
    dot("heard")
    await inner.dispose()
    dot("unheard")
    await configured.dispose()
    const again = await dot.plugin(log({ sink }))
    dot.log("a", "shown")
    await again.dispose()
    dot.logLevel("debug")
    await outer.dispose()
    expect(seen).toEqual(["heard", "shown"])
    expect([dot.log, dot.core.emit]).toEqual([undefined, emit])
  })
})

describe("values", () => {
  test("an error keeps its fields, its cause and its parts", () => {
    const { dot, entries } = create()
    const cause = new AggregateError([new RangeError("inner")], "several")
    dot.log("error", Object.assign(new Error("outer", { cause }), { code: "E1" }))
    expect(entries[0]).toMatchObject({
      message: "outer",
      arg: {
        name: "Error",
        code: "E1",
        stack: expect.stringContaining("log.test.ts"),
        cause: { message: "several", errors: [{ name: "RangeError", message: "inner" }] },
      },
    })
  })

  test("what JSON cannot hold is spelt out", () => {
    const shared = { n: 1 }
    const value: any = {
      big: 10n ** 20n,
      map: new Map<any, any>([
        ["a", 1],
        [{}, 2],
        [{}, 3],
      ]),
      set: new Set([NaN]),
      dates: [new Date(0), new Date(NaN)],
      bytes: Buffer.alloc(5),
      others: [/a/g, Symbol("s"), sleep, Promise.resolve(), new URL("http://me:pw@localhost/a@b")],
      twice: [shared, shared],
      custom: { toJSON: () => "mine" },
      get broken() {
        throw new Error("no")
      },
    }
    value.self = value
    expect(logged(value)).toEqual({
      big: "100000000000000000000n",
      map: { a: 1, "[Object]": 2, "[Object] (2)": 3 },
      set: ["NaN"],
      dates: ["1970-01-01T00:00:00.000Z", "Invalid Date"],
      bytes: "[Uint8Array: 5 bytes]",
      others: [
        "/a/g",
        "Symbol(s)",
        "[Function sleep]",
        "[Promise]",
        "http://[redacted]@localhost/a@b",
      ],
      twice: [shared, shared],
      custom: "mine",
      broken: "[unreadable: no]",
      self: "[circular]",
    })
  })

  test("each limit says what it left out", () => {
    expect(logged([1, 2, 3, 4], { limit: 2 })).toEqual([1, 2, "[2 more]"])
    expect(logged({ a: 1, b: 2 }, { limit: 1 })).toEqual({ a: 1, "...": "[1 more]" })
    expect(logged({ a: { b: [] } }, { depth: 2 })).toEqual({ a: { b: "[Array]" } })
    expect(logged(["x".repeat(1000)], { maxBytes: 124 })).toEqual(["x".repeat(100) + "[900 more]"])
  })

  test("a huge value costs a bounded amount of work and text", () => {
    let reads = 0
    const endless = () => {
      const get = () => (reads++, endless())
      return Object.defineProperties(
        {},
        { a: { get, enumerable: true }, b: { get, enumerable: true } },
      )
    }
    const wide = Array(100).fill(Array(100).fill(Array(100).fill("text")))
    for (const value of [endless(), wide, Array(2 ** 31), { ["k".repeat(1e6)]: "v".repeat(1e6) }]) {
      expect(JSON.stringify(logged(value, { depth: 100 })).length).toBeLessThan(20_000)
    }
    expect(reads).toBeLessThan(2500)
  })

  test("anything at all can be written as JSON", () => {
    const anything = fc.anything({
      withBigInt: true,
      withDate: true,
      withMap: true,
      withSet: true,
      withTypedArray: true,
      withNullPrototype: true,
      withBoxedValues: true,
    })
    fc.assert(
      fc.property(anything, (value) => {
        expect(JSON.stringify(logged([value]))).not.toContain("[unreadable")
      }),
    )
    expect(JSON.stringify(logged(JSON.parse('{"__proto__":{"a":1}}')))).toBe(
      '{"__proto__":{"a":1}}',
    )
  })
})

describe("redaction", () => {
  const hidden = "[redacted]"

  test("hides paths, in any case, and leaves the caller's object alone", () => {
    const value = {
      Password: "1",
      users: [{ token: "2", name: "Ada" }],
      deep: new Map([["down", { key: "3" }]]),
      "a.b": "4",
      "c.d": "5",
      "*": "6",
      other: { password: "shown" },
    }
    const before = structuredClone(value)
    const redact = ["password", "users.*.token", "**.key", ["a.b"], "c\\.d", ["*"]]
    expect(logged(value, { redact })).toEqual({
      Password: hidden,
      users: [{ token: hidden, name: "Ada" }],
      deep: { down: { key: hidden } },
      "a.b": hidden,
      "c.d": hidden,
      "*": hidden,
      other: { password: "shown" },
    })
    expect(value).toEqual(before)
  })

  test("follows a path that starts among the props", () => {
    const { dot, entries } = create({ level: "debug", redact: ["user.password"] })
    dot("store", "set", "user", "password", { arg: "1" })
    dot("store", "set", "user", "password", "old", { arg: "2" })
    dot("store", "set", "user", { password: "3", name: "Ada" })
    dot("store", "set", "user", "name", { arg: "Ada" })
    expect(entries.map(({ arg }) => arg)).toEqual([
      hidden,
      hidden,
      { password: hidden, name: "Ada" },
      "Ada",
    ])
  })

  test("always hides the headers that carry credentials, in each form", () => {
    const pairs: any = [
      ["Authorization", "secret"],
      ["accept", "text/html"],
    ]
    for (const headers of [Object.fromEntries(pairs), new Headers(pairs), pairs]) {
      const text = JSON.stringify(logged({ request: { headers } }))
      expect(text).toContain("text/html")
      expect(text).not.toContain("secret")
    }
  })
})

describe("sinks", () => {
  test("a pino logger fits", () => {
    const lines = []
    const sink = pino({ level: "debug" }, { write: (line) => lines.push(JSON.parse(line)) })
    const dot = createDot().add(
      log({ sink: sink.child({ app: "a" }), level: "debug", redact: ["pin"] }),
    )
    dot("pay", "card", { pin: 1, cents: 5n })
    dot.log("warn", "100%s sure")
    dot.log("error", new Error("broken"))
    expect(lines).toMatchObject([
      {
        level: 20,
        app: "a",
        msg: "pay.card",
        event: "pay",
        arg: { pin: "[redacted]", cents: "5n" },
      },
      { level: 40, msg: "100%s sure" },
      { level: 50, msg: "broken", arg: { stack: expect.stringContaining("broken") } },
    ])
  })

  test.for(["throws", "rejects"])("one that %s is reported, and the emit goes on", async (how) => {
    const error = new Error("disk full")
    const sink = sinkOf(() => {
      if (how === "throws") throw error
      return sleep(1).then(() => Promise.reject(error))
    })
    const dot = createDot()
      .add(settle)
      .add(log({ sink, level: "debug" }))
    dot.on("ask", () => 42)
    expect(dot("ask")).toBe(42)
    expect(await failureOf(dot.settle())).toBe(error)
  })

  test("what a sink emits is not logged again", () => {
    const heard = []
    const sink = sinkOf((_level, fields) => dot("entry", fields))
    const dot = createDot().add(log({ sink, level: "debug" }))
    dot.on("entry", (_prop, fields) => void heard.push(fields))
    dot("save")
    expect(heard).toEqual([{ event: "save" }])
  })
})
