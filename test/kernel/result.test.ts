import { createHook } from "node:async_hooks"
import createDot from "dotwire"
import { expect, test, vi } from "vitest"
import { deferred, failureOf, sleep, unhandledDuring } from "../support/async.js"

function withListeners(...listeners): any {
  const dot = createDot()
  for (const listener of listeners) dot.on(listener)
  return dot
}

const after = (delay, value?) => () => sleep(delay).then(() => value)
const failAfter = (delay, error) => () => sleep(delay).then(() => Promise.reject(error))

test.for([0, false, "", null, NaN])("%j is a result, returned at once", (value) => {
  const last = vi.fn(() => "later")
  expect(
    withListeners(
      () => {},
      () => value,
      last,
    )(),
  ).toBe(value)
  expect(last).toHaveBeenCalledOnce()
})

test("a synchronous emit makes no promise and leaves nothing pending", async () => {
  const dot = withListeners((_prop, _arg, self) => self("nested"))
  let promises = 0
  const hook = createHook({ init: (_id, type) => void (type === "PROMISE" && promises++) }).enable()
  const result = dot()
  hook.disable()
  expect([promises, dot.state.events.size]).toEqual([0, 0])
  await expect(result).resolves.toBeUndefined()
})

test("without a value the promise is pending, in the signal, and waits for all", async () => {
  const slow = deferred()
  let signal
  const dot = withListeners(after(0, "quick"), (...values) => ((signal = values[4]), slow.promise))
  const result = dot()
  expect(signal.valuePromise).toBe(result)
  await sleep(5)
  expect([...dot.state.events][0]).toBe(result)
  slow.resolve()
  expect(await result).toBe("quick")
  expect(dot.state.events.size).toBe(0)
})

test("it resolves to the first defined result in listener order", async () => {
  expect(await withListeners(after(0), after(5, 0), after(0, "quicker"))()).toBe(0)
  expect(await withListeners(after(0), after(0))()).toBeUndefined()
  expect(await withListeners(() => ({ then: (resolve) => resolve(null) }))()).toBeNull()
})

test("a signal.value that is set late wins", async () => {
  const late = async (...values) => void (values[4].value = await after(2, false)())
  expect(await withListeners(after(0, "returned"), late)()).toBe(false)
})

test("one failure rejects with that error, once all have finished", async () => {
  const slow = vi.fn()
  const dot = withListeners(failAfter(0, undefined), () => sleep(5).then(slow))
  await expect(dot()).rejects.toBeUndefined()
  expect([slow.mock.calls.length, dot.state.events.size]).toEqual([1, 0])
})

test("two failures are both reported", async () => {
  const errors = [new Error("first"), new Error("second")]
  const error = await failureOf(
    withListeners(failAfter(0, errors[0]), after(0), failAfter(3, errors[1]))(),
  )
  expect(error).toBeInstanceOf(AggregateError)
  expect(error.errors).toEqual(errors)
})

test("behind a value, async listeners stay pending and their failure surfaces once", async () => {
  const dot = withListeners(failAfter(0, "behind"), () => "value")
  const unhandled = await unhandledDuring(() => {
    expect([dot(), dot.state.events.size]).toEqual(["value", 1])
  })
  expect([unhandled, dot.state.events.size]).toEqual([["behind"], 0])
})

test("a failure that the caller handles does not surface again", async () => {
  expect(await unhandledDuring(() => failureOf(withListeners(failAfter(0, "seen"))()))).toEqual([])
})

test("a throw stops the emit and reaches the caller; started work stays pending", async () => {
  const later = vi.fn()
  const dot = withListeners(after(2, "started"), () => JSON.parse("{"), later)
  expect(dot).toThrow(SyntaxError)
  expect(later).not.toHaveBeenCalled()
  expect(await Promise.all(dot.state.events)).toEqual(["started"])
})

test("pending work carries its name and props", async () => {
  const dot = createDot()
  dot.any("load", async () => {})
  dot("load", "users")
  const tracked = dot.core.track(Promise.resolve(1), "job")
  expect([...dot.state.events].map(({ name, prop }) => [name, prop])).toEqual([
    ["load", ["users"]],
    ["job", undefined],
  ])
  expect(await tracked).toBe(1)
})

test("a second copy of the kernel returns the same promise for a finished emit", async () => {
  vi.resetModules()
  const copy = await import("dotwire")
  expect(copy.createDot).not.toBe(createDot)
  expect(copy.createDot()("nothing")).toBe(createDot()("nothing"))
})

test("several failures have a code and a message", async () => {
  const dot: any = createDot()
  for (const reason of [1, 2]) dot.on("a", () => Promise.reject(reason))
  expect(await failureOf(dot.a())).toMatchObject({
    code: "DOT_SEVERAL_FAILED",
    message: expect.stringContaining("failed"),
  })
})
