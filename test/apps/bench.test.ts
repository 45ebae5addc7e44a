import { mkdirSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { describe, expect, test } from "vitest"
import { rows } from "../../apps/bench/src/rows/index.js"
import { chromiumPath } from "../support/browser.js"
import { natsPath } from "../support/nats.js"
import { run, runModule, temporaryFolder } from "../support/processes.js"

const installed = { chromium: chromiumPath, "nats-server": natsPath }
const bench = (...words: string[]) => run(process.execPath, ["apps/bench/dist/main.js", ...words])

const eachContender = (name: string) => `
  import { rows } from "./apps/bench/dist/rows/index.js"
  const { contenders } = rows.find(({ name }) => name === "${name}")
  const figures = []
  for (const run of Object.values(contenders)) figures.push(await run({ duration: 0 }))
  console.log(JSON.stringify(figures))`

describe.each(rows)("$name", ({ name, needs, contenders, targets }) => {
  test.skipIf(needs && !installed[needs])("every contender does the work", async () => {
    const { code, stdout, stderr } = await run(
      process.execPath,
      ["--expose-gc", "--input-type=module", "--eval", eachContender(name)],
      { env: { NODE_ENV: "production", TMPDIR: temporaryFolder() } },
    )
    expect({ code, stderr }).toEqual({ code: 0, stderr: "" })
    expect(JSON.parse(stdout)).toEqual(Object.keys(contenders).map(() => expect.any(Number)))

    const compared = targets.flatMap(({ of = "dotwire", against }) => [of, ...against])
    expect(Object.keys(contenders)).toEqual(expect.arrayContaining(compared))
  })
})

test("a contender that skips work fails", async () => {
  const { code, stderr } = await runModule(`
    import { EventEmitter } from "node:events"
    import { emitRows } from "./apps/bench/dist/rows/emit.js"
    const { emit } = EventEmitter.prototype
    EventEmitter.prototype.emit = function (name, ...rest) {
      return name !== "blur" && emit.call(this, name, ...rest)
    }
    await emitRows[0].contenders["node:events"]({ duration: 0 })`)
  expect(code).toBe(1)
  expect(stderr).toContain("Expected 16 calls of listeners")
})

test("the runner prints the targets and figures of the rows that are named", async () => {
  const { code, stdout } = await bench("watch", "--rounds", "2", "--duration", "0")
  expect(code).toBe(0)
  expect(stdout).toMatch(/`watch` +\| zustand +\| .+ \| 50× faster: .+ \| 100× faster: /)
  expect(stdout).toMatch(/\| zustand +\| [\d.,]+ \S+ +\| [\d.,]+ \S+ to [\d.,]+ \S+ +\| [\d.,]+ /)
  expect(stdout).not.toContain("emit")
})

test.each([
  [["emits"], 'No row is named "emits"'],
  [["--rounds", "0"], '--rounds takes a whole number from 1, not "0"'],
])("the runner refuses %j", async (words, message) => {
  const { code, stderr } = await bench(...words)
  expect([code, stderr.split("\n")[0]]).toEqual([2, message])
})

test.skipIf(!chromiumPath)("a row in Chromium measures the other checkout's script", async () => {
  const other = temporaryFolder()
  const scripts = join(other, "apps/bench/dist/browser")
  mkdirSync(scripts, { recursive: true })
  writeFileSync(join(scripts, "dotwire.js"), "globalThis.measure = async () => 123e6")

  const { stdout } = await bench("dom-swap", "--rounds", "1", "--duration", "0", "--beside", other)
  expect(stdout).toMatch(/\| dotwire, other checkout +\| 123 ms /)
})
