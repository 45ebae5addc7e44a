import { spawnSync } from "node:child_process"
import { readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { describe, expect, it, vi } from "vitest"
import { temporaryFolder } from "../support/processes.js"
import { board, boardProgram, folderWith, startDemo } from "./support.js"

const listed = async (folder: string) => JSON.parse((await board(folder, "list", "--json")).stdout)

function saved(content: string | Uint8Array) {
  const path = join(temporaryFolder(), "list.json")
  writeFileSync(path, content)
  return path
}

describe("board", () => {
  it("adds, shows, moves, finishes, lists and deletes", async () => {
    const folder = folderWith({ a: { title: "Pack", column: "doing" }, b: { title: "Rest" } })
    const say = async (...words: string[]) => (await board(folder, ...words)).stdout

    const [, id] = /^Added (\w{8}) to To do\n$/.exec(await say("add", "Buy", "tea", "-n", "Green"))!
    expect(await say("show", id)).toMatch(/^Buy tea\n\w+, in todo, added \S+\n\nGreen\n$/)
    expect(await say("move", id, "doing", "--before", "a")).toBe(`Moved ${id} to Doing\n`)
    expect(await say("done", "b")).toBe("Moved b to Done\n")
    expect(await say("list")).toBe(
      [
        "id        column  title",
        `${id}  doing   Buy tea`,
        "a         doing   Pack",
        "b         done    Rest\n",
      ].join("\n"),
    )
    expect(await say("list", "green", "-c", "doing")).toMatch(/^id .*\n.*Buy tea\n$/)
    expect(await say("delete", id)).toBe(`Deleted ${id}\n`)
    expect(await say("list", "tea")).toBe("")
  })

  it.each([
    [["add", " "], 2, "Give the task a title"],
    [["show", "zzz"], 1, 'There is no task "zzz"'],
    [["done", "constructor"], 1, 'There is no task "constructor"'],
    [["move", "a", "done", "--before", "zzz"], 1, 'There is no task "zzz"'],
    [["move", "a", "later"], 2, "todo"],
    [["import", "none.json"], 1, "Cannot read none.json"],
  ])("refuses %j", async (words, code, message) => {
    const result = await board(folderWith({ a: {} }), ...words)
    expect(result).toEqual({ code, stdout: "", stderr: expect.stringContaining(message) })
  })

  it("loses no task while the server writes the same file", async () => {
    const demo = await startDemo({ folder: folderWith({}) })
    const titles = ["c0", "c1", "c2", "c3"]
    let commands = titles.length
    const running = titles.map((title) => board(demo.folder, "add", title).then(() => commands--))

    while (commands && titles.length < 500) {
      titles.push(`s${titles.length}`)
      await demo.api("POST", "/tasks", { title: titles.at(-1) })
    }
    await Promise.all(running)

    titles.sort()
    await vi.waitFor(async () => expect((await demo.titles()).sort()).toEqual(titles), 20_000)
    expect((await listed(demo.folder)).map(({ title }: any) => title).sort()).toEqual(titles)
  })
})

describe("board import", () => {
  const text = '[\n  { "title": "Café 茶", "notes": "1\\n2", "column": "doing" }\n]\n'
  const utf16 = Buffer.from(`\ufeff${text}`, "utf16le")

  it("reads an export from stdin, and doubles nothing the second time", async () => {
    const source = folderWith({ b: { notes: "x\ny" }, a: {}, c: { column: "done" } })
    const { stdout: input } = await board(source, "export")
    const target = temporaryFolder()
    const words = [boardProgram, "import", "-", "--data", target]
    const pipe = () => String(spawnSync(process.execPath, words, { input }).stdout)

    expect([pipe(), pipe()]).toEqual(["Added 3, updated 0\n", "Added 0, updated 3\n"])
    expect((await board(target, "export")).stdout).toBe(input)
    expect(JSON.parse(input).map(({ id }: any) => id)).toEqual(["b", "a", "c"])
  })

  it.each([
    ["a byte-order mark and CRLF", `\ufeff${text.replaceAll("\n", "\r\n")}`],
    ["UTF-16", utf16],
    ["big-endian UTF-16", Buffer.from(utf16).swap16()],
  ])("reads a file with %s", async (_name, content) => {
    const folder = temporaryFolder()
    await board(folder, "import", saved(content))
    expect(await listed(folder)).toMatchObject([
      { title: "Café 茶", notes: "1\n2", column: "doing" },
    ])
  })

  it.each([
    ['[\r\n  { "title": "a" },\r\n]', "list.json, line 3, column 1"],
    [Buffer.from('[{ "title": "Café" }]', "latin1"), "UTF-8"],
    ['{ "title": "a" }', "Expected a list of tasks"],
    ['[{ "title": "a" }, { "titel": "b" }]', "tasks.1.titel: There is no such field"],
    ['[{ "title": "a", "created": "01/02/2030" }]', "A time is written like"],
    ['[{ "title": "a", "created": "2030-02-30T00:00:00Z" }]', "A time is written like"],
    ['[{ "id": "x", "title": "a" }, { "id": "x", "title": "b" }]', "the same id"],
  ])("refuses all of %s", async (content, message) => {
    const folder = folderWith({ a: {} })
    const read = () => readFileSync(join(folder, "tasks.json"), "utf8")
    const before = read()

    const result = await board(folder, "import", saved(content))
    expect(result).toEqual({ code: 1, stdout: "", stderr: expect.stringContaining(message) })
    expect(read()).toBe(before)
  })
})
