import createDot from "dotwire"
import { store } from "dotwire/store"
import { expect, test } from "vitest"
test("writes and watches", async () => {
  const dot = createDot()
    .add(store)
    .add(store({ a: { b: 1 } }))
  const seen = []
  dot.watch("a.{key}", ({ params, value }) => seen.push([params.key, value]))
  await dot.set("a.b", (b) => b + 1)
  await dot.batch(() => {
    dot.set("a.c", 1)
    dot.set("a.c", 2)
  })
  expect(seen).toEqual([
    ["b", 2],
    ["c", 2],
  ])
})
