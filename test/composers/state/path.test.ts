import theirs from "dot-prop-immutable"
import path, { delete as alias, get, merge, remove, set, toggle } from "dotwire/path"
import fc from "fast-check"
import { isDeepStrictEqual } from "node:util"
import { runInNewContext } from "node:vm"
import { describe, expect, test } from "vitest"
import { runModule } from "../../support/processes.js"

const refusal = (message: string) =>
  expect.objectContaining({ name: "TypeError", code: "DOT_INVALID", message })
const NOT_PLAIN = "it leads into a value that is no plain object or array"

function freeze(value) {
  if (typeof value === "object" && value) Object.values(Object.freeze(value)).forEach(freeze)
  return value
}

test("the default export has every function, and delete is remove", () => {
  expect(path).toEqual({ get, set, merge, toggle, remove, delete: remove })
  expect(alias).toBe(remove)
})

describe("get", () => {
  const data = { a: { b: 0, none: null }, "x.y": { "": 1 }, "back\\slash": 2, list: [5, [6, 7]] }

  test.each([
    ["a.b", 0],
    [["a", "b"], 0],
    [["a.b"], undefined],
    ["x\\.y.", 1],
    [["x.y", ""], 1],
    ["back\\slash", 2],
    ["list.0", 5],
    [["list", 1, 0], 6],
    ["list.$end.$end", 7],
    ["list.length", 2],
    ["list.2", undefined],
    ["a.none.b", undefined],
    ["a.b.c", undefined],
    [[], data],
  ])("reads %j", (keys, value) => expect(get(data, keys)).toBe(value))

  test("takes an index as a path, and several escaped dots in a key", () => {
    expect(get(["a", "b"], 1)).toBe("b")
    expect(get({ "a.b.c": 1 }, "a\\.b\\.c")).toBe(1)
  })

  test("gives the fallback for undefined alone", () => {
    expect(["a.c", "a.b", "a.none"].map((key) => get(data, key, 9))).toEqual([9, 0, null])
  })

  test("$end is an ordinary key of an object", () => expect(get({ $end: 1 }, "$end")).toBe(1))

  test.each(["constructor", "__proto__", "list.map", "text.length", "text.0", "run.name"])(
    "does not see %s",
    (key) => expect(get({ list: [], text: "abc", run() {} }, key)).toBeUndefined(),
  )

  test.each([
    [undefined, "undefined"],
    [["a", null], "object"],
    [[["a"]], "object"],
    [true, "boolean"],
  ])("refuses the path %j", (keys, type) => {
    expect(() => get({}, keys)).toThrow(refusal(`A key must be a string or a number, not ${type}`))
  })
})

describe("writes", () => {
  const data = freeze({ a: { b: 1, nan: NaN }, other: {}, list: [{ id: 1 }, { id: 2 }], no: null })

  test("copy only the written path", () => {
    const after = set(data, "list.1.id", 3)
    expect(after).toStrictEqual({ ...data, list: [{ id: 1 }, { id: 3 }] })
    expect(after.other).toBe(data.other)
    expect(after.list[0]).toBe(data.list[0])
  })

  test.each([
    ["an equal value", () => set(data, "a.b", 1)],
    ["NaN again", () => set(data, "a.nan", NaN)],
    ["an updater that keeps it", () => set(data, "list", (list) => list)],
    ["undefined where nothing is", () => set(data, "x.y", undefined)],
    ["a merge of equal values", () => merge(data, "a", { b: 1 })],
    ["a merge of no items", () => merge(data, "list", [])],
    ["removing a missing key", () => remove(data, "a.x.y")],
    ["removing below null", () => remove(data, "no.b")],
    ["removing past the end", () => remove(data, "list.2")],
    ["removing an inherited key", () => remove(data, "toString")],
    ["removing no key", () => remove(data, [])],
  ])("give the same object for %s", (_name, write) => expect(write()).toBe(data))

  test("the empty path is not the key 'undefined'", () => {
    expect(remove({ undefined: 1 }, [])).toEqual({ undefined: 1 })
    expect(set(data, [], 5)).toBe(5)
  })

  test("set makes missing parents as objects, and gives an updater what is there", () => {
    expect(set({ no: null }, "no.0.b", (value) => [value])).toStrictEqual({
      no: { 0: { b: [undefined] } },
    })
  })

  test("set reaches array items by index and $end", () => {
    expect(set([1, 2], "$end", 3)).toEqual([1, 3])
    expect(set([], "$end", 3)).toEqual([3])
    expect(set([1], 1, 3)).toEqual([1, 3])
    expect(set([], 120, 3)[120]).toBe(3)
  })

  test.each(["x", "-1", "01", "1.5", "1x", "length", "", "__proto__", "1000000000"])(
    "set refuses %j in an array",
    (key) => {
      expect(() => set(data, ["list", key], 0)).toThrow(
        refusal(`Cannot write "list.${key}": "${key}" is no array index`),
      )
    },
  )

  test.each([["text"], [0], [false], [new Map()], [new Date()], [new (class {})()], [() => 1]])(
    "set does not replace %o by an object",
    (value) => {
      expect(() => set({ value }, "value.a", 1)).toThrow(
        refusal(`Cannot write "value.a": ${NOT_PLAIN}`),
      )
    },
  )

  test("objects without a prototype, or of another realm, are plain", () => {
    expect(set(Object.create(null), "a", 1)).toEqual({ a: 1 })
    expect(set(runInNewContext("({ b: 2 })"), "a", 1)).toEqual({ a: 1, b: 2 })
  })

  test("merge assigns, appends, or fills a gap", () => {
    expect(merge(data, "a", { b: 1, c: 2 }).a).toEqual({ b: 1, nan: NaN, c: 2 })
    expect(merge([1], [], [2, [3]])).toEqual([1, 2, [3]])
    expect(merge([1], [], 2)).toEqual([1, 2])
    expect(merge(data, "no", [1]).no).toEqual([1])
    expect(merge({}, "new", "text")).toEqual({ new: "text" })
  })

  test.each([
    ["a.b", {}],
    ["a", "text"],
    ["a", [1]],
    ["a", null],
  ])("merge refuses at %s the value %j", (key, value) => {
    expect(() => merge(data, key, value)).toThrow(
      refusal(`Cannot write "${key}": merge takes plain objects`),
    )
  })

  test("toggle gives a boolean", () => {
    const toggled = [true, false, "a", 0, undefined].map((on) => toggle({ on }, "on").on)
    expect(toggled).toEqual([false, true, false, true, true])
  })

  test("remove drops a key, or an item and its place", () => {
    expect(remove(data, "a.b").a).toStrictEqual({ nan: NaN })
    expect(remove({ a: undefined }, "a")).toStrictEqual({})
    expect(remove({ 0: "a", 1: "b" }, 0)).toStrictEqual({ 1: "b" })
    expect(remove([1, 2, 3], 1)).toEqual([1, 3])
    expect(remove(data, "list.$end").list).toEqual([{ id: 1 }])
    expect(() => remove(data, "list.length")).toThrow(
      refusal(`Cannot write "list.length": ${NOT_PLAIN}`),
    )
  })

  test("__proto__ and constructor are ordinary own keys", () => {
    const written = set(set({}, "__proto__.bad", 1), "constructor.prototype.bad", 2)
    const merged = merge({}, [], JSON.parse('{ "__proto__": { "bad": 1 } }'))
    expect(get(written, "__proto__.bad")).toBe(1)
    expect(get(remove(written, "constructor"), "__proto__.bad")).toBe(1)
    expect([written.bad, merged.bad, {}.bad]).toEqual([undefined, undefined, undefined])
  })

  test("an own __proto__ stays a key when its neighbour is written", () => {
    const written = set(JSON.parse('{ "__proto__": { "bad": 1 } }'), "other", 2)
    expect([Object.keys(written), written.bad]).toEqual([["__proto__", "other"], undefined])
  })

  test("the members of a frozen Object.prototype can be keys", async () => {
    const { stdout } = await runModule(`
      import { set } from "dotwire/path"
      Object.freeze(Object.prototype)
      console.log(JSON.stringify(set(set({}, "toString", 1), "other", 2)))`)
    expect(stdout).toBe('{"toString":1,"other":2}\n')
  })

  test("a path of 50,000 keys overflows no stack", () => {
    const long = "a.".repeat(50_000)
    expect(get(set({}, long, 1), long)).toBe(1)
  })
})

test(
  "any text as a path gives a result or a coded error, and changes no prototype",
  { timeout: 60_000 },
  () => {
    const piece = fc.constantFrom(
      ".",
      "\\",
      "__proto__",
      "constructor",
      "prototype",
      "$end",
      "0",
      "a",
    )
    const before = Object.getOwnPropertyNames(Object.prototype)
    fc.assert(
      fc.property(
        fc.string({ unit: fc.oneof(piece, fc.string({ maxLength: 1 })) }),
        fc.constantFrom(set, merge, toggle, remove),
        (text, write) => {
          let result
          try {
            result = write(freeze({ a: [{}, 1], 0: null }), text, { bad: 1 })
          } catch (error) {
            return void expect(error.code).toBe("DOT_INVALID")
          }
          expect(Object.getPrototypeOf(result)).toBe(Object.prototype)
          if (write === set) expect(get(result, text)).toEqual({ bad: 1 })
        },
      ),
      { numRuns: 1000 },
    )
    expect(Object.getOwnPropertyNames(Object.prototype)).toEqual(before)
  },
)

test("agrees with dot-prop-immutable, but for the named differences", { timeout: 60_000 }, () => {
  const key = fc.constantFrom("a", "a", "b", "x.y", "0", "1", "$end", "toString")
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3, depthSize: "large" },
      fc.constantFrom(0, 1, true, "", "text", null),
      fc.array(tie("value"), { maxLength: 3 }),
      fc.dictionary(key, tie("value"), { noNullPrototype: true }),
    ),
  }))
  const isObject = (thing) => typeof thing === "object" && thing !== null
  const isMap = (thing) => isObject(thing) && !Array.isArray(thing)
  const outcome = (run) => {
    try {
      return run()
    } catch {
      return "throws"
    }
  }

  // Each says when it applies, and what we do instead.
  const differences = {
    "inherited members are not seen": ({ steps }) =>
      steps.some(([parent, name]) => name === "toString" && !Object.hasOwn(parent ?? {}, name)),
    "a primitive is not replaced by an object": ({ op, steps, ours }) =>
      op !== "get" &&
      op !== "delete" &&
      steps.some(([parent]) => parent != null && !isObject(parent)) &&
      ours === "throws",
    "null on the way is filled": ({ steps, other }) =>
      steps.some(([parent]) => parent === null) && other === "throws",
    "an updater gets undefined for a missing value, not {}": ({ op, found, ours, keys }) =>
      op === "update" && found === undefined && get(ours, keys)[0] === undefined,
    "a merge that cannot be done is refused": ({ op, found, input, ours }) =>
      op === "merge" &&
      found != null &&
      !Array.isArray(found) &&
      !(isMap(found) && isMap(input)) &&
      ours === "throws",
    "removing what is missing changes nothing": ({ op, found, ours, root }) =>
      op === "delete" && found === undefined && ours === root,
  }
  const met = new Set()
  let agreed = 0

  fc.assert(
    fc.property(
      fc.dictionary(key, value, { noNullPrototype: true, minKeys: 2 }),
      fc.array(key, { minLength: 1, maxLength: 3 }),
      fc.constantFrom("get", "set", "update", "merge", "toggle", "delete"),
      value,
      fc.boolean(),
      (root, keys, op, input, asText) => {
        const given = asText ? keys.map((name) => name.replace(".", "\\.")).join(".") : keys
        const call = (library) =>
          op === "update"
            ? library.set(root, given, (old) => [old])
            : library[op](root, given, input)
        freeze(root)
        const [ours, other] = [outcome(() => call(path)), outcome(() => call(theirs))]
        if (isDeepStrictEqual(ours, other)) return void agreed++

        const steps = keys.map((name, depth) => [get(root, keys.slice(0, depth)), name])
        const facts = { op, root, keys, input, steps, ours, other, found: get(root, keys) }
        const name = Object.keys(differences).find((each) => differences[each](facts))
        if (!name) expect(ours).toStrictEqual(other)
        met.add(name)
      },
    ),
    { numRuns: 2000 },
  )
  expect([...met].sort()).toEqual(Object.keys(differences).sort())
  expect(agreed).toBeGreaterThan(1000)
})
