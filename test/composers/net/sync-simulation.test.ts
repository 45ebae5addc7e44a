import { execFile } from "node:child_process"
import { readFileSync } from "node:fs"
import { join } from "node:path"
import { promisify } from "node:util"
import { build, type Plugin } from "esbuild"
import { expect, test } from "vitest"
import { temporaryFolder } from "../../support/processes.js"

// `SEEDS=10000 npx vitest run sync-simulation` is the long run.
const SEEDS = Number(process.env.SEEDS ?? 200)

/** A fault, as a change to the source: in which file, what is replaced, and by what. */
type Fault = [file: string, sound: string, faulty: string]

const putBack = ([file, sound, faulty]: Fault): Plugin => ({
  name: "fault",
  setup: (bundler) =>
    bundler.onLoad({ filter: new RegExp(`${file}$`) }, ({ path }) => {
      const source = readFileSync(path, "utf8")
      expect(source).toContain(sound)
      return { contents: source.replace(sound, faulty), loader: "ts" }
    }),
})

// In a process of its own, since it takes over the timers. It prints the first broken promise.
async function simulate(seeds: number, fault?: Fault, first = 0) {
  const outfile = join(temporaryFolder(), "simulation.mjs")
  const contents = `
    import { simulate } from "./simulation/run.ts"
    let seed = ${first}
    try {
      while (seed < ${seeds}) await simulate(seed++)
      console.log(seed, "seeds passed")
    } catch (error) {
      console.log(error.message)
    }`
  await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    plugins: fault ? [putBack(fault)] : [],
    bundle: true,
    format: "esm",
    platform: "node",
    outfile,
  })
  return (await promisify(execFile)(process.execPath, [outfile])).stdout
}

test(
  "after any faults, all copies are equal and no awaited write is lost",
  { timeout: SEEDS * 1000 },
  async () => {
    expect(await simulate(SEEDS)).toBe(`${SEEDS} seeds passed\n`)
  },
)

test.for([
  ["a key that changes while copies are compared is compared again", 8090],
  ["a good write outlasts a bad one that two peers send with it", 9381],
] as const)("%s", async ([, seed]) => {
  expect(await simulate(seed + 1, undefined, seed)).toBe(`${seed + 1} seeds passed\n`)
})

const faults: Record<string, Fault> = {
  "times are forgotten with the last link": [
    "sync/replica.ts",
    "if (!paths.has(key)) {",
    "if (!paths.get(key)?.peers.size) {",
  ],
  "times are not saved": ["persist/plan.ts", "[...own, ...others]", "[]"],
  "the wall clock ranks found data": [
    "times/times.ts",
    "[0, content, 0, uptime, id]",
    "[0, Math.min(content, 1), 3e12 - Date.now(), 0, id]",
  ],
  "the wall clock alone dates a write": [
    "times/times.ts",
    "Math.max(Date.now() * 1000, latest)",
    "Date.now() * 1000",
  ],
  "what is loaded counts as a write": [
    "persist/session.ts",
    "synced.keep(value, current)",
    "value",
  ],
  "no digest is compared": ["sync/attach.ts", "message.digest === replica.digest()", "hasState"],
  "a write is passed on before it is accepted": [
    "sync/intake.ts",
    "const written = store.set(path, updater)",
    "for (const peer of peers) if (peer !== from) peer.sendWrites(update.entries)\n$&",
  ],
  "a refused write is not undone": ["sync/intake.ts", "if (!canUndo) continue", "continue"],
}

test.for(Object.keys(faults))("it finds the fault if %s", { timeout: 200_000 }, async (name) => {
  const found = await simulate(200, faults[name])

  expect(found).toMatch(/^Seed \d+: /)
})
