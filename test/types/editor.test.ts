import { describe, expect, test } from "vitest"
import { openFile } from "../support/compiler.js"

// prettier-ignore
const composers = [
  "settle", "once", "deliver", "middleware", "namespace", "pattern", "pipe", "record",
]
const lines = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => line(index)).join("\n")

// Many events and composers, since an error that printed them would be long.
const start = `
import createDot from "dotwire"
${[...composers, "store"].map((name) => `import ${name} from "dotwire/${name}"`).join("\n")}
interface Events {
  greet: (arg: { name: string }) => string
  ping: () => void
  say: (arg: string) => void
  load: () => Promise<string[]>
${lines(100, (index) => `event${index}: (arg: { field${index}: number }) => string`)}
}
const open = createDot()
const dot = createDot<Events>().add(store({ count: 0, user: { name: "", age: 1 } }))
  ${composers.map((name) => `.add(${name})`).join("")}
`

const noEvent = `parameter of type 'NoSuchEvent<"gret">'`
const notText = "Type 'number' is not assignable to type 'string"
const noTtl = `type 'MissingComposer<"ttl">'`
const nearby = `'"user.nmae"' is not assignable to parameter of type '"user.name" | "user.age"'`
const noKey = `parameter of type 'NoSuchKey<"nmae">'`
const notNumber = "'string' is not assignable to parameter of type 'number |"

const mistakes = [
  [`dot("gret")`, noEvent],
  [`dot("gret", { name: "Ada" })`, noEvent],
  [`dot("gret.loudly", 1, { name: "Ada" })`, `NoSuchEvent<"gret.loudly">`],
  [`dot(["gret"])`, `NoSuchEvent<readonly ["gret"]>`],
  ...["on", "any", "once", "use", "catch", "transform", "moderate", "match"].map((method) => [
    `dot.${method}("gret", (prop) => void prop)`,
    `NoSuchEvent<"gret">`,
  ]),
  ...["wait", "stream", "offAll", "gather", "bubble", "freeze", "record"].map((method) => [
    `dot.${method}("gret")`,
    noEvent,
  ]),
  [`dot.pipe(open, "gret")`, noEvent],

  [`open.add(settle({ timeuot: 1 }))`, "Did you mean to write 'timeout'?"],
  [`settle(open, { timeuot: 1 })`, "Did you mean to write 'timeout'?"],
  [`open.add(settle({ timeout: "1" }))`, "Type 'string' is not assignable to type 'number'"],

  [`dot("greet", { name: 1 })`, notText],
  [`dot("greet", "a", 1, { name: 1 })`, notText],
  [`dot.greet({ name: 1 })`, notText],
  [`dot.gather("greet", { name: 1 })`, notText],
  [`dot.bubble("greet", { name: 1 })`, notText],
  [`dot("greet", { nme: "Ada" })`, "'nme' does not exist in type '{ name: string; }"],
  [`dot("greet", {})`, "parameter of type '{ name: string; }"],
  [`dot("greet")`, "Expected 2 arguments, but got 1"],
  [`dot.greet()`, "Expected 1 arguments, but got 0"],
  [`dot("say", "hello")`, "parameter of type '{ arg: string; }'"],
  [`dot("ping", 1)`, "Argument of type '1' is not assignable"],

  [`dot.on("greet", () => 1)`, notText],
  [`dot.on("greet", "a", (prop) => prop.length, { once: true })`, notText],
  [`dot.once("greet", () => 1)`, notText],
  [`dot.on("greet", () => { return 1 })`, notText],
  [`dot.on("load", async () => 1)`, "'number' is not assignable to type 'void | string[]'"],
  [`dot.on("greet", (prop, arg: { id: 1 }) => {})`, "Property 'id' is missing"],
  [`dot.on("greet", (arg: { name: string }) => {})`, "parameters 'arg' and 'prop'"],
  [`dot.on("greet")`, "Expected 2-3 arguments, but got 1"],

  [`dot.on("greet", (prop, arg) => arg.name, { ttl: 5 })`, noTtl],
  [`dot.any(() => {}, { ttl: 5 })`, noTtl],
  [`dot.wait("ping", { ttl: 5 })`, noTtl],
  [`dot.match("ping.*", () => {}, { ttl: 5 })`, noTtl],
  [`open.on("ping", () => {}, { ttl: 5 })`, noTtl],
  [`dot.on("ping", () => {}, { priority: 1 })`, `MissingComposer<"order">`],
  [`dot.on("ping", () => {}, { onse: true })`, "'onse' does not exist"],
  [`dot.with({ tags: ["a"] })`, "'tags' does not exist"],

  [`dot.get("user.nmae")`, nearby],
  [`dot.set("user.nmae", "")`, nearby],
  [`dot.delete("user.nmae")`, nearby],
  [`dot.watch("user.nmae", () => {})`, nearby],
  [`dot.get("user", "nmae")`, noKey],
  [`dot.get(["user", "nmae"])`, noKey],
  [`dot.set("user", "nmae", "")`, noKey],
  [`dot.toggle("user.nmae")`, nearby],
  [`dot.set("count", "1")`, notNumber],
  [`dot.set("user", "age", "1")`, notNumber],
  [`dot.set("count", (count) => String(count))`, "'string' is not assignable to type 'number'"],
  [`dot.merge("user", { nmae: "" })`, "'nmae' does not exist"],
  [`dot.toggle("count")`, "PathTo<boolean>"],
]

const slow = { timeout: 120_000 }

describe("a mistake gives one short error that names its cause", slow, () => {
  const file = openFile("mistakes.ts", start + mistakes.map(([code]) => code).join("\n"))
  const firstLine = start.split("\n").length - 1

  test.for(mistakes.map(([code, cause = ""], index) => ({ code, cause, index })))(
    "$code",
    ({ cause, index }) => {
      const errors = file.errors().filter(({ line }) => line === firstLine + index)
      expect(errors).toEqual([{ line: firstLine + index, message: expect.stringContaining(cause) }])
      const { message } = errors[0]!
      expect(message).not.toContain("overload")
      expect(message.length, message).toBeLessThan(330)
      expect(message.split("\n").length, message).toBeLessThanOrEqual(3)
    },
  )
})

describe("the editor completes", slow, () => {
  const events = ["greet", "ping", "event99"]
  const places: [string, string[]][] = [
    [`dot("|")`, events],
    [`dot("gr|", { name: "Ada" })`, events],
    [`dot.on("|")`, events],
    [`dot.on("gr|", (prop) => {})`, events],
    ...["once", "wait", "stream", "offAll", "use", "gather", "bubble", "freeze", "record"].map(
      (method): [string, string[]] => [`dot.${method}("|")`, events],
    ),
    [`dot("greet", { | })`, ["name"]],
    [`dot.greet({ | })`, ["name"]],
    [`dot.on("ping", () => {}, { | })`, ["once", "serial"]],
    [`dot.wait("ping", { | })`, ["timeout", "count"]],
    [`dot.get("user.|")`, ["user.name", "user.age"]],
    [`dot.set("user.|")`, ["user.name", "user.age"]],
    [`dot.set("|", 1)`, ["count", "user"]],
    [`dot.toggle("user.|")`, ["user.name"]],
    [`dot.watch("|")`, ["count", "user"]],
  ]
  const text = start + places.map(([code]) => code).join("\n")
  const file = openFile("places.ts", text.replaceAll("|", ""))

  test.for(places.map(([code, names], index) => ({ code, names, index })))(
    "$code",
    ({ names, index }) => {
      const position = text.split("|", index + 1).join("").length
      expect(file.completions(position)).toEqual(expect.arrayContaining(names))
    },
  )
})

test("JavaScript with JSDoc is checked as TypeScript is", slow, () => {
  expect(openFile("javascript.js").errors()).toEqual([])
})

test("a listener and an emit cost the compiler a few hundred instantiations", slow, () => {
  const cost = (count: number) => {
    const calls = (index: number) => `
      dot.on("event${index}", (prop, arg) => arg.field${index}.toFixed())
      dot("event${index}", { field${index}: 1 })`
    const file = openFile("cost.ts", start + lines(count, calls))
    expect(file.errors()).toEqual([])
    return file.instantiations()
  }
  expect((cost(100) - cost(1)) / 99).toBeLessThan(450)
})
