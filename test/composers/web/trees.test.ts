// @vitest-environment happy-dom
import { expect, test } from "vitest"
import { checkTrees } from "../../support/trees.js"

test("parsed HTML, a fresh build and a patch from any other tree give the same DOM", async () => {
  expect(await checkTrees(false, { numRuns: 60 })).toBe(60)
})
