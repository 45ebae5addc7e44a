import createDot from "dotwire"
import { args } from "dotwire/args"
import { plugin } from "dotwire/plugin"
import { build } from "esbuild"
import fc from "fast-check"
import { runInNewContext } from "node:vm"
import * as v from "valibot"
import { afterEach, describe, expect, test, vi } from "vitest"
import { z } from "zod"
import { failureOf } from "../../support/async.js"
import { root } from "../../support/processes.js"

function echo(declaration: any): any {
  const dot = createDot().add(args).args("run", declaration)
  dot.any("run", (_prop, arg) => arg)
  return dot
}

afterEach(() => void vi.unstubAllEnvs())

describe("normalising", () => {
  test("resolves aliases and fills defaults, on a copy", () => {
    const dot = echo({
      size: { alias: ["s", "width"], default: "small" },
      tags: { multiple: true },
    })
    const given = Object.freeze({ s: "large", other: "007" })
    expect(dot.run(given)).toEqual({ size: "large", tags: [], other: "007" })
    expect(dot.run({ size: "a", s: "b", width: "c" })).toEqual({ size: "a", tags: [] })
    expect(dot.run()).toEqual({ size: "small", tags: [] })
  })

  test("holds for every way to emit, and for listeners that came first", () => {
    const dot: any = createDot()
    dot.any("run", (_prop, arg) => arg)
    dot.add(args).args("run", { count: { type: "number", default: 1 } })
    for (const result of [dot("run"), dot.run("a", "b"), dot.core.emit("run", [])]) {
      expect(result).toEqual({ count: 1 })
    }
  })

  test("uses the declaration with the longest path, and leaves other events alone", () => {
    const dot = echo({ top: { default: "t" } }).args("run.a.b", { deep: { default: "d" } })
    dot.any("other", (_prop, arg) => arg)
    expect(dot("run.a")).toEqual({ top: "t" })
    expect(dot("run.a.b.c")).toEqual({ deep: "d" })
    expect(dot("run", "a.b")).toEqual({ top: "t" })
    expect(dot.other(5)).toBe(5)
  })

  test("prefers the emit to the environment, and that to the default", () => {
    const dot = echo({
      port: { type: "number", env: "TEST_PORT", default: 80 },
      loud: { type: "boolean", env: "TEST_LOUD", default: true },
      text: { env: "TEST_TEXT", default: "none" },
      list: { type: "number", multiple: true, env: "TEST_LIST", default: [9] },
    })
    expect(dot.run()).toEqual({ port: 80, loud: true, text: "none", list: [9] })
    vi.stubEnv("TEST_PORT", "0").stubEnv("TEST_LOUD", "false")
    vi.stubEnv("TEST_TEXT", "").stubEnv("TEST_LIST", "")
    expect(dot.run()).toEqual({ port: 0, loud: false, text: "", list: [] })
    vi.stubEnv("TEST_PORT", "1").stubEnv("TEST_LOUD", "1")
    vi.stubEnv("TEST_TEXT", "a,b").stubEnv("TEST_LIST", "1,2")
    expect(dot.run()).toEqual({ port: 1, loud: true, text: "a,b", list: [1, 2] })
    const empty = { port: 0, loud: false, text: "", list: [] }
    expect(dot.run(empty)).toEqual(empty)
    vi.stubEnv("TEST_PORT", "http")
    expect(() => dot.run()).toThrow('port: must be a number, not "http" (from TEST_PORT)')
  })

  test("gives each emit its own list", () => {
    const dot = echo({ tags: { multiple: true, default: ["a"] } })
    dot.run().tags.push("b")
    expect(dot.run().tags).toEqual(["a"])
    expect(dot.run({ tags: "c" }).tags).toEqual(["c"])
  })

  test.for([
    ["number", "-1.5e2", -150],
    ["number", "00420", 420],
    ["boolean", "on", true],
    ["boolean", "NO", false],
    ["string", "00420", "00420"],
    [undefined, "1234567890123456789", "1234567890123456789"],
    [undefined, true, true],
  ])("as %s, %j is %j", ([type, value, expected]) => {
    expect(echo({ value: { type } }).run({ value }).value).toBe(expected)
  })

  test.for([
    ["number", "", "a number"],
    ["number", "0x10", "a number"],
    ["number", NaN, "a number"],
    ["number", "1e999", "a finite number"],
    ["number", "1234567890123456789", "within ±9007199254740991"],
    ["boolean", "maybe", "true or false"],
    ["string", ["a"], "a string, not a list"],
    ["string", null, "a string, not null"],
  ])("as %s, %j is refused", ([type, value, message]) => {
    expect(() => echo({ value: { type } }).run({ value })).toThrow(message as string)
  })

  test("names every refused field, and reaches no listener", async () => {
    const dot = createDot()
      .add(args)
      .args("run", { id: { required: true }, sizes: { choices: ["s"], multiple: true } })
    const listener = vi.fn()
    dot.on("run", listener)
    expect(await failureOf(() => dot("run", { sizes: ["s", "m"] } as any))).toMatchObject({
      code: "DOT_VALIDATION",
      message: 'Invalid argument of "run": id: is required; sizes.1: must be one of "s", not "m"',
      issues: [{ path: ["id"] }, { path: ["sizes", 1] }],
    })
    expect(() => dot("run", 5 as any)).toThrow("must be an object, not 5")
    expect(listener).not.toHaveBeenCalled()
  })

  test("reads own properties only, whatever the object", () => {
    const dot = echo({ constructor: { default: "c" }, count: { type: "number", alias: "valueOf" } })
    expect(dot.run({})).toEqual({ constructor: "c" })
    const keys = fc.constantFrom("__proto__", "constructor", "count", "valueOf", "other")
    fc.assert(
      fc.property(fc.dictionary(keys, fc.jsonValue()), (arg) => {
        let result
        try {
          result = dot.core.emit("run", [], arg)
        } catch (error: any) {
          expect(error.code).toBe("DOT_VALIDATION")
          return
        }
        expect(Object.getPrototypeOf(result)).toBe(Object.prototype)
      }),
    )
    expect(Object.keys(Object.prototype)).toEqual([])
  })
})

describe("schemas", () => {
  test.for([
    ["zod", z.coerce.number().min(2)],
    ["valibot", v.pipe(v.string(), v.transform(Number), v.minValue(2))],
  ])("one of %s converts at once, and only what is there", ([, type]) => {
    const dot = echo({
      one: { type, default: "3" },
      many: { type, multiple: true },
      none: { type },
    })
    expect(dot.run({ many: ["4", "5"] })).toEqual({ one: 3, many: [4, 5] })
    expect(() => dot.run({ one: "1" })).toThrow(/one: .*2/)
  })

  test.for([
    ["zod", z.string().refine(async (name) => name !== "root", "taken")],
    [
      "valibot",
      v.pipeAsync(
        v.string(),
        v.checkAsync(async (name) => name !== "root", "taken"),
      ),
    ],
  ])("an async one of %s makes the emit pending", async ([, type]) => {
    const dot = echo({ name: { type } })
    const result = dot.run({ name: "ada" })
    expect([...dot.state.events].map(({ name }) => name)).toEqual(["run"])
    expect(await result).toEqual({ name: "ada" })
    await expect(dot.run({ name: "root" })).rejects.toThrow("name: taken")
    expect(dot.state.events.size).toBe(0)
  })
})

describe("declaring", () => {
  test.for([
    [["", {}], "name of an event"],
    [["a..b", {}], "name of an event"],
    [["a", []], "object of arguments"],
    [["a", { b: "string" }], "options object"],
    [["a", { b: { defualt: 1 } }], 'no option "defualt"'],
    [["a", { b: { type: "integer" } }], "type must be"],
    [["a", { b: { required: "yes" } }], "required must be a boolean"],
    [["a", { b: { default: 1 } }], "default must be a string"],
    [["a", { b: { choices: ["x"], default: "y" } }], 'default must be one of "x"'],
    [["a", { b: { choices: [1] } }], "choices must be a list of strings"],
    [["a", { b: { choices: ["x"], type: z.string() } }], "choices in its schema"],
    [["a", { "--b": {} }], "no leading dash"],
    [["a", { b: { alias: "-b" } }], "no leading dash"],
    [["a", { dryRun: {}, c: { alias: "dry-run" } }], "used twice"],
    [["a", { b: { positional: true, multiple: true }, c: { positional: true } }], "remaining"],
    [["a", { b: { positional: true }, c: { positional: true, required: true } }], "is optional"],
    [["a", {}, { format: 1 }], "must be a function"],
    [["a", {}, { summary: "" }], 'no option "summary"'],
    [["run", {}], "has its arguments already"],
    [["a", {}, { alias: "run" }], 'already names "run"'],
  ])("refuses %j", async ([values, message]) => {
    const error = await failureOf(() => echo({}).args(...values))
    expect(error.message).toContain(message)
    expect(error.code).toMatch(/^DOT_/)
  })

  test("goes with its plugin, and costs an emit nothing while there is none", async () => {
    const dot: any = createDot().add(args).add(plugin)
    const { emit } = dot.core
    dot.any("run", (_prop, arg) => arg ?? "untouched")
    const declare = (scope) => void scope.args("run.fast", { gear: { default: "top" } })
    for (let round = 0; round < 2; round++) {
      const loaded = await dot.plugin(declare)
      expect(dot.run("fast")).toEqual({ gear: "top" })
      await loaded.dispose()
      expect(dot.run("fast")).toBe("untouched")
      expect(dot.core.emit).toBe(emit)
    }
  })

  test("works in a browser's bundle, where there is no process", async () => {
    const contents = `
      import createDot from "./kernel/index.ts"
      import args from "./composers/cli/args/index.ts"
      const dot = createDot().add(args).args("run", { home: { env: "HOME", default: "none" } })
      dot.on("run", (prop, { home }) => report(home))
      dot("run")`
    const stdin = { contents, resolveDir: root }
    const { outputFiles } = await build({ stdin, bundle: true, platform: "browser", write: false })
    const report = vi.fn()
    runInNewContext(outputFiles[0].text, { report })
    expect(report).toHaveBeenCalledWith("none")
  })
})
