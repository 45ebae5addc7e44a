import createDot from "dotwire"
import { wrap } from "dotwire/composer"
import { describe, expect, test, vi } from "vitest"

function create() {
  const dot: any = createDot()
  const calls = []
  const note = (name) => () => void calls.push(name)
  const emit = (...values) => (dot(...values), calls.splice(0))
  return { dot, note, emit }
}

const takeAllOptions = (dot) =>
  wrap(
    dot,
    "subscribe",
    1,
    (next) => (listener) => next(Object.assign(listener, { options: listener.options && {} })),
  )

describe("matching", () => {
  test("any runs from the shortest path to the longest, then on, each in the order added", () => {
    const { dot, note, emit } = create()
    dot.on("a", "b", note("on 1"))
    dot.any("a.b", note("any a.b"))
    dot.on("a.b", note("on 2"))
    dot.any("a", note("any a 1"))
    dot.any(note("any"))
    dot.any(["a"], note("any a 2"))
    dot.on("a", note("on a"))
    dot.on(note("on"))
    expect(emit("a", "b")).toEqual(["any", "any a 1", "any a 2", "any a.b", "on 1", "on 2"])
    expect(emit("a", "b", "c")).toEqual(["any", "any a 1", "any a 2", "any a.b"])
    expect(emit("a")).toEqual(["any", "any a 1", "any a 2", "on a"])
    expect(emit("other")).toEqual(["any"])
    expect(emit()).toEqual(["any", "on"])
  })

  test("a later string also listens on its dotted reading; an array element does not", () => {
    const { dot, note, emit } = create()
    const off = dot.on("a", "b.c", note("string"))
    dot.on("a", ["b.c"], note("array"))
    dot.on("a.b.c", note("path"))
    expect(emit("a", "b.c")).toEqual(["string", "array"])
    expect(emit("a", "b", "c")).toEqual(["string", "path"])
    off()
    expect([emit("a", "b.c"), emit("a.b.c")]).toEqual([["array"], ["path"]])
  })

  test("numbers in a path are props, and null is skipped", () => {
    const { dot, note, emit } = create()
    dot.on("row", null, 1.5, note("row"))
    expect([emit("row", "1.5"), emit("row.1.5")]).toEqual([["row"], []])
  })

  test.for(["__proto__", "constructor", "toString", "", "then", "length"])(
    "%j is a safe name",
    (name) => {
      const { dot, note, emit } = create()
      expect(emit(name, name)).toEqual([])
      dot.any(name, note("any"))
      dot.on(name, name, note("on"))
      expect(emit(name, name)).toEqual(["any", "on"])
      expect(Object.getPrototypeOf(dot)).toBe(Function.prototype)
    },
  )

  test("a listener gets five arguments and no this", () => {
    const dot = createDot()
    const listener = vi.fn()
    dot.any("a", listener)
    dot("a", "b", 1)
    expect(listener.mock.calls).toEqual([[["b"], 1, dot, "a", expect.any(Object)]])
    expect(listener.mock.contexts).toEqual([undefined])
  })
})

describe("registering", () => {
  test("the same function on the same path is registered once", () => {
    const { dot, note, emit } = create()
    const listener = note("same")
    dot.on("a.b", listener)
    const off = dot.on("a", "b", listener)
    expect(emit("a.b")).toEqual(["same"])
    dot.any("a.b", listener)
    expect(emit("a.b")).toEqual(["same", "same"])
    off()
    expect(emit("a.b")).toEqual(["same"])
  })

  test("with options it is registered each time, and off finds them all", () => {
    const { dot, note, emit } = create()
    const listener = note("same")
    takeAllOptions(dot)
    dot.on("a", listener, { mine: 1 })
    dot.on("a", listener)
    dot.on("a", listener)
    dot.on("a", listener, { mine: 2 })
    dot.any("a", listener, { mine: 3 })
    dot.on("a", note("other"))
    expect(emit("a")).toEqual(["same", "same", "same", "same", "other"])
    dot.off("a", listener)
    expect(emit("a")).toEqual(["other"])
  })

  test("off touches only that path, and a stale unsubscribe nothing", () => {
    const { dot, note, emit } = create()
    const listener = note("kept")
    const off = dot.on("a.b", listener)
    off()
    dot.on("a.b", listener)
    off()
    dot.off("a", listener)
    dot.off("x.y.z", listener)
    dot.off("a.b", () => {})
    expect(emit("a.b")).toEqual(["kept"])
  })

  test.for(["on", "any", "off"])("%s without a listener is a TypeError", (method) => {
    expect(() => createDot()[method]("a")).toThrow("No listener was given")
    expect(() => createDot()[method]("a", undefined)).toThrow(TypeError)
  })

  test("an option that nobody takes is a TypeError that names it", () => {
    const { dot, note, emit } = create()
    expect(() => dot.any("a", note("a"), { ttl: 5 })).toThrow("No composer takes the option ttl")
    expect([emit("a"), dot.a]).toEqual([[], undefined])
  })

  test("methods work detached, and on another instance's object", () => {
    const dot: any = createDot()
    const other = Object.assign(createDot(), { listen: dot.on })
    const { any } = dot
    any("a", () => "mine")
    other.listen("b", () => "mine too")
    const { a } = dot
    expect([a(), dot("b"), other.core.find("b", [])]).toEqual(["mine", "mine too", []])
  })
})

describe("during an emit", () => {
  test("a listener that is added is not called by it", () => {
    const { dot, note, emit } = create()
    const added = note("added")
    dot.any(() => void dot.on("a", added))
    expect([emit("a"), emit("a")]).toEqual([[], ["added"]])
  })

  test("one that is removed is not called, even if it is added again", () => {
    const { dot, note, emit } = create()
    const second = note("second")
    dot.on("a", () => void [dot.off("a", second), dot.on("a", second)])
    dot.on("a", second)
    expect(emit("a")).toEqual([])
  })

  test("one that removes itself does not hide the next", () => {
    const { dot, note, emit } = create()
    const off = dot.on("a", () => off())
    dot.on("a", note("second"))
    expect(emit("a")).toEqual(["second"])
  })
})

describe("helpers", () => {
  test("come from any with an event alone, and outlive the listener", async () => {
    const dot: any = createDot()
    const off = dot.any("greet", (prop, arg) => [prop, arg])
    dot.any("deep", "prop", () => {})
    dot.any("dotted.path", () => {})
    dot.any(() => {})
    expect(Object.keys(dot).sort()).toEqual(["add", "any", "core", "greet", "off", "on", "state"])
    expect(dot.greet("a.b", 1, { arg: "text" })).toEqual([["a.b", "1"], "text"])
    off()
    expect(await dot.greet()).toBeUndefined()
  })

  test.for(["then", "toJSON", "on", "state", "name", "call"])(
    "%s is left alone, yet emits",
    (name) => {
      const dot = createDot()
      const before = dot[name]
      dot.any(name, () => "heard")
      expect(dot[name]).toBe(before)
      expect(dot(name)).toBe("heard")
    },
  )
})

test("a list is resolved once, until a listener comes or goes", () => {
  const dot = createDot()
  dot.any("a", () => {})
  const [exact, below] = [dot.core.find("a", []), dot.core.find("a", ["b"])]
  expect(dot.core.find("a", [])).toBe(exact)
  expect(dot.core.find("a", ["c"])).toBe(below)
})

test("an option that no composer takes has a code of its own", () => {
  const dot: any = createDot({})
  expect(() => dot.on("a", () => {}, { once: true })).toThrow(
    expect.objectContaining({ code: "DOT_UNKNOWN_OPTION" }),
  )
})
