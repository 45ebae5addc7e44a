import createDot from "dotwire"
import { deliver } from "dotwire/deliver"
import { expect, test } from "vitest"
import { sleep } from "../support/async.js"

function create() {
  const dot: any = createDot().add(deliver)
  return { dot, publish: dot.with({ defer: true }) }
}

test("handlers run later, and get the name of their channel or a subchannel", async () => {
  const { dot, publish } = create()
  const seen = []
  dot.any("news.local", (prop, arg, _dot, event) => void seen.push([[event, ...prop], arg]))
  const published = [publish("news.local", 1), publish("news.local.sport", 2), publish("news", 3)]
  expect(seen).toEqual([])
  await Promise.all(published)
  expect(seen).toEqual([
    [["news", "local"], 1],
    [["news", "local", "sport"], 2],
  ])
})

test("a name with slashes is a path, and a subscription can be ended", async () => {
  const { dot, publish } = create()
  const off = dot.any("news/local".split("/"), (_prop, text) => text)
  expect(await publish("news/local/sport".split("/"), { arg: "goal" })).toBe("goal")
  off()
  expect(await publish("news/local".split("/"), { arg: "rain" })).toBeUndefined()
})

test("the promise waits for all handlers, and passes on what they throw", async () => {
  const { dot, publish } = create()
  let done = false
  dot.on("news", () => sleep(2).then(() => void (done = true)))
  await publish("news")
  expect(done).toBe(true)
  dot.on("broken", () => JSON.parse("{"))
  await expect(publish("broken")).rejects.toThrow(SyntaxError)
})
