// The plain browser is the oracle of a hydrated page. `WALKS=20` takes more walks, and
// `FAULTS=1` checks that they find known faults.
import fc from "fast-check"
import type { Browser } from "puppeteer-core"
import { afterAll, beforeAll, describe, expect, test } from "vitest"
import { engines } from "../support/engines.js"
import { applyEdits, FAULTS, withFault } from "./walks/faults.js"
import { bundleApp } from "./walks/site.js"
import { walk } from "./walks/walk.js"

const { seed } = fc.readConfigureGlobal()
const seeds = (count: number) => Array.from({ length: count }, (_, index) => seed + index)
const LENGTH = 30

describe.for(engines)("in $name", ({ name, isMissing, launch }) => {
  describe.skipIf(isMissing)("a hydrated page does as the plain browser", () => {
    let browser: Browser
    let scripts: Record<string, string>
    beforeAll(async () => void ([browser, scripts] = await Promise.all([launch(), bundleApp()])))
    afterAll(() => browser.close())

    const count = Number(process.env.WALKS ?? (name === "Chromium" ? 5 : 2))
    test.for(seeds(count))("on the walk of seed %i", { timeout: 240_000 }, (seed) =>
      walk(browser, scripts, seed, LENGTH),
    )

    test.runIf(process.env.FAULTS && name === "Chromium").for(Object.keys(FAULTS))(
      "and a walk finds it when %s",
      { timeout: 600_000 },
      async (fault) => {
        const faulty = await bundleApp([withFault(FAULTS[fault])])
        const walkAll = async () => {
          for (const seed of seeds(count)) await walk(browser, faulty, seed, LENGTH)
        }
        await expect(walkAll()).rejects.toMatchObject({ name: "AssertionError" })
      },
    )
  })
})

test.for(Object.keys(FAULTS))("the code still has a place for the fault that %s", (fault) => {
  expect(applyEdits(FAULTS[fault]).size).toBeGreaterThan(0)
})
