import createDot from "dotwire"
import { listSubscriptions } from "dotwire/composer"
import { once } from "dotwire/once"
import { pattern } from "dotwire/pattern"
import { plugin } from "dotwire/plugin"
import fc from "fast-check"
import { describe, expect, test, vi } from "vitest"
import { sleep } from "../../support/async.js"

const create = (): any => createDot().add(pattern).add(once).add(plugin)
const giveParams = (_prop, _arg, _dot, _event, signal) => signal.params

function paramsOf(given, keys: string[]) {
  const dot = create()
  dot.match(given, giveParams)
  const result = dot(keys)
  return result instanceof Promise ? undefined : result
}

describe("matching", () => {
  test.each([
    ["a.b", ["a", "b"], {}],
    ["a.b", ["a", "b", "c"], undefined],
    ["a.b", ["a.b"], undefined],
    ["*.b", ["a", "b"], {}],
    ["a.*", ["a"], undefined],
    ["a.**", ["a"], {}],
    ["**", [], {}],
    ["*", [], undefined],
    ["**.{last}", ["a", "b", "c"], { last: "c" }],
    ["**.x.{next}.**", ["x", "1", "x", "2"], { next: "1" }],
    ["{event}.{mail}", ["user", "ada@example.com"], { event: "user", mail: "ada@example.com" }],
    ["file.a\\.txt.\\*", ["file", "a.txt", "*"], {}],
    ["file.\\*", ["file", "other"], undefined],
    [/^user\.(?<id>\d+)(?<more>\..*)?$/, ["user", "7"], { id: "7" }],
    [/^user$/, ["user", "7"], undefined],
    [["x.{first}", /^a/, "a.{third}"], ["a", "b"], {}],
  ])("%o on %j gives %o", (given, keys, params) => {
    expect(paramsOf(given, keys)).toStrictEqual(params)
  })

  test("any name is a safe capture", () => {
    expect(Object.entries(paramsOf("{__proto__}", ["a"]))).toEqual([["__proto__", "a"]])
  })

  test("string patterns agree with a plain recursive matcher", () => {
    const fits = ([first, ...rest]: string[], keys: string[]) =>
      first === undefined
        ? !keys.length
        : first === "**"
          ? fits(rest, keys) || (!!keys.length && fits([first, ...rest], keys.slice(1)))
          : !!keys.length && (first === "*" || first === keys[0]) && fits(rest, keys.slice(1))

    const segments = fc.array(fc.constantFrom("a", "b", "*", "**"), { minLength: 1, maxLength: 5 })
    const path = fc.array(fc.constantFrom("a", "b"), { maxLength: 6 })
    fc.assert(
      fc.property(fc.array(segments), path, (patterns, keys) => {
        const dot = create()
        const heard = []
        for (const each of patterns) {
          dot.match(each.join("."), (...values) => void heard.push([each, values[4].params]))
        }
        dot(keys)
        expect(heard).toEqual(patterns.filter((each) => fits(each, keys)).map((each) => [each, {}]))
      }),
      { numRuns: 300 },
    )
  })

  test("a deep wildcard matches the same with and without an exact listener beside it", () => {
    const [alone, beside] = [false, true].map((exact) => {
      const dot = create()
      const heard = []
      if (exact) dot.on("a.b", () => {})
      if (exact) dot.match("a.b.c", () => {})
      dot.match("a.**", (prop) => void heard.push(prop.join()))
      for (const path of ["a", "a.b", "a.b.c", "a.b.c.d", "b"]) dot(path)
      return heard
    })
    expect(alone).toEqual(["", "b", "b,c", "b,c,d"])
    expect(beside).toEqual(alone)
  })

  test.each(["g", "y", "gy"])("a RegExp with the flags %s matches the same every time", (flags) => {
    const dot = create()
    const expression = new RegExp("(?<letter>a)", flags)
    expression.lastIndex = 5
    dot.match(expression, giveParams)
    expect([dot("a"), dot("a"), dot("a")]).toEqual(Array(3).fill({ letter: "a" }))
    expect(expression.lastIndex).toBe(5)
  })

  test("many deep wildcards on a long path do not backtrack without end", () => {
    const keys = Array(2000).fill("a")
    expect(paramsOf("**.a.".repeat(30) + "b", keys)).toBeUndefined()
    expect(paramsOf("**.a.".repeat(30) + "{end}", [...keys, "b"])).toEqual({ end: "b" })
  })

  test("an emit makes as many look-ups among 5,000 unrelated patterns as among 5", () => {
    const [few, many] = [5, 5000].map((count) => {
      const dot = create()
      for (let index = 0; index < count; index++) dot.match(`*.other${index}.**`, () => {})
      dot.match("user.*", () => {})
      dot("user.7")
      const get = vi.spyOn(Map.prototype, "get")
      dot("user.7")
      const { length } = get.mock.calls
      get.mockRestore()
      return length
    })
    expect(few).toBeGreaterThan(0)
    expect(many).toBe(few)
  })
})

describe("listeners", () => {
  test("run after the plain ones, in the order added, and once for a list", () => {
    const dot = create()
    const order = []
    dot.match("**", () => void order.push(1))
    dot.match(["a.*", "*.b", /a/], () => void order.push(2))
    dot.match("a.b", () => void order.push(3))
    dot.on("a.b", () => void order.push(0))
    dot("a.b")
    expect(order).toEqual([0, 1, 2, 3])
  })

  test("keep their own params after an await and a changed prop, but share the signal", async () => {
    const dot = create()
    const seen = []
    const note = async (_prop, arg, _dot, _event, signal) => {
      signal.arg = arg + 1
      await sleep()
      seen.push([arg, signal.params])
    }
    dot.any("a", (prop) => void prop.pop())
    dot.match({ "a.{one}": note, "{two}.b": note })
    dot.match("a.*", (...values) => void Object.assign(values[4], { cancel: true, value: 0 }))
    dot.match("a.*", note)
    expect(dot("a.b", 1)).toBe(0)
    await vi.waitFor(() => expect(dot.state.events.size).toBe(0))
    expect(seen).toEqual([
      [1, { one: "b" }],
      [2, { two: "a" }],
    ])
  })

  test("take listener options; a repeat without options is registered once", () => {
    const dot = create()
    const heard = vi.fn()
    dot.match(["a", "b"], heard, { once: true })
    dot.match("*", heard)
    dot.match("*", heard)
    dot("a")
    dot("b")
    expect(heard).toHaveBeenCalledTimes(3)
    expect(listSubscriptions(dot).map(({ path }) => String(path[0]))).toEqual(["Symbol(*)"])
  })

  test("go by their undo, off, offAll or plugin, and leave the seam bare", async () => {
    const dot = create()
    const { find } = dot.core
    const heard = vi.fn()
    dot.match({ "a.*": heard, "*.b": heard })()
    for (const make of [() => "a.*", () => /a/g, () => ["a.*", /b/]]) {
      dot.match(make(), heard, { count: 5 })
      dot.off(make(), heard)
    }
    await dot.plugin((scope) => void scope.match("**", heard)).dispose()
    expect(dot.core.find).toBe(find)
    dot.match("**", heard)
    dot.offAll()
    dot("a.b")
    expect(heard).not.toHaveBeenCalled()
    expect(dot.core.find).toBe(find)
  })

  test("off tells a RegExp from its text and from no path, and still removes plain listeners", () => {
    const dot = create()
    const heard = vi.fn()
    dot.on(heard)
    dot.on("a", "b", heard)
    dot.match("/a/", heard)
    dot.off(/a/, heard)
    dot.off("a", "b", heard)
    expect(listSubscriptions(dot)).toHaveLength(2)
  })

  test("off is the kernel's again once the composer has gone", async () => {
    const dot: any = createDot().add(plugin)
    const { off } = dot
    await dot.plugin(pattern).dispose()
    expect([dot.off, dot.match]).toEqual([off, undefined])
  })
})

describe("bad patterns", () => {
  test.each(["", "a..b", "user*", "***", "{a", "{}", "{a,b}", "{a}.{a}", "a\\", [], [1], 7, null])(
    "%j is refused",
    (given) => {
      const refusal = expect.objectContaining({ code: "DOT_INVALID" })
      expect(() => create().match(given, () => {})).toThrow(refusal)
    },
  )

  test("one in a map, or an unknown option, leaves nothing registered", () => {
    const dot = create()
    const { find } = dot.core
    expect(() => dot.match({ good: () => {}, "bad*": () => {} })).toThrow('"bad*"')
    expect(() => dot.match({ good: () => {}, other: 1 })).toThrow("must be a function")
    expect(() => dot.match("*", () => {}, { ttl: 1 })).toThrow("ttl")
    expect([listSubscriptions(dot), dot.core.find]).toEqual([[], find])
  })

  test("any text is a pattern or a coded error, and escaped text matches itself", () => {
    const text = fc.string({ unit: fc.constantFrom(..."ab.*{}\\ \n", "__proto__"), minLength: 1 })
    fc.assert(
      fc.property(text, (given) => {
        expect(paramsOf(given.replace(/[.*{}\\]/g, "\\$&"), [given])).toEqual({})
        try {
          paramsOf(given, given.split("."))
        } catch (error) {
          expect(error.code).toBe("DOT_INVALID")
        }
      }),
      { numRuns: 500 },
    )
  })
})
