import createDot from "dotwire"
import { listSubscriptions } from "dotwire/composer"
import { plugin } from "dotwire/plugin"
import { ttl } from "dotwire/ttl"
import { afterEach, expect, test, vi } from "vitest"
import { runModule } from "../../support/processes.js"

const create = (): any => createDot().add(ttl).add(plugin)

afterEach(() => {
  vi.restoreAllMocks()
  vi.useRealTimers()
})

test.each([100, 2 ** 31 + 5, 2 ** 34])("a listener lives for %d ms and is then freed", (time) => {
  vi.useFakeTimers()
  const dot = create()
  dot.on("a", () => "heard", { ttl: time })
  vi.advanceTimersByTime(time - 1)
  expect(dot("a")).toBe("heard")
  vi.advanceTimersByTime(1)
  expect(listSubscriptions(dot)).toEqual([])
})

test("it is not called late when a busy thread holds up the timer", () => {
  const dot = create()
  const heard = vi.fn()
  dot.on("a", heard, { ttl: 0 })
  dot.on("a", heard, { ttl: 2 })
  for (const end = performance.now() + 3; performance.now() < end;);
  dot("a")
  expect(heard).not.toHaveBeenCalled()
  expect(listSubscriptions(dot)).toEqual([])
})

test("Infinity and undefined set no timer, and removal by any means clears one", async () => {
  vi.useFakeTimers()
  const dot = create()
  const listener = () => {}
  dot.on("a", listener, { ttl: Infinity })
  dot.on("a", listener, { ttl: undefined })
  dot.on("b", listener, { ttl: 50 })
  dot.off("b", listener)
  await dot.plugin((scope) => void scope.on("c", listener, { ttl: 50 })).dispose()
  expect([vi.getTimerCount(), listSubscriptions(dot).length]).toEqual([0, 2])
})

test.each([-1, NaN, "5", null])("a ttl of %o is refused", (time) => {
  const dot = create()
  expect(() => dot.on("a", () => {}, { ttl: time })).toThrow("ttl must be 0 or more")
  expect(listSubscriptions(dot)).toEqual([])
})

test("100,000 listeners cost one timer each to add, expire and unsubscribe", async () => {
  const dot = create()
  const { setTimeout } = globalThis
  let timers = 0
  vi.stubGlobal("setTimeout", (...values: [any, any]) => (timers++, setTimeout(...values)))
  const offs = Array.from({ length: 100_000 }, (_, index) =>
    dot.on("a", () => {}, { ttl: index % 2 ? 1 + (index % 20) : 1e9 }),
  )
  offs.forEach((off, index) => index % 2 || off())
  vi.unstubAllGlobals()
  expect(timers).toBe(100_000)
  await vi.waitFor(() => expect(listSubscriptions(dot).length).toBe(0), { timeout: 20_000 })
}, 60_000)

test("they keep no process alive", async () => {
  const { code, stdout } = await runModule(`
    import createDot from "dotwire"
    import { ttl } from "dotwire/ttl"
    const dot = createDot().add(ttl)
    for (const time of [3_600_000, 2 ** 40]) dot.on("a", () => console.log("heard"), { ttl: time })
    dot("a")
  `)
  expect([code, stdout]).toEqual([0, "heard\nheard\n"])
})
