import fc from "fast-check"
import { describe, expect, test } from "vitest"
import {
  coveredBy,
  cut,
  EVERYTHING,
  listRanges,
  sumUp,
} from "../../../composers/net/sync/digest.js"
import {
  copyTree,
  createNode,
  DEEPEST,
  findEntries,
  findNode,
  FOUND,
  isNews,
  listEntries,
  mergeEntry,
  valueOfTree,
  withEntries,
} from "../../../composers/state/store/internal.js"
import "../../support/seed.js"

function treeOf(entries: any[]) {
  const root = createNode()
  for (const each of entries) mergeEntry(root, each)
  return root
}

const valueOf = (entries: any[]): any => valueOfTree(treeOf(entries), undefined)
const sorted = (entries: any[]) => entries.map((each) => JSON.stringify(each)).sort()
const digestOf = (root) => sumUp(root, EVERYTHING).sums[0]
const written = (value: unknown, time = 2) =>
  findEntries(createNode(), undefined, value, [time, "a"])

const ROOT = [[], 2, "a", {}]

// Few keys, times and writers, so that writes often meet. No two values have one stamp.
const entries = fc
  .array(
    fc.tuple(
      fc.array(fc.constantFrom("a", "b"), { minLength: 1, maxLength: 3 }),
      fc.integer({ min: 2, max: 6 }),
      fc.constantFrom("x", "y"),
      fc.constantFrom("object", "object", "deletion", "value"),
    ),
    { maxLength: 25, size: "max" },
  )
  .map((list) =>
    list.map(([keys, time, writer, kind]): any => {
      if (kind === "deletion") return [keys, time, writer]
      if (kind === "object") return [keys, time, writer, {}]
      return [keys, time, `${writer}+`, `${time}${writer}`]
    }),
  )

// The manual's rules, over a plain list of all writes.
function predict(all: any[], keys: string[] = [], erasedAt = "") {
  const stampOf = ([, time, writer]: any) => `${time} ${writer}`
  const isObject = (each: any) => typeof each?.[3] === "object"
  const rankOf = (each: any) => `${stampOf(each)}${isObject(each) ? " " : ""}`
  const here = all
    .filter((each) => each[0].join() === keys.join() && stampOf(each) >= erasedAt)
    .sort((first, second) => (rankOf(first) < rankOf(second) ? 1 : -1))
  if (!isObject(here[0])) return here[0]?.[3]

  const eraser = here.find((each) => !isObject(each))
  const children = ["a", "b"].map((key) => [
    key,
    predict(all, [...keys, key], eraser ? stampOf(eraser) : erasedAt),
  ])
  return Object.fromEntries(children.filter(([, value]) => value !== undefined))
}

describe("merging", () => {
  test("gives what the rules say, in any order and however often", () => {
    const property = fc.property(entries, (list) => {
      const all = [ROOT, ...list]
      const [forward, backward] = [treeOf(all), treeOf([...all].reverse())]
      expect(valueOfTree(forward, undefined)).toStrictEqual(predict(all))
      expect(sorted(listEntries(backward))).toEqual(sorted(listEntries(forward)))
      expect(all.filter((each) => isNews(forward, each))).toEqual([])
      // What it lists, and a copy, are the same tree.
      expect(listEntries(treeOf(listEntries(forward)))).toEqual(listEntries(forward))
      expect(listEntries(copyTree(forward, () => false))).toEqual(listEntries(forward))
    })
    fc.assert(property, { numRuns: 60 })
  })

  test("a preview shows the result, and changes neither the tree nor the value", () => {
    const property = fc.property(entries, entries, (ours, theirs) => {
      const root = treeOf([ROOT, ...ours])
      const [current, before] = [valueOfTree(root, undefined), listEntries(root)]
      expect(withEntries(root, current, theirs)).toStrictEqual(predict([ROOT, ...ours, ...theirs]))
      expect([current, listEntries(root)]).toStrictEqual([predict([ROOT, ...ours]), before])
    })
    fc.assert(property, { numRuns: 100 })
  })

  test("two values with one stamp have one winner, and an object wins over any", () => {
    const winners = (first: unknown, second: unknown) => {
      const both = [first, second].map((value) => [[], 2, "a", value])
      return [valueOf(both), valueOf([...both].reverse())]
    }
    for (const value of [1, 2, 3, "a", "b", null, true, [1], undefined]) {
      expect(winners(value, {})).toEqual([{}, {}])
      const [first, second] = winners(value, 0)
      expect(first).toEqual(second)
    }
    expect(isNews(treeOf([[[], 2, "a", [1]]]), [[], 2, "a", [1]])).toBe(false)
  })

  test("a deletion leaves nothing of the older keys below it", () => {
    const root = treeOf([...written({ a: { b: { c: 1 } } }), [["a"], 3, "a"]])
    expect(findNode(root, ["a", "b"])).toBeUndefined()
    expect(findNode(root, ["a", "b", "c"])).toBeUndefined()
    expect(mergeEntry(root, [["a", "b"], 2, "z", 1])).toBe(false)
  })

  test("the list of a tree keeps a deletion that an object has since replaced", () => {
    const root = treeOf(listEntries(treeOf([ROOT, [["a"], 4, "a"], [["a"], 5, "a", {}]])))
    expect(mergeEntry(root, [["a", "b"], 3, "a", 1])).toBe(false)
  })

  test("a copy leaves out the keys that it is told to, and keeps those below them", () => {
    const root = treeOf(written({ a: { b: 1 }, c: 1 }))
    const copy = copyTree(root, (keys) => keys.length === 1)
    expect(listEntries(copy).map(([keys]) => keys)).toEqual([[], ["a", "b"]])
    expect(findNode(copy, ["c"])).toBeUndefined()
  })

  test("what is equal keeps its identity, and what is new is an ordinary key", () => {
    const current = { kept: { list: [1] }, changed: { list: [1] } }
    const root = treeOf(written(current))
    expect(valueOfTree(treeOf(written(structuredClone(current))), current)).toBe(current)

    const next: any = withEntries(root, current, [[["changed", "added"], 3, "a", 1]])
    expect(next.kept).toBe(current.kept)
    expect(next.changed.list).toBe(current.changed.list)
    expect(Object.getOwnPropertyDescriptors(next.changed)).toEqual(
      Object.getOwnPropertyDescriptors({ list: [1], added: 1 }),
    )
  })

  test("a preview keeps local keys that have no times, unless their object is written anew", () => {
    const root = treeOf(written({ a: { b: 1 } }))
    const current = { a: { b: 1, local: 1 }, local: 1 }
    expect(withEntries(root, current, [[["a", "b"], 3, "a", 2]])).toEqual({
      a: { b: 2, local: 1 },
      local: 1,
    })
    expect(withEntries(root, current, [[["a"], 3, "a", {}]])).toBe(current)
    expect(
      withEntries(root, current, [
        [["a"], 3, "a"],
        [["a"], 4, "a", {}],
      ]),
    ).toEqual({ a: {}, local: 1 })
    expect(withEntries(root, { own: { b: 1 } }, [[["own"], 3, "a", {}]])).toEqual({ own: {} })
    expect(valueOfTree(root, current)).toEqual({ a: { b: 1 } })
    expect(withEntries(root, { a: 0 }, [[["a", "c"], 3, "a", 2]])).toEqual({ a: { b: 1, c: 2 } })
  })
})

describe("the entries of a write", () => {
  const keysOf = (list: any[]) => list.map(([keys]) => keys.join("."))
  const change = (before: unknown, after: unknown) =>
    findEntries(treeOf(written(before)), before, after, [3, "b"])

  test("bring any value to any other, whatever peers wrote below deleted keys", () => {
    const leaf = fc.constantFrom(0, -0, 1, null, [1], [])
    const objectOf = (inner) =>
      fc.dictionary(fc.constantFrom("a", "b"), inner, { noNullPrototype: true })
    const value = objectOf(fc.oneof(leaf, objectOf(fc.oneof(leaf, objectOf(leaf)))))
    const property = fc.property(entries, value, value, (list, ...values) => {
      const root = treeOf([ROOT, ...list])
      for (const [index, after] of values.entries()) {
        const before = valueOfTree(root, undefined)
        for (const each of findEntries(root, before, after, [7 + index, "a"]))
          mergeEntry(root, each)
        expect(valueOfTree(root, undefined)).toEqual(after)
      }
    })
    fc.assert(property, { numRuns: 100 })
  })

  test("name only what has changed", () => {
    const before = { same: [1], zero: 0, signed: 0, gone: 1, inner: { same: NaN, edited: 1 } }
    const after = { same: [1], zero: 0, signed: -0, inner: { same: NaN, edited: 2 } }
    expect(change(before, after)).toStrictEqual([
      [["signed"], 3, "b", -0],
      [["inner", "edited"], 3, "b", 2],
      [["gone"], 3, "b"],
    ])
  })

  test("delete the hidden keys of a new object, but for those that it has", () => {
    const hidden = ["kept", "other"].map((key) => [["a", key], 4, "c", 1])
    const root = treeOf([ROOT, [["a"], 3, "a"], ...hidden])
    const list = findEntries(root, {}, { a: { kept: 2 } }, [5, "a"])
    expect(keysOf(list)).toEqual(["a", "a.other", "a.kept"])
  })

  test("keep an object whole at the greatest depth, which ends a cycle", () => {
    const nest = (inner: unknown) =>
      Array(DEEPEST)
        .fill(0)
        .reduce((value) => ({ a: value }), inner)
    for (const inner of [{}, { b: 1 }]) {
      const list = written(nest(inner))
      expect(list).toHaveLength(DEEPEST + 1)
      expect(findNode(treeOf(list), Array(DEEPEST).fill("a"))!.value).toBe(inner)
    }
    const cycle: any = {}
    cycle.a = cycle
    expect(written(cycle)).toHaveLength(DEEPEST + 1)
  })

  test.for<any>([
    ["an added key", { a: { b: 1, c: 1 }, other: {} }, ["a", ""]],
    ["an added object", { a: { b: 1 }, other: { c: {} } }, ["other", ""]],
    ["an edit", { a: { b: 2 }, other: {} }, []],
    ["a deletion", { a: {}, other: {} }, []],
    ["an equal copy", { a: { b: 1 }, other: {} }, []],
  ])("mark found objects as used after %s: %j", ([, after, used]) => {
    const before = { a: { b: 1 }, other: {} }
    const root = treeOf(findEntries(createNode(), undefined, before, FOUND))
    const marksAt = (stamp) =>
      keysOf(findEntries(root, before, after, stamp).filter(([, time]) => time === 1))
    expect([marksAt([3, "a"]), marksAt(FOUND)]).toEqual([used, []])
  })
})

describe("digests", () => {
  test("are equal if the same writes show, and follow each merge", () => {
    const property = fc.property(entries, (list) => {
      const root = treeOf([ROOT])
      for (const each of list) {
        const [value, digest] = [predict(listEntries(root)), digestOf(root)]
        mergeEntry(root, each)
        const isSame = JSON.stringify(predict(listEntries(root))) === JSON.stringify(value)
        if (!isSame) expect(digestOf(root)).not.toBe(digest)
      }
      expect(digestOf(root)).toBe(digestOf(treeOf([...list, ROOT].reverse())))
    })
    fc.assert(property, { numRuns: 30 })
  })

  test("tell apart values, times, keys and erasures, but not what is deleted or hidden", () => {
    const object = [["a"], 5, "a", {}]
    const lists = [
      [],
      [[["a"], 3, "a", 1]],
      [[["a"], 3, "a", 2]],
      [[["a"], 4, "a", 1]],
      [[["b"], 3, "a", 1]],
      [object],
      [object, [["a"], 4, "a"]],
    ]
    const digests = lists.map((list) => digestOf(treeOf([ROOT, ...list])))
    expect(new Set(digests).size).toBe(lists.length)
    expect(digestOf(treeOf([ROOT, [["a"], 3, "a"], [["a", "b"], 4, "a", 1]]))).toBe(digests[0])
  })

  test("ranges share out the keys, and narrow down to the one that differs", () => {
    const value = Object.fromEntries(Array.from({ length: 100 }, (_, id) => [id, { id }]))
    const all = written(value)
    const [ours, theirs] = [treeOf(all), treeOf([...all, [["7", "id"], 3, "a", 0]])]

    let ranges = EVERYTHING
    for (const most of [30, 5, 1]) {
      const [whole, fine] = [sumUp(ours, ranges), cut(ranges)]
      const [{ sums, counts }, other] = [sumUp(ours, fine), sumUp(theirs, fine)]
      expect(sums).toHaveLength(16)
      expect(counts.reduce((sum, count) => sum + count)).toBe(whole.counts[0])
      expect(sums.reduce((sum, each) => sum + each) % 2 ** 30).toBe(whole.sums[0])

      ranges = { ...fine, starts: fine.starts.filter((_, at) => sums[at] !== other.sums[at]) }
      const listed = listRanges(ours, ranges)
      expect(listed).toEqual(all.filter(([keys]) => coveredBy(ranges)(keys)))
      expect(listed).toHaveLength(sumUp(ours, ranges).counts[0])
      expect(listed).toContainEqual([["7", "id"], 2, "a", 7])
      expect(listed.length).toBeLessThanOrEqual(most)
    }
  })
})
