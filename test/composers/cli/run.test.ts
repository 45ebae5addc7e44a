import createDot from "dotwire"
import { argv } from "dotwire/argv"
import { middleware } from "dotwire/middleware"
import { plugin } from "dotwire/plugin"
import { registry } from "dotwire/registry"
import { Writable } from "node:stream"
import * as v from "valibot"
import { describe, expect, onTestFinished, test, vi } from "vitest"
import { z } from "zod"
import { sleep } from "../../support/async.js"
import { capture, sink } from "./capture.js"

function program(listener: (arg: any, dot: any) => unknown, declaration: any = {}): any {
  const dot = createDot().add(argv).add(plugin).args("go", declaration)
  dot.on("go", (_prop, arg) => listener(arg, dot))
  return dot
}

const never = () => new Promise(() => {})
const aborted = (signal: AbortSignal) =>
  new Promise((_, reject) => signal.addEventListener("abort", () => reject(signal.reason)))

describe("a command", () => {
  test("settles before its result is printed", async () => {
    const list: string[] = []
    const dot = program((_arg, dot) => (dot("later"), list))
    dot.on("later", () => sleep(5).then(() => list.push("late")))
    expect(await capture(dot, "go")).toEqual({ code: 0, stdout: "late\n", stderr: "" })
    expect(dot.state.signal).toBeUndefined()
  })

  test("fails if nothing listens to it, unless something may pass it on", async () => {
    const dot = createDot().add(argv).add(plugin).args("go", {})
    dot.on("og", vi.fn())
    const stderr = 'tool: Nothing listens to the command "go"\n'
    expect(await capture(dot, "go")).toEqual({ code: 1, stdout: "", stderr })

    dot.add(middleware).use("go", () => "served")
    expect(await capture(dot, "go")).toEqual({ code: 0, stdout: "served\n", stderr: "" })
  })

  test("may have a listener that comes lazily, or goes with its call", async () => {
    const dot = createDot().add(argv).add(plugin).args("go", {}).args("stop", {})
    dot.lazy(["go"], async () => ({ default: (dot) => void dot.on("go", () => {}) }))
    const off = dot.on("stop", () => off())
    for (const command of ["go", "stop"]) expect((await capture(dot, command)).code).toBe(0)
  })

  test("has its schemas run once, async ones too", async () => {
    const type = z.string().transform(async (text) => text.length)
    const dot = program(({ size }) => size, { size: { type } })
    expect((await capture(dot, "go --size four")).stdout).toBe("4\n")
  })

  test("can be the default, which then gets the words", async () => {
    const dot = program(({ name }) => name, { name: { positional: true, default: "none" } })
    for (const [words, stdout] of [
      ["", "none\n"],
      ["help", "help\n"],
      ["go go", "go\n"],
    ]) {
      expect(await capture(dot, words, { default: "go" })).toMatchObject({ code: 0, stdout })
    }
    expect((await capture(dot, "", { default: "og" })).stderr).toContain('"og", is no command')
  })

  test("with subcommands runs only if it has a listener of its own", async () => {
    const dot = program(() => "listed").args("go.far", {})
    dot.args("group", {}, { description: "Holds others" }).args("group.one", {})
    expect((await capture(dot, "go")).stdout).toBe("listed\n")
    expect(await capture(dot, "group")).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("Holds others"),
    })
  })

  test("may have its listener in a lazy plugin", async () => {
    const type = z.string().transform((text) => text.length)
    const dot = createDot().add(argv).add(plugin).args("go", { size: { type } })
    dot.lazy("go", async () => (scope) => void scope.on("go", (_prop, { size }) => size))
    expect(await capture(dot, "go --size four")).toEqual({ code: 0, stdout: "4\n", stderr: "" })
  })

  test("may be declared by a composer that is still loading", async () => {
    const dot = createDot().add(argv)
    void dot.add(async (dot) => {
      await sleep(5)
      dot.args("late", {}).on("late", () => "here")
    })
    expect((await capture(dot, "late")).stdout).toBe("here\n")
  })
})

describe("set-up", () => {
  test("gets the shared flags, and is skipped for help, the version and misuse", async () => {
    let file
    const setup = vi.fn(async (_dot, arg) => void (await sleep(2), (file = arg.file)))
    const options = { setup, version: "1.2.3", args: { file: { default: "a.json" } } }
    const dot = program(() => file, { id: { required: true } })

    expect((await capture(dot, "-V", options)).stdout).toBe("1.2.3\n")
    await capture(dot, "go --help", options)
    await capture(dot, "go", options)
    expect(setup).not.toHaveBeenCalled()
    expect((await capture(dot, "go --id 1", options)).stdout).toBe("a.json\n")
    expect((await capture(dot, "--file go go --id 1", options)).stdout).toBe("go\n")
  })

  test("that fails is one line and exit code 1, and no command runs", async () => {
    const listener = vi.fn()
    const setup = () => Promise.reject(new Error("board.json is broken"))
    const expected = { code: 1, stdout: "", stderr: "tool: board.json is broken\n" }
    expect(await capture(program(listener), "go", { setup })).toEqual(expected)
    const dot = program(listener)
    void dot.add(setup)
    expect(await capture(dot, "go")).toEqual(expected)
    expect(listener).not.toHaveBeenCalled()
  })
})

describe("failures", () => {
  test.for([
    [new Error("fetch failed", { cause: new Error("no route") }), "tool: fetch failed: no route\n"],
    [new Error("a\x1b[2J\ntool: b"), "tool: a\\u001b[2J\n  tool: b\n"],
    [new AggregateError([new Error("one"), "two"]), "tool: one\ntool: two\n"],
    [new DOMException("gave up", "AbortError"), "tool: gave up\n"],
    [{ status: 5 }, 'tool: {"status":5}\n'],
    [{ message: "plain" }, "tool: plain\n"],
    [undefined, "tool: undefined\n"],
  ])("%s exits with 1", async ([error, stderr]) => {
    const dot = program(() => Promise.reject(error))
    expect(await capture(dot, "go")).toEqual({ code: 1, stdout: "", stderr })
  })

  test("show a stack trace only with --debug", async () => {
    const dot = program(() => Promise.reject(new Error("no")))
    expect((await capture(dot, "go --debug")).stderr).toMatch(/at .*run\.test\.ts/)
  })

  test("of an event that nobody awaited withhold the result", async () => {
    const dot = program((_arg, dot) => (dot("save"), "Saved"))
    dot.on("save", () => Promise.reject(new Error("disk full")))
    expect(await capture(dot, "go")).toEqual({ code: 1, stdout: "", stderr: "tool: disk full\n" })
  })

  test("of the words exit with 2, and name each argument as it is typed", async () => {
    const dot = program(vi.fn(), {
      title: { positional: true, required: true },
      dueDate: { type: z.iso.date("Not a date"), multiple: true },
    })
    expect(await capture(dot, "go --due-date x")).toEqual({
      code: 2,
      stdout: "",
      stderr:
        'tool: <title> is required\ntool: --due-date: Not a date\nRun "tool go --help" for usage.\n',
    })
  })

  test("of a listener are misuse only if it says so", async () => {
    const inner = program((_arg, dot) => dot("other")).args("other", { id: { required: true } })
    expect((await capture(inner, "go")).code).toBe(1)
    const usage = Object.assign(new Error("Pick one"), { code: "DOT_USAGE" })
    expect(
      (
        await capture(
          program(() => Promise.reject(usage)),
          "go",
        )
      ).code,
    ).toBe(2)
  })

  test.for([
    ["go", "go x", 2, "tool: <title>: Too short\n"],
    ["go", "go same --due-date same", 2, "tool: They are alike\n"],
    ["saveTask", "go x", 2, "tool: <title>: Too short\n"],
    ["saveTask", "go same --due-date same", 1, "tool: Invalid data: They are alike\n"],
  ] as const)("of the registry's schema for %s name no event: %s", async (row) => {
    const [event, words, code, message] = row
    const schema = z
      .object({ title: z.string().min(2, "Too short"), dueDate: z.string().optional() })
      .refine(({ title, dueDate }) => title !== dueDate, "They are alike")
    const dot = program((arg, dot) => dot("saveTask", arg), {
      title: { positional: true },
      dueDate: {},
    })
    dot.add(registry).register(event, { schema })
    const advice = code === 2 ? 'Run "tool go --help" for usage.\n' : ""
    expect(await capture(dot, words)).toEqual({ code, stdout: "", stderr: message + advice })
    expect((await capture(dot, `${words} --debug`)).stderr).toContain(`"${event}"`)
  })

  test("of a schema itself are no misuse", async () => {
    const type = v.customAsync(() => Promise.reject(new Error("offline")))
    const result = await capture(program(vi.fn(), { id: { type } }), "go --id 1")
    expect(result).toMatchObject({ code: 1, stderr: "tool: offline\n" })
  })

  test("include a time-out, which aborts the command and names it", async () => {
    const dot = program((_arg, dot) => aborted(dot.state.signal))
    const { code, stderr } = await capture(dot, "go", { timeout: 1000 })
    expect({ code, stderr }).toEqual({
      code: 1,
      stderr: expect.stringMatching(/^tool: .*timed out.*"go".*\n$/),
    })
  })

  test.for([
    ["EPIPE", 0, ""],
    ["ENOSPC", 1, "tool: ENOSPC\n"],
  ])("of stdout with %s end an endless stream", async ([reason, code, stderr]) => {
    const error = Object.assign(new Error(reason as string), { code: reason })
    const stdout = new Writable({ write: (_chunk, _encoding, done) => done(error) })
    const dot = program(async function* () {
      for (;;) yield "line\n"
    })
    expect(await capture(dot, "go", { stdout })).toMatchObject({ code, stderr })
  })

  test("reach argv.exit, whose own failure is reported too", async () => {
    const dot = program(() => Promise.reject(new Error("first")))
    dot.on("argv.exit", async (_prop, { code }) => Promise.reject(new Error(`after ${code}`)))
    expect((await capture(dot, "go")).stderr).toBe("tool: first\ntool: after 1\n")
  })

  test("include the abort of the instance's own signal", async () => {
    const controller = new AbortController()
    const dot = program(() => controller.abort(new Error("shutting down")))
    dot.state.signal = controller.signal
    expect(await capture(dot, "go")).toMatchObject({ code: 1, stderr: "tool: shutting down\n" })
    expect(dot.state.signal).toBe(controller.signal)
  })

  test.for([
    [{ nmae: "a" }, 'no option "nmae"'],
    [{ version: 1 }, "version must be a string"],
    [{ argv: "go" }, "list of strings"],
    [{ setup: 1 }, "must be a function"],
    [{ grace: -1 }, "milliseconds"],
    [{ stdout: {} }, "stdout"],
    [{ args: { file: { positional: true } } }, "is positional"],
  ])("of the options %j reject", async ([options, message]) => {
    await expect(program(vi.fn()).cli(options)).rejects.toThrow(message as string)
  })
})

describe("the process", () => {
  // Calls the handler that the run added, since the test runner has handlers of its own.
  async function disturb(event: string, value: unknown, dot: any, grace = 20_000) {
    const stderr = sink()
    const exit = vi.spyOn(process, "exit").mockImplementation(() => undefined as never)
    const timers = vi.spyOn(globalThis, "setTimeout")
    const once = vi.spyOn(process, "once")
    onTestFinished(() => {
      for (const [name, listener] of once.mock.calls) process.off(name, listener)
      for (const { value } of timers.mock.results) clearTimeout(value)
      process.exitCode = undefined
      vi.restoreAllMocks()
    })
    const before = process.listeners(event as any)
    const running = dot.cli({ name: "tool", argv: ["go"], stderr, grace })
    await vi.waitFor(() => expect(dot.state.events.size).toBe(1))
    ;(process.listeners(event as any).at(-1) as any)(value)
    const code = await running
    expect(process.listeners(event as any)).toEqual(before)
    expect(process.exitCode).toBe(code)
    return { code, stderr: stderr.text(), exit }
  }

  test("on Ctrl-C aborts, waits, announces the exit, then disposes plugins", async () => {
    const steps: unknown[] = []
    const dot = program((_arg, dot) =>
      aborted(dot.state.signal).finally(() => sleep(5).then(() => steps.push("finally"))),
    )
    dot.on("argv.exit", (_prop, { code }) => void steps.push(code))
    dot.onDispose(() => steps.push("the instance, which is no plugin"))
    await dot.plugin((dot) => void dot.onDispose(() => steps.push("older")))
    await dot.plugin((dot) => void dot.onDispose(() => Promise.reject(new Error("newer"))))
    expect(await disturb("SIGINT", undefined, dot)).toMatchObject({
      code: 130,
      stderr: "tool: newer\n",
    })
    expect(steps).toEqual(["finally", 130, "older"])
  })

  test("is ended if the work and the clean-ups ignore the abort", async () => {
    const dot = program(never)
    dot.on("argv.exit", never)
    const { stderr, exit } = await disturb("SIGTERM", undefined, dot, 10)
    expect(stderr).toBe("tool: The clean-ups did not finish in 10 ms\n")
    await vi.waitFor(() => expect(exit).toHaveBeenCalledWith(143))
  })

  test("reports a stray exception, and a command that can never end", async () => {
    expect(
      await disturb("uncaughtException", new Error("stray"), program(never), 10),
    ).toMatchObject({
      code: 1,
      stderr: "tool: stray\n",
    })
    expect((await disturb("beforeExit", 0, program(never), 10)).stderr).toContain('"go" waits for')
  })
})
