/** @jsxImportSource react */
import createDot from "dotwire"
import * as untyped from "dotwire/react"
import { store } from "dotwire/store"
import { ttl } from "dotwire/ttl"
import { expectTypeOf } from "vitest"

const state = { count: 0, users: {} as Record<string, { name: string }> }
const dot = createDot<{ greet: (arg: { name: string }) => string }>().add(store(state)).add(ttl)
const { DotProvider, useDot, useEvent, useStore } = untyped.createHooks<typeof dot>()

expectTypeOf(useStore()).toEqualTypeOf<typeof state>()
expectTypeOf(useStore("count")).toEqualTypeOf<number>()
expectTypeOf(useStore(["users", "a.b", "name"])).toEqualTypeOf<string | undefined>()
expectTypeOf(useDot().greet({ name: "Ada" })).toEqualTypeOf<string>()
useEvent("greet", (_prop, { name }, self) => name + self.get("count"), { any: true, ttl: 5 })
// @ts-expect-error an unknown path
useStore("cuont")
// @ts-expect-error an unknown event
useEvent("gret", () => {})
// @ts-expect-error a wrong result
useEvent("greet", () => 1)
// @ts-expect-error an option of a composer that was not added
useEvent("greet", () => {}, { once: true })

export const provided = <DotProvider dot={dot} serverState={state} />
// @ts-expect-error another kind of instance
export const other = <DotProvider dot={createDot()} />

// Without an instance's types, everything is allowed and nothing is `any`.
export const plain = <untyped.DotProvider dot={dot} />
expectTypeOf(untyped.useStore("a.b")).toBeUnknown()
expectTypeOf(untyped.useDot()("any")).toBeUnknown()
untyped.useEvent("any", (_prop, arg) => void expectTypeOf(arg).toBeUnknown(), { any: true })
