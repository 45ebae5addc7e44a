import { mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs"
import { dirname, join } from "node:path"
import { pathToFileURL } from "node:url"
import createDot from "dotwire"
import { inspect } from "dotwire/inspect"
import { definePlugin, defineService, shutdown } from "dotwire/plugin"
import { loadPlugins } from "dotwire/plugin/load"
import { store } from "dotwire/store"
import { describe, expect, onTestFinished, test, vi } from "vitest"
import { z } from "zod"
import { failureOf } from "../../support/async.js"
import { runModule, temporaryFolder } from "../../support/processes.js"

// The files get dotwire from here, so that they need no installation.
vi.stubGlobal("kit", { definePlugin, defineService, z })

const defined = (name: string, fields = "", body = "") => `
  const { definePlugin, defineService, z } = kit
  const Db = defineService("db")
  export default definePlugin({ name: "${name}", ${fields} setup(dot, { options, services }) {
    dot("note", { arg: "${name} starts" })
    dot.onDispose(() => dot("note", { arg: "${name} stops" }))
    ${body}
  } })`
const sqlite = (more = "") =>
  defined(
    "sqlite",
    "options: z.strictObject({ url: z.string() }), provides: { db: Db },",
    `${more}; return { db: options.url }`,
  )

function createProject(files: Record<string, string | Buffer> = {}) {
  const from = temporaryFolder()
  const write = (name: string, text: string | Buffer) => {
    mkdirSync(dirname(join(from, name)), { recursive: true })
    writeFileSync(join(from, name), text)
  }
  const all = {
    "package.json": '{ "type": "module", "dependencies": { "site-feed": "1" } }',
    "node_modules/site-feed/package.json":
      '{ "type": "module", "exports": { "import": "./feed.js" } }',
    "node_modules/site-feed/feed.js": defined(
      "feed",
      "inject: { db: Db },",
      'dot.on("url", () => services.db)',
    ),
    "sqlite.js": sqlite(),
    "broken.js": defined("broken", "", 'throw new Error("no luck")'),
    ...files,
  }
  for (const [name, text] of Object.entries(all)) write(name, text)

  const notes: string[] = []
  const dot: any = createDot().add(inspect)
  dot.on("note", (_prop, note) => void notes.push(note))
  onTestFinished(() => shutdown(dot))
  return { dot, from, notes, write, config: join(from, "site.json") }
}

const LIST = ["site-feed", ["./sqlite.js", { url: "é.db" }]] as const

test("loads packages, files and plugins, in any form, and disposes them", async () => {
  const { dot, from, notes } = createProject({
    "old.cjs": 'module.exports = (dot, { word }) => void dot.on("word", () => word)',
  })
  const list = [...LIST, ["./old.cjs", { word: "hi" }], [store, { count: 1 }]] as const
  const loaded = await loadPlugins(dot, list, { from: pathToFileURL(join(from, "sqlite.js")) })
  expect([dot("url"), dot("word"), dot.get()]).toEqual(["é.db", "hi", { count: 1 }])
  expect(loaded.plugins.map(({ name }) => name)).toEqual(["feed", "sqlite", "./old.cjs", "store"])
  await loaded.dispose()
  expect(notes).toEqual(["sqlite starts", "feed starts", "feed stops", "sqlite stops"])
})

const text = JSON.stringify({ plugins: LIST }, null, 2).replaceAll("\n", "\r\n")
test.for([
  ["a byte-order mark", Buffer.from(`\uFEFF${text}\r\n\r\n`)],
  ["UTF-16", Buffer.from(`\uFEFF${text}`, "utf16le")],
  ["big-endian UTF-16", Buffer.from(text, "utf16le").swap16()],
  ["a bare list", JSON.stringify(LIST)],
] as const)("reads a config file with %s", async ([, bytes]) => {
  const { dot, config } = createProject({ "site.json": bytes })
  await loadPlugins(dot, config)
  expect(dot("url")).toBe("é.db")
})

test.for([
  [undefined, "DOT_NOT_FOUND", "does not exist"],
  ['{\n"plugins": [,]}', "DOT_FORMAT", "line 2, column 13"],
  ['{ "plugin": [] }', "DOT_INVALID", 'must hold { "plugins": [...] }'],
  ['[["a", "b"]]', "DOT_INVALID", "entry 1 must be a package"],
  ['["a", { "size": 1 }]', "DOT_INVALID", "put them in a list with the entry before"],
  [" ".repeat(2 ** 21), "DOT_LIMIT", "over the limit"],
] as const)("a config file that is wrong is named (%#)", async ([content, code, words]) => {
  const { dot, config } = createProject(content ? { "site.json": content } : {})
  const error = await failureOf(loadPlugins(dot, config))
  expect(error).toMatchObject({ code, message: expect.stringContaining(words) })
  expect(error.message).toContain(config)
})

test.for([
  ["site-fed", "DOT_NOT_FOUND", 'did you mean "site-feed"'],
  ["sqlite.js", "DOT_NOT_FOUND", 'write "./sqlite.js"'],
  ["./absent.js", "DOT_NOT_FOUND", "there is no file"],
  ["./sqlite.ts", "DOT_NOT_FOUND", 'did you mean "sqlite.js"'],
  ["./node_modules", "DOT_NOT_FOUND", "is a folder with no index.js"],
  ["@site/unbuilt", "DOT_NOT_FOUND", "Has it been built?"],
  ["./node_modules/@site/unbuilt", "DOT_NOT_FOUND", "Has it been built?"],
  ["old", "DOT_NOT_FOUND", "Has it been built?"],
  ["old/inner", "DOT_NOT_FOUND", "has no such file"],
  ["./function.js", "DOT_INVALID", 'if "feed" is one, export it as the default'],
  ["./object.js", "DOT_INVALID", "make one with definePlugin"],
  ["site-feed/inner", "DOT_NOT_FOUND", "subpath"],
  ["data:text/javascript,", "DOT_INVALID", "not a URL"],
  ["./named.js", "DOT_INVALID", "default export"],
  ["./throws.js", "DOT_PLUGIN_FAILED", "at import"],
  [["./sqlite.js", { uri: "x" }], "DOT_VALIDATION", "url: "],
  [["site-feed", { size: 1 }], "DOT_UNKNOWN_OPTION", "takes no options"],
] as const)(
  "the entry %j is named with its cause, and nothing starts",
  async ([entry, code, words]) => {
    const { dot, from, notes } = createProject({
      "named.js": "export const a = 1",
      "function.js": "export function feed() {}",
      "object.js": 'export default { name: "feed", setup() {} }',
      "node_modules/@site/unbuilt/package.json": '{ "name": "@site/unbuilt", "exports": "./a.js" }',
      "node_modules/old/package.json": '{ "main": "dist/index.js" }',
      "throws.js": 'throw new Error("at import")',
    })
    const error = await failureOf(loadPlugins(dot, [...LIST, entry], { from }))
    expect(error).toMatchObject({ code, message: expect.stringContaining(words) })
    expect(error.message).toContain(`entry 3 ("${[entry].flat()[0]}"): `)
    expect(notes).toEqual([])
  },
)

test("a path may name the folder of a package, whose exports then count", async () => {
  const { dot, from, notes } = createProject({
    "local/package.json": '{ "name": "local", "type": "module", "exports": "./dist/main.js" }',
    "local/dist/main.js": defined("local"),
  })
  await loadPlugins(dot, ["./local"], { from })
  expect(notes).toEqual(["local starts"])
})

test("a config file of another kind, and a function that is no instance, get advice", async () => {
  const { dot, from } = createProject({ "site.config.js": "export default []" })
  await expect(loadPlugins(dot, join(from, "site.config.js"))).rejects.toThrow("holds JSON")
  await expect(loadPlugins(createDot as never, [])).rejects.toThrow("takes an instance")
})

test("in Node, a file that it cannot run gets advice", async () => {
  const { from } = createProject({ "feed.tsx": "export default () => {}" })
  const { stdout } = await runModule(`
    import createDot from "dotwire"
    import { loadPlugins } from "dotwire/plugin/load"
    await loadPlugins(createDot(), ["./feed.tsx"], { from: ${JSON.stringify(from)} })
      .catch(({ code, message }) => console.log(code, message))`)
  expect(stdout).toMatch(/^DOT_PLUGIN_FAILED .*feed\.tsx\. Compile it first/)
})

test("a failed set-up or a missing service stops those that had started", async () => {
  const { dot, from } = createProject({
    "mail.js": defined("mail", 'inject: { db: Db, smtp: defineService("smtp") },'),
    "picky.js": defined("picky", "inject: { db: Db },", 'throw new Error("no tables")'),
  })
  const failure = (...list) => failureOf(loadPlugins(dot, list, { from }))
  expect(await failure(...LIST, "./broken.js")).toMatchObject({
    plugin: "broken",
    cause: { message: "no luck" },
  })
  expect((await failure("./picky.js", ...LIST)).message).toMatch(/entry 1 .*no tables/)
  expect(await failure("site-feed", "./mail.js")).toMatchObject({
    code: "DOT_MISSING_SERVICE",
    message: expect.stringContaining(
      '"db", needed by "feed", "mail"; nor "smtp", needed by "mail"',
    ),
  })
  expect(dot.inspect().plugins).toEqual([])
})

test("with onError, the rest run", async () => {
  const { dot, from } = createProject()
  const onError = vi.fn()
  await loadPlugins(dot, ["absent", "./broken.js", ...LIST], { from, onError })
  expect(onError.mock.calls.map(([{ code }]) => code)).toEqual([
    "DOT_NOT_FOUND",
    "DOT_PLUGIN_FAILED",
  ])
  expect(dot("url")).toBe("é.db")
})

describe("watch", { timeout: 60_000 }, () => {
  const until = (check: () => unknown) => vi.waitFor(check, { timeout: 20_000, interval: 10 })

  test("a changed file is loaded again, and a broken edit leaves the old one running", async () => {
    const { dot, from, notes, write } = createProject()
    const errors: Error[] = []
    await loadPlugins(dot, LIST, { from, watch: true, onError: (error) => errors.push(error) })

    // As editors save: another file takes its place.
    write("draft", sqlite('return { db: options.url + " 2" }'))
    renameSync(join(from, "draft"), join(from, "sqlite.js"))
    await until(() => expect(dot("url")).toBe("é.db 2"))
    expect(notes.slice(2)).toEqual(["feed stops", "sqlite stops", "sqlite starts", "feed starts"])

    const edits = [
      "export default {",
      sqlite('throw new Error("oops")'),
      defined("sqlite", 'options: z.any(), inject: { a: defineService("a") },'),
      undefined,
    ]
    for (const edit of edits) {
      errors.length = 0
      if (edit) write("sqlite.js", edit)
      else rmSync(join(from, "sqlite.js"))
      await until(() => expect(errors[0]?.message).toContain("./sqlite.js"))
      expect(dot("url")).toBe("é.db 2")
    }
    write("sqlite.js", sqlite('return { db: options.url + " 3" }'))
    await until(() => expect(dot("url")).toBe("é.db 3"))
  })

  test("the config file is followed, and a broken one changes nothing", async () => {
    const { dot, config, write, notes } = createProject({
      "site.json": JSON.stringify(LIST),
      "extra.js": defined("extra"),
    })
    const report = vi.spyOn(console, "error").mockImplementation(() => {})
    onTestFinished(() => report.mockRestore())
    await loadPlugins(dot, config, { watch: true })

    for (const broken of ["[", JSON.stringify(["site-fed", LIST[1]])]) {
      report.mockClear()
      write("site.json", broken)
      await until(() => expect(report).toHaveBeenCalled())
    }
    expect(notes).toHaveLength(2)
    write(
      "site.json",
      JSON.stringify(["./extra.js", "site-feed", ["./sqlite.js", { url: "b.db" }]]),
    )
    await until(() => expect(dot("url")).toBe("b.db"))
    write("site.json", JSON.stringify(["./extra.js"]))
    await until(() => expect(dot.inspect().plugins).toMatchObject([{ name: "extra" }]))
    expect(notes.filter((note) => note.startsWith("extra"))).toEqual(["extra starts"])
  })

  test.for([
    ["site.json", '["site-feed"]'],
    ["sqlite.js", defined("sqlite", "options: z.any(),")],
  ])("an edit to %s that takes a service away is reported, once", async ([name, text]) => {
    const { dot, config, write, notes } = createProject({
      "site.json": JSON.stringify(LIST),
      "extra.js": defined("extra"),
    })
    const errors: Error[] = []
    await loadPlugins(dot, config, { watch: true, onError: (error) => errors.push(error) })
    write(name, text)
    await until(() =>
      expect(errors).toMatchObject([{ code: "DOT_MISSING_SERVICE", plugin: "feed" }]),
    )

    write("site.json", '["site-feed", "./extra.js"]')
    await until(() => expect(notes).toContain("extra starts"))
    expect(errors).toHaveLength(1)
  })

  test("in Node, what a plugin imports is loaded again too, and shutdown lets the process exit", async () => {
    const { from } = createProject({
      "new.js":
        'import word from "./lib/word.js"; export default (dot) => void dot.on("esm", () => word)',
      "lib/word.js": 'export default "one"',
      "old.cjs":
        'const word = require("./lib/word.cjs"); module.exports = (dot) => void dot.on("cjs", () => word)',
      "lib/word.cjs": 'module.exports = "one"',
    })
    const result = await runModule(`
      import { writeFileSync } from "node:fs"
      import { setTimeout } from "node:timers/promises"
      import createDot from "dotwire"
      import { shutdown } from "dotwire/plugin"
      import { loadPlugins } from "dotwire/plugin/load"
      const [dot, from] = [createDot(), ${JSON.stringify(from)}]
      await loadPlugins(dot, ["./new.js", "./old.cjs"], { from, watch: true })
      for (const word of ["two", "three"]) {
        writeFileSync(from + "/lib/word.js", "export default '" + word + "'")
        writeFileSync(from + "/lib/word.cjs", "module.exports = '" + word + "'")
        while (dot("esm") !== word || dot("cjs") !== word) await setTimeout(10)
      }
      await shutdown(dot)`)
    expect(result).toEqual({ code: 0, stdout: "", stderr: "" })
  })
})
