// Compiled with `checkJs`, where a type argument that cannot be inferred would become `any`.
import createDot from "dotwire"
import { defineComposer } from "dotwire/composer"
import { once } from "dotwire/once"
import { store } from "dotwire/store"
import { expectTypeOf } from "vitest"

/** @import { Dot } from "dotwire" */
/** @import { DefinedComposer } from "dotwire/composer" */
/** @typedef {{ greet: (arg: { name: string }) => string, ping: () => void }} Events */

/** @type {Dot<Events>} */
const bare = createDot()
const dot = bare.add(store({ count: 0 })).add(once)

dot.on("greet", (_prop, { name }) => name, { once: true })
dot.any((_prop, _arg, self) => void self.ping())
dot.set("count", (count) => count + 1)
expectTypeOf(dot.greet({ name: "Ada" })).toBeString()
// @ts-expect-error An unknown event.
dot("gret")
// @ts-expect-error A wrong argument.
dot("greet", { name: 1 })
// @ts-expect-error No such key.
dot.set("cont", 1)

const open = createDot().add(once)
expectTypeOf(open("anything")).toBeUnknown()
expectTypeOf((await open.wait("anything")).arg).toBeUnknown()
open.on("anything", (_prop, /** @type {{ id: number }} */ arg) => arg.id)

/** @param {Dot<Events>} self */
const feature = (self) => void self.ping()
expectTypeOf(open.add(feature).greet({ name: "Ada" })).toBeString()

const inferred = defineComposer({
  name: "inferred",
  defaults: { start: 0, step: 1 },
  setup: (_self, { step }) => void expectTypeOf(step).toBeNumber(),
})
open.add(inferred({ step: 2 }))
// @ts-expect-error A wrong value.
inferred({ step: "2" })

/** @type {DefinedComposer<{ api: { count(): number } }, { step?: number }>} */
const counter = defineComposer({
  name: "counter",
  defaults: { step: 1 },
  setup: (self, { step }) => void (self.count() + step),
})
expectTypeOf(open.add(counter({ step: 2 })).count()).toBeNumber()
