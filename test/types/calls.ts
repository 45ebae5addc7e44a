// The shapes of call from which one signature has to tell props, listener and options apart.
import createDot, { type Dot } from "dotwire"
import { once, type Heard, type WaitOptions } from "dotwire/once"
import { store, type ValidPath } from "dotwire/store"
import { expectTypeOf } from "vitest"

interface Events {
  greet: (arg: { name: string }) => string
  ping: () => void
  pong: () => void
  run: (arg: { kind: "a" | "b"; step(count: number): void }) => void
}
const state = { a: { b: 1 } }
const dot = createDot<Events>().add(once).add(store(state))
const open = createDot().add(once)
declare const guarded: Dot<Events, unknown, { when: (count: number) => boolean }>
declare const props: string[]
declare const either: "ping" | "pong"
declare const options: WaitOptions

dot(either)
dot(["greet", ...props], { name: "" })
dot("greet", ...props, { name: "" })
dot.greet(...props, { name: "" })
dot.ping(...props)
dot("run", 1, { kind: "a", step: (count) => count.toFixed() })
dot.run({ kind: "a", step: (count) => count.toFixed() })
// @ts-expect-error An object is no prop.
dot("greet", {}, { name: "" })
// @ts-expect-error Nor where the argument is optional.
dot("ping", { arg: undefined }, "a")
// @ts-expect-error The argument is missing.
dot("greet", ...props)

dot.on(
  either,
  (_prop, _arg, _dot, event) => void expectTypeOf(event).toEqualTypeOf<typeof either>(),
)
dot.on("greet", ...props, (_prop, arg) => arg.name)
dot.on("greet", ...props, (_prop, arg) => arg.name, { once: true })
dot.on("greet", props, 1, null, (_prop, arg) => arg.name, undefined)
dot.on("greet", undefined, (_prop, arg) => arg.name)
dot.on((prop) => prop.length, { once: true })
guarded.on("greet", (_prop, arg) => arg.name, { when: (count) => count > 1 })
guarded.on((prop) => prop.length, { when: (count) => count > 1 })
// @ts-expect-error The third argument is the instance.
dot.on("ping", (_prop, _arg, count: number) => void count)
// @ts-expect-error Also where it is optional.
dot.on("ping", (_prop, _arg, count?: number) => void count)
// @ts-expect-error Nothing follows the options.
dot.on("ping", () => {}, {}, {})
// @ts-expect-error Nothing to add.
dot.add()

expectTypeOf(await dot.wait({ count: 2 })).toEqualTypeOf<Heard[]>()
expectTypeOf(await open.wait("a", ...props, { count: 2 })).toEqualTypeOf<Heard<unknown, "a">[]>()
expectTypeOf(await open.wait("a", ...props)).toEqualTypeOf<Heard<unknown, "a">>()
expectTypeOf(await dot.wait(options)).toEqualTypeOf<Heard | Heard[]>()

export function generic<
  Name extends "ping" | "pong",
  Id extends string,
  Person extends { name: string },
  Observer extends () => void,
  Options extends { once: boolean },
>(
  name: Name,
  id: Id,
  person: Person,
  observer: Observer,
  given: Options,
  path: ValidPath<typeof state, Id>,
) {
  dot("greet", id, person)
  dot.greet(id, person)
  dot.on("greet", id, (_prop, arg) => arg.name)
  dot.on("greet", id, (_prop, arg) => arg.name, given)
  dot.on("ping", observer, given)
  dot.on(observer)
  dot.wait(name, id)
  dot.offAll(name)
  dot.get(path)
  open(id, person)
}

// A bigint is a path part, as a number is.
const rows = createDot<{ row: (arg: { name: string }) => void }>()
rows.on("row", 1n, () => {})
rows.any("row", [1n, "cell"], 2n, () => {}, {})
rows("row", 1n, { name: "Ada" })
rows.row(1n, 2, { name: "Ada" })
rows.off("row", 1n, () => {})
// @ts-expect-error a symbol is no key
rows.on("row", Symbol(), () => {})
