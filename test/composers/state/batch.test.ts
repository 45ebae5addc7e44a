import createDot from "dotwire"
import { get, set } from "dotwire/path"
import { store } from "dotwire/store"
import fc from "fast-check"
import { describe, expect, test, vi } from "vitest"

const create = (state): any => createDot().add(store(state))
const before = { when: "before" }

describe("a write that is applied again", () => {
  test.for([false, true])("is checked again (async: %s)", async (isAsync) => {
    const dot = create({ stock: 5 })
    const check = ({ value }) => {
      if (value < 0) throw new Error("sold out")
    }
    dot.watch("stock", isAsync ? async (event) => check(event) : check, before)
    dot.watch("stock", () => void dot.set("stock", 3), { ...before, once: true })
    await expect(dot.set("stock", (stock) => stock - 4)).rejects.toThrow("sold out")
    expect(dot.get("stock")).toBe(3)
  })

  test("meets the watchers of values that it changes only now", async () => {
    const dot = create({ go: false, mode: "on" })
    const seen = []
    dot.watch("go", () => void dot.set("mode", "off"), before)
    dot.watch("mode", ({ value }) => void seen.push(value), before)
    await dot.merge({ go: true, mode: "on" })
    expect(seen).toEqual(["off", "on"])
  })

  test("calls no watcher again for an equal value", async () => {
    const dot = create({ user: { tags: [] }, edits: 0 })
    const watcher = vi.fn(() => void dot.set("edits", (edits) => edits + 1))
    dot.watch("user", watcher, before)
    await dot.merge("user.tags", ["new"])
    expect([watcher.mock.calls.length, dot.get("edits")]).toEqual([1, 1])
  })

  test("ends, though a watcher changes its value at each call", async () => {
    const dot = create({ rows: [] })
    const seen = []
    const addHeading = ({ path }) => {
      seen.push(path[1])
      dot.set("rows", (rows) => [...rows, "heading"])
    }
    dot.watch("rows.{index}", addHeading, { ...before, op: "merge" })
    await dot.merge("rows", ["row"])
    expect([seen, dot.get("rows")]).toEqual([
      ["0", "1"],
      ["heading", "row"],
    ])
  })
})

test("a watcher gets the last write of its kinds that changed its value", () => {
  const place = fc.constantFrom("list", "list.0", "list.1", "list.$end", "map", "map.a", "map.b")
  const write = fc.tuple(fc.constantFrom("set", "merge", "delete"), place)
  const paths = ["list", "list.0", "list.1", "list.2", "list.$end", "map", "map.a", "map.b"]
  const ops = [undefined, "set", "merge", "delete"]

  fc.assert(
    fc.property(fc.array(write, { maxLength: 6 }), (writes) => {
      const dot = create({ list: [-1, -2, -3], map: { a: -4, b: -5 } })
      const heard = {}
      const expected = {}
      for (const op of ops) {
        for (const path of [...paths, "list.{index}", "map.{key}"]) {
          const note = ({ path: keys, change }) => {
            heard[[op, path.includes("{"), keys.join(".")].join()] = [change.op, change.value]
          }
          dot.watch(path, note, { op })
        }
      }

      const start = dot.get()
      const steps = []
      dot.batch(() =>
        writes.forEach(([op, path], index) => {
          const old = dot.get()
          const [name, key] = path.split(".")
          if (key ? op === "merge" : op === "delete") return
          const whole = name === "map" ? { b: index } : [index]
          const input = key
            ? index
            : op === "set" && name === "map"
              ? { ...old.map, ...whole }
              : whole
          if (op === "delete") dot.delete(path)
          else dot[op](path, input)
          steps.push([op, old, dot.get(), op === "delete" ? undefined : dot.get(path)])
        }),
      )

      const items = [0, 1, 2, 3, 4, 5, 6, 7, 8].map((index) => `list.${index}`)
      for (const only of ops) {
        for (const isCapture of [false, true]) {
          for (const path of isCapture ? [...items, "map.a", "map.b"] : paths) {
            if (get(start, path) === dot.get(path)) continue
            for (const [op, old, next, value] of steps) {
              if (get(old, path) === get(next, path) || (only && only !== op)) continue
              expected[[only, isCapture, path].join()] = [op, value]
            }
          }
        }
      }
      expect(heard).toEqual(expected)
    }),
    { numRuns: 500 },
  )
})

describe("a batch costs linear work", () => {
  test.for([
    ["appends", (dot, index) => dot.merge("rows", [index])],
    ["merges into an object", (dot, index) => dot.merge("byId", { [index]: 1 })],
    ["deletions at the start", (dot) => dot.delete("rows.0")],
    ["deletions at the end", (dot) => dot.delete("rows.$end")],
    ["writes of items", (dot, index) => dot.set("rows", index, -1)],
  ] as const)("of %s", ([, write]) => {
    const cost = (size) => {
      const indexes = [...Array(size).keys()]
      const dot = create({ rows: indexes, byId: {}, other: 0 })
      const watcher = ({ change }) => change.test("other") || change.test("rows.{index}")
      for (const name of ["rows", "byId"]) {
        dot.watch(`${name}.{key}`, watcher)
        for (const index of indexes)
          for (const path of [name, [name, index]]) dot.watch(path, watcher)
      }
      const reads = vi.spyOn(Object, "hasOwn")
      dot.batch(() => indexes.forEach((index) => write(dot, index)))
      const { length } = reads.mock.calls
      reads.mockRestore()
      return length
    }
    expect(cost(200)).toBeLessThan(cost(20) * 12)
  })
})

test("a bigint is a key, and a symbol or a hole is refused", async () => {
  const dot = create({ ids: {} })
  const watcher = vi.fn()
  dot.watch(["ids", 2n ** 64n], watcher)
  await dot.set("ids", 2n ** 64n, "far")
  expect(dot.get("ids.18446744073709551616")).toBe("far")
  expect(watcher).toHaveBeenCalledOnce()
  expect(set({ list: [0] }, ["list", 0n], 1)).toEqual({ list: [1] })

  for (const path of [Symbol("id"), ["ids", Symbol("id")], Array(1)]) {
    for (const method of ["get", "set", "merge", "delete", "toggle", "time", "watch"]) {
      const rest = ["set", "merge", "watch"].includes(method) ? [watcher] : []
      expect(() => dot[method](path, ...rest)).toThrow("A key must be")
    }
  }
})
