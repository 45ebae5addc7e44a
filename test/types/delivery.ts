import createDot from "dotwire"
import { deliver } from "dotwire/deliver"
import { meta } from "dotwire/meta"
import { order } from "dotwire/order"
import { plugin } from "dotwire/plugin"
import { channelOf, tags, tagsOf } from "dotwire/tags"
import { expectTypeOf } from "vitest"

interface Events {
  greet: (arg: { name: string }) => string
  load: (arg: { id: number }) => Promise<string[]>
  ping: () => void
  maybe: (arg?: { deep: boolean }) => number
}

const plain = createDot<Events>().add(meta)
const dot = createDot<Events>().add(tags).add(order).add(deliver).add(plugin)
const ada = { name: "Ada" }

// Controls follow what was added
expectTypeOf(plain.with({ meta: { user: 1 } }).greet(ada)).toEqualTypeOf<string>()
expectTypeOf(dot.with({ tags: ["a"], channel: "b" })("greet", ada)).toEqualTypeOf<string>()
// @ts-expect-error no composer takes it
plain.with({ tags: "a" })
// @ts-expect-error nor beside one that is known
plain.with({ meta: {}, defer: true })
// @ts-expect-error a wrong value
dot.with({ concurrency: "2" })
// @ts-expect-error an emit has one channel
dot.with({ channel: ["a"] })
// @ts-expect-error a count or a share
dot.with({ quorum: { count: 1, share: 0.5 } })
// @ts-expect-error the emitter checks arguments
dot.with({ defer: true }).greet({ name: 1 })
// @ts-expect-error the composer is missing
createDot().with({})

// Emitters that defer return promises
expectTypeOf(dot.with({ defer: true }).greet(ada)).toEqualTypeOf<Promise<string>>()
expectTypeOf(dot.with({ defer: false }).greet(ada)).toEqualTypeOf<string>()
expectTypeOf(dot.with({ timeout: 5 })("greet", ada)).toEqualTypeOf<Promise<string>>()
expectTypeOf(dot.with({ quorum: { share: 1 } }).load({ id: 1 })).toEqualTypeOf<Promise<string[]>>()
expectTypeOf(dot.with({ concurrency: 1 }).with({ tags: "a" }).maybe()).toEqualTypeOf<
  Promise<number>
>()
expectTypeOf(dot.with({ defer: true }).ping()).toEqualTypeOf<Promise<void>>()
createDot().add(deliver).with({ defer: true })("anything", "a", 1)
dot.plugin((scope) => expectTypeOf(scope.with({ defer: true }).greet(ada)).resolves.toBeString())

// Gathering
type Outcomes<Value> = Promise<PromiseSettledResult<Value | undefined>[]>
expectTypeOf(dot.gather("greet", "a", ada)).toEqualTypeOf<Outcomes<string>>()
expectTypeOf(dot.with({ quorum: 1 }).gather("load", { id: 1 })).toEqualTypeOf<Outcomes<string[]>>()
expectTypeOf(createDot().add(deliver).gather("anything", 1)).toEqualTypeOf<Outcomes<unknown>>()
// @ts-expect-error an unknown event
dot.gather("gret", ada)
// @ts-expect-error a missing argument
dot.gather("greet")

// Listener options
dot.on("ping", () => {}, { priority: 1, phase: "before", serial: true, defer: true, clone: true })
dot.on("ping", () => {}, { tags: { all: ["a", "b"] }, channel: ["a", "b"] })
dot.on("greet", (_prop, _arg, _dot, _event, signal) => {
  expectTypeOf(tagsOf(signal)).toEqualTypeOf<readonly string[]>()
  expectTypeOf(channelOf(signal)).toEqualTypeOf<string | undefined>()
})
// @ts-expect-error an unknown phase
dot.on("ping", () => {}, { phase: "main" })
// @ts-expect-error any or all
dot.on("ping", () => {}, { tags: { any: "a", all: "b" } })
// @ts-expect-error the composer is missing
plain.on("ping", () => {}, { priority: 1 })
