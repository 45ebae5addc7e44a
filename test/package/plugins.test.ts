import { mkdirSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { expect, test } from "vitest"
import { LONG, packInto, succeed, tool } from "../support/package.js"
import { root, run, temporaryFolder } from "../support/processes.js"

const SQLITE = `
import { args, type ArgsEvents } from "dotwire/args"
import { definePlugin, defineService } from "dotwire/plugin"
import { registry, type Validated } from "dotwire/registry"
import * as v from "valibot"

export const Db = defineService<{ url: string }>("db")
const flags = { dry: { type: "boolean" } } as const
export interface SqliteEvents extends Validated<"query">, ArgsEvents<"migrate", typeof flags> {
  query: (arg: { text: string }) => string
}

export default definePlugin<{ events: SqliteEvents }>()({
  name: "sqlite",
  options: v.strictObject({ url: v.string() }),
  needs: [args, registry],
  provides: { db: Db },
  setup(dot, { options }) {
    const timer = setInterval(() => {}, 1000)
    dot.onDispose(() => clearInterval(timer))
    dot.register("query", { schema: v.object({ text: v.string() }) })
    dot.any("query", (prop, { text }) => text + " in " + options.url)
    dot.args("migrate", flags).on("migrate", (prop, { dry }) => "dry: " + dry)
    return { db: options }
  },
})`

const FEED = `
import { args, type ArgsEvents } from "dotwire/args"
import { definePlugin, defineService } from "dotwire/plugin"
import { registry, type Validated } from "dotwire/registry"
import { store } from "dotwire/store"
import * as v from "valibot"

const flags = { size: { type: "number", default: 3 } } as const
export interface FeedEvents extends Validated<"post">, ArgsEvents<"feed", typeof flags> {
  post: (arg: { title: string }) => Promise<void>
}

export default definePlugin<{ events: FeedEvents }>()({
  name: "feed",
  needs: [args, registry, store({ feed: { count: 0 } })],
  inject: { db: defineService<{ url: string }>("db") },
  setup(dot, { services: { db } }) {
    dot.register("post", { schema: v.object({ title: v.string() }) })
    dot.any("post", async (prop, { title }) => {
      if (!title) throw new Error("No title")
      await dot.set("feed.count", (count) => count + 1)
    })
    dot.args("feed", flags).on("feed", (prop, { size }) => size + " from " + db.url)
  },
})`

const HOST = `
import createDot from "dotwire"
import { argv } from "dotwire/argv"
import { definePlugin, pluginOf } from "dotwire/plugin"
import { loadPlugins } from "dotwire/plugin/load"
import { store } from "dotwire/store"
import type feed from "site-feed"
import type { FeedEvents } from "site-feed"
import sqlite, { Db, type SqliteEvents } from "site-sqlite"

export interface Both extends FeedEvents, SqliteEvents {}

const site = createDot<{ page: () => void }>().add(argv).add(store({ pages: 1 }))
const { dot } = await loadPlugins<typeof site, [typeof feed.default, typeof sqlite]>(site, "site.json")
await dot.post({ title: "Hello" })
const count: number = dot.get("feed.count") + dot.get("pages")
const answer: string = dot.query({ text: "all" })
console.log(count, answer, await dot.post({ title: "" }).catch(pluginOf))
await dot.plugin(
  definePlugin({ name: "host", inject: { db: Db }, setup: (_dot, { services }) => console.log(services.db.url) }),
)
dot.on("feed", (prop, { size }) => console.log(size.toFixed(1)))
await dot.cli({ dispose: true })`

const MISTAKES = `
import createDot from "dotwire"
import { plugin } from "dotwire/plugin"
import sqlite from "site-sqlite"
sqlite({ url: 1 })
createDot<{ query: () => number }>().add(plugin).plugin(sqlite({ url: "a.db" }))`

const COMMONJS_HOST = `
const dot = require("dotwire")()
require("dotwire/plugin/load").loadPlugins(dot, "site.json").then(async () => {
  console.log(dot.query({ text: "all" }))
  await require("dotwire/plugin").shutdown(dot)
})`

const COMPILE = [
  "--strict",
  "--declaration",
  "--skipLibCheck",
  "--module",
  "nodenext",
  "--target",
  "es2022",
]
const TYPES = ["--types", "node", "--typeRoots", join(root, "node_modules/@types")]

test(
  "a host and two plugins that are packed apart run from a config file",
  { timeout: LONG },
  async () => {
    const outside = temporaryFolder()
    const create = (name: string, files: Record<string, string | object>) => {
      mkdirSync(join(outside, name), { recursive: true })
      for (const [file, content] of Object.entries(files)) {
        writeFileSync(
          join(outside, name, file),
          typeof content === "string" ? content : JSON.stringify(content),
        )
      }
      return join(outside, name)
    }
    const install = (folder: string, ...what: string[]) =>
      succeed(
        folder,
        "npm",
        "install",
        "--no-audit",
        "--no-fund",
        "--prefer-offline",
        "--ignore-scripts",
        ...what,
      )

    // Each is compiled with only dotwire and the packages that it names above it.
    const dotwire = await packInto(outside)
    await install(create(".", { "package.json": {} }), dotwire, "valibot@1")
    const pack = async (name: string, type: string, source: string) => {
      const manifest = {
        name,
        version: "1.0.0",
        type,
        exports: "./index.js",
        files: ["index.js", "index.d.ts"],
      }
      const needs = { dependencies: { valibot: "1" }, peerDependencies: { dotwire: "*" } }
      const folder = create(name, { "package.json": { ...manifest, ...needs }, "index.ts": source })
      await succeed(folder, tool("tsc"), ...COMPILE, ...TYPES, "index.ts")
      await succeed(folder, "npm", "pack", "--pack-destination", outside)
      return join(outside, `${name}-1.0.0.tgz`)
    }
    const plugins = await Promise.all([
      pack("site-sqlite", "module", SQLITE),
      pack("site-feed", "commonjs", FEED),
    ])
    await install(outside, ...plugins)
    const host = await pack("site", "module", HOST)

    const project = temporaryFolder()
    const write = (file: string, text: string) => writeFileSync(join(project, file), text)
    write("package.json", "{}")
    write("site.json", JSON.stringify({ plugins: ["site-feed", ["site-sqlite", { url: "a.db" }]] }))
    await install(project, dotwire, host, ...plugins)

    const node = (...words: string[]) => succeed(project, process.execPath, ...words)
    const start = "2 all in a.db feed\na.db\n"
    expect(await node("node_modules/site/index.js", "feed", "--size", "5")).toBe(
      `${start}5.0\n5 from a.db\n`,
    )
    expect(await node("node_modules/site/index.js", "migrate", "--dry")).toBe(`${start}dry: true\n`)
    expect(await node("--eval", COMMONJS_HOST)).toBe("all in a.db\n")

    write("mistakes.mts", MISTAKES)
    const { stdout } = await run(tool("tsc"), [...COMPILE, ...TYPES, "--noEmit", "mistakes.mts"], {
      cwd: project,
      timeout: LONG,
    })
    const errors = stdout.split(/^(?=mistakes)/m)
    expect(errors).toEqual([
      expect.stringContaining("Type 'number' is not assignable to type 'string'"),
      expect.stringContaining(`"the instance has another type for the event": "query"`),
    ])
    for (const error of errors) expect(error.trim().split("\n").length).toBeLessThanOrEqual(2)
  },
)
