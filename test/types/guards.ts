import createDot from "dotwire"
import { deliver } from "dotwire/deliver"
import { middleware, Termination } from "dotwire/middleware"
import { once } from "dotwire/once"
import { pattern } from "dotwire/pattern"
import { registry, type ValidationError } from "dotwire/registry"
import * as v from "valibot"
import { expectTypeOf } from "vitest"
import { z } from "zod"

interface Events {
  greet: (arg: { name: string }) => string
  load: (arg: { id: number }) => Promise<string[]>
  ping: () => void
}

// Registered events
const dot = createDot<Events>()
  .add(registry({ strict: true }))
  .add(middleware)
  .register("rename", { schema: v.object({ title: v.string() }) })
  .register("save", { schema: z.object({ title: z.string(), done: z.boolean().default(false) }) })
  .register("greet", { schema: z.object({ name: z.string() }) })
  .register("free", { schema: { type: "object" } })
  .register("bare")

dot.on("rename", (_prop, arg) => expectTypeOf(arg).toEqualTypeOf<{ title: string }>())
dot.on("save", (_prop, arg) => expectTypeOf(arg).toEqualTypeOf<{ title: string; done: boolean }>())
dot.on("free", (_prop, arg) => expectTypeOf(arg).toBeUnknown())
dot.rename({ title: "Tea" })
dot.save({ title: "Tea" })
dot("save", "a", { title: "Tea" })
dot.bare()
expectTypeOf(dot.greet({ name: "Ada" })).toEqualTypeOf<string>()
expectTypeOf<ValidationError["issues"][0]["field"]>().toBeString()
// @ts-expect-error a wrong argument
dot.rename({ title: 1 })
// @ts-expect-error a wrong input
dot.save({ done: true })
// @ts-expect-error the same, by name
dot("save", { done: true })
// @ts-expect-error an unknown event
dot("renam", { title: "Tea" })
// @ts-expect-error an unknown option
dot.register("other", { shema: {} })

// Every emitter passes a schema's input, and everything behind the schema gets its output.
const sized = dot
  .add(deliver)
  .add(once)
  .add(pattern)
  .register("size", { schema: z.string().transform((text) => text.length) })
sized.gather("size", { arg: "text" })
sized.with({ defer: true }).size({ arg: "text" })
sized.use("size", (emit) => expectTypeOf(emit.arg).toEqualTypeOf<number>())
sized.match("size.*", (_prop, arg) => expectTypeOf(arg).toEqualTypeOf<number>())
expectTypeOf((await sized.wait("size")).arg).toEqualTypeOf<number>()
// @ts-expect-error the output is no input
sized.size(4)
// @ts-expect-error nor is it for gather
sized.gather("size", 4)

const open = createDot().add(registry).register("count", { schema: z.number() })
open.count(1)
open("anything", {})
// @ts-expect-error checked, although the instance has no event map
open.count({})

// Middleware
dot.use((emit, next) => (emit.event === "ping" ? undefined : next()))
dot.use("greet", (emit, next) => {
  expectTypeOf(emit.arg).toEqualTypeOf<{ name: string }>()
  emit.dot.ping()
  return next()
})
dot.use("load", "users", async (_emit, next) => [...(await next()), "more"])
dot.use("ping", (_emit, next) => next())
dot.catch((error) => expectTypeOf(error).toBeUnknown())
dot.catch("load", () => [])
dot.transform("greet", (_prop, { name }) => ({ name: name.trim() }))
dot.transform("load", "a", async (_prop, { id }) => ({ id: id + 1 }), { order: 1 })
dot.transform((_prop, arg) => arg, { order: 1 })
dot.moderate("load", (_prop, { id }) => (id < 0 ? new Termination("negative") : id > 9 && "big"))
createDot()
  .add(middleware)
  .transform("anything", (_prop, arg: number) => arg + 1)
// @ts-expect-error an unknown event
dot.use("gret", (_emit, next) => next())
// @ts-expect-error a wrong result
dot.use("greet", () => 1)
// @ts-expect-error a wrong fallback
dot.catch("load", () => "none")
// @ts-expect-error a wrong argument
dot.transform("greet", () => ({ name: 1 }))
// @ts-expect-error no prop
dot.moderate("greet", () => ({}))
