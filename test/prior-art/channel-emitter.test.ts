import createDot from "dotwire"
import { inspect } from "dotwire/inspect"
import { namespace } from "dotwire/namespace"
import { once } from "dotwire/once"
import { writeFileSync } from "node:fs"
import { join } from "node:path"
import { expect, test, vi } from "vitest"
import { temporaryFolder } from "../support/processes.js"

function create() {
  const dot: any = createDot().add(namespace).add(once)
  const shop = dot.namespace("shop")
  const heard = []
  dot.on("news", () => (heard.push("news at the top"), true))
  shop.on("sale", () => (heard.push("sale in the shop"), true))
  return { dot, shop, heard }
}

test("one emitter for a whole process is a module that exports an instance", async () => {
  const folder = temporaryFolder()
  const files = {
    "bus.mjs": `import createDot from "dotwire"; export default createDot()`,
    "listen.mjs": `import dot from "./bus.mjs"; dot.on("ask", (prop, values) => values.length)`,
    "ask.mjs": `import dot from "./bus.mjs"; export default dot("ask", { arg: [true, {}, 3] })`,
  }
  for (const [name, source] of Object.entries(files)) writeFileSync(join(folder, name), source)
  await import(join(folder, "listen.mjs"))
  expect((await import(join(folder, "ask.mjs"))).default).toBe(3)
})

test("an emit reaches its channel and those above, not those below", async () => {
  const { dot, shop, heard } = create()
  expect(await dot.bubble("sale")).toBeUndefined()
  expect([dot.bubble("news"), shop.bubble("news"), shop.bubble("sale")]).toEqual([true, true, true])
  expect(heard).toEqual(["news at the top", "news at the top", "sale in the shop"])
})

test("a broadcast reaches its channel and those below, not those above", async () => {
  const { dot, shop, heard } = create()
  expect(await shop.broadcast("news")).toBeUndefined()
  for (const [from, event] of [
    [dot, "news"],
    [dot, "sale"],
    [shop, "sale"],
  ]) {
    from.broadcast(event)
  }
  expect(heard).toEqual(["news at the top", "sale in the shop", "sale in the shop"])
})

test("channels are added on use, nest, and can be removed", async () => {
  const { dot, shop } = create()
  const heard = vi.fn()
  const till = "shop.floor.till".split(".").reduce((parent, name) => parent.namespace(name), dot)
  till.on("close", heard)
  dot.broadcast("close")
  await shop.namespaces.close("floor")
  dot.broadcast("close")
  expect([heard.mock.calls.length, shop.namespaces.list()]).toEqual([1, []])
})

test("a channel's listeners are counted, listed and removed", () => {
  const shop = create().shop.add(inspect)
  function restock() {}
  shop.on("sale", restock)
  expect([shop.listenerCount("sale"), shop.listenerCount("news")]).toEqual([2, 0])
  expect(shop.inspect().listeners.map(({ name }) => name)).toEqual(["anonymous", "restock"])
  shop.off("sale", restock)
  expect(shop.listenerCount("sale")).toBe(1)
  shop.offAll("sale")
  expect(shop.listenerCount()).toBe(0)
})
