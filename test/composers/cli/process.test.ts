import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { dirname, join } from "node:path"
import { describe, expect, onTestFinished, test, vi } from "vitest"
import { root, run } from "../../support/processes.js"
import { onTerminal, script, start, tool } from "./terminal.js"

const shell = (command: string, env = {}) =>
  run("sh", ["-c", command], { env: { TOOL: tool, ...env } })

test("reads flags and positionals, over the environment, over defaults", async () => {
  const { stdout } = await shell('"$TOOL" echo 00420 -dfc0 --tag=a --tag "" --json -- --b', {
    TOOL_COUNT: "5",
  })
  expect(JSON.parse(stdout)).toEqual({
    words: ["00420", "--b"],
    count: 0,
    dryRun: true,
    force: true,
    tag: ["a", ""],
  })
  expect((await shell('"$TOOL" echo', { TOOL_COUNT: "5" })).stdout).toMatch(/^count +5$/m)
})

test.for([
  ["remote add a.b", 0, "Added a.b\n", ""],
  ["--version", 0, "1.2.3\n", ""],
  ["rows", 0, "id  title\n 0  task\\u001b[2J\n 1  task\\u001b[2J\n", ""],
  ["load", 0, "Loaded\n", ""],
  ["fail", 1, "", "tool: It broke\n"],
  ["stray", 1, "", "tool: Nobody waited\n"],
  ["stuck", 1, "", 'tool: "stuck" waits for a promise that nothing is left to settle\n'],
  [
    "ecoh",
    2,
    "",
    'tool: Unknown command "ecoh". Did you mean "echo"?\nRun "tool --help" for usage.\n',
  ],
  [
    "echo --froce",
    2,
    "",
    'tool: Unknown option "--froce". Did you mean "--force"?\nRun "tool echo --help" for usage.\n',
  ],
])("%s exits with %i", async ([words, code, stdout, stderr]) => {
  expect(await shell(`"$TOOL" ${words}`, { TOOL_GRACE: "100" })).toEqual({ code, stdout, stderr })
})

test.for(["endless", "rows --count 50000"])("%s into a closed pipe is quiet", async (words) => {
  const { stdout, stderr } = await shell(`("$TOOL" ${words}; echo "code $?" >&2) | head -n 1`)
  expect({ lines: stdout.split("\n").length, stderr }).toEqual({ lines: 2, stderr: "code 0\n" })
})

test("a CommonJS program aligns wide characters too", async () => {
  const source = `const dot = require("dotwire")().add(require("dotwire/argv").argv)
    dot.args("list", {}).on("list", () => [{ a: "日本", b: "x" }])
    dot.cli({ argv: ["list"] })`
  expect(await run(process.execPath, ["--input-type=commonjs", "--eval", source])).toEqual({
    code: 0,
    stdout: "a     b\n日本  x\n",
    stderr: "",
  })
})

test("large output reaches a slow reader whole", async () => {
  const { stdout } = await shell('"$TOOL" rows --count 50000 --json | (sleep 1; cat)')
  expect(JSON.parse(stdout)).toHaveLength(50_000)
})

test.skipIf(!existsSync("/dev/full"))("a full disk is a failure", async () => {
  const { code, stderr } = await shell('"$TOOL" rows > /dev/full')
  expect({ code, stderr }).toEqual({ code: 1, stderr: expect.stringMatching(/^tool: ENOSPC.*\n$/) })
})

test("work that ignores Ctrl-C is ended after the clean-ups", async () => {
  const { child, shows, ended } = start(tool, ["wait", "--deaf"], { TOOL_GRACE: "200" })
  await shows("waiting")
  child.kill("SIGINT")
  expect(await ended).toEqual({ code: "SIGINT", text: "waiting\naborted\ndisposed\n" })
})

test("a second Ctrl-C ends it at once", async () => {
  const { child, shows, ended } = start(tool, ["wait", "--deaf"], { TOOL_GRACE: "600000" })
  await shows("waiting")
  child.kill("SIGINT")
  await shows("aborted")
  const presses = setInterval(() => child.kill("SIGINT"), 100)
  onTestFinished(() => clearInterval(presses))
  expect(await ended).toEqual({ code: "SIGINT", text: "waiting\naborted\n" })
})

test.for(["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const)(
  "%s, even twice within a moment, runs the clean-ups and then ends the process",
  async (signal) => {
    const words = ["-c", 'ulimit -c 0; exec "$0" wait', tool]
    const { child, shows, ended } = start("sh", words, { TOOL_CLEAN_UP: "100" })
    await shows("waiting")
    child.stdout.once("data", () => child.kill(signal))
    child.kill(signal)
    expect(await ended).toEqual({ code: signal, text: "waiting\naborted\nfinally\ndisposed\n" })
  },
)

test("a program that listens for SIGHUP itself goes on", async () => {
  const { child, shows, ended } = start(tool, ["wait"], { TOOL_RELOADS: "1" })
  await shows("waiting")
  child.kill("SIGHUP")
  await shows("reloaded")
  child.kill("SIGTERM")
  expect(await ended).toEqual({
    code: "SIGTERM",
    text: "waiting\nreloaded\naborted\nfinally\ndisposed\n",
  })
})

test("with dispose, a plugin's timer does not keep the process alive", async () => {
  const source = `import createDot from "dotwire"
    import { argv } from "dotwire/argv"
    import { plugin } from "dotwire/plugin"
    const dot = createDot().add(argv).add(plugin)
    await dot.plugin((dot) => {
      const timer = setInterval(() => {}, 1000)
      dot.onDispose(() => clearInterval(timer))
      dot.args("go", {}).on("go", () => "Done")
    })
    await dot.cli({ argv: ["go"], dispose: true })`
  const result = await run(process.execPath, ["--input-type=module", "--eval", source])
  expect(result).toEqual({ code: 0, stdout: "Done\n", stderr: "" })
})

test("a plain run loads few files, and no code for help, tables or completion", () => {
  const files = new Set([join(root, "dist/composers/cli/argv/index.js")])
  let source = ""
  for (const file of files) {
    const text = readFileSync(file, "utf8")
    source += text
    for (const [, name] of text.matchAll(/^(?:import|\} from|import .* from) "(.+)";$/gm)) {
      expect(name).toMatch(/^\./)
      files.add(join(dirname(file), name))
    }
  }
  expect(files.size).toBeLessThanOrEqual(6)
  expect(source).toContain("function parse(")
  expect(source).not.toMatch(/function (helpFor|align|complete)\(/)
})

describe.skipIf(!script)("on a terminal", () => {
  test("Ctrl-C aborts pending events, runs clean-ups and exits with 130", async () => {
    const { child, shows, ended } = onTerminal('exec "$TOOL" wait')
    await shows("waiting")
    child.stdin.write("\x03")
    expect(await ended).toEqual({ code: 130, text: "waiting\n^Caborted\nfinally\ndisposed\n" })
  })

  test("Ctrl-C stops the loop of a shell", async () => {
    const { child, shows, ended } = onTerminal(`exec bash -c 'for n in 1 2; do "$TOOL" wait; done'`)
    await shows("waiting")
    child.stdin.write("\x03")
    expect((await ended).text).toBe("waiting\n^Caborted\nfinally\ndisposed\n")
  })

  test("that is closed, the clean-ups still run", async () => {
    const folder = mkdtempSync(join(tmpdir(), "dotwire-"))
    onTestFinished(() => rmSync(folder, { recursive: true }))
    const mark = join(folder, "mark")
    const { child, shows } = onTerminal('exec "$TOOL" wait', {
      TOOL_MARK: mark,
      TOOL_CLEAN_UP: "50",
    })
    await shows("waiting")
    child.kill("SIGKILL")
    await vi.waitFor(() => expect(readFileSync(mark, "utf8")).toBe("disposed"), 30_000)
  })

  test("help wraps to its width", async () => {
    const { text } = await onTerminal('stty cols 44; "$TOOL" --help', { NO_COLOR: "1" }).ended
    expect(Math.max(...text.split("\n").map(({ length }) => length))).toBeLessThanOrEqual(44)
    expect(text).toContain("filled in")
  })

  test("there is colour, unless NO_COLOR is set", async () => {
    expect((await onTerminal('"$TOOL" rows').ended).text).toContain("\x1b[1mid  title\x1b[22m")
    expect((await onTerminal('"$TOOL" rows', { NO_COLOR: "1" }).ended).text).not.toContain("\x1b")
  })

  test("progress is drawn, and erased before the result", async () => {
    const { text } = await onTerminal('"$TOOL" load').ended
    expect(text).toBe("\r\x1b[K\x1b[?7l[##########----------] 1/2 half\x1b[?7h\r\x1b[KLoaded\n")
  })
})
