import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { dirname, join } from "node:path"
import { transformSync } from "esbuild"
import { root } from "../support/processes.js"

export interface Example {
  language: string
  flags: string[]
  /** The name from `file=`. Such a block is there for others to import or run. */
  file?: string
  line: number
  code: string
}

export const scratch = join(root, ".scratch/docs")

export const pages = ["README.md", ...readdirSync(join(root, "docs")).map((name) => `docs/${name}`)]
  .filter((name) => name.endsWith(".md"))
  .filter((name) => !process.env.PAGE || name.includes(process.env.PAGE))

export function examplesOf(page: string): Example[] {
  const text = readFileSync(join(root, page), "utf8")
  return [...text.matchAll(/^```(tsx?|js|console)\b(.*)\n([^]*?)^```$/gm)].map((match) => ({
    language: match[1],
    flags: match[2].trim().split(" "),
    file: /file=(\S+)/.exec(match[2])?.[1],
    line: text.slice(0, match.index).split("\n").length,
    code: match[3],
  }))
}

export const nameOf = ({ file, line, language }: Example) => file ?? `line-${line}.${language}`

// `expression // => value` on one line becomes an assertion.
const withAssertions = (code: string) =>
  code.replace(/^(\s*)(\S.*?) \/\/ => (.+)$/gm, (_line, indent, actual, expected) => {
    return `${indent};process.getBuiltinModule("node:assert").deepStrictEqual(${actual}, ${expected})`
  })

/** Writes a page's examples into a folder of its own: as they stand, and compiled to run. */
export function writeExamples(page: string, examples: Example[]) {
  const folder = join(scratch, page.replace(/\W+/g, "-"))
  rmSync(folder, { recursive: true, force: true })

  for (const example of examples.filter(({ language }) => language !== "console")) {
    const path = join(folder, nameOf(example))
    const { code } = transformSync(withAssertions(example.code), {
      loader: example.language as "ts",
      jsx: "automatic",
      jsxImportSource: "dotwire",
    })
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(path, example.code)
    writeFileSync(path.replace(/\.tsx?$/, ".js"), code)
  }
  return folder
}
