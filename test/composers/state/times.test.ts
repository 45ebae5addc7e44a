import { afterEach, describe, expect, test, vi } from "vitest"
import {
  createTimes,
  findNode,
  forgetDeletions,
  isOrigin,
  listEntries,
  mergeUpdate,
  nextStamp,
  outranks,
  raise,
  SAVED,
  valueOfTree,
  type Origin,
  type Times,
} from "../../../composers/state/store/internal.js"

afterEach(() => void vi.restoreAllMocks())

const valueOf = ({ root }: Times) => valueOfTree(root, undefined)
const stateOf = ({ root, origin }: Times) => ({ entries: listEntries(root), origin })
const merge = (times: Times, ...entries: any[]) => mergeUpdate(times, { entries })

describe("origins", () => {
  test("a peer's is four whole numbers and an id", () => {
    const good = [0, 1, 2, 3, "id"]
    expect(isOrigin(good)).toBe(true)
    const bad = good.flatMap((_, field) =>
      [-1, 0.5, null].map((wrong) => good.map((each, at) => (at === field ? wrong : each))),
    )
    expect([...bad, [...good, 0], { ...good, length: 5 }, null].filter(isOrigin)).toEqual([])
  })

  test("each field outweighs all later ones", () => {
    const rising: Origin[] = [
      [0, 0, 0, 0, "y"],
      [0, 0, 0, 0, "z"],
      [0, 0, 0, 9, "e"],
      [0, 0, 9, 0, "d"],
      [0, 1, 0, 0, "c"],
      [1, 0, 0, 0, "c"],
    ]
    for (const [row, first] of rising.entries()) {
      expect(rising.map((second) => outranks(first, second))).toEqual(
        rising.map((_, at) => row > at),
      )
    }
    expect(outranks([0, 2, 9, 0, "same"], [0, 2, 1, 0, "same"])).toBe(false)
  })

  test("data outranks empty containers, which outrank nothing, and saved data outranks all", () => {
    const values = [undefined, {}, { a: {}, b: [] }, { a: {}, b: [1] }, { a: "" }]
    const contents = values.map((value) => createTimes(value, "id", 1).origin[1])
    expect(contents).toEqual([0, 1, 1, SAVED - 1, SAVED - 1])
  })

  test("a number only rises, and stays one that peers accept", () => {
    const origin: Origin = [5, 1, 5, 5, "id"]
    expect(raise(origin, "clock", 4)).toEqual(origin)
    expect(raise(origin, "content", 2)).toEqual([5, 2, 5, 5, "id"])
    expect(raise(origin, "age", 6)).toEqual([5, 1, 6, 5, "id"])
    expect(isOrigin(raise(origin, "clock", 2 ** 53))).toBe(true)
  })
})

test("a write is dated by the clock, and after all that has been heard of", () => {
  vi.spyOn(Date, "now").mockReturnValue(7)
  const times = createTimes({}, "id", 1)
  expect(nextStamp(times, "a")).toEqual([7001, "a"])
  merge(times, [["a"], 9000, "b", 1], [["b"], 8000, "b", 1])
  expect(nextStamp(times, "a")).toEqual([9001, "a"])
  mergeUpdate(times, { entries: [], origin: [9500, 0, 0, 0, "other"] })
  expect(nextStamp(times, "a")).toEqual([9501, "a"])
  merge(times, [["a"], Number.MAX_SAFE_INTEGER, "b", 1])
  expect(nextStamp(times, "a")[0]).toBe(Number.MAX_SAFE_INTEGER)
})

describe("another copy", () => {
  function copyOf(id: string) {
    const times = createTimes({ [`found by ${id}`]: 1 }, id, 10)
    merge(times, [[`written by ${id}`], 5, id, 1])
    return times
  }

  test.for<any>([
    ["that ranks lower", "a", {}, ["found by b", "written by b", "written by a"]],
    ["that ranks higher", "c", {}, ["found by c", "written by b", "written by c"]],
    ["that is a source", "a", { replaces: true }, ["found by a", "written by a"]],
    [
      "that tells of some keys only",
      "a",
      { replaces: true, covers: ([key]) => key !== "found by b" },
      ["found by a", "found by b", "written by a"],
    ],
  ])("%s leaves the right keys", ([, id, fields, keys]) => {
    const times = copyOf("b")
    mergeUpdate(times, { ...stateOf(copyOf(id)), ...fields })
    expect(Object.keys(valueOf(times)!).sort()).toEqual(keys.sort())
    expect(keys).toContain(`found by ${times.origin[4]}`)
  })

  test("of the same origin adds its found data, and only that is news", () => {
    const times = createTimes({ a: 1 }, "id", 1)
    const state = stateOf(createTimes({ a: 1, b: 1 }, "id", 1))
    expect(mergeUpdate(times, { entries: state.entries })).toEqual([])
    expect(mergeUpdate(times, state)).toEqual([[["b"], 0, "", 1]])
  })
})

describe("forgetting deletions", () => {
  function forget() {
    const times = createTimes({ list: { kept: 1 } }, "id", 2)
    merge(times, ...[5, 8, 6, 7].map((time) => [["list", `at ${time}`], time, "a"]))
    merge(times, [["unknown", "deleted"], 4, "a"], [["early", "kept"], 4, "a", 1])
    forgetDeletions(times)
    return times
  }
  const deletionsOf = ({ root }: Times) =>
    listEntries(root).flatMap((entry) => (entry.length === 3 ? [entry[1]] : []))

  test("keeps the latest, and all values", () => {
    const times = forget()
    expect(deletionsOf(times)).toEqual([8, 7])
    expect(valueOf(times)).toEqual({ list: { kept: 1 } })
    expect([times.horizon, times.origin[0]]).toEqual([6, 6])
    forgetDeletions(times)
    expect(findNode(times.root, ["unknown"])).toBeUndefined()
    expect(findNode(times.root, ["early", "kept"])!.value).toBe(1)
  })

  test("a forgotten one is not taken back, unless it still has a key to delete", () => {
    const times = forget()
    expect(merge(times, [["list", "at 6"], 6, "a"], [["list", "at 5"], 5, "a"])).toEqual([])
    const news = [
      [["list", "kept"], 3, "a"],
      [["list", "old"], 3, "a", 1],
      [["list", "new"], 7, "a"],
    ]
    expect(merge(times, ...news)).toEqual(news)
  })

  test("a source's deletions count anew, but not those of a copy that only ranks higher", () => {
    const update = { entries: [[["old"], 5, "a"]], origin: [9, 0, 0, 0, "other"] } as const
    expect(mergeUpdate(forget(), update)).toEqual([])
    expect(mergeUpdate(forget(), { ...update, replaces: true })).toEqual(update.entries)
  })
})
