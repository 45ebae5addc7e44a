import createDot from "dotwire"
import { log } from "dotwire/log"
import { EventEmitter } from "node:events"
import { writeFileSync } from "node:fs"
import { join } from "node:path"
import { pathToFileURL } from "node:url"
import { afterEach, describe, expect, test, vi } from "vitest"
import { root, run, temporaryFolder } from "../../support/processes.js"
import { findProgram } from "../../support/programs.js"

const hostile = "a\nINFO forged\r\x1b[2J\x9b\u202e\u2028%s"
const escaped = "a\\nINFO forged\\r\\u001b[2J\\u009b\\u202e\\u2028%s"

describe("lines", () => {
  afterEach(() => void vi.restoreAllMocks())

  // Runs `work` as if on this host, and gives the calls of the console.
  function printed(process, work, options = {}) {
    const calls = []
    for (const method of ["debug", "info", "warn", "error"] as const) {
      vi.spyOn(console, method).mockImplementation((_format, line) => calls.push({ method, line }))
    }
    vi.stubGlobal("process", process)
    try {
      work(createDot().add(log({ level: "trace", ...options })))
    } finally {
      vi.unstubAllGlobals()
    }
    return calls
  }

  const terminal = (env) => ({ stderr: Object.assign(new EventEmitter(), { isTTY: true }), env })

  test("readable ones have the time, the level, the path and the argument", () => {
    const calls = printed(terminal({ NO_COLOR: "1" }), (dot) => {
      dot.log("warn", "disk", "Almost full")
      dot("save", "a", { id: 1 })
      dot.log("error", "job", Object.assign(new TypeError("bad"), { code: "E1" }))
    })
    expect(calls.map(({ line }) => line.replace(/^\d\d:\d\d:\d\d /, ""))).toEqual([
      "WARN  disk Almost full",
      'DEBUG save.a {"id":1}',
      expect.stringMatching(/^ERROR job TypeError: bad {"code":"E1"}\n {4}at .*log-output/),
    ])
  })

  test.for(["readable", "json"])(
    "%s ones escape control characters wherever they are",
    (format) => {
      const work = (dot) => {
        dot.log(hostile, hostile)
        dot([hostile, hostile], { [hostile]: hostile })
        dot.log(new Error(`${hostile}\n    at \x1b[2J`))
      }
      const calls = printed({ stderr: new EventEmitter() }, work, { format })
      expect(calls).toHaveLength(3)
      for (const { line } of calls) {
        expect(line).toContain(escaped)
        expect(line.replaceAll("\n    at ", "")).toMatch(/^[ -~]+$/)
      }
      if (format === "json") expect(JSON.parse(calls[0].line).msg).toBe(hostile)
    },
  )

  test("a dumb terminal gets no colour", () => {
    const lineOn = (env) => printed(terminal(env), (dot) => dot.log("hi"))[0].line
    expect(lineOn({})).toContain("\x1b[32mINFO")
    expect(lineOn({ TERM: "dumb" })).not.toContain("\x1b")
  })

  test("of stderr's failures, only a closed pipe is forgiven", () => {
    const { stderr } = terminal({})
    printed({ stderr }, (dot) => ["one", "two"].forEach((text) => dot.log(text)))
    const fail = (code) => () => stderr.emit("error", Object.assign(new Error(code), { code }))
    expect(fail("EPIPE")).not.toThrow()
    expect(fail("ENOSPC")).toThrow("ENOSPC")
  })

  test("without a process they go to the console's method for the level", () => {
    const calls = printed(undefined, (dot) => {
      dot.log("trace", "one")
      dot.log("warn", "two")
    })
    expect(calls).toEqual([
      { method: "debug", line: expect.stringMatching(/^\S+ TRACE one$/) },
      { method: "warn", line: expect.stringMatching(/^\S+ WARN {2}two$/) },
    ])
  })
})

describe("in a process", () => {
  const script = findProgram(["script"], "SCRIPT", "install it (apt-get install bsdutils)")
  const built = (path) => JSON.stringify(pathToFileURL(join(root, "dist", path)).href)

  function programWith(code) {
    const cwd = temporaryFolder()
    writeFileSync(
      join(cwd, "main.mjs"),
      `import createDot from ${built("kernel/index.js")}
       import log from ${built("composers/runtime/log/index.js")}
       const dot = createDot().add(log)
       ${code}`,
    )
    return { cwd, env: { NODE: process.execPath, LOG: "", NO_COLOR: "", TERM: "xterm" } }
  }

  test("a pipe gets JSON lines on stderr, at the level of LOG", async () => {
    const { cwd } = programWith('dot("save", "a", { id: 1 }); dot.log("100%d")')
    const result = await run(process.execPath, ["main.mjs"], { cwd, env: { LOG: "debug" } })
    const time = expect.stringMatching(/^\d{4}-.*Z$/)
    expect(result.stdout).toBe("")
    expect(
      result.stderr
        .trim()
        .split("\n")
        .map((line) => JSON.parse(line)),
    ).toEqual([
      { time, level: "debug", msg: "save.a", event: "save", prop: ["a"], arg: { id: 1 } },
      { time, level: "info", msg: "100%d" },
    ])
  })

  // The flags are those of util-linux.
  test.skipIf(!script || process.platform !== "linux")(
    "a terminal gets colour, unless NO_COLOR",
    async () => {
      const { cwd, env } = programWith('dot.log("warn", "Almost full")')
      const onTerminal = async (NO_COLOR) => {
        const words = ["-qec", '"$NODE" main.mjs', "/dev/null"]
        return (await run(script, words, { cwd, env: { ...env, NO_COLOR } })).stdout
      }
      expect(await onTerminal("")).toContain("\x1b[33mWARN \x1b[0m Almost full")
      expect(await onTerminal("1")).toMatch(/^\d\d:\d\d:\d\d WARN {2}Almost full\r\n$/)
    },
  )

  test("a reader that leaves does not end it", async () => {
    const options = programWith(`
      for (let line = 0; line < 50; line++) {
        dot.log("x".repeat(10_000))
        await new Promise(setImmediate)
      }
      console.log("finished")`)
    const { stdout } = await run("sh", ["-c", '("$NODE" main.mjs 2>&1 >&3 | true) 3>&1'], options)
    expect(stdout).toBe("finished\n")
  })
})
