import createDot from "dotwire"
import { deliver } from "dotwire/deliver"
import { order } from "dotwire/order"
import { settle } from "dotwire/settle"
import { expect, test, vi } from "vitest"
import { deferred, failureOf, sleep } from "../../support/async.js"

// Each voter is a listener that ends when the test says so.
function create(count) {
  const reported = []
  const dot: any = createDot()
    .add(deliver)
    .add(order)
    .add(settle({ onError: (error) => reported.push(error) }))
  const voters = Array.from({ length: count }, () => deferred<unknown>())
  for (const voter of voters) dot.on("vote", () => voter.promise)
  return { dot, voters, reported }
}

const isPending = (promise) =>
  Promise.race([promise.then(Boolean, Boolean).then(() => false), sleep(2).then(() => true)])

test("resolves at the count, to the first result in listener order; the rest stays pending", async () => {
  const { dot, voters, reported } = create(4)
  const result = dot.with({ quorum: 2 })("vote")
  voters[3].resolve("last")
  voters[0].reject("early")
  expect(await isPending(result)).toBe(true)
  voters[2].resolve("third")
  expect(await result).toBe("third")

  const settled = dot.settle()
  expect(await isPending(settled)).toBe(true)
  voters[1].reject("late")
  await settled
  expect(reported).toEqual(["early", "late"])
})

test("rejects as soon as it cannot be reached", async () => {
  const { dot, voters, reported } = create(3)
  const result = dot.with({ quorum: 2 })("vote")
  voters[2].reject("two")
  voters[0].reject("zero")
  expect(await failureOf(result)).toMatchObject({
    code: "DOT_QUORUM",
    message: '"vote" cannot reach its quorum of 2 (listeners: 3, failed: 2)',
    errors: ["zero", "two"],
  })
  await dot.settle(() => voters[1].reject("one"))
  expect(reported).toEqual(["one"])
})

test.each([
  [0.5, 3, 2],
  [1, 3, 3],
  [0.01, 3, 1],
  [0.07, 100, 7],
])("a share of %f of %i listeners is %i", async (share, count, needed) => {
  const { dot, voters } = create(count)
  const result = dot.with({ quorum: { share } }).gather("vote")
  for (const voter of voters.slice(1, needed)) voter.resolve(true)
  expect(await isPending(result)).toBe(true)
  voters[0].resolve(true)
  expect(await result).toHaveLength(needed)
})

test("settled counts failures, which gather gives and does not report", async () => {
  const { dot, voters, reported } = create(3)
  const result = dot.with({ quorum: { count: 2, settled: true } }).gather("vote")
  voters[2].reject("no")
  voters[1].resolve("yes")
  expect(await result).toEqual([
    { status: "fulfilled", value: "yes" },
    { status: "rejected", reason: "no" },
  ])
  await dot.settle(() => voters[0].resolve("late"))
  expect(reported).toEqual([])
})

test("with too few listeners a count rejects at once; a share of none is reached", async () => {
  const { dot } = create(1)
  expect(await failureOf(dot.with({ quorum: 2 })("vote"))).toMatchObject({ code: "DOT_QUORUM" })
  await expect(dot.with({ quorum: 1 }).gather("nobody")).rejects.toThrow("listeners: 0")
  expect(await dot.with({ quorum: { share: 1 } })("nobody")).toBeUndefined()
})

test("listeners that a cancel skips are not counted", async () => {
  const { dot } = create(2)
  dot.any("vote", (_prop, _arg, _dot, _event, signal) => (signal.cancel = true))
  expect(await dot.with({ quorum: { share: 1 } }).vote()).toBe(true)
  await expect(dot.with({ quorum: 2 }).vote()).rejects.toThrow("listeners: 1")
})

test("a throw still refuses the emit, except under gather", async () => {
  const { dot, voters } = create(1)
  dot.any("vote", () => JSON.parse("{"))
  voters[0].resolve("yes")
  await expect(dot.with({ quorum: 1 }).vote()).rejects.toThrow(SyntaxError)
  expect(await dot.with({ quorum: 1 }).gather("vote")).toHaveLength(2)
})

test("other phases do not count, and a guard before it refuses with its own error", async () => {
  const { dot, reported } = create(0)
  const main = vi.fn(() => "main")
  const guard = async ([verdict]) => {
    await sleep(1)
    if (verdict) throw verdict
  }
  dot.any("vote", guard, { phase: "before" })
  dot.any("vote", main)
  dot.any("vote", () => sleep(1), { phase: "after" })
  await expect(dot.with({ quorum: { share: 1 } }).vote("refused")).rejects.toBe("refused")
  expect(main).not.toHaveBeenCalled()
  expect(await dot.with({ quorum: 1 }).vote()).toBe("main")
  await expect(dot.with({ quorum: 2 }).vote()).rejects.toThrow("listeners: 1")
  await dot.settle()
  expect(reported).toEqual([])
})

test("a time-out rejects it, under gather too", async () => {
  const { dot } = create(1)
  const result = dot.with({ quorum: 1, timeout: 1 }).gather("vote")
  expect(await failureOf(result)).toMatchObject({ code: "DOT_TIMEOUT" })
})

test.each([0, 0.5, "1", null, {}, { share: 0 }, { share: 50 }, { count: 1, share: 1 }])(
  "refuses %j",
  async (quorum) => {
    const { dot } = create(0)
    expect(await failureOf(() => dot.with({ quorum }))).toMatchObject({ code: "DOT_INVALID" })
  },
)
