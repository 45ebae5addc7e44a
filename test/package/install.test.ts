import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { pathToFileURL } from "node:url"
import { afterAll, beforeAll, describe, expect, test } from "vitest"
import { entries, nodeOnly, specifierOf } from "../../scripts/manifest.js"
import { composersIn, LONG, packInto, succeed, tool } from "../support/package.js"
import { root } from "../support/processes.js"

const outside = mkdtempSync(join(tmpdir(), "dotwire-install-"))
afterAll(() => rmSync(outside, { recursive: true, force: true }))

let packed: Promise<string>
const pack = () => (packed ??= packInto(outside))

// The files as they are now, with nothing built or installed.
async function commitCopy() {
  const copy = join(outside, "repository")
  const listed = await succeed(
    root,
    "git",
    "ls-files",
    "-z",
    "--cached",
    "--others",
    "--exclude-standard",
  )
  for (const file of listed.split("\0").filter((name) => name && existsSync(join(root, name)))) {
    cpSync(join(root, file), join(copy, file))
  }
  await succeed(copy, "git", "init", "--quiet")
  await succeed(copy, "git", "add", "--all")
  const identity = [
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@localhost",
    "-c",
    "commit.gpgsign=false",
  ]
  await succeed(copy, "git", ...identity, "commit", "--quiet", "--message", "Copy")
  return `git+${pathToFileURL(copy)}`
}

const PAGE = `
const handler = createHandler((dot) => {
  dot.add(store({ name: "nobody" }))
  dot.any("load", async ([name]) => dot.set("name", await Promise.resolve(name)))
  dot.view("hello", () => dot.el("h1", null, "Hello, ", dot.get("name")))
  dot.controller("page", { route: "/:name" }, (prop, { params }) => (dot.load(params.name), dot.hello()))
})
handler(new Request("http://localhost/Ada")).then((page) => page.text()).then(console.log)`

const TYPED = `
const dot = createDot<{ greet: (arg: { name: string }) => string }>().add(store({ visits: 0 }))
const feature = (self: Dot): void => void self
export const greeting: string = dot.add(feature).greet({ name: "Ada" })
export const visits: number = dot.get("visits")
// @ts-expect-error a wrong path
dot.get("visit")`

const FILES = {
  "package.json": '{ "private": true }',
  "page.mjs": `import { createHandler } from "dotwire/render"\nimport { store } from "dotwire/store"${PAGE}`,
  "page.cjs": `const { createHandler } = require("dotwire/render")\nconst { store } = require("dotwire/store")${PAGE}`,
  "typed.mts": `import createDot, { type Dot } from "dotwire"\nimport { store } from "dotwire/store"${TYPED}`,
  "typed.cts": `import createDot, { type Dot } from "dotwire"\nimport { store } from "dotwire/store"${TYPED}`,
  "tool.mjs": `export default (dot) => {
    dot.args("greet", { name: { type: "string", positional: true } })
    dot.any("greet", (prop, { name }) => "Hello, " + name)
  }`,
}

describe.for([
  ["npm pack", pack],
  ["a git URL", commitCopy],
] as const)("installed from %s", ([name, source]) => {
  const project = join(outside, name.replaceAll(" ", "-"))
  const node = (...words: string[]) => succeed(project, process.execPath, ...words)

  beforeAll(async () => {
    mkdirSync(project)
    for (const [file, text] of Object.entries(FILES)) writeFileSync(join(project, file), text)
    await succeed(project, "npm", "install", "--no-audit", "--no-fund", await source())
  }, LONG)

  test.for(["page.mjs", "page.cjs"])("%s renders a page", async (file) => {
    expect(await node(file)).toContain("<h1>Hello, Ada</h1>")
  })

  test("require gives createDot itself, and its composers load by import too", async () => {
    const program = `
      const createDot = require("dotwire")
      createDot().add(import("dotwire/settle")).then((dot) => dot.settle(() => "settled")).then((result) => {
        console.log(result, createDot.default === createDot, createDot.createDot === createDot)
      })`
    expect(await node("--eval", program)).toBe("settled true true\n")
  })

  test("the dotwire command runs", async () => {
    const command = join(project, "node_modules/.bin/dotwire")
    expect(await succeed(project, command, "run", "tool.mjs", "greet", "Ada")).toBe("Hello, Ada\n")
  })

  if (source !== pack) return
  // These need their optional peer as soon as they load.
  const withoutPeers = Object.keys(entries).filter(
    (subpath) => !["react", "react/island", "bridge/nats"].includes(subpath),
  )

  test("every subpath loads both ways, with the same exports and no optional peer", async () => {
    const program = `(async () => {
      for (const name of ${JSON.stringify(withoutPeers.map(specifierOf))}) {
        require("node:assert").deepStrictEqual(Object.keys(require(name)).sort(), Object.keys(await import(name)), name)
      }
    })()`
    await node("--eval", program)
    expect(existsSync(join(project, "node_modules/react"))).toBe(false)
  })

  test(
    "the declarations check, from ESM and CommonJS, without Node's or any peer's",
    { timeout: LONG },
    async () => {
      const imports = withoutPeers
        .filter((subpath) => !["ad", ...nodeOnly].includes(subpath))
        .map((subpath) => `import "${specifierOf(subpath)}"`)
      writeFileSync(join(project, "all.mts"), imports.join("\n"))
      // A library's own declarations have to name the type of an instance that it exports.
      const composers = withoutPeers.filter(
        (subpath) =>
          /^composers\/\w+\/\w+\/index$/.test(entries[subpath]) &&
          !["composer", "path", "render", "ad", "argv", "vite"].includes(subpath),
      )
      const library = [
        'import createDot from "dotwire"',
        ...composers.map((subpath) => `import ${subpath} from "dotwire/${subpath}"`),
        `export const plain = createDot().add(store({ n: 1 }))${composers.map((subpath) => `.add(${subpath})`).join("")}`,
        ...composers.map((subpath) => `export const ${subpath}Dot = createDot().add(${subpath})`),
        "export const createApp = () => createDot<{ go: () => void }>().add(store({ n: 1 }))",
        'export const inner = plain.namespace("inner").with({ defer: true })',
        "declare const timeout: number | undefined",
        'plain.on("a", () => {}, { ttl: timeout })',
        "plain.settle({ timeout }).then(() => plain.plugin(() => {}, { timeout }))",
        "export const configured = store({ n: 1 })",
      ]
      writeFileSync(join(project, "library.mts"), library.join("\n"))
      const flags = [
        "--strict",
        "--declaration",
        "--exactOptionalPropertyTypes",
        "--outDir",
        "built",
        "--module",
        "nodenext",
        "--target",
        "es2022",
      ]
      await succeed(
        project,
        tool("tsc"),
        ...flags,
        "typed.mts",
        "typed.cts",
        "all.mts",
        "library.mts",
      )
    },
  )

  test("a Vite bundle holds only the composers that it imports", async () => {
    const main = `import createDot from "dotwire"
      import { ttl } from "dotwire/ttl"
      import { store } from "dotwire/store"
      import { registry } from "dotwire/registry"
      console.log(Object.keys(createDot().add(store({}))).join())`
    writeFileSync(join(project, "main.js"), main)
    const settings =
      "export default { build: { minify: false, lib: { entry: 'main.js', formats: ['es'], fileName: 'bundle' } } }"
    writeFileSync(join(project, "vite.config.mjs"), settings)
    await succeed(project, tool("vite"), "build")

    const bundle = readFileSync(join(project, "dist/bundle.mjs"), "utf8")
    expect(composersIn(bundle)).toEqual(["store"])
    expect(await node("dist/bundle.mjs")).toContain("get,batch,watch,set")
  })
})

test("publint finds nothing", { timeout: LONG }, async () => {
  expect(await succeed(outside, tool("publint"), "run", await pack(), "--strict")).toContain(
    "All good",
  )
})

test("the types are right in every module resolution", { timeout: LONG }, async () => {
  expect(await succeed(outside, tool("attw"), await pack(), "--no-definitely-typed")).toContain(
    "No problems found",
  )
})
