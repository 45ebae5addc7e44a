import createDot from "dotwire"
import { once } from "dotwire/once"
import { channelOf, tags, tagsOf } from "dotwire/tags"
import { expect, test, vi } from "vitest"
import { failureOf } from "../../support/async.js"

const create = (): any => createDot().add(tags).add(once)

test.each([
  [{}, { tags: "a", channel: "x" }, true],
  [{ tags: undefined, channel: undefined }, {}, true],
  [{ tags: "a" }, {}, false],
  [{ tags: "a" }, { tags: [] }, false],
  [{ tags: "a" }, { tags: "ab" }, false],
  [{ tags: "a" }, { tags: ["b", "a"] }, true],
  [{ tags: ["a", "b"] }, { tags: ["a", "b", "a"] }, true],
  [{ tags: { any: ["a", "b"] } }, { tags: "b" }, true],
  [{ tags: { all: ["a", "b"] } }, { tags: "b" }, false],
  [{ tags: { all: ["a", "b"] } }, { tags: ["b", "c", "a"] }, true],
  [{ tags: "__proto__" }, { tags: "constructor" }, false],
  [{ channel: "x" }, {}, false],
  [{ channel: "x" }, { channel: "y" }, false],
  [{ channel: ["x", "y"] }, { channel: "y" }, true],
  [{ channel: "x", tags: "a" }, { channel: "x" }, false],
  [{ channel: "x", tags: "a" }, { tags: "a" }, false],
  [{ channel: "x", tags: "a" }, { channel: "x", tags: "a" }, true],
])("a listener with %j, for an emit with %j, is called once: %s", (options, controls, called) => {
  const dot = create()
  const listener = vi.fn()
  dot.any("a", listener, options)
  dot.with(controls).a()
  expect(listener).toHaveBeenCalledTimes(Number(called))
})

test("an emit that a listener does not hear uses up no once", () => {
  const dot = create()
  dot.once("a", () => "tagged", { tags: "x" })
  dot.on("a", () => "plain")
  const tagged = dot.with({ tags: "x" })
  expect([dot("a"), tagged("a"), tagged("a")]).toEqual(["plain", "tagged", "plain"])
})

test("listeners read the labels, which no later change to the list alters", () => {
  const dot = create()
  dot.on("a", (_prop, _arg, _dot, _event, signal) => [tagsOf(signal), channelOf(signal)])
  const list = ["x", "x", "y"]
  const emitter = dot.with({ tags: list, channel: "main" })
  list.push("z")
  expect(emitter("a")).toEqual([["x", "y"], "main"])
  expect(dot("a")).toEqual([[], undefined])
})

test.each([
  (dot) => dot.with({ tags: [1] }),
  (dot) => dot.with({ channel: ["a"] }),
  (dot) => dot.on("a", () => {}, { tags: [] }),
  (dot) => dot.on("a", () => {}, { tags: {} }),
  (dot) => dot.on("a", () => {}, { tags: { every: "a" } }),
  (dot) => dot.on("a", () => {}, { tags: { any: "a", all: "b" } }),
  (dot) => dot.on("a", () => {}, { channel: null }),
])("refuses %s", async (misuse) => {
  const error = await failureOf(() => misuse(create()))
  expect(error).toBeInstanceOf(TypeError)
  expect(error.code).toMatch(/^DOT_(INVALID|UNKNOWN_OPTION)$/)
})
