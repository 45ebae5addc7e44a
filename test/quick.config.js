// The tests that `npm run test:quick` runs: those that need nothing but the source and one process.
import { readdirSync, readFileSync } from "node:fs"
import { join } from "node:path"
import base from "../vitest.config.js"

const NEEDS_MORE = [
  // Other processes and threads load the build.
  /import \{[^}]*\b(run|runModule)\b[^}]*\} from ".*\/processes\.js"/,
  /from "node:(child_process|worker_threads)"/,
  /from ".*\/support\/(browser|compiler|nats|package|programs)\.js"/,
  /from "typescript"/,
]

// These take long by design: they measure the heap, or try thousands of cases.
const LONG = /\/(memory|unloading|trees|sync-simulation)\.test\./

const testsIn = (folder) =>
  readdirSync(join(import.meta.dirname, folder), { recursive: true })
    .filter((file) => /\.test\.tsx?$/.test(file))
    .map((file) => `${folder}/${file.replaceAll("\\", "/")}`)

function isQuick(file) {
  const source = readFileSync(join(import.meta.dirname, file), "utf8")
  return !LONG.test(file) && !NEEDS_MORE.some((sign) => sign.test(source))
}

export default {
  ...base,
  test: {
    ...base.test,
    include: ["kernel", "composers", "prior-art"]
      .flatMap(testsIn)
      .filter(isQuick)
      .map((file) => `test/${file}`),
    // Loading the source anew for each file would take longer than the tests do.
    isolate: false,
  },
}
