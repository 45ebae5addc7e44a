import { mkdirSync, symlinkSync, writeFileSync } from "node:fs"
import { delimiter, join } from "node:path"
import { pathToFileURL } from "node:url"
import { describe, expect, test } from "vitest"
import { root, run, temporaryFolder } from "../support/processes.js"
import { examplesOf, nameOf, pages, scratch, writeExamples, type Example } from "./examples.js"

const dom = pathToFileURL(join(import.meta.dirname, "dom.js")).href
const folders: string[] = []

async function runProgram(example: Example, cwd: string) {
  const flags = example.flags.includes("dom") ? ["--import", dom] : []
  const program = nameOf(example).replace(/\.tsx?$/, ".js")
  const { code, stderr } = await run(process.execPath, [...flags, program], { cwd })
  expect(code, stderr).toBe(0)
}

// Each `$ command` must print the lines below it, on either stream.
async function runSession({ code }: Example, cwd: string) {
  const programs = temporaryFolder()
  symlinkSync(join(root, "bin/dotwire.js"), join(programs, "dotwire"))
  const env = { PATH: programs + delimiter + process.env.PATH, NO_COLOR: "1" }

  for (const [, words, expected] of code.matchAll(/^\$ (.+)\n((?:(?!\$ ).*\n)*)/gm)) {
    const { stdout } = await run("sh", ["-c", `(${words}) 2>&1`], { cwd, env })
    expect(stdout.trim(), words).toBe(expected.trim())
  }
}

for (const page of pages) {
  const examples = examplesOf(page)
  const programs = examples.filter(({ file }) => !file)
  const folder = writeExamples(page, examples)
  folders.push(folder)

  if (programs.length) {
    describe(page, () => {
      test.for(programs)("the example at line $line runs", (example) =>
        (example.language === "console" ? runSession : runProgram)(example, folder),
      )
    })
  }
}

test("the examples compile as strict TypeScript", { timeout: 300_000 }, async () => {
  mkdirSync(scratch, { recursive: true })
  const compilerOptions = { moduleDetection: "force", noUncheckedIndexedAccess: false }
  const settings = { extends: "../../test/tsconfig.json", compilerOptions, include: folders }
  writeFileSync(join(scratch, "tsconfig.json"), JSON.stringify(settings))

  const tsc = ["node_modules/typescript/bin/tsc", "-p", scratch]
  expect(await run(process.execPath, tsc, { timeout: 280_000 })).toMatchObject({
    code: 0,
    stdout: "",
  })
})
