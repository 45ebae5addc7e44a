import createDot from "dotwire"
import { argv } from "dotwire/argv"
import { Readable } from "node:stream"
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest"
import { capture, sink } from "./capture.js"

beforeEach(() => void vi.stubEnv("NO_COLOR", "").stubEnv("TERM", "xterm").stubEnv("COLUMNS", ""))
afterEach(() => void vi.unstubAllEnvs())

async function printed(result: unknown, words = "", options = {}, format?: any) {
  const dot = createDot().add(argv).args("show", {}, { format })
  dot.on("show", () => result)
  const { code, stdout, stderr } = await capture(dot, `show ${words}`, options)
  expect({ code, stderr }).toEqual({ code: 0, stderr: "" })
  return stdout
}

const terminal = (columns = 80) => ({ stdout: sink({ isTTY: true, columns }) })

describe("results", () => {
  test.for([
    [undefined, ""],
    [[], ""],
    ["", ""],
    [0, "0\n"],
    [false, "false\n"],
    ["a\nb\n", "a\nb\n"],
    [new Date(0), "1970-01-01T00:00:00.000Z\n"],
    [new Set(["a", 1]), "a\n1\n"],
    [new Map([["key", "a"]]), "key  a\n"],
    [
      { id: 1, tags: ["a", "b"], more: { deep: true } },
      'id    1\ntags  a, b\nmore  {"deep":true}\n',
    ],
    [
      [
        ["long", 1],
        ["a", 22],
      ],
      "long   1\na     22\n",
    ],
  ])("%j prints as %j", async ([result, text]) => {
    expect(await printed(result)).toBe(text)
  })

  test("a table aligns wide characters, emoji and numbers, and escapes its cells", async () => {
    const rows = [
      { title: "日本語", id: 1 },
      { title: "👩‍👩‍👧🇳🇴e\u0301", id: 100, constructor: "x" },
      { title: "a\nb" },
    ]
    expect((await printed(rows)).split("\n")).toEqual([
      "title    id  constructor",
      "日本語    1",
      "👩‍👩‍👧🇳🇴e\u0301   100  x",
      "a\\nb",
      "",
    ])
  })

  test("one huge cell is printed whole, and pads no other row to its size", async () => {
    const text = await printed([
      { a: "x".repeat(9000), b: "1" },
      { a: "y", b: "2" },
    ])
    expect(text.split("\n").map(({ length }) => length)).toEqual([203, 9003, 203, 0])
  })

  test("only a terminal gets colour, and not under NO_COLOR", async () => {
    expect(await printed([{ a: "1" }], "", terminal())).toBe("\x1b[1ma\x1b[22m\n1\n")
    vi.stubEnv("NO_COLOR", "1")
    expect(await printed([{ a: "1" }], "", terminal())).toBe("a\n1\n")
  })

  test("text is exact in a pipe, and escaped on a terminal", async () => {
    const text = "a\x1b[2J\tb\r\nc\rd\n"
    expect(await printed(text)).toBe(text)
    expect(await printed(text, "", terminal())).toBe("a\\u001b[2J\tb\nc\\rd\n")
    expect(await printed(Buffer.from("é\x07"))).toBe("é\x07")
    expect(await printed(Buffer.from("é\x07"), "", terminal())).toBe("é\\u0007")
  })

  test("JSON loses nothing, and holds no control character", async () => {
    const result = { big: 1n, map: new Map([["a", new Set([1])]]), text: "\x9b\u202e\n" }
    const text = await printed({ ...result, error: new Error("no") }, "--json")
    expect(text).toMatch(/^[\n -~]+$/)
    expect(JSON.parse(text)).toEqual({
      big: "1",
      map: { a: [1] },
      text: result.text,
      error: { name: "Error", message: "no" },
    })
    expect(await printed(undefined, "--json")).toBe("null\n")
  })

  test.for([[[255, 0, 65]], [[65, 0xc3]]])(
    "JSON refuses the bytes %j, which are no text",
    async ([bytes]) => {
      const dot = createDot().add(argv).args("show", {})
      dot.on("show", () => new Uint8Array(bytes))
      const { code, stdout, stderr } = await capture(dot, "show --json")
      expect(code).toBe(1)
      expect(stdout + stderr).toContain("not UTF-8 text")
      expect(stdout).not.toContain("\ufffd")
    },
  )

  test("format shapes what people see, but not the JSON", async () => {
    const format = ({ title }) => `Added ${title}`
    expect(await printed({ title: "\x07" }, "", {}, format)).toBe("Added \\u0007\n")
    expect(JSON.parse(await printed({ title: "a" }, "--json", {}, format))).toEqual({ title: "a" })
  })

  test("a stream prints as it comes", async () => {
    const stream = () => Readable.from(["a", "b\n", { id: 1 }])
    expect(await printed(stream())).toBe('ab\n{"id":1}\n')
    expect(await printed(stream(), "--json")).toBe('"a"\n"b\\n"\n{"id":1}\n')
  })
})

describe("progress", () => {
  const run = (work: (dot: any) => unknown, stderr = sink({ isTTY: true })) => {
    const dot = createDot().add(argv).args("work", {})
    dot.on("work", () => work(dot))
    return capture(dot, "work", { stderr })
  }

  test("is drawn on a terminal, seldom, up to its last state, and then erased", async () => {
    const stderr = sink({ isTTY: true })
    const now = vi.spyOn(Date, "now").mockReturnValue(0)
    await run(async (dot) => {
      for (let done = 0; done <= 500; done++) {
        dot("argv.progress", { done, total: 1000, label: "a\nb" })
      }
      await vi.waitFor(() => expect(stderr.text()).toContain("500/"), 30_000)
    }, stderr)
    now.mockRestore()
    expect(stderr.text().split("\r\x1b[K")).toEqual([
      "",
      "\x1b[?7l[--------------------] 0/1000 a\\nb\x1b[?7h",
      "\x1b[?7l[##########----------] 500/1000 a\\nb\x1b[?7h",
      "",
    ])
  })

  test("is a count without a total, and nothing in a pipe", async () => {
    const work = (dot) => dot("argv.progress", { done: 7 })
    expect((await run(work)).stderr).toContain("l7\x1b")
    expect((await run(work, sink())).stderr).toBe("")
  })
})

describe("help", () => {
  const dot = createDot()
    .add(argv)
    .args(
      "add",
      {
        title: { positional: true, required: true, description: "What is to be done" },
        tags: { positional: true, multiple: true },
        size: { alias: "s", choices: ["s", "l"], default: "s", env: "SIZE", description: "Effort" },
        notify: { type: "boolean", default: true },
        aVeryLongNameForOneSingleFlag: { type: "number", required: true, multiple: true },
      },
      { description: "Add a task\nIt goes last.", alias: "new" },
    )
    .args("remote.add", {}, { description: "遠隔の保管場所を追加します".repeat(5) })
    .args("secret.thing", {}, { hidden: true })

  test("of the program lists its commands", async () => {
    const options = { version: "1.0.0", description: "Keeps tasks.", args: { file: {} } }
    expect((await capture(dot, "--help", options)).stdout).toMatchInlineSnapshot(`
      "Usage: tool <command> [options]

      Keeps tasks.

      Commands:
        add, new <title> [tags...]  Add a task
        remote <command>            add

      Options:
            --file <value>
            --json                  Print the result as JSON
            --debug                 Show stack traces
            --completion <value>    Print a shell's completion script (choices: bash,
                                    zsh)
        -V, --version               Print the version
        -h, --help                  Show this help
      "
    `)
  })

  test("of a command lists its arguments, however it is asked for", async () => {
    const { stdout } = await capture(dot, "add --help")
    expect(stdout).toMatchInlineSnapshot(`
      "Usage: tool add [options] <title> [tags...]

      Add a task
      It goes last.

      Arguments:
        <title>             What is to be done
        [tags...]

      Options:
        -s, --size <value>  Effort (choices: s, l; default: "s"; env: SIZE)
            --[no-]notify   (default: true)
            --a-very-long-name-for-one-single-flag <number>
                            (required; repeatable)
            --json          Print the result as JSON
            --debug         Show stack traces
        -h, --help          Show this help
      "
    `)
    for (const words of ["help add", "new -h", "--help add", "add --wrong --help"]) {
      expect(await capture(dot, words)).toEqual({ code: 0, stdout, stderr: "" })
    }
  })

  test.for([20, 33, 50, 120])("wraps to %i columns and loses nothing", async (columns) => {
    vi.stubEnv("NO_COLOR", "1")
    for (const words of ["--help", "add --help", "remote --help"]) {
      const { stdout } = await capture(dot, words, terminal(columns))
      const widths = stdout.split("\n").map((line) => line.replace(/[^ -~]/g, "xx").length)
      expect(Math.max(...widths)).toBeLessThanOrEqual(columns)
      const wide = await capture(dot, words, terminal(999))
      expect(stdout.replace(/\s/g, "")).toBe(wide.stdout.replace(/\s/g, ""))
    }
  })

  test("goes to stderr, with exit code 2, when a command is missing", async () => {
    for (const words of ["", "remote"]) {
      const { stdout } = await capture(dot, `${words} --help`)
      expect(await capture(dot, words)).toEqual({ code: 2, stdout: "", stderr: stdout })
    }
  })

  test("of a group offers it alone only if it has a listener", async () => {
    const git = createDot().add(argv).args("remote", {}).args("remote.add", {})
    const { stdout } = await capture(git, "remote --help")
    expect(stdout).toMatch(/^Usage: tool remote <command> \[options\]\n\n/)
    expect(await capture(git, "remote help")).toEqual({ code: 0, stdout, stderr: "" })

    git.on("remote", () => "origin")
    expect((await capture(git, "remote --help")).stdout).toMatch(
      /^Usage: tool remote \[options\]\n/,
    )
  })

  test("of a tool with one default command is that command's", async () => {
    const single = createDot()
      .add(argv)
      .args("greet", { name: { positional: true } })
    const { stdout } = await capture(single, "--help", { default: "greet" })
    expect(stdout).toMatch(/^Usage: tool \[options\] \[name\]\n\nArguments:/)
    expect((await capture(dot, "--help", { default: "add" })).stdout).toContain("task (default)")
  })
})
