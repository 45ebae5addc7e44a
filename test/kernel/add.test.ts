import createDot, { createDot as named } from "dotwire"
import { expect, test, vi } from "vitest"
import { deferred, sleep, unhandledDuring } from "../support/async.js"

test("createDot is the default export and a named one", () => {
  expect(named).toBe(createDot)
})

test("a composer runs once for each instance, which add returns", () => {
  const composer = vi.fn((dot) => dot.add(composer).any("a", () => {}))
  const [first, second] = [createDot(), createDot()]
  expect(first.add(composer).add(composer)).toBe(first)
  expect([second.a, second.state === first.state]).toEqual([undefined, false])
  second.add(composer)
  expect(composer.mock.calls).toEqual([[first], [second]])
})

test("an async composer is pending until its set-up has finished, for each add", async () => {
  const dot = createDot()
  const gate = deferred()
  const done = vi.fn()
  const slow = async () => await gate.promise
  const loads = [dot.add(slow), dot.add(slow)].map((load) => load.then(done))
  await sleep(2)
  expect(done).not.toHaveBeenCalled()
  expect([...dot.state.events].map(({ name }) => name)).toEqual(["slow", "slow"])
  gate.resolve()
  await Promise.all(loads)
  expect([done.mock.calls, dot.state.events.size]).toEqual([[[dot], [dot]], 0])
})

test.for([
  ["a module", (composer) => ({ default: composer })],
  ["compiled CommonJS", (composer) => ({ default: { default: composer } })],
  ["the function itself", (composer) => composer],
] as const)("a promise of %s is pending until the composer has finished", async ([, moduleOf]) => {
  const dot = createDot()
  const load = dot.add(
    Promise.resolve(moduleOf(async (self) => self.on("a", await sleep(2).then(() => () => 1)))),
  )
  expect([...dot.state.events].map(({ name }) => name)).toEqual(["import"])
  await Promise.all(dot.state.events)
  expect([dot("a"), await load]).toEqual([1, dot])
})

test("a composer that failed leaves the pending set and can be tried again", async () => {
  const dot = createDot()
  const composer = vi
    .fn()
    .mockImplementationOnce(() => JSON.parse("{"))
    .mockRejectedValueOnce("async")
  const unhandled = await unhandledDuring(async () => {
    await expect(dot.add(Promise.reject("offline"))).rejects.toBe("offline")
    expect(() => dot.add(composer)).toThrow(SyntaxError)
    await expect(dot.add(Promise.resolve({ default: composer }))).rejects.toBe("async")
  })
  expect([unhandled, dot.state.events.size]).toEqual([[], 0])
  expect(dot.add(composer)).toBe(dot)
  expect(composer).toHaveBeenCalledTimes(3)
})

test.for([undefined, null, {}, "store"])(
  "%j is no composer, nor is a module of it",
  async (value: any) => {
    expect(() => createDot().add(value)).toThrow("add takes one composer")
    await expect(createDot().add(Promise.resolve(value))).rejects.toThrow("add takes one composer")
  },
)

test("a second argument is refused, not lost; forEach can still add a list", () => {
  const dot = createDot()
  const [first, second] = [vi.fn(), vi.fn()]
  expect(() => dot.add(first, { option: 1 })).toThrow("add takes one composer")
  expect(() => dot.add(first, second)).toThrow("add takes one composer")
  expect(first).not.toHaveBeenCalled()

  const composers = [first, second]
  composers.forEach(dot.add)
  expect([first.mock.calls, second.mock.calls]).toEqual([[[dot]], [[dot]]])
})

test("the kernel does its own work through the seams", async () => {
  const dot = createDot()
  const used = []
  for (const seam of ["emit", "subscribe", "find", "call", "track"]) {
    const original = dot.core[seam]
    dot.core[seam] = (...values) => (used.push(seam), original(...values))
  }
  dot.any("a", async () => {})
  await dot.a()
  await dot.add(async () => {})
  dot("nobody")
  expect(used).toEqual(["subscribe", "emit", "find", "call", "track", "track", "emit", "find"])
})
