import createDot from "dotwire"
import { controlsOf, defineComposer, takeControls, takeOptions, wrap } from "dotwire/composer"
import { meta } from "dotwire/meta"
import { namespace } from "dotwire/namespace"
import { pipe } from "dotwire/pipe"
import { plugin } from "dotwire/plugin"
import { registry } from "dotwire/registry"
import { store } from "dotwire/store"
import { describe, expect, test, vi } from "vitest"
import { sleep } from "../../support/async.js"

const create = () => createDot().add(plugin).add(namespace).add(pipe).add(registry)

describe("a plugin's dot", () => {
  test("has stable methods, and leaves users' values as they are", async () => {
    const dot = Object.assign(create(), { Model: class {}, format: () => "" })
    dot.any("save", () => {})
    await dot.plugin((scope) => {
      for (const name of ["save", "on", "add", "pipe"]) expect(scope[name]).toBe(scope[name])
      for (const name of ["Model", "format"]) expect(scope[name]).toBe(dot[name])
    })
  })

  test("refuses a second argument of add before the composer runs", async () => {
    const composer = vi.fn()
    await expect(create().plugin((dot) => void dot.add(composer, {}))).rejects.toThrow(
      "one composer",
    )
    expect(composer).not.toHaveBeenCalled()
  })

  test.for([(dot) => dot.lazy("report", () => () => {}), (dot) => dot.register("report")])(
    "leaves a helper that the instance needs",
    async (need) => {
      const dot = create()
      const loaded = await dot.plugin((dot) => void dot.any("report", () => {}))
      need(dot)
      await loaded.dispose()
      expect(dot.report).toBeTypeOf("function")
    },
  )

  test("shares one filter with all others that ignore their own emits", async () => {
    const dot = create()
    const join = () =>
      dot.plugin((dot) => void dot.namespace("room").on("say", () => {}), { ignoreOwn: true })
    await join()
    const { find } = dot.namespace("room").core
    const sort = vi.spyOn(Array.prototype, "sort")
    const joined = Array.from({ length: 20 }, join)
    const sorts = sort.mock.calls.length
    sort.mockRestore()
    await Promise.all(joined)
    expect([sorts, dot.namespace("room").core.find]).toEqual([0, find])
  })
})

describe("a namespace", () => {
  const when = defineComposer({
    name: "when",
    setup: (dot) =>
      void wrap(dot, "subscribe", 2000, (next) => (listener) => {
        const test = takeOptions(listener, "when")?.when
        const { run } = listener
        if (test) listener.run = (...values) => (test(values[1]) ? run(...values) : undefined)
        return next(listener)
      }),
  })

  test("takes an outsider's listener option at any depth, once it is used", () => {
    const inner = create().add(when).namespace("a").namespace("b")
    const listener = vi.fn()
    const before = inner.core.composers.size
    inner.on("door", () => {})
    expect(inner.core.composers.size).toBe(before)
    inner.on("door", listener, { when: (open) => open })
    for (const open of [false, true]) inner("door", open)
    expect(listener).toHaveBeenCalledOnce()
    expect(() => inner.on("door", listener, { unless: true })).toThrow("option unless")
  })

  test("takes an outsider's control, whose name is its own", () => {
    const setup = (dot) => takeControls(dot, { urgent: Boolean })
    const dot = create().add(defineComposer({ name: "urgent", needs: [meta], setup }))
    const room = dot.namespace("room")
    room.on("say", (...values) => controlsOf(values[4]))
    expect(room.with({ urgent: 1 }).say()).toEqual({ urgent: true })
    expect(() => setup(dot)).toThrow('The control "urgent" is taken')
  })

  test("has none of its old state after a reset", async () => {
    const dot = create()
    const session = dot.namespace("session").add(store({ user: null }))
    await session.set("user", "ada")
    await dot.namespaces.reset("session")
    expect(session.add(store({ user: null })).get("user")).toBe(null)
  })

  test("lets nothing out while a clean-up delays its closing", async () => {
    const [dot, outside, listener] = [create(), createDot(), vi.fn()]
    const room = dot.namespace("room").add(plugin)
    outside.any(listener)
    room.pipe(outside)
    room.onDispose(() => sleep(5))
    const closing = dot.namespaces.close("room")
    room("say")
    await closing
    expect(listener).not.toHaveBeenCalled()
  })

  test("is not kept open by unpipe", async () => {
    const dot = create()
    const loaded = await dot.plugin((dot) => void dot.namespace("room"))
    dot.unpipe("room")
    await loaded.dispose()
    expect(dot.namespaces.list()).toEqual([])
  })
})

test.for([(dot) => dot, (dot) => dot.namespace("audit")])(
  "a pipe's target keeps no source alive",
  async (pick) => {
    const target = pick(create())
    const sources = Array.from({ length: 50 }, () => {
      const source = createDot().add(pipe)
      source.pipe(target)
      return new WeakRef(source)
    })
    await sleep(1)
    globalThis.gc()
    expect(sources.filter((source) => source.deref()).length).toBeLessThan(5)
    await target("still here")
  },
)
