import createDot from "dotwire"
import {
  createSignal,
  finished,
  followEmit,
  forwardEmit,
  holdBack,
  onLateFailure,
  postponeResult,
  readRecord,
  recordOf,
  retrySignal,
  wrap,
} from "dotwire/composer"
import { describe, expect, test, vi } from "vitest"
import { deferred, failureOf, sleep } from "../../support/async.js"

const failing = (message: string) => () => {
  throw new Error(message)
}

function create(...listeners: ((signal: any) => unknown)[]): any {
  const dot: any = createDot()
  for (const listener of listeners) dot.on("go", (...values) => listener(values[4]))
  return dot
}

/** Holds back every listener of each emit, and has the result wait for them. */
function holdAll(dot) {
  const turn = Promise.resolve()
  wrap(dot, "call", 100, (next) => (...values) => {
    postponeResult(values[4])
    return holdBack(turn, values[4], () => next(...values))
  })
  return dot
}

function follow(dot) {
  const outcomes: string[] = []
  const note = (outcome) => void outcomes.push(outcome)
  const stop = wrap(
    dot,
    "emit",
    100,
    (next) =>
      (event, prop, arg, meta, signal = {}) =>
        followEmit(dot, next, note, event, prop, arg, meta, signal),
  )
  return { outcomes, stop }
}

function forward(dot, ...destinations: (() => unknown)[]) {
  wrap(
    dot,
    "emit",
    100,
    (next) =>
      (event, prop, arg, meta, signal = {}) =>
        forwardEmit(dot, next, () => destinations, event, prop, arg, meta, signal),
  )
  return dot
}

test("attempts are counted from 1", () => {
  const signal = {}
  expect([readRecord(signal).attempt, recordOf(signal).attempt]).toEqual([1, 1])
  expect(readRecord(retrySignal(signal)).attempt).toBe(2)
})

describe("listeners that are held back", () => {
  test("give the first plain value, ahead of an earlier promise's", async () => {
    const dot = holdAll(
      create(
        async () => "async",
        () => finished,
        () => "first",
        () => "second",
      ),
    )
    expect(await dot.go()).toBe("first")
  })

  test.for([
    [undefined, "given"],
    ["changed", "changed"],
  ])("leave valueFn the argument, after signal.arg = %s", async ([arg, expected]) => {
    const dot = holdAll(
      create((signal) => void Object.assign(signal, { arg, valueFn: (_prop, last) => last })),
    )
    expect(await dot.go({ arg: "given" })).toBe(expected)
  })

  test("decide the outcome, and their failure is the emitter's", async () => {
    const dot = holdAll(create((signal) => void (signal.cancel = true)))
    const { outcomes } = follow(dot)
    await dot.go()
    expect(outcomes).toEqual(["cancelled"])

    const [other, signal, rescue] = [holdAll(create(failing("held"))), {}, vi.fn()]
    onLateFailure(other, signal, rescue)
    await expect(other.core.emit("go", [], undefined, undefined, signal)).rejects.toThrow("held")
    expect(rescue).not.toHaveBeenCalled()
  })

  test("an emit that has its result can no longer be postponed", async () => {
    const signal: any = {}
    await create(async () => {}).core.emit("go", [], undefined, undefined, signal)
    postponeResult(signal)
    expect(signal.valueFn).toBeUndefined()
  })
})

test("a failure is late if valueFn has given the result", async () => {
  const dot = create(
    async () => failing("late")(),
    (signal) => void (signal.valueFn = () => "result"),
  )
  const [signal, rescue] = [{}, vi.fn()]
  onLateFailure(dot, signal, rescue)
  expect(dot.core.emit("go", [], undefined, undefined, signal)).toBe("result")
  await sleep()
  expect(rescue.mock.calls).toMatchObject([[{ message: "late" }]])
})

describe("followEmit", () => {
  test("gives the result of a guarded emit, and the very promise of any other", async () => {
    const dot = create(async () => "result")
    follow(dot)
    const [guarded, plain] = [createSignal({ guarded: true }), {} as any]
    expect(await dot.core.emit("go", [], undefined, undefined, guarded)).toBe("result")
    expect(dot.core.emit("go", [], undefined, undefined, plain)).toBe(plain.valuePromise)
  })

  test("a wrapper that answers by itself refuses at once, and one that waits decides later", async () => {
    const dot = create()
    const { outcomes } = follow(dot)
    wrap(
      dot,
      "emit",
      200,
      (next) =>
        (...values) =>
          values[0] === "wait" ? sleep().then(() => next(...values)) : "kept",
    )
    expect([dot("go"), outcomes.splice(0)]).toEqual(["kept", ["refused"]])
    await dot("wait")
    expect(outcomes).toEqual(["accepted"])
  })

  test("a retry from further out is told once, and one from further in as soon as it is accepted", async () => {
    for (const [rank, expected] of [
      [50, ["failed", "accepted"]],
      [200, ["accepted"]],
    ] as const) {
      const gate = deferred()
      const dot = create((signal) =>
        readRecord(signal).attempt === 1 ? failing("first")() : gate.promise,
      )
      const { outcomes } = follow(dot)
      wrap(
        dot,
        "emit",
        150,
        (next) =>
          async (...values) =>
            next(...values),
      )
      wrap(dot, "emit", rank, (next) => async (event, prop, arg, meta, signal = {}) => {
        try {
          return await next(event, prop, arg, meta, signal)
        } catch {
          return next(event, prop, arg, meta, retrySignal(signal))
        }
      })
      const result = dot.go()
      await sleep()
      expect(outcomes).toEqual(expected)
      gate.resolve()
      await result
    }
  })

  test("what it and onLateFailure add is there once, and goes with the last wrapper of emit", () => {
    const dot = create()
    const seams = () => [dot.core.emit, dot.core.call]
    const before = seams()
    const removeCall = wrap(
      dot,
      "call",
      1000,
      (next) =>
        (...values) =>
          next(...values),
    )
    const removeOther = wrap(
      dot,
      "emit",
      1,
      (next) =>
        (...values) =>
          next(...values),
    )
    const { stop } = follow(dot)
    const ownCall = dot.core.call
    dot("go")
    onLateFailure(dot, {}, () => {})
    const rescuing = dot.core.call
    onLateFailure(dot, {}, () => {})

    removeOther()
    expect(dot.core.call).toBe(rescuing)
    stop()
    expect(seams()).toEqual([before[0], ownCall])
    removeCall()
    expect(seams()).toEqual(before)
  })

  test("removing a wrapper of another seam leaves late failures covered", () => {
    const dot = create()
    onLateFailure(dot, {}, () => {})
    const { call } = dot.core
    wrap(dot, "call", 1000, (next) => next)()
    expect(dot.core.call).toBe(call)
  })
})

describe("forwardEmit", () => {
  test("a destination's value is the result if no listener has a plain one", async () => {
    expect(
      forward(
        create(),
        () => finished,
        () => "far",
      )("go"),
    ).toBe("far")
    expect(
      forward(
        create(async () => "near"),
        () => "far",
      ).go(),
    ).toBe("far")
    expect(
      forward(
        create(() => "near"),
        () => "far",
      ).go(),
    ).toBe("near")
  })

  test("an emit that has to wait gives its own result, or its destination's", async () => {
    for (const [near, expected] of [
      ["near", "near"],
      [undefined, "far"],
    ]) {
      const dot = forward(holdAll(create(() => near)), () => "far")
      expect(await dot.go()).toBe(expected)
    }
  })

  test("several failures name the emit", async () => {
    const error = await failureOf(() => forward(create(), failing("a"), failing("b"))("go", "far"))
    expect([error.errors.length, error.message]).toEqual([2, expect.stringContaining('"go.far"')])
  })

  test("a failure that comes after a value is a late one", async () => {
    const dot = forward(
      create(),
      () => "value",
      async () => failing("late")(),
    )
    const [signal, rescue] = [{}, vi.fn()]
    onLateFailure(dot, signal, rescue)
    expect(dot.core.emit("go", [], undefined, undefined, signal)).toBe("value")
    await sleep()
    expect(rescue.mock.calls).toMatchObject([[{ message: "late" }]])
  })
})
