// Runs the programs in ./programs against the packed package.
import { spawn } from "node:child_process"
import { once } from "node:events"
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs"
import { tmpdir } from "node:os"
import { dirname, join } from "node:path"
import { createInterface } from "node:readline"
import ts from "typescript"
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest"
import { examplesOf } from "../docs/examples.js"
import { chromiumPath, launchBrowser } from "../support/browser.js"
import { composersIn, LONG, packInto, succeed, tool } from "../support/package.js"
import { root, run, temporaryFolder } from "../support/processes.js"

const project = mkdtempSync(join(tmpdir(), "dotwire-programs-"))
afterAll(() => rmSync(project, { recursive: true, force: true }))

// Unpacking needs no registry. What npm itself does with the archive is install.test.ts's subject.
beforeAll(async () => {
  cpSync(join(import.meta.dirname, "programs"), project, { recursive: true })
  writeFileSync(join(project, "package.json"), '{ "type": "module" }')

  const unpacked = join(project, "node_modules/dotwire")
  mkdirSync(unpacked, { recursive: true })
  await succeed(unpacked, "tar", "-xzf", await packInto(project), "--strip-components=1")

  const { dependencies } = JSON.parse(readFileSync(join(unpacked, "package.json"), "utf8"))
  for (const name of [...Object.keys(dependencies), "@types/node"]) {
    const link = join(project, "node_modules", name)
    mkdirSync(dirname(link), { recursive: true })
    symlinkSync(join(root, "node_modules", name), link)
  }
}, LONG)

test.for(["main.js", "main.cjs"])("the shop's %s loads, settles and disposes", async (file) => {
  expect(await run(process.execPath, [join(project, "shop", file)])).toEqual({
    code: 0,
    stdout: "audit disposed\naudited: tea\nreceipt loaded\n2 items for 7\n",
    stderr: "",
  })
})

describe("the composers that the manual writes", () => {
  const folder = join(project, "authoring")
  const modules = examplesOf("docs/composers.md").filter(({ file }) => file)

  test("need no cast, and only the package's own exports", () => {
    const escapes: string[] = []
    const visit = (node: ts.Node) => {
      const isAny = node.kind === ts.SyntaxKind.AnyKeyword
      if (isAny || ts.isAssertionExpression(node) || ts.isNonNullExpression(node)) {
        escapes.push(node.getText())
      }
      ts.forEachChild(node, visit)
    }
    for (const { file, code } of modules) {
      visit(ts.createSourceFile(file, code, ts.ScriptTarget.Latest, true))
      expect(code).not.toMatch(/@ts-|from "(?!dotwire)/)
    }
    expect(modules.map(({ file }) => file)).toEqual(["debounce.ts", "retry.ts", "audit.ts"])
    expect(escapes).toEqual([])
  })

  test("compile strictly, and work beside the built-in ones", { timeout: LONG }, async () => {
    for (const { file, code } of modules) writeFileSync(join(folder, file), code)
    const flags = ["--strict", "--declaration", "--skipLibCheck", "--module", "nodenext"]
    await succeed(folder, tool("tsc"), ...flags, "main.ts")
    expect((await succeed(folder, process.execPath, "main.js")).trim().split("\n")).toEqual([
      "debounceInNamespaces",
      "debounceEndsWithItsPlugin",
      "retryAmongOthers",
      "auditBetweenValidationAndMiddleware",
    ])
  })
})

describe("the guest book", () => {
  const folder = join(project, "guestbook")
  beforeAll(() => succeed(folder, tool("vite"), "build"))

  async function start() {
    const server = spawn(process.execPath, [join(folder, "server.js")], {
      stdio: ["ignore", "pipe", "inherit"],
    })
    const exited = once(server, "exit")
    onTestFinished(async () => {
      server.kill()
      await exited
    })
    for await (const url of createInterface(server.stdout)) return url
    throw new Error("The server ended before it listened")
  }

  test("bundles only the composers that its browser half needs", () => {
    const bundle = readFileSync(join(folder, "dist/browser.js"), "utf8")
    expect(composersIn(bundle).sort()).toEqual(["controller", "el", "store", "view"])
    expect(bundle).not.toMatch(/<!doctype/i)
  })

  test("renders its data and takes its form without scripts", async () => {
    const url = await start()
    const sign = (name: string) =>
      fetch(`${url}sign`, { method: "POST", body: new URLSearchParams({ name }) })

    const refused = await sign(" ")
    expect(refused.status).toBe(422)
    expect(await refused.text()).toContain('<p role="alert">Give a name</p>')
    const signed = await sign("Grace")
    expect(signed.url).toBe(url)
    expect(await signed.text()).toContain("<ul><li>Ada</li><li>Grace</li></ul>")
  })

  test.skipIf(!chromiumPath)("hydrates, and takes its form without another load", async () => {
    const url = await start()
    const browser = await launchBrowser()
    onTestFinished(() => browser.close())
    const page = await browser.newPage()
    const errors: Error[] = []
    const fetched: string[] = []
    page.on("pageerror", (error) => errors.push(error))
    page.on(
      "request",
      (request) => request.resourceType() === "fetch" && fetched.push(request.url()),
    )

    await page.goto(url)
    await page.waitForSelector("[data-hydrated]")
    await page.click("button")
    await page.getByText("Likes: 1").waitFor()
    expect(fetched).toEqual([])

    await page.press("input", "Enter")
    expect(await page.textContent("[role=alert]")).toBe("Give a name")
    await page.fill("input", "<b>Grace</b>")
    await page.press("input", "Enter")
    await page.waitForSelector("li:nth-child(2)")

    expect(await page.locator("li").allTextContents()).toEqual(["Ada", "<b>Grace</b>"])
    expect(await page.textContent("button")).toBe("Likes: 1")
    expect(errors).toEqual([])
  })
})

describe("the notes tool", () => {
  const program = join(project, "notes/main.js")
  const notesIn = (cwd: string) => (line: string) =>
    run(process.execPath, [program, ...line.split(" ")], { cwd })

  test("keeps its notes from one run to the next", async () => {
    const notes = notesIn(temporaryFolder())
    expect(await notes("add tea green -t drink")).toEqual({
      code: 0,
      stdout: "Added tea\n",
      stderr: "",
    })
    for (const line of ["add a.b 007", "tag add a.b spy", "add c gone", "delete c"]) {
      expect(await notes(line), line).toMatchObject({ code: 0, stderr: "" })
    }

    expect(JSON.parse((await notes("list --json")).stdout)).toEqual([
      { name: "tea", text: "green", tags: ["drink"] },
      { name: "a.b", text: "007", tags: ["spy"] },
    ])
    expect((await notes("list --limit 1")).stdout).toBe("name  text   tags\ntea   green  drink\n")
    expect((await notes("list --json --file other.json")).stdout).toBe("[]\n")
  })

  test.for([
    ["--help", 0, "stdout", /tag <command> +Work with tags/],
    ["help tag add", 0, "stdout", /Usage: notes tag add \[options\] <name> <tag>/],
    ["lst", 2, "stderr", /Did you mean "list"/],
    ["list --limit x", 2, "stderr", /--limit must be a number/],
    ["tag add lost spy", 1, "stderr", /^notes: There is no note "lost"\n$/],
  ] as const)("answers `%s` with the exit code %i", async ([line, code, stream, message]) => {
    const result = await notesIn(temporaryFolder())(line)
    expect(result).toMatchObject({ code, [stream]: expect.stringMatching(message) })
  })
})

test(
  "an editor finds no fault in them, with types from JSDoc alone",
  { timeout: LONG },
  async () => {
    const flags = "--noEmit --allowJs --checkJs --strict --skipLibCheck --module nodenext"
    const files = [
      "shop/main.js",
      "shop/main.cjs",
      "guestbook/server.js",
      "guestbook/browser.js",
      "notes/main.js",
    ]
    await succeed(project, tool("tsc"), ...flags.split(" "), ...files)
  },
)
