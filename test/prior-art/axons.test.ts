import createDot from "dotwire"
import { deliver } from "dotwire/deliver"
import { inspect } from "dotwire/inspect"
import { middleware, Termination } from "dotwire/middleware"
import { once } from "dotwire/once"
import { expect, test, vi } from "vitest"
import { deferred } from "../support/async.js"

const create = (): any => createDot().add(middleware).add(deliver).add(once).add(inspect)

function createShop() {
  const dot = create()
  const stock = { tea: 9, jam: 1 }
  dot.transform("buy.online", (_prop, arg) => ({ ...arg, left: arg.stock - 1 }), { order: 1 })
  dot.transform("buy", async (_prop, arg) => ({ ...arg, stock: stock[arg.item] ?? 0 }))
  dot.moderate("buy.online", async (_prop, { left }) =>
    left < 0 ? new Termination("sold out") : left === 0 && "last",
  )
  dot.any("buy", (_prop, { left }) => `${left} left`)
  dot.any("buy.online.last", () => "reordered")
  return dot
}

const valuesOf = (outcomes) => outcomes.map(({ value }) => value)

test("transforms of a topic and its ancestors enrich the data, in their order", async () => {
  expect(valuesOf(await createShop().gather("buy.online", { item: "tea" }))).toEqual(["8 left"])
})

test("the moderator adds a word to the topic", async () => {
  const outcomes = await createShop().gather("buy.online", { item: "jam" })
  expect(valuesOf(outcomes)).toEqual(["0 left", "reordered"])
})

test("the moderator terminates, and the publisher sees why", async () => {
  const result = await createShop().buy("online", { item: "cake" })
  expect(result).toBeInstanceOf(Termination)
  expect(result.reason).toBe("sold out")
})

test("a topic has one moderator, which does not cover the topics below", async () => {
  const dot = createShop()
  expect(() => dot.moderate("buy.online", () => {})).toThrow("has a moderator")
  expect(await dot.buy("online", "gift", { item: "cake" })).toBe("-1 left")
})

test("subscribers run side by side, and a failure anywhere reaches the publisher", async () => {
  const dot = create()
  const meeting = deferred()
  dot.on("meet", () => meeting.promise)
  dot.on("meet", async () => meeting.resolve())
  await dot("meet")
  dot.transform("meet", () => Promise.reject(new Error("no room")))
  await expect(dot("meet")).rejects.toThrow("no room")
})

test("channels are separate, elements are defined in modules, and a topic can be emptied", () => {
  const listener = vi.fn()
  const subscriber = (dot) => void dot.any("buy", listener)
  const [first, second] = [create().add(subscriber), create()]
  second("buy")
  first.offAll("buy")
  first("buy")
  expect(listener).not.toHaveBeenCalled()
  expect(first.inspect().listeners).toEqual([])
})

test("a channel reports what happened, and lists its subscribers", () => {
  const dot = create()
  const reports = []
  dot.on("buy", () => JSON.parse("{"))
  dot.trace((report) => reports.push(report))
  expect(() => dot("buy")).toThrow(SyntaxError)
  expect(reports).toMatchObject([{ type: "emit", error: expect.any(SyntaxError) }])
  expect(dot.inspect().listeners).toHaveLength(1)
})
