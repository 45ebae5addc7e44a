import { expect, test } from "vitest"
import { run } from "../support/processes.js"

// Each misuse in this folder is marked as an expected error, so one that compiles fails too.
test("right use compiles and misuse does not", { timeout: 300_000 }, async () => {
  const tsc = ["node_modules/typescript/bin/tsc", "-p", "test"]
  expect(await run(process.execPath, tsc, { timeout: 280_000 })).toMatchObject({
    code: 0,
    stdout: "",
  })
})
