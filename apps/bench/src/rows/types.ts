import { equal } from "node:assert/strict"
import { spawnSync } from "node:child_process"
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs"
import { createRequire } from "node:module"
import { join } from "node:path"
import { fileURLToPath } from "node:url"
import { time } from "../measure.js"
import type { Row } from "../row.js"
import { eventComposers } from "./emit.js"

// prettier-ignore
const composers = [
  "settle", "plugin", "inspect", "log", ...eventComposers, "persist", "el", "view", "controller",
  "fetch", "ad", "args", "argv", "bridge", "leader", "sync",
]

const lines = (count: number, line: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => line(index)).join("\n")

// The expected errors show that the types were really checked.
const program = `
import createDot from "dotwire"
${[...composers, "store"].map((name) => `import ${name} from "dotwire/${name}"`).join("\n")}

interface Events {
${lines(200, (index) => `  event${index}: (arg: { field${index}: number }) => string`)}
}
${lines(5, (level) => `interface Level${level} {\n${lines(8, (key) => `  key${key}: Level${level + 1}`)}\n}`)}
interface Level5 { count: number }
declare const state: Level0

const dot = createDot<Events>().add(store(state))${composers.map((name) => `.add(${name})`).join("")}

${lines(200, (index) => `dot.on("event${index}", (prop, arg) => arg.field${index}.toFixed())`)}
${lines(200, (index) => `dot("event${index}", { field${index}: 1 })`)}
${lines(8, (key) => `dot.set("key${key}.key1.key2.key3.key${key}.count", (count) => count + 1)`)}
dot.watch("key0.{name}.key2.key3.key4.count", ({ value }) => value)
// @ts-expect-error
dot("event7", { field8: 1 })
// @ts-expect-error
dot.set("key0.key1.key2.key3.key4.count", "text")
`

const compilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: "ES2022",
  module: "NodeNext",
  types: [],
}

async function compile(source: string): Promise<number> {
  // Inside this package, from where `dotwire` resolves.
  const scratch = fileURLToPath(new URL("../../.scratch/", import.meta.url))
  mkdirSync(scratch, { recursive: true })
  const folder = mkdtempSync(scratch)
  writeFileSync(join(folder, "index.ts"), source)
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions }))
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc")

  try {
    return await time(() => {
      const result = spawnSync(process.execPath, [tsc, "-p", folder], { encoding: "utf8" })
      equal(result.status, 0, result.stdout + result.stderr)
    })
  } finally {
    rmSync(folder, { recursive: true })
  }
}

/** Each event is listened to and emitted once. */
export const typesRow: Row = {
  name: "types",
  title: "`tsc` on every composer, 200 events and a six-level state",
  contenders: { dotwire: () => compile(program), "an empty file": () => compile("export {}") },
  targets: [{ against: [], must: 3e9 }],
}
