import createDot from "dotwire"
import { deliver } from "dotwire/deliver"
import { meta } from "dotwire/meta"
import { pipe } from "dotwire/pipe"
import { plugin } from "dotwire/plugin"
import { tags, tagsOf } from "dotwire/tags"
import { describe, expect, test, vi } from "vitest"
import { failureOf } from "../../support/async.js"

function create() {
  const dot: any = createDot().add(meta)
  dot.any("read", (_prop, _arg, _dot, _event, signal) => signal.meta ?? "none")
  return dot
}

describe("meta", () => {
  test("reaches listeners by a call and by a helper, and only from that emitter", () => {
    const dot = create()
    const emitter = dot.with({ meta: { user: "ada" } })
    expect(emitter("read")).toEqual({ user: "ada" })
    expect(emitter.read("a", 1)).toEqual({ user: "ada" })
    expect(dot.read()).toBe("none")
    expect(dot.with({}).read()).toBe("none")
  })

  test("an emitter has the helpers that are created after it, also detached", () => {
    const dot = create()
    const emitter = dot.with({ meta: { id: 1 } })
    dot.any("later", (_prop, _arg, _dot, _event, signal) => signal.meta.id)
    const { later } = emitter
    expect(later()).toBe(1)
  })

  test("merges along a chain, the later link winning", () => {
    const first = create().with({ meta: { a: 1, b: 1 } })
    expect(first.with({ meta: { b: 2 } }).read()).toEqual({ a: 1, b: 2 })
    expect(first.read()).toEqual({ a: 1, b: 1 })
  })

  test("is shared by the listeners of one emit, and by no other emit", () => {
    const dot = create()
    const given = { count: 0 }
    dot.any((_prop, _arg, _dot, _event, signal) => void signal.meta.count++)
    const emitter = dot.with({ meta: given })
    expect([emitter.read(), emitter.read(), given]).toEqual([
      { count: 1 },
      { count: 1 },
      { count: 0 },
    ])
  })

  test("is not passed on to what listeners and composers emit", () => {
    const dot = create()
    const emitter = dot.with({ meta: { user: "ada" } })
    emitter.on("outer", (_prop, _arg, self) => self.read())
    expect(emitter("outer")).toBe("none")
    const composer = vi.fn()
    emitter.add(composer)
    expect(composer.mock.calls[0][0]).toBe(dot)
  })

  test.each([null, "ada", [1]])("refuses %j", async (value) => {
    expect(await failureOf(() => create().with({ meta: value }))).toMatchObject({
      code: "DOT_INVALID",
    })
  })
})

describe("controls", () => {
  test("one that nobody takes is a TypeError that names it", async () => {
    const error = await failureOf(() => create().with({ tags: "a" }))
    expect(error).toBeInstanceOf(TypeError)
    expect(error).toMatchObject({
      code: "DOT_UNKNOWN_OPTION",
      message: expect.stringContaining(`"tags"`),
    })
    expect(() => create().with()).toThrow("options object")
  })

  test("a later link replaces or unsets one, and keeps the others", () => {
    const dot = create().add(tags).add(deliver)
    dot.any("labels", (_prop, _arg, _dot, _event, signal) => tagsOf(signal))
    const base = dot.with({ tags: "a", defer: true })
    expect(base.with({ defer: false }).labels()).toEqual(["a"])
    expect(base.with({ defer: undefined, tags: "b" }).labels()).toEqual(["b"])
  })

  test("stay out of meta, and on their instance, while meta follows a pipe", () => {
    const dot = create().add(tags).add(pipe)
    const target: any = createDot().add(tags)
    target.on("far", (_prop, _arg, _dot, _event, signal) => [signal.meta, tagsOf(signal)])
    dot.pipe(target)
    expect(dot.with({ meta: { id: 1 }, tags: "a" })("far")).toEqual([{ id: 1 }, []])
  })

  test("go with the plugin that brought their composer", async () => {
    const dot = create().add(plugin)
    const loaded = await dot.plugin(tags)
    expect(dot.with({ tags: "a", meta: { id: 1 } }).read()).toEqual({ id: 1 })
    await loaded.dispose()
    expect(() => dot.with({ tags: "a" })).toThrow('no option "tags"')
  })
})

test("inside a plugin, an emitter still acts for that plugin", async () => {
  const dot = create().add(plugin)
  const heard = vi.fn()
  let emitter
  const loaded = await dot.plugin(
    (scope) => {
      emitter = scope.with({ meta: { from: "plugin" } })
      emitter.on("ping", heard)
    },
    { ignoreOwn: true },
  )
  expect(emitter.read()).toEqual({ from: "plugin" })
  emitter("ping")
  expect(heard).not.toHaveBeenCalled()
  dot("ping")
  await loaded.dispose()
  dot("ping")
  expect(heard).toHaveBeenCalledOnce()
})
