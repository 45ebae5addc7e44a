import createDot from "dotwire"
import { argv } from "dotwire/argv"
import { plugin } from "dotwire/plugin"
import { afterEach, describe, expect, test, vi } from "vitest"
import { z } from "zod"
import { failureOf, sleep } from "../../support/async.js"
import { capture } from "./capture.js"

const host = (): any => createDot().add(argv).add(plugin)
const load = (dot: any, name: string, ...declaration: unknown[]) =>
  dot.plugin((scope) => void scope.args(...declaration), { name })
const echo = (dot: any, path: string) => void dot.on(path, (_prop, arg) => arg)
const argOf = async (dot: any, words: string, options?: object) => {
  const { stdout, stderr } = await capture(dot, `${words} --json`, options)
  expect(stderr).toBe("")
  return JSON.parse(stdout)
}

afterEach(() => void vi.unstubAllEnvs())

describe("a path that is declared again", () => {
  test.for(["before", "after"])(
    "gains the flags of a plugin loaded %s, until it goes",
    async (when) => {
      const dot = host()
      const declare = () =>
        dot.args("build", { page: { positional: true } }, { description: "Builds" })
      if (when === "after") declare()
      const minifier = await load(dot, "minifier", "build", {
        level: { type: "number", default: 1 },
      })
      if (when === "before") declare()
      echo(dot, "build")

      expect(await argOf(dot, "build home --level 3")).toEqual({ page: "home", level: 3 })
      expect(dot("build")).toEqual({ level: 1 })
      expect((await capture(dot, "build -h")).stdout).toMatch(/Builds[^]*--level/)
      await minifier.dispose()
      expect((await capture(dot, "build --level 3")).stderr).toContain('Unknown option "--level"')
      expect(await argOf(dot, "build home")).toEqual({ page: "home" })
    },
  )

  test.for([
    [["build", { other: { alias: "o" } }], 'plugin "late" declares "o", which plugin "first"'],
    [["build", { more: { positional: true } }], 'positionals from plugin "first"'],
    [[{ dryRun: {} }], 'plugin "late" declares "dry-run", which plugin "common"'],
    [[{ word: { positional: true } }], "is positional"],
  ] as const)("refuses %j, and names who was first", async ([declaration, message]) => {
    const dot = host()
    await load(dot, "first", "build", { out: { alias: "o" }, page: { positional: true } })
    await load(dot, "common", { "dry-run": {} })
    expect((await failureOf(() => load(dot, "late", ...declaration))).message).toContain(message)
  })

  test("by a plugin that comes late converts each argument once", async () => {
    const dot = host().args("build", {
      size: { type: z.string().transform((text) => text.length) },
    })
    echo(dot, "build")
    const setup = () => load(dot, "late", "build", { level: { default: "low" } })
    expect(await argOf(dot, "build --size four", { setup })).toEqual({ size: 4, level: "low" })
  })
})

test("exact leaves the paths below alone", () => {
  const dot = host().args("task", { top: { default: "t" } })
  dot.args("task.add", { title: { required: true } }, { exact: true })
  dot.args("list", { limit: { default: "5" } }, { exact: true })
  dot.any((_prop, arg) => arg)
  expect(() => dot("task.add")).toThrow("title: is required")
  expect(dot("task.add.done")).toEqual({ top: "t" })
  expect([dot("list"), dot("list", "changed", 7)]).toEqual([{ limit: "5" }, 7])
})

test("a plugin's common flags reach its set-up for every command, and go with it", async () => {
  const dot = host().args("build", {})
  echo(dot, "build")
  const seen: unknown[] = []
  const setup = async (_dot, flags) => void seen.push(await sleep(2).then(() => flags.verbose))
  const flags = { verbose: { type: "boolean", alias: "v" } }
  const logger = await load(dot, "logger", flags, { setup })

  for (const words of ["-v build", "build --no-verbose"])
    expect(await argOf(dot, words)).toEqual({})
  expect((await capture(dot, "--help")).stdout).toContain("-v, --verbose")
  expect(seen).toEqual([true, false])
  expect((await capture(dot, "build", { args: { verbose: {} } })).stderr).toContain('"logger"')
  await logger.dispose()
  expect((await capture(dot, "build -v")).code).toBe(2)
})

describe("prepare", () => {
  function site(defaults?: unknown) {
    const seen: any[] = []
    const options = {
      args: { config: { alias: "c", default: "site.json" }, jobs: { type: "number" } },
      async prepare(dot, flags) {
        seen.push(flags)
        await load(dot, "build", "build", {
          outDir: { alias: "o", env: "TEST_OUT", default: "declared" },
          force: { type: "boolean", alias: "f" },
          token: {},
        })
        await load(dot, "remote", "remote.add", { depth: { type: "number", required: true } })
        for (const path of ["build", "remote.add"]) echo(dot, path)
        return defaults
      },
    }
    return { seen, options }
  }

  test.for([
    ["build", "site.json"],
    ["-c a.json build -ocats", "a.json"],
    ["build -f --out-dir x --config=b.json", "b.json"],
    ["-- build -c c.json", "c.json"],
    ["build -c d.json --jobs many --help", "d.json"],
    ["__complete bash --config = e.json bu", "e.json"],
  ])("loads the commands of %s, given the common flags", async ([words, config]) => {
    const { seen, options } = site()
    const { code, stdout } = await capture(host(), words, options)
    expect({ code, seen }).toEqual({ code: 0, seen: [{ config }] })
    expect(stdout).toMatch(/build|outDir/)
  })

  test("may declare the default command", async () => {
    expect(await argOf(host(), "-o x", { ...site().options, default: "build" })).toEqual({
      outDir: "x",
    })
  })

  test.for(["build --jobs many", "build --config"])("does not run for %s", async (words) => {
    const { seen, options } = site()
    expect({ code: (await capture(host(), words, options)).code, seen }).toEqual({
      code: 2,
      seen: [],
    })
  })

  test("is never run past with a flag that it did not get", async () => {
    const { code, stderr } = await capture(host(), "build -fc other.json", site().options)
    expect([code, stderr]).toEqual([2, expect.stringContaining("--config as a word of its own")])
  })

  test("gives defaults that beat the declared ones, and lose to the environment and flags", async () => {
    const outOf = async (words, defaults) =>
      (await argOf(host(), words, site(defaults).options)).outDir
    const defaults = { build: { "out-dir": "configured" } }
    expect(await outOf("build", {})).toBe("declared")
    expect(await outOf("build", defaults)).toBe("configured")
    vi.stubEnv("TEST_OUT", "environment")
    expect(await outOf("build", defaults)).toBe("environment")
    expect(await outOf("build -o flag", defaults)).toBe("flag")
  })

  test.for([{ "remote.add": { depth: "3", jobs: 2 } }, { remote: { add: { depth: 3, jobs: 2 } } }])(
    "gives subcommands and common flags the defaults %j",
    async (defaults) => {
      const setup = vi.fn()
      expect(await argOf(host(), "remote add", { ...site(defaults).options, setup })).toEqual({
        depth: 3,
      })
      expect(setup.mock.calls[0][1]).toEqual({ config: "site.json", jobs: 2 })
    },
  )

  test("has its defaults checked, and shown in help unless they may be secret", async () => {
    const run = (words, defaults) => capture(host(), words, site(defaults).options)
    expect((await run("remote add", { "remote.add": { depth: "x" } })).stderr).toContain(
      '--depth must be a number, not "x" (from the configuration)',
    )
    expect(await run("build", { biuld: {}, build: { forse: true } })).toMatchObject({
      code: 0,
      stderr:
        'tool: Ignored the configured "biuld": there is no such command. Did you mean "build"?\n' +
        'tool: Ignored the configured "build.forse": there is no such argument. Did you mean "force"?\n',
    })
    const { stdout } = await run("build -h", { build: { outDir: "public", token: "secret" } })
    expect(stdout).toContain('default: "public"')
    expect(stdout).not.toContain("secret")
  })
})

describe("dispose", () => {
  test.for([
    ["go", 0],
    ["go --fail", 1],
    ["go --wrong", 2],
    ["--help", 0],
  ] as const)("ends %s with the clean-ups, after argv.exit", async ([words, code]) => {
    const steps: string[] = []
    const dot = host().args("go", { fail: { type: "boolean" } })
    dot.on("go", (_prop, { fail }) => (fail ? Promise.reject(new Error("no")) : "done"))
    dot.on("argv.exit", () => void steps.push("exit"))
    await dot.plugin(
      (scope) => void scope.onDispose(() => sleep(2).then(() => steps.push("plugin"))),
    )
    expect((await capture(dot, words, { dispose: true })).code).toBe(code)
    expect(steps).toEqual(["exit", "plugin"])
  })

  test("fails the run if a clean-up fails", async () => {
    const dot = host().args("go", {})
    echo(dot, "go")
    await dot.plugin((scope) => void scope.onDispose(() => Promise.reject(new Error("not closed"))))
    expect(await capture(dot, "go", { dispose: true })).toMatchObject({
      code: 1,
      stderr: "tool: not closed\n",
    })
  })
})

test.for([
  [3, 3],
  [2, 2],
  [255, 255],
  [0, 1],
  [256, 1],
  ["3", 1],
])("an error whose exitCode is %j exits with %i", async ([exitCode, code]) => {
  const fail = () => Promise.reject(Object.assign(new Error("no"), { exitCode }))
  const dot = host().args("go", {})
  dot.on("go", fail)
  expect(await capture(dot, "go")).toEqual({ code, stdout: "", stderr: "tool: no\n" })
  dot.on("go", () => Promise.reject(new Error("another")))
  expect((await capture(dot, "go")).code).toBe(code)
  expect((await capture(dot, "go", { prepare: () => dot.plugin(fail) })).code).toBe(code)
})
