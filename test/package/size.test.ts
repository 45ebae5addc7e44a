import { readFileSync } from "node:fs"
import { join } from "node:path"
import { expect, test } from "vitest"
import { entries } from "../../scripts/manifest.js"
import { measureBrowser, sizeOf } from "../../scripts/size.js"
import { root } from "../support/processes.js"

// The README's figures are the budgets, so they cannot drift from what is checked.
const readme = readFileSync(join(root, "README.md"), "utf8")
const toNumber = (text: string) => Number(text.replace(",", ""))
const budgets = Object.fromEntries(
  [...readme.matchAll(/^\| \[`([\w/-]+)`\].*\| +([\d,]+) \|$/gm)].map(([, name, bytes]) => [
    name === "dotwire" ? "." : name,
    toNumber(bytes),
  ]),
)

function expectWithin(bytes: number, budget: number) {
  expect(bytes).toBeLessThanOrEqual(budget)
  expect(bytes, "The budget is far too high: lower it").toBeGreaterThan(budget - 400)
}

test.for(Object.keys(entries))("%s keeps its budget", async (subpath) => {
  expectWithin(await sizeOf(subpath), budgets[subpath])
})

test("the kernel's budget is 2,200 bytes", () => {
  expect(budgets["."]).toBe(2200)
})

test("what a hydrated page needs keeps its budget", async () => {
  expectWithin(await measureBrowser(), toNumber(/`hydrate` has\s+([\d,]+) bytes/.exec(readme)[1]))
})
