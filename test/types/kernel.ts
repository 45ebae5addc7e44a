import createDot, { type Dot } from "dotwire"
import { defineComposer, provide } from "dotwire/composer"
import { plugin } from "dotwire/plugin"
import { settle } from "dotwire/settle"
import { expectTypeOf } from "vitest"

interface Events {
  greet: (arg: { name: string }) => string
  load: (arg: { id: number }) => Promise<string[]>
  ping: () => void
  say: (arg: string) => void
  sum: (arg: number[]) => number
  maybe: (arg?: { deep: boolean }) => number | undefined
  boxed: (arg: { arg: number }) => void
  name: () => string
}

const dot = createDot<Events>()

// Emits and helpers
expectTypeOf(dot("greet", { name: "Ada" })).toEqualTypeOf<string>()
expectTypeOf(dot("greet.loudly", 7, ["a"], { name: "Ada" })).toEqualTypeOf<string>()
expectTypeOf(dot(["greet", "a.b"], { name: "Ada" })).toEqualTypeOf<string>()
expectTypeOf(dot.load("users", { id: 1 })).toEqualTypeOf<Promise<string[]>>()
expectTypeOf(dot.ping()).toEqualTypeOf<Promise<void>>()
expectTypeOf(dot.ping("a", "b")).toEqualTypeOf<Promise<void>>()
expectTypeOf(dot.maybe()).toEqualTypeOf<number | Promise<undefined>>()
expectTypeOf(dot("name")).toEqualTypeOf<string>()
expectTypeOf(dot.name).toEqualTypeOf<string>()
dot.say({ arg: "hello" })
dot.sum([0, 1])
dot.sum({ arg: [] })
dot.boxed({ arg: { arg: 1 } })
// @ts-expect-error an unknown event
dot("gret", { name: "Ada" })
// @ts-expect-error an unknown helper
dot.gret({ name: "Ada" })
// @ts-expect-error a wrong argument
dot.greet({ name: 1 })
// @ts-expect-error a missing argument
dot("greet")
// @ts-expect-error a string would be read as a prop
dot.say("hello")
// @ts-expect-error an empty array would be read as a path
dot.sum([] as number[])
// @ts-expect-error it would be unwrapped
dot.boxed({ arg: 1 })
// @ts-expect-error a last number is an argument, and this event takes none
dot.ping(1)
// @ts-expect-error the map has no pathless event
dot()

// Listeners
dot.any("greet", (prop, arg, self, event, signal) => {
  expectTypeOf(prop).toEqualTypeOf<string[]>()
  expectTypeOf(arg).toEqualTypeOf<{ name: string }>()
  expectTypeOf(event).toEqualTypeOf<"greet">()
  expectTypeOf(signal.value).toEqualTypeOf<string | undefined>()
  self.ping()
  return arg.name
})
dot.on("greet", "a", 1, async (_prop, arg) => void arg.name)
dot.on("load", async (_prop, { id }) => [String(id)])
dot.on("ping", async () => [1].push(2))
// @ts-expect-error this number would be the result, in place of the promise
dot.on("ping", () => [1].push(2))
dot.any((_prop, arg, _dot, event) => {
  expectTypeOf(arg).toBeUnknown()
  expectTypeOf(event).toEqualTypeOf<string>()
})
// @ts-expect-error a wrong result
dot.on("greet", () => 1)
// @ts-expect-error a wrong async result
dot.on("load", async () => 1)
// @ts-expect-error a wrong argument
dot.on("greet", (_prop, arg: { id: number }) => String(arg.id))
// @ts-expect-error an unknown event
dot.on("gret", () => {})
// @ts-expect-error no listener
dot.on("greet")
// @ts-expect-error no composer takes this option
dot.on("ping", () => {}, { ttl: 5 })

// Dot paths as keys
const shop = createDot<{
  "cart.cleared": (arg: { count: number }) => void
  order: () => string
  "order.total": () => number
}>().add(plugin)
shop.on("cart.cleared", (_prop, arg) => void expectTypeOf(arg).toEqualTypeOf<{ count: number }>())
shop("cart.cleared.today", { count: 1 })
expectTypeOf(shop("order.total")).toEqualTypeOf<number>()
expectTypeOf(shop("order.other")).toEqualTypeOf<string>()
shop.lazy("cart", async () => () => {})
// @ts-expect-error a wrong argument
shop("cart.cleared", { count: "1" })
// @ts-expect-error an array's element is literal, so this is another event
shop(["cart.cleared"], { count: 1 })
// @ts-expect-error only an event has a helper
shop["cart.cleared"]({ count: 1 })
// @ts-expect-error only an event can be lazy
shop.lazy("cart.cleared", async () => () => {})

// Maps in the style of other emitters
const other = createDot<{ login: { name: string }; move: (x: number, y: number) => void }>()
// @ts-expect-error a payload is no declaration
other("login", { name: "Ada" })
// @ts-expect-error the first number would be a prop
other("move", 1, 2)

// Without a map
const open = createDot()
open()
open({ option: true })
open.on("anything", (_prop, arg: { id: number }) => arg.id)
expectTypeOf(open("anything", "at", "all", 1)).toBeUnknown()
open.anything?.("prop")
// @ts-expect-error the store was not added
open.get?.("a")
// @ts-expect-error settle was not added
open.settle?.()

// Composers
// @ts-expect-error settle was not added
dot.settle()
expectTypeOf(dot.add(settle).settle()).toEqualTypeOf<Promise<void>>()
expectTypeOf(open.add(settle({ timeout: 1 })).settle(() => 1)).toEqualTypeOf<Promise<number>>()
expectTypeOf((await dot.add(import("dotwire/settle"))).settle()).toEqualTypeOf<Promise<void>>()
expectTypeOf(dot.add((self) => void self.ping())).toEqualTypeOf<typeof dot>()
expectTypeOf(dot.add(async (self) => self.ping())).toEqualTypeOf<Promise<typeof dot>>()
settle(dot)
// @ts-expect-error not an option of settle
settle({ timeuot: 1 })
// @ts-expect-error not a composer
dot.add(1)

interface Mine {
  greet: (arg: { name: string }) => string
}
function generic<Self extends Dot<Mine>>(self: Self) {
  expectTypeOf(self("greet", { name: "Ada" })).toEqualTypeOf<string>()
  self.any("greet", (_prop, { name }) => name)
  self.greet({ name: "Ada" })
}
const plain = (self: Dot) => void self("anything")
dot.add(settle).add(generic).add(plain).ping()
generic(dot)
plain(dot)
expectTypeOf(open.add((self: Dot<Mine>) => void self).greet({ name: "" })).toEqualTypeOf<string>()
open.add(generic)
// @ts-expect-error the instance lacks the composer's event
createDot<{ other: () => void }>().add(generic)

const counter = defineComposer<
  { api: { count(): number }; options: { weight: number }; events: { counted: () => void } },
  { start?: number }
>({
  name: "counter",
  defaults: { start: 0 },
  setup(self, options) {
    self.counted()
    provide(self, { count: () => options.start })
  },
})
const counting = dot.add(counter({ start: 1 }))
expectTypeOf(counting.count()).toEqualTypeOf<number>()
counting.on("counted", (_prop, _arg, self) => void self.count(), { weight: 1 })
// @ts-expect-error a wrong option value
counting.on("ping", () => {}, { weight: "1" })

defineComposer<{ unset: "label" }, { label?: string; step?: number }>({
  name: "labelled",
  defaults: { label: undefined, step: 1 },
  setup(_self, { label, step }) {
    expectTypeOf(label).toEqualTypeOf<string | undefined>()
    expectTypeOf(step).toEqualTypeOf<number>()
  },
})
defineComposer<object, { label?: string }>({
  name: "unlabelled",
  // @ts-expect-error `setup` would take it for a string
  defaults: { label: undefined },
  setup() {},
})
expectTypeOf(dot.state.signal).toEqualTypeOf<AbortSignal | undefined>()

const dependent = defineComposer<{ needs: { count(): number } }>({
  name: "dependent",
  setup: (self) => void self.count(),
})
counting.add(dependent)
// @ts-expect-error the instance lacks what the composer needs
dot.add(dependent)
// @ts-expect-error also without an event map
open.add(dependent)

const slow = defineComposer<{ api: { ready: true } }, never, Promise<void>>({
  name: "slow",
  setup: async () => {},
})
expectTypeOf((await dot.add(slow)).ready).toEqualTypeOf<true>()

// Plugins
const host = dot.add(plugin)
host.plugin((self) => self.onDispose(() => self.ping()))
host.plugin(generic)
host.plugin(import("dotwire/settle"))
host.lazy(["ping", "load"], async () => ({ default: generic }))
// @ts-expect-error a result that is needed at once cannot wait for an import
host.lazy(["greet"], async () => ({ default: generic }))
