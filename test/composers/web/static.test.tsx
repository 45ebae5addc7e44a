import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs"
import { join, relative } from "node:path"
import { exportStatic } from "dotwire/render/static"
import { expect, test } from "vitest"
import { temporaryFolder } from "../../support/processes.js"
import { bodyOf, createSite } from "./site.js"

const { handler } = createSite((dot) => {
  dot.controller("page", { route: "/pages/*" }, (_prop, { params }) => <p>{params["*"]}</p>)
  dot.controller("home", { route: "/" }, (_prop, { url }) => url.origin)
  dot.controller("feed", { route: "/feed.json" }, () => Response.json([1]))
  dot.controller("missing", { route: "*" }, () => "missing")
})

function create() {
  const parent = temporaryFolder()
  const folder = join(parent, "site")
  return {
    parent,
    folder,
    run: (paths, options?) => exportStatic(handler, { folder, paths, ...options }),
  }
}

test("writes each path to the file that a static host serves for it", async () => {
  const { folder, run } = create()
  const files = await run(["/", "/pages/v1.2", "/pages/caf%C3%A9/", "/feed.json", "/404.html"], {
    origin: "https://example.org",
  })
  expect(files.map((file) => relative(folder, file))).toEqual([
    "index.html",
    "pages/v1.2/index.html",
    "pages/café/index.html",
    "feed.json",
    "404.html",
  ])
  const texts = files.map((file) => readFileSync(file, "utf8"))
  expect(texts.map((text) => bodyOf(text) ?? text)).toEqual([
    "https://example.org",
    "<p>v1.2</p>",
    "<p>café/</p>",
    "[1]",
    "missing",
  ])
})

test.for([
  "/../out",
  "/pages/%2e%2e/%2e%2e/out",
  "/pages/..%2F..%2Fout",
  "/pages/..\\out",
  "/a%00",
  "/%E0",
  "//host/a",
  "a",
  "/a?b",
  7,
])("refuses %j before it writes anything", async (path) => {
  const { parent, run } = create()
  await expect(run(["/", path])).rejects.toMatchObject({ code: "DOT_INVALID" })
  expect(readdirSync(parent)).toEqual([])
})

test("follows no link out of its folder", async () => {
  const { parent, folder, run } = create()
  const outside = join(parent, "outside")
  for (const each of [folder, outside]) mkdirSync(each)
  writeFileSync(join(outside, "kept"), "kept")
  symlinkSync(outside, join(folder, "pages"))
  symlinkSync(join(outside, "kept"), join(folder, "index.html"))

  await expect(run(["/", "/pages/a"])).rejects.toThrow(/is a link/)
  expect([readdirSync(outside), readFileSync(join(outside, "kept"), "utf8")]).toEqual([
    ["kept"],
    "kept",
  ])
})

test("names a page that fails, two that collide, and bad options", async () => {
  const { run } = create()
  await expect(run(["/nowhere"])).rejects.toMatchObject({ code: "DOT_STATUS", status: 404 })
  await expect(run(["/pages/a", "/pages/a/"])).rejects.toMatchObject({ code: "DOT_NAME_TAKEN" })
  await expect(run("/")).rejects.toThrow(/list of paths/)
  await expect(run(["/"], { folder: "" })).rejects.toThrow(/needs a folder/)
  await expect(run(["/"], { signal: AbortSignal.abort("stop") })).rejects.toBe("stop")
})
