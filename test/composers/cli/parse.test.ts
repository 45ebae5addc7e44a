import createDot from "dotwire"
import { argv } from "dotwire/argv"
import fc from "fast-check"
import { expect, test } from "vitest"
import { failureOf } from "../../support/async.js"

const dot = createDot()
  .add(argv)
  .args("copy", {
    from: { positional: true },
    to: { positional: true, multiple: true },
    name: { alias: "n" },
    count: { type: "number", alias: "c" },
    force: { type: "boolean", alias: "f" },
    dryRun: { type: "boolean", alias: "d" },
    tag: { multiple: true, alias: "t" },
    mode: { choices: ["fast", "safe"] },
    baseURL: {},
  })
  .args("remote.addOne", { url: { positional: true } }, { alias: "new" })
  .args("serve", { host: { alias: "h" }, json: {}, noCache: { type: "boolean" } })
  .args("plumbing", {}, { hidden: true })
dot.on("undeclared", () => 1)

const parse = (line: string) => dot.argv(line.split(" "))

test.for([
  ["--name=a=b", { name: "a=b" }],
  ["--name a --name b", { name: "b" }],
  ["--name=", { name: "" }],
  ["--name=--force", { name: "--force" }],
  ["-na-b", { name: "a-b" }],
  ["-fdn a", { force: true, dryRun: true, name: "a" }],
  ["-fc0", { force: true, count: 0 }],
  ["--count -5 -1e-5", { count: -5, from: "-1e-5" }],
  ["-t a --tag b --tag=c", { tag: ["a", "b", "c"] }],
  ["--dry-run --no-force --base-url x", { dryRun: true, force: false, baseURL: "x" }],
  ["--force=false", { force: false }],
  ["--force false", { force: true, from: "false" }],
  ["a -f b - c", { from: "a", force: true, to: ["b", "-", "c"] }],
  ["-- --force -- --help", { from: "--force", to: ["--", "--help"] }],
  ["1234567890123456789 --name 00420", { from: "1234567890123456789", name: "00420" }],
])("copy %s", ([line, arg]) => {
  expect(parse(`copy ${line}`)).toEqual({ event: "copy", prop: [], arg, flags: {} })
})

test("subcommands are props, and common flags may come anywhere", () => {
  const expected = { event: "remote", prop: ["addOne"], arg: { url: "a.b" }, flags: { json: true } }
  expect(parse("--json remote add-one a.b")).toEqual(expected)
  expect(parse("remote --json new a.b")).toEqual(expected)
  expect(parse("help copy")).toMatchObject({ event: "copy", flags: { help: true } })
  expect(parse("copy --wrong -h").flags).toEqual({ help: true })
  expect(dot.argv([])).toEqual({ event: undefined, prop: [], arg: {}, flags: {} })
})

test("a command's own flags win over the common ones", () => {
  expect(parse("serve -h local --json file --no-cache")).toMatchObject({
    arg: { host: "local", json: "file", noCache: true },
    flags: {},
  })
})

test.for([
  ["cpoy", 'Unknown command "cpoy". Did you mean "copy"?'],
  ["remote ad-one", 'Unknown command "ad-one". Did you mean "add-one"?'],
  ["undeclared", 'Unknown command "undeclared"'],
  ["plumbign", 'Unknown command "plumbign"'],
  ["copy --froce", 'Unknown option "--froce". Did you mean "--force"?'],
  ["copy --dryRun=1", 'Unknown option "--dryRun". Did you mean "--dry-run"?'],
  ["copy -force", 'Unknown option "-o" in "-force". Did you mean "--force"?'],
  ["copy -f-d", 'Unknown option "-f-d"'],
  ["copy --no-name", 'Unknown option "--no-name"'],
  ["copy --no-force=1", "--no-force takes no value"],
  ["copy --name", "--name needs a value"],
  ["copy --name -f", "--name needs a value; if it starts with a dash, write --name=<value>"],
  ["copy -c many", '--count must be a number, not "many"'],
  ["copy --mode fsat", '--mode must be one of "fast", "safe", not "fsat". Did you mean "fast"?'],
  ["copy --mode", '--mode needs a value: one of "fast", "safe"'],
  ["copy --n a", 'Unknown option "--n". Did you mean "-n"?'],
  ["copy -F", 'Unknown option "-F". Did you mean "-f"?'],
  ["-n a copy", 'Unknown option "-n". Put it after "copy"'],
  ["-n a serve", 'Unknown option "-n"'],
  ["remote.add-one", 'Unknown command "remote.add-one". Did you mean "remote add-one"?'],
  ["add-one", 'Unknown command "add-one". Did you mean "remote add-one"?'],
  ["completion bash", 'Unknown command "completion". Did you mean "--completion"?'],
  ["serve help", 'Unexpected argument "help"'],
  ["remote new a b", 'Unexpected argument "b"'],
  ["\x1b[2J", 'Unknown command "\\u001b[2J"'],
])("%j is misuse", async ([line, message]) => {
  expect(await failureOf(() => parse(line))).toMatchObject({ code: "DOT_USAGE", message })
})

test("a program whose commands are only listeners is told to declare them", () => {
  const bare = createDot().add(argv)
  bare.on("list", () => 1)
  expect(() => bare.argv(["list"])).toThrow("none has been declared with dot.args")
})

test("arguments in the manner of other libraries get advice", async () => {
  const bare: any = createDot().add(argv)
  expect(() => bare.args("list", { limit: "number" })).toThrow('such as { type: "number" }')
  expect(() => bare.args("list", { description: "List" })).toThrow("goes after its arguments")
  expect(() => bare.args("list", {}, () => 1)).toThrow("its listener goes to dot.on")
  await expect(bare.cli(["list"])).rejects.toThrow("give words as { argv }")
})

test("refuses words that are no list of strings", () => {
  expect(() => dot.argv("copy" as any)).toThrow("list of strings")
})

test("reads as many words as a shell can pass", () => {
  const words = Array.from({ length: 200_000 }, (_, index) => `file${index}`)
  expect(dot.argv(["copy", "-f", ...words]).arg.to).toHaveLength(199_999)
  const long = "f".repeat(130_000)
  expect(dot.argv(["copy", `-fn${long}`]).arg).toEqual({ force: true, name: long })
  expect(() => dot.argv(["copy", `-${long}`])).toThrow(/^Unknown option "-f{59}…"$/)
})

test("any text survives as a value", () => {
  fc.assert(
    fc.property(fc.string({ unit: "binary" }), (text) => {
      const { arg } = dot.argv(["copy", `--name=${text}`, "--", text])
      expect(arg).toEqual({ name: text, from: text })
    }),
  )
})

test("any words give a result or a coded error", () => {
  const known = "copy remote new help - -- = no- f n c t name force __proto__ constructor 1 ."
  const piece = fc.oneof(fc.constantFrom(...known.split(" ")), fc.string({ maxLength: 2 }))
  const word = fc.tuple(fc.constantFrom("", "-", "--"), fc.array(piece, { maxLength: 3 }))
  fc.assert(
    fc.property(fc.subarray(["copy"]), fc.array(word, { maxLength: 5 }), (start, words) => {
      let parsed
      try {
        parsed = dot.argv([...start, ...words.map(([dashes, pieces]) => dashes + pieces.join(""))])
      } catch (error: any) {
        expect(error.code).toBe("DOT_USAGE")
        return
      }
      expect(Object.getPrototypeOf(parsed.arg)).toBe(Object.prototype)
    }),
    { numRuns: 3000 },
  )
  expect(Object.keys(Object.prototype)).toEqual([])
})
