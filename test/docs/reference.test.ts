import { existsSync, readdirSync, readFileSync } from "node:fs"
import { dirname, join } from "node:path"
import * as kit from "dotwire/composer"
import { expect, test } from "vitest"
import { root } from "../support/processes.js"
import { pages } from "./examples.js"

const read = (file: string) => readFileSync(join(root, file), "utf8")
const prose = (page: string) => read(page).replace(/^```[^]*?^```$/gm, "")
const unique = (words: Iterable<string>) => [...new Set(words)].sort()

const anchorsOf = (page: string) =>
  [...prose(page).matchAll(/^#+ (.+)$/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  )

test.for(pages)("the links of %s lead somewhere", (page) => {
  const broken = [...prose(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)].filter(
    ([, file, anchor]) => {
      const target = file ? join(dirname(page), file) : page
      return !existsSync(join(root, target)) || (anchor && !anchorsOf(target).includes(anchor))
    },
  )
  expect(broken.map(([link]) => link)).toEqual([])
})

test("the README leads to every page", () => {
  const readme = read("README.md")
  expect(pages.filter((page) => page !== "README.md" && !readme.includes(`(${page}`))).toEqual([])
})

test("the manual lists exactly the error codes that there are", () => {
  const sources = readdirSync(join(root, "composers"), { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".ts"))
    .map((file) => read(join("composers", file)))
  const codesIn = (text: string) => unique(text.match(/\bDOT_[A-Z_]+/g))
  expect(codesIn(read("docs/errors.md"))).toEqual(codesIn(sources.join("\n")))
})

test("the manual lists exactly the kit that there is", () => {
  const tables = read("docs/composers.md").split(/## The whole kit|### Types for methods/)[1]
  const cells = tables.match(/^\| `[^|]+/gm).join()
  expect(unique(cells.match(/(?<=[ ]`)\w+/g))).toEqual(unique(Object.keys(kit)))
})
