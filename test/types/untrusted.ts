import createDot from "dotwire"
import { args } from "dotwire/args"
import { deliver } from "dotwire/deliver"
import { registry, type Validated } from "dotwire/registry"
import { expectTypeOf } from "vitest"
import { z } from "zod"

interface Events extends Validated<"stated"> {
  stated: (arg: { id: number }) => number
  save: (arg: { title: string }) => string
  plain: (arg: { id: number }) => void
}
declare const data: unknown

const dot = createDot<Events>()
  .add(registry)
  .add(args)
  .add(deliver)
  .register("save", { schema: { type: "object" } })
  .register("say", { schema: z.string() })
  .register("size", { schema: z.string().transform((text) => text.length) })
  .register("plain", { description: "It has no schema" })
  .args("find", { id: { type: "number", required: true } })

expectTypeOf(dot.stated({ arg: data })).toEqualTypeOf<number>()
expectTypeOf(dot("save", "draft", { arg: data })).toEqualTypeOf<string>()
dot.say({ arg: data })
dot.size({ arg: data })
dot("find", { arg: data })
dot.gather("save", { arg: data })
dot.on("save", (_prop, arg) => void expectTypeOf(arg).toEqualTypeOf<{ title: string }>())
// @ts-expect-error Nothing validates it.
dot.plain({ arg: data })
// @ts-expect-error Text would be read as a path.
dot.save(data)
// @ts-expect-error A known type is still checked.
dot.say({ arg: 1 })
// @ts-expect-error Also in an object.
dot.save({ arg: { title: 1 } })
