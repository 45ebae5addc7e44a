import { readdirSync, readFileSync } from "node:fs"
import { join } from "node:path"
import createDot from "dotwire"
import { describe, expect, test } from "vitest"
import { staleFiles } from "../../scripts/generate.js"
import { manifest } from "../../scripts/manifest.js"
import { loadComposers } from "../support/composers.js"
import { root } from "../support/processes.js"

const composers = await loadComposers()
const sorted = (names: Iterable<string> = []) => [...new Set(names)].sort()
const filesIn = (folder: string) =>
  readdirSync(join(root, folder), { recursive: true, encoding: "utf8" }).map(
    (file) => `${folder}/${file.replaceAll("\\", "/")}`,
  )

test("the generated files are up to date", async () => {
  expect(Object.keys(await staleFiles(manifest))).toEqual([])
})

test("one more line reaches each generated file", async () => {
  const queue = { folder: "composers/events/queue", methods: ["enqueue"], options: ["lane"] }
  const files = await staleFiles({ ...manifest, queue })

  const { exports, typesVersions } = JSON.parse(files["package.json"])
  expect(exports["./queue"]).toEqual({
    import: "./dist/composers/events/queue/index.js",
    require: "./dist/cjs/composers/events/queue/index.js",
  })
  expect(typesVersions["*"].queue).toEqual(["./dist/cjs/composers/events/queue/index.d.ts"])
  expect(JSON.parse(files["test/tsconfig.json"]).compilerOptions.paths["dotwire/queue"]).toEqual([
    "../composers/events/queue/index.ts",
  ])
  expect(files["kernel/names.ts"]).toMatch(/lane: "queue"[^]*\| "enqueue"/)
  expect(files["docs/kernel.md"]).toMatch(/^\| `queue` +\| `enqueue` +\|$/m)
})

test("each index.ts is listed once", () => {
  const found = [...filesIn("kernel"), ...filesIn("composers")].filter((file) =>
    file.endsWith("/index.ts"),
  )
  const listed = Object.values(manifest).map(({ folder }) => `${folder}/index.ts`)
  expect(listed.sort()).toEqual(found.sort())
})

test("only composers take names", () => {
  const taking = Object.keys(manifest).filter(
    (subpath) => manifest[subpath].methods || manifest[subpath].options,
  )
  expect(composers.map(({ name }) => name)).toEqual(expect.arrayContaining(taking))
})

describe.for(composers)("$name", ({ name, module }) => {
  const { folder, methods, options = [] } = manifest[name]

  test("adds the methods that are listed, beside those of what it needs", () => {
    const dot = createDot()
    const before = Object.keys(dot)
    dot.add(module.default)
    const added = Object.keys(dot).filter((key) => !before.includes(key))
    const needed = [...dot.core.composers.keys()].flatMap(
      (composer: any) => manifest[composer.name]?.methods ?? [],
    )
    expect(sorted(added)).toEqual(sorted([...(methods ?? []), ...needed]))
  })

  test("takes the listener options that are listed", () => {
    const source = filesIn(folder)
      .filter((file) => file.endsWith(".ts"))
      .map((file) => readFileSync(join(root, file), "utf8"))
      .join("\n")
    const calls = source.match(/\btakeOptions\([^)]*\)/g) ?? []
    expect(sorted(calls.join().match(/(?<=")\w+(?=")/g) ?? [])).toEqual(sorted(options))

    const unset = Object.fromEntries(options.map((option) => [option, undefined]))
    const dot = createDot().add(module.default)
    expect(() => dot.on("event", () => {}, unset)).not.toThrow()
  })
})
