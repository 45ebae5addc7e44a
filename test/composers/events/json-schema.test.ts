import { cpSync, mkdirSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { Validator } from "@cfworker/json-schema"
import createDot from "dotwire"
import { build } from "esbuild"
import fc from "fast-check"
import { build as buildWithVite } from "vite"
import { beforeAll, describe, expect, onTestFinished, test, vi } from "vitest"
import { failureOf } from "../../support/async.js"
import { root, run, temporaryFolder } from "../../support/processes.js"

const task = Object.freeze({
  type: "object",
  required: ["title"],
  additionalProperties: false,
  properties: {
    title: { type: "string", minLength: 1 },
    "a/b ~é": { const: { kind: "odd" } },
    owners: { type: "array", maxItems: 2, items: { $ref: "#/$defs/owner" } },
  },
  $defs: { owner: { type: "object", required: ["id"], properties: { id: { type: "integer" } } } },
})

// A copy of the composer that has not loaded the validator yet.
async function freshRegistry() {
  vi.resetModules()
  return (await import("dotwire/registry")).registry
}

describe("loading the validator", () => {
  test("emits wait for it, in order, and are synchronous from then on", async () => {
    const registry = await freshRegistry()
    const dot: any = createDot().add(registry).register("save", { schema: task })
    const titles = []
    dot.on("save", (_prop, { title }) => titles.push(title))
    const early = [dot.save({ title: "a" }), dot.save({}), dot.save({ title: "b" })]
    expect(await Promise.allSettled(early)).toMatchObject([
      { value: 1 },
      { reason: { code: "DOT_VALIDATION" } },
      { value: 2 },
    ])
    expect(dot.save({ title: "c" })).toBe(3)
    expect(titles).toEqual(["a", "b", "c"])
  })

  test("a Validator that is passed in needs no loading", async () => {
    const schema = new Validator({ type: "number" })
    const dot: any = createDot()
      .add(await freshRegistry())
      .register("count", { schema })
    expect(() => dot.count({})).toThrow('Expected "number"')
  })

  test("if it is missing, no emit passes", async () => {
    vi.doMock("@cfworker/json-schema", () => Promise.reject(new Error("Not installed")))
    onTestFinished(() => void vi.doUnmock("@cfworker/json-schema"))
    const dot: any = createDot()
      .add(await freshRegistry())
      .register("save", { schema: task })
    expect(await failureOf(dot.save({ title: "a" }))).toMatchObject({ code: "DOT_UNSUPPORTED" })
  })
})

describe("validating", () => {
  let create

  beforeAll(async () => {
    const registry = await freshRegistry()
    create = (schema): any => createDot().add(registry).register("save", { schema })
    await create({}).save(1)
  })

  const issuesOf = async (schema, arg) =>
    (await failureOf(() => create(schema).save({ arg }))).issues

  test("hands listeners the payload itself; an undefined property is absent", () => {
    const dot = create(task)
    const arg = { title: "Tea", owners: undefined, "a/b ~é": { kind: "odd" } }
    dot.on("save", (_prop, heard) => heard)
    expect(dot.save(arg)).toBe(arg)
  })

  test("names each field once, missing and extra ones too", async () => {
    const owners = [{ id: 1.5 }, {}, { id: 1 }]
    const issues = await issuesOf(task, { "a/b ~é": 1, owners, extra: 1 })
    expect(issues.map(({ path }) => path)).toEqual([
      ["title"],
      ["a/b ~é"],
      ["owners"],
      ["owners", 0, "id"],
      ["owners", 1, "id"],
      ["extra"],
    ])
    expect([issues[0].message, issues[5].message]).toEqual(["Required.", "Not allowed."])
  })

  test("refuses what is not JSON, by its field", async () => {
    const circle: any = { list: [] }
    circle.list.push(circle, circle)
    const fields = async (arg) => (await issuesOf({ required: [] }, arg)).map(({ field }) => field)
    expect(await fields(undefined)).toEqual([""])
    expect(await fields({ a: [1, NaN] })).toEqual(["a.1"])
    expect(await fields({ run() {} })).toEqual(["run"])
    expect(await fields(circle)).toEqual(["list"])
  })

  test("a part that is referred to many times is read once", () => {
    const read = vi.fn(() => 1)
    let arg = Object.defineProperty({}, "leaf", { get: read, enumerable: true })
    for (let depth = 0; depth < 12; depth++) arg = { left: arg, right: arg }
    create({ type: "object" }).save(arg)
    expect(read).toHaveBeenCalledOnce()
  })

  test("follows the draft that the schema names", async () => {
    const $schema = "http://json-schema.org/draft-04/schema#"
    expect(await issuesOf({ $schema, minimum: 5, exclusiveMinimum: true }, 5)).toHaveLength(1)
    expect(await issuesOf({ prefixItems: [{ type: "string" }] }, [1])).toMatchObject([
      { path: [0] },
    ])
  })

  test("a broken schema is named as such", () => {
    expect(() => create({ $ref: "#/nowhere" }).save(1)).toThrow('JSON Schema of "save"')
    expect(() => create({ properties: { a: () => {} } })).toThrow('JSON Schema of "save"')
  })

  test("any payload is accepted or refused with issues", () => {
    const dot = create(task)
    const key = fc.oneof(
      fc.constantFrom("title", "owners", "id", "__proto__", "constructor", "%", "\ud800"),
      fc.string({ unit: "binary" }),
    )
    const payload = fc.anything({ key, withBigInt: true, withMap: true, withNullPrototype: true })
    fc.assert(
      fc.property(payload, (arg) => {
        try {
          dot.save({ arg })
        } catch (error) {
          expect(error.code).toBe("DOT_VALIDATION")
          expect(error.issues.length).toBeGreaterThan(0)
          return
        }
        expect((arg as any).title).toBeTypeOf("string")
      }),
      { numRuns: 500 },
    )
    expect(Object.keys(Object.prototype)).toEqual([])
  })
})

describe("the built package", () => {
  const program = `
    const dot = createDot().add(registry).register("save", { schema: { type: "number" } })
    dot.save({}).catch((error) => console.log(error.code))`
  const asModule = `import createDot from "dotwire"; import { registry } from "dotwire/registry"`
  const asScript = `const createDot = require("dotwire"), { registry } = require("dotwire/registry")`

  // A project that has dotwire installed, and none of its optional peers.
  function createProject() {
    const cwd = temporaryFolder()
    const installed = join(cwd, "node_modules/dotwire")
    mkdirSync(installed, { recursive: true })
    for (const name of ["dist", "package.json"]) {
      cpSync(join(root, name), join(installed, name), { recursive: true })
    }
    writeFileSync(join(cwd, "main.mjs"), asModule + program)
    writeFileSync(join(cwd, "main.cjs"), asScript + program)
    const outputOf = async (file) =>
      (await run(process.execPath, [file], { cwd, env: { NODE_PATH: "" } })).stdout
    return { cwd, outputOf }
  }

  test("validates where code cannot be made from strings", async () => {
    const flags = ["--disallow-code-generation-from-strings", "--input-type=module", "--eval"]
    const { stdout } = await run(process.execPath, [...flags, asModule + program])
    expect(stdout).toBe("DOT_VALIDATION\n")
  })

  test.each(["main.mjs", "main.cjs"])(
    "%s runs, and bundles by esbuild, without the peer",
    async (main) => {
      const { cwd, outputOf } = createProject()
      await build({
        absWorkingDir: cwd,
        entryPoints: [main],
        bundle: true,
        format: "esm",
        outfile: "bundle.mjs",
        logLevel: "silent",
      })
      expect(await outputOf(main)).toBe("DOT_UNSUPPORTED\n")
      expect(await outputOf("bundle.mjs")).toBe("DOT_UNSUPPORTED\n")
    },
  )

  test("bundles by Vite without the peer", async () => {
    const { cwd, outputOf } = createProject()
    await buildWithVite({
      root: cwd,
      configFile: false,
      logLevel: "silent",
      build: { lib: { entry: "main.mjs", formats: ["es"], fileName: () => "bundle.mjs" } },
    })
    expect(await outputOf("dist/bundle.mjs")).toBe("DOT_UNSUPPORTED\n")
  })
})

test.for([new Map([["a", "text"]]), new Set(["text"]), new URLSearchParams("a=text")])(
  "%o is refused, since its entries would go unchecked",
  async (totals) => {
    const schema = { properties: { totals: { additionalProperties: { type: "number" } } } }
    const dot = createDot()
      .add(await freshRegistry())
      .register("save", { schema })
    await expect((async () => dot.save({ totals }))()).rejects.toMatchObject({
      issues: [{ field: "totals", message: expect.stringContaining("Expected JSON data") }],
    })
  },
)
