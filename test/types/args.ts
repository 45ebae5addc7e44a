import createDot, { type Dot } from "dotwire"
import { args, type ArgFrom, type ArgsApi, type ArgsEvents, type Arguments } from "dotwire/args"
import { argv, type ArgvEvents } from "dotwire/argv"
import { plugin } from "dotwire/plugin"
import * as v from "valibot"
import { expectTypeOf } from "vitest"
import { z } from "zod"

const dot = createDot()
  .add(args)
  .args("create", {
    title: { positional: true, required: true },
    count: { type: "number", default: 1, alias: "c" },
    size: { choices: ["small", "large"], default: "small" },
    tags: { multiple: true },
    dryRun: { type: "boolean" },
    token: { required: true, env: "TOKEN" },
    due: { type: z.iso.date().transform((text) => new Date(text)) },
    parts: { type: v.pipe(v.string(), v.transform(Number)), multiple: true },
  })
  .args("list", { all: { type: "boolean", default: false } })
  .args("remote.add", { url: { required: true } })
  .args("remote.drop", { force: { type: "boolean", default: false } })
  .add(plugin)

// Listeners get the argument after defaults and conversion
dot.any("create", (_prop, arg, inner) => {
  expectTypeOf(arg).toEqualTypeOf<{
    title: string
    count: number
    size: "small" | "large"
    tags: string[]
    dryRun?: boolean
    token: string
    due?: Date
    parts: number[]
  }>()
  inner.on("list", (_prop, { all }) => expectTypeOf(all).toEqualTypeOf<boolean>())
})
dot.on("create.draft", (_prop, { count }) => expectTypeOf(count).toEqualTypeOf<number>())
dot.on("remote.add", (_prop, arg) => expectTypeOf(arg).toEqualTypeOf<{ url: string }>())
dot.on("remote.drop", (_prop, arg) => expectTypeOf(arg).toEqualTypeOf<{ force: boolean }>())
dot.any("remote", (_prop, arg) => expectTypeOf(arg).toBeUnknown())

// Emitters may leave out what has a default
dot.create({ title: "Milk" })
dot.create("draft", { title: "Milk", c: 2, tags: "a", due: "2026-01-01", parts: ["1"] })
dot.list()
dot("remote.add", { url: "a" })
dot("remote.drop")
// @ts-expect-error a required argument is missing
dot.create({ count: 1 })
// @ts-expect-error a wrong type
dot.create({ title: "Milk", count: true })
// @ts-expect-error not one of the choices
dot("create", { title: "Milk", size: "huge" })
// @ts-expect-error a schema's input, not its output
dot.create({ title: "Milk", due: new Date() })
// @ts-expect-error the argument of another subcommand
dot("remote.add", { force: true })

// Declarations
// @ts-expect-error an unknown type
dot.args("other", { count: { type: "integer" } })
// @ts-expect-error a misspelt option
dot.args("other", { count: { type: "number", defualt: 1 } })
// @ts-expect-error a default of another type
dot.args("other", { count: { type: "number", default: "1" } })
// @ts-expect-error a default that is no string, without a type
dot.args("other", { count: { default: 1 } })
// @ts-expect-error a default outside the choices
dot.args("other", { size: { choices: ["small"], default: "large" } })
// @ts-expect-error without the composer
createDot().args("other", {})

// An event map keeps its results, and gains the events that are declared
const typed = createDot<{ find: (arg: { id: number }) => Promise<{ title: string }> }>()
  .add(argv)
  .args("find", { id: { type: "number", default: 1 } }, { format: (task) => task.title })
  .args("remote.add", { url: { required: true } })
expectTypeOf(typed.find()).toEqualTypeOf<Promise<{ title: string }>>()
typed.on("remote.add", (_prop, { url }) => url.length)
// @ts-expect-error an unknown event
typed("fnd")
// @ts-expect-error not an event
typed("~args")

// A composer states what it declares
const greeting = { name: { default: "world" } } as const satisfies Arguments
expectTypeOf<ArgFrom<typeof greeting>>().toEqualTypeOf<{ name: string }>()
const feature = (host: Dot<ArgsEvents<"greet", typeof greeting> & ArgvEvents, ArgsApi>) => {
  host.args("greet", greeting)
  host.on("greet", (_prop, { name }) => void host("argv.progress", { label: name }))
}
createDot().add(argv).add(feature)
const anyInstance: Dot = typed
void anyInstance

// Packages that each declare commands combine, and one may add a flag to the command of another
interface Site
  extends
    ArgsEvents<"greet", typeof greeting>,
    ArgsEvents<"feed.build", { limit: { type: "number"; default: 5 } }>,
    ArgvEvents {}
const site = createDot<Site>()
  .add(argv)
  .args("greet", { loud: { type: "boolean", default: false } })
site.on("feed.build", (_prop, { limit }) => expectTypeOf(limit).toEqualTypeOf<number>())
site.on("greet", (_prop, { name, loud }) =>
  expectTypeOf([name, loud] as const).toEqualTypeOf<readonly [string, boolean]>(),
)
site.args(
  { verbose: { type: "boolean" } },
  { setup: (_dot, flags) => expectTypeOf(flags).toEqualTypeOf<{ verbose?: boolean }>() },
)
void site.cli({
  args: { config: { default: "site.json" }, token: { required: true } },
  async prepare(_dot, flags) {
    expectTypeOf(flags).toEqualTypeOf<{ config: string; token?: string }>()
    return { greet: { name: "Ada" } }
  },
})

// The program
typed("argv.progress", { done: 1, total: 2 })
// @ts-expect-error a wrong progress
typed("argv.progress", { done: "1" })
typed.on("argv.exit", (_prop, { code }) => expectTypeOf(code).toEqualTypeOf<number>())
expectTypeOf(
  typed.cli({
    args: { file: { default: "board.json" }, retries: { type: "number" } },
    setup(inner, arg) {
      expectTypeOf(arg).toEqualTypeOf<{ file: string; retries?: number }>()
      return inner.find()
    },
  }),
).toEqualTypeOf<Promise<number>>()
// @ts-expect-error an unknown option
typed.cli({ nmae: "board" })
// @ts-expect-error without the composer
dot.cli()
