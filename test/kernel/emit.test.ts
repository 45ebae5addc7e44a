import createDot from "dotwire"
import { readArguments } from "dotwire/composer"
import { plugin } from "dotwire/plugin"
import fc from "fast-check"
import { describe, expect, test, vi } from "vitest"

function heard(...values) {
  const dot: any = createDot()
  dot.any((prop, arg, _dot, event) => ({ event, prop, arg }))
  return dot(...values)
}

describe("reading the arguments", () => {
  const bare = Object.assign(Object.create(null), { a: 1 })
  const callback = () => {}

  test.for<any>([
    [[], undefined, [], undefined],
    [[{ a: 1 }], undefined, [], { a: 1 }],
    [[""], "", [], undefined],
    [["a", "b", ["c", "d"], "e"], "a", ["b", "c", "d", "e"], undefined],
    [[["a", "b"], "c", 1], "a", ["b", "c"], 1],
    [[[], "a.b"], "a", ["b"], undefined],
    [["a", 0, 1.5, 2], "a", ["0", "1.5"], 2],
    [[7, "b"], "7", ["b"], undefined],
    [["a", null, "b", undefined, "c"], "a", ["b", "c"], undefined],
    [["a", null], "a", [], null],
    [["a", false], "a", [], false],
    [["a", callback], "a", [], callback],
    [["a", { first: 1 }, { last: 1 }], "a", [], { last: 1 }],
    [["a", { only: 1 }, null, "b"], "a", ["b"], { only: 1 }],
    [["a", { first: 1 }, undefined], "a", [], undefined],
    [["a", []], "a", [], undefined],
    [["a", ["b", 1], true], "a", ["b", "1"], true],
    [["a", [0, 1]], "a", [], [0, 1]],
    [["a", ["b", 1]], "a", [], ["b", 1]],
    [["a", { arg: "text" }], "a", [], "text"],
    [["a", { arg: ["b"] }], "a", [], ["b"]],
    [["a", { arg: undefined }], "a", [], undefined],
    [["a", Object.assign(() => {}, { arg: "text" })], "a", [], "text"],
    [["a", { arg: { arg: 1 } }], "a", [], { arg: 1 }],
    [["a", { arg: 1, more: 2 }], "a", [], { arg: 1, more: 2 }],
    [["a", Object.create({ arg: 1 })], "a", [], {}],
    [["a", bare], "a", [], bare],
    [["a", { plain: 1 }], "a", [], { plain: 1 }],
    [["a", "b", "c.d", { plain: 1 }], "a", ["b", "c.d"], { plain: 1 }],
    [["a", "b", 7, { plain: 1 }], "a", ["b", "7"], { plain: 1 }],
    [["a", "b", { arg: "text" }], "a", ["b"], "text"],
    [["a.b", { plain: 1 }], "a", ["b"], { plain: 1 }],
    [[["a", "b"], { plain: 1 }], "a", ["b"], { plain: 1 }],
    [["a", Object.assign(Object.create(null), { arg: "text" })], "a", [], "text"],
    [["a.b.c", "d"], "a", ["b", "c", "d"], undefined],
    [["a", "ada@example.com", ["x.txt"]], "a", ["ada@example.com", "x.txt"], undefined],
    [[["a.b"], "c.d"], "a.b", ["c.d"], undefined],
  ])("%j", ([values, event, prop, arg]) => {
    expect(heard(...values)).toEqual({ event, prop, arg })
  })

  test("the props belong to the emit, not to the caller", () => {
    const path = ["a", "b"]
    heard(path).prop.push("changed")
    heard("a", path).prop.length = 0
    expect(path).toEqual(["a", "b"])
  })

  test("core.emit parses nothing, and carries metadata", () => {
    const dot = createDot()
    dot.on(["a.b", "c"], (prop, arg, _dot, event, signal) => [event, prop, arg, signal.meta])
    const expected = ["a.b", ["c"], { arg: "text" }, { user: 1 }]
    expect(dot.core.emit("a.b", ["c"], { arg: "text" }, { user: 1 })).toEqual(expected)
    expect(dot.core.emit("a.b", ["c"], { arg: "text" }, { user: 1 }, {})).toEqual(expected)
  })
})

describe("the signal", () => {
  test("starts empty", () => {
    const dot = createDot()
    dot.on((_prop, _arg, _dot, _event, signal) => ({ ...signal }))
    expect(dot()).toEqual({})
  })

  test("cancel stops the later listeners", () => {
    const dot = createDot()
    const later = vi.fn()
    dot.any((_prop, _arg, _dot, _event, signal) => void (signal.cancel = true))
    dot.on(later)
    dot()
    expect(later).not.toHaveBeenCalled()
  })

  test.for([0, "", false, null, { other: 1 }])("arg %j replaces the argument", (replacement) => {
    const dot = createDot()
    dot.on((_prop, _arg, _dot, _event, signal) => void (signal.arg = replacement))
    dot.on((_prop, arg) => ({ arg }))
    expect(dot({ first: 1 })).toEqual({ arg: replacement })
  })

  test("value sets the result, also over an earlier one", () => {
    const dot = createDot()
    dot.on(() => "returned")
    dot.on((_prop, _arg, _dot, _event, signal) => {
      signal.value = "set"
      return "ignored"
    })
    expect(dot()).toBe("set")
  })

  test("valueFn computes the result after the listeners, even undefined", async () => {
    const dot = createDot()
    const valueFn = vi.fn()
    let seen
    dot.any(
      "a",
      (_prop, _arg, _dot, _event, signal) =>
        void (seen = Object.assign(signal, { valueFn, arg: 2 })),
    )
    expect(dot("a", "b", 1)).toBeUndefined()
    expect(valueFn.mock.calls).toEqual([[["b"], 2, dot, "a", seen]])
    expect(seen.valuePromise).toBeInstanceOf(Promise)

    dot.any("a", () => "value")
    valueFn.mockImplementation((_prop, _arg, _dot, _event, signal) => `${signal.value}!`)
    expect(dot("a")).toBe("value!")
    expect(seen.valuePromise).toBeUndefined()
  })

  test("valueFn gets the emit's own argument if no listener replaced it", () => {
    const dot = createDot()
    dot.on((_prop, _arg, _dot, _event, signal) => void (signal.valueFn = (_prop, arg) => arg))
    expect(dot(7)).toBe(7)
  })

  test("a listener that emits another event keeps its own event and signal", () => {
    const dot = createDot()
    dot.on("inner", (_prop, _arg, _dot, _event, signal) => {
      Object.assign(signal, { cancel: true, value: "inner", arg: 1 })
    })
    dot.on("outer", "mine", (prop, _arg, self, event, signal) => [
      self("inner"),
      event,
      prop,
      { ...signal },
    ])
    expect(dot("outer", "mine")).toEqual(["inner", "outer", ["mine"], {}])
  })
})

test("an event that emits itself for ever ends in an error, and the instance still works", () => {
  const dot = createDot()
  dot.on("loop", () => dot("loop"))
  dot.on("ping", () => "pong")
  expect(() => dot("loop")).toThrow(RangeError)
  expect([dot("ping"), dot.state.events.size]).toEqual(["pong", 0])
})

test("an instance, a plugin's dot and their helpers all read arguments alike", async () => {
  const dot = createDot().add(plugin)
  dot.any("a", () => undefined)
  dot.any((prop, arg, _dot, event) => [event, prop, arg])
  const scope: any = await new Promise((resolve) => dot.plugin(resolve))

  const texts = ["a", "b.c", "", ["d.e"], []]
  const others = [
    7,
    8n,
    null,
    undefined,
    true,
    [1],
    {},
    new Date(0),
    { arg: "f" },
    { arg: 1, n: 2 },
  ]
  const lists = fc.array(fc.constantFrom<unknown>(...texts, ...others), { maxLength: 4 })
  fc.assert(
    fc.property(lists, (values) => {
      const expected = readArguments(values, (...parts) => parts)
      const named = readArguments(["a", ...values], (...parts) => parts)
      for (const each of [dot, scope]) {
        expect(each(...values)).toEqual(expected)
        expect([each("a", ...values), each.a(...values)]).toEqual([named, named])
      }
    }),
    { numRuns: 500 },
  )
})

test("a last symbol, and an object that only inherits arg, are the argument", () => {
  const dot: any = createDot()
  dot.any("echo", (_prop, arg) => arg)
  for (const arg of [Symbol(), Object.assign(Object.create({ arg: 1 }), { own: 1 })]) {
    expect(dot("echo", ["prop"], arg)).toBe(arg)
  }
  expect(() => dot("echo", [{}], 1)).toThrow("object")
})
