// What the author of a composer is held to, and what the types give in return.
import createDot, { type ComposerTypes, type Dot } from "dotwire"
import {
  defineComposer,
  provide,
  type ComposerDefinition,
  type DefinedComposer,
  type Inherited,
  type TakesControls,
} from "dotwire/composer"
import { meta } from "dotwire/meta"
import { namespace } from "dotwire/namespace"
import { once } from "dotwire/once"
import { store, type StoreApi } from "dotwire/store"
import { expectTypeOf } from "vitest"

// provide
interface TallyApi {
  count(name: string, step?: number): number
  first<Item>(items: Item[], label: string): Item | undefined
  find(id: number): string
  find(name: string): number
  readonly limits: { most: number }
}

defineComposer<{ api: TallyApi }>({
  name: "tally",
  setup(dot) {
    provide(dot, {
      count(caller, name, step) {
        expectTypeOf(caller.limits.most).toEqualTypeOf<number>()
        expectTypeOf(step).toEqualTypeOf<number | undefined>()
        return name.length
      },
      first(_caller, items, label) {
        expectTypeOf(label).toEqualTypeOf<string>()
        return items[0]
      },
      find(_caller, key) {
        expectTypeOf(key).toEqualTypeOf<number | string>()
        return typeof key === "string" ? key.length : key.toFixed()
      },
      limits: { most: 1 },
    })
    provide(dot, { count: (_caller: Dot, name: unknown) => String(name).length })
    // @ts-expect-error a name that is not declared
    provide(dot, { cuont: () => 1 })
    // @ts-expect-error also beside one that is
    provide(dot, { count: () => 1, total: () => 1 })
    // @ts-expect-error a wrong parameter
    provide(dot, { count: (_caller, name: number) => name })
    // @ts-expect-error the caller comes first
    provide(dot, { count: (name: string) => name.length })
    // @ts-expect-error a wrong result
    provide(dot, { count: (_caller, name) => name })
    // @ts-expect-error no function
    provide(dot, { first: { length: 1 } })
    // @ts-expect-error a wrong value
    provide(dot, { limits: { most: "1" } })
  },
})

// Where no API is declared, any member will do.
defineComposer({ name: "loose", needs: [store], setup: (dot) => provide(dot, { extra() {} }) })
provide(createDot(), { extra: (caller, name: string) => caller(name) })
provide(createDot<{ ping: () => void }>().add(once), { extra: () => 1 })
export const extend = <Given extends Dot>(dot: Given) => provide(dot, { extra: () => 1 })

export const holding = <Value>(value: Value) =>
  defineComposer<{ api: { held(): Value } }>({
    name: "holding",
    setup: (dot) => provide(dot, { held: () => value }),
  })

// needs
const inferred = defineComposer({
  name: "inferred",
  needs: [store, meta, once],
  setup(dot) {
    dot.with({ meta: { by: "inferred" } }).get("user")
    dot.on("ping", () => {}, { once: true })
    // @ts-expect-error nothing brings it
    dot.namespace("a")
  },
})
createDot<{ ping: () => void }>().add(inferred).with({}).get("user")
const counted = createDot()
  .add(store({ count: 0 }))
  .add(inferred)
expectTypeOf(counted.get("count")).toEqualTypeOf<number>()

const stated = defineComposer<{ api: { user(): unknown }; brings: [typeof store, typeof once] }>({
  name: "stated",
  needs: [store, once],
  setup(dot) {
    dot.on("ping", () => {}, { count: 2 })
    provide(dot, { user: (caller) => caller.get("user") })
    // @ts-expect-error the store provides that
    provide(dot, { get: () => 1 })
  },
})
const single = defineComposer<{ brings: typeof stated }>({
  name: "single",
  needs: [stated],
  setup: (dot) => void dot.set("name", dot.user()),
})
const app = createDot<{ ping: () => void }>().add(single)
app.on("ping", () => app.set("name", app.user()), { once: true })
single(createDot())

// @ts-expect-error the list is missing
defineComposer<{ brings: typeof store }>({ name: "unlisted", setup() {} })
// @ts-expect-error the list has another composer
defineComposer<{ brings: typeof store }>({ name: "other", needs: [meta], setup() {} })
// @ts-expect-error the list is too short
defineComposer<{ brings: [typeof once, typeof meta] }>({ name: "short", needs: [once], setup() {} })

// The types' own `needs` is asked of the instance, whatever the list has.
const asking = defineComposer<{ needs: StoreApi }>({ name: "asking", needs: [meta], setup() {} })
createDot().add(store).add(asking)
// @ts-expect-error the instance lacks them
createDot().add(asking)

// Controls
const retry = defineComposer<{ api: TakesControls<{ retry?: number }>; brings: typeof meta }>({
  name: "retry",
  needs: [meta],
  setup() {},
})
createDot().add(retry).with({ retry: 2, meta: {} })
// @ts-expect-error a wrong value
createDot().add(retry).with({ retry: "2" })
// @ts-expect-error no composer takes it
createDot().add(meta).with({ retry: 2 })

// Inheritance
const shout = defineComposer<{ api: Inherited<{ shout(text: string): string }> }>({
  name: "shout",
  inherit: true,
  setup: (dot) => provide(dot, { shout: (_caller, text) => text.toUpperCase() }),
})
const hush = defineComposer<{ api: Inherited<{ hush(): void }> }>({
  name: "hush",
  inherit: true,
  setup: (dot) => provide(dot, { hush() {} }),
})
const room = createDot<object>().add(namespace).add(shout).add(hush).add(stated).namespace("a")
expectTypeOf(room.namespace("b").shout("hi")).toEqualTypeOf<string>()
room.hush()
// @ts-expect-error it is not inherited
room.user()
// @ts-expect-error the types promise what the definition does not do
defineComposer<{ api: Inherited<{ hush(): void }> }>({ name: "hush", setup() {} })

// Functions that make composers, with types that are not known yet
export const renamed = <Types extends ComposerTypes>(
  definition: ComposerDefinition<Types, never>,
): DefinedComposer<Types> => defineComposer<Types>({ ...definition, name: "renamed" })

export const empty = <Types extends ComposerTypes>() =>
  defineComposer<Types>({ name: "empty", setup() {} })

export const configured = <Config extends object>(config: Config) =>
  defineComposer<{ api: { config: Config } }>({
    name: "configured",
    setup: (dot) => provide(dot, { config }),
  })

export const overState = <State extends object>() =>
  defineComposer<{ needs: StoreApi<State> }>({
    name: "overState",
    setup: (dot) => void dot.batch(() => {}),
  })

export const withState = <State extends object>() =>
  defineComposer<{ api: { clear(): void } & StoreApi<State> }>({
    name: "withState",
    needs: [store],
    setup: (dot) => provide(dot, { clear() {} }),
  })
