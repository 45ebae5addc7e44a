import createDot, { type Dot } from "dotwire"
import { once, type Heard, type OnceApi } from "dotwire/once"
import { pattern } from "dotwire/pattern"
import { replay } from "dotwire/replay"
import { ttl } from "dotwire/ttl"
import { expectTypeOf } from "vitest"

interface Events {
  greet: (arg: { name: string }) => string
  tick: (arg: number) => void
}

const bare = createDot<Events>()
const dot = bare.add(once).add(ttl).add(replay).add(pattern)
const ignore = () => {}

// Options
dot.on("tick", ignore, { once: true, ttl: 5, replay: true, signal: AbortSignal.abort() })
dot.on("replay.trimmed", (_prop, { dropped }) => void expectTypeOf(dropped).toEqualTypeOf<number>())
// @ts-expect-error ttl has not been added
bare.add(once).on("tick", ignore, { ttl: 5 })
// @ts-expect-error a time is a number
dot.on("tick", ignore, { ttl: "5s" })

// once and offAll
dot.once("greet", "loudly", (_prop, { name }, self) => (self.offAll("tick", 1), name))
dot.once("tick", (_prop, arg) => void expectTypeOf(arg).toEqualTypeOf<number>(), { ttl: 5 })
dot.once(ignore)
dot.offAll()
// @ts-expect-error an unknown event
dot.once("tock", ignore)
// @ts-expect-error a wrong result
dot.once("greet", () => 1)
// @ts-expect-error an unknown event
dot.offAll("tock")
// @ts-expect-error once has not been added
createDot().once("tick", ignore)

// wait and stream
type Tick = Heard<number, "tick">
expectTypeOf(dot.wait("tick")).toEqualTypeOf<Promise<Tick>>()
expectTypeOf(dot.wait("tick.a", 1, { replay: true, timeout: 5 })).toEqualTypeOf<Promise<Tick>>()
expectTypeOf(dot.wait("tick", { count: 2 })).toEqualTypeOf<Promise<Tick[]>>()
expectTypeOf(dot.wait({ any: true })).toEqualTypeOf<Promise<Heard>>()
expectTypeOf(dot.wait({ any: true, count: 2 })).toEqualTypeOf<Promise<Heard[]>>()
expectTypeOf(dot.stream("tick", { limit: 5 })).toEqualTypeOf<AsyncIterableIterator<Tick>>()
expectTypeOf(dot.stream(["tick"])).toEqualTypeOf<AsyncIterableIterator<Tick>>()
expectTypeOf(createDot().add(once).wait("a")).toEqualTypeOf<Promise<Heard<unknown, "a">>>()
// @ts-expect-error an unknown event
void dot.wait("tock")
// @ts-expect-error an unknown option
void dot.wait("tick", { timeuot: 5 })
// @ts-expect-error replay has not been added
bare.add(once).stream("tick", { replay: true })

const feature = (self: Dot<Events, OnceApi>) => void self.once("tick", ignore)
dot.add(feature)

// match
dot.match("greet.{id}.**.{last}", (_prop, arg, _self, event, signal) => {
  expectTypeOf(arg).toEqualTypeOf<{ name: string }>()
  expectTypeOf(event).toEqualTypeOf<"greet">()
  expectTypeOf(signal.params).toEqualTypeOf<Record<"id" | "last", string>>()
})
dot.match(["greet.*", "tick"], (_prop, arg) => {
  expectTypeOf(arg).toEqualTypeOf<{ name: string } | number>()
})
dot.match(/(?<id>\d+)/, (_prop, _arg, _self, event, { params }) => {
  expectTypeOf(event).toEqualTypeOf<"greet" | "tick" | "replay">()
  expectTypeOf(params.id).toEqualTypeOf<string | undefined>()
})
dot.match(
  {
    "tick.{id}": (_prop, arg, _self, _event, { params }) => void (arg.toFixed() + params.id.trim()),
    "*.done": ignore,
  },
  { once: true },
)
dot.off(/a/, ignore)
dot.off("greet", "loudly", ignore)
createDot()
  .add(pattern)
  .match("any.*", (_prop, arg: { id: number }) => arg.id)
// @ts-expect-error an unknown event
dot.match("tock.*", ignore)
// @ts-expect-error nothing is captured under that name
dot.match("tick.{id}", (_prop, _arg, _self, _event, { params }) => params.name)
// @ts-expect-error an unknown option
dot.match("*", ignore, { priority: 1 })

// A pattern's listener returns what an event that it can match declares, or nothing.
const shop = createDot<{
  sold: () => void
  cart: () => void
  "cart.total": () => number
  label: () => Promise<string>
}>().add(pattern)
const seen: string[] = []
shop.match("sold.*", () => void seen.push("sold"))
shop.match("sold.*", async () => seen.push("sold"))
shop.match("cart.*", () => 1)
shop.match(/^label/, async () => "new")
// @ts-expect-error a stray value
shop.match("sold.*", () => seen.push("sold"))
// @ts-expect-error also under a list
shop.match(["sold", "label.*"], () => seen.push("sold"))
// @ts-expect-error also in a map
shop.match({ "sold.*": () => seen.push("sold") })
// @ts-expect-error no event gives that
shop.match("**", () => true)
// @ts-expect-error a wrong result
shop.match("cart.*", () => "1")
