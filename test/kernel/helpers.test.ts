import createDot from "dotwire"
import { provide } from "dotwire/composer"
import { plugin } from "dotwire/plugin"
import { store } from "dotwire/store"
import { describe, expect, test, vi } from "vitest"

describe("the helper of on", () => {
  test("emits, and goes with its last listener", () => {
    const dot = createDot()
    const listener = () => "first"
    const offs = [dot.on("built", listener), dot.on("built", () => "second")]
    dot.on("built", listener)
    expect(dot.built()).toBe("first")
    offs[0]()
    expect(dot.built()).toBe("second")
    offs[1]()
    expect("built" in dot).toBe(false)
  })

  test("stays once any has asked for it", () => {
    const dot = createDot()
    const off = dot.on("built", () => {})
    dot.any("built", () => {})()
    off()
    expect(dot.built).toBeTypeOf("function")
    expect(() => provide(dot, { built: () => {} })).toThrow("dot.built is taken")
  })

  test("gives way to a method, which outlives the listener", async () => {
    const dot = createDot()
    const off = dot.on("get", () => "listener")
    dot.add(store({ count: 1 }))
    expect(dot("get")).toBe("listener")
    off()
    expect(dot.get("count")).toBe(1)
  })

  test("gives way to a plugin's value, which goes with that plugin", async () => {
    const dot = createDot().add(plugin)
    dot.on("config", () => {})
    const loaded = await dot.plugin((dot) => void (dot.config = { port: 80 }))
    expect(dot.config).toEqual({ port: 80 })
    await loaded.dispose()
    expect(dot.config).toBeUndefined()
  })

  test("that is made after such a value has gone is not let go by an older listener", async () => {
    const dot = createDot().add(plugin)
    const offOlder = dot.on("get", () => {})
    const loaded = await dot.plugin((dot) => void (dot.get = "value"))
    await loaded.dispose()
    dot.on("get", () => "listener")
    offOlder()
    expect(dot.get()).toBe("listener")
    expect(dot.add(store({ count: 1 })).get("count")).toBe(1)
  })
})

test("helpers can be made before anyone listens", async () => {
  const dot = createDot({ helpers: ["built", "then"] })
  await expect(dot.built()).resolves.toBeUndefined()
  dot.on("built", () => {})()
  expect([typeof dot.built, dot.then]).toEqual(["function", undefined])
})

describe("a path part", () => {
  const refusal = expect.objectContaining({ code: "DOT_INVALID" })

  test.for([[Symbol("a")], [undefined], [null], ["a", Symbol("b")], ["a", {}], [["a", undefined]]])(
    "that is no key is refused in a listener's path: %o",
    (path) => {
      for (const method of ["on", "any", "off"]) {
        expect(() => createDot()[method](...path, () => {})).toThrow(refusal)
      }
    },
  )

  test("that is a symbol is refused in an emit, where it can still be the argument", () => {
    const dot = createDot()
    const symbol = Symbol("a")
    dot.on("a", (_prop, arg) => arg)
    expect(() => dot(symbol)).toThrow(refusal)
    expect(() => dot("a", symbol, {})).toThrow(refusal)
    expect(dot("a", symbol)).toBe(symbol)
  })

  test("that is a bigint is a key, and last in an emit the argument", () => {
    const dot = createDot()
    dot.on("user", 7n, (_prop, arg) => arg)
    expect([dot("user", 7n, 1n), dot("user.7", 2)]).toEqual([1n, 2])
  })
})

test.for([[], [{}]])("two spellings of a path are two registrations: %o", (options) => {
  const dot = createDot()
  const listener = vi.fn()
  const off = dot.on("v", "1", "2", listener)
  dot.on("v", "1.2", listener, ...options)()
  dot("v.1.2")
  off()
  dot.on("v", "1.2", listener, ...options)
  dot.off("v.1.2", listener)
  dot("v", "1.2")
  expect(listener).toHaveBeenCalledOnce()
})

test("a result whose then is no function is a plain value", () => {
  const dot = createDot()
  const schema = { if: {}, then: { required: ["id"] } }
  dot.on("schema", () => schema)
  expect(dot("schema")).toBe(schema)
})

test("a function that only imports a composer is refused, and can be added again", async () => {
  const dot = createDot()
  const load = () => import("dotwire/store")
  await expect(dot.add(load)).rejects.toThrow("add takes import(...) itself")
  expect(dot.core.composers.size).toBe(0)
})
