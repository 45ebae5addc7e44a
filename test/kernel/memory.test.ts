import createDot from "dotwire"
import { describe, expect, test } from "vitest"
import { heapUsed } from "../support/memory.js"

describe("memory", () => {
  const MEGABYTE = 2 ** 20

  test("returns after a million listeners on fresh names, each removed after one emit", async () => {
    const dot = createDot()
    let calls = 0
    const before = await heapUsed()
    for (let index = 0; index < 1_000_000; index++) {
      const off = dot.on(`event${index}`, () => void calls++)
      dot(`event${index}`)
      off()
    }
    expect((await heapUsed()) - before).toBeLessThan(2 * MEGABYTE)
    expect([calls, dot.core.tree.next.size]).toEqual([1_000_000, 0])
  })

  test("does not grow with a million distinct props", async () => {
    const dot = createDot()
    let calls = 0
    dot.any("user", () => void calls++)
    const before = await heapUsed()
    for (let index = 0; index < 1_000_000; index++) dot("user", `id${index}`)
    expect((await heapUsed()) - before).toBeLessThan(2 * MEGABYTE)
    expect([calls, dot.core.find("user", ["any"]).length]).toEqual([1_000_000, 1])
  })

  test("a removed listener is collected though its list was cached", async () => {
    const dot = createDot()
    dot.on("a", "b", () => {})
    const reference = (() => {
      const listener = () => {}
      dot.any("a", listener)
      dot("a", "b")
      dot.off("a", listener)
      return new WeakRef(listener)
    })()
    await heapUsed()
    expect([reference.deref(), dot.core.find("a", ["b"]).length]).toEqual([undefined, 1])
  })
})
