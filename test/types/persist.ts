import createDot from "dotwire"
import { parseJson, persist, type Persisted } from "dotwire/persist"
import { cookie } from "dotwire/persist/cookie"
import { file } from "dotwire/persist/file"
import { storage } from "dotwire/persist/storage"
import { store } from "dotwire/store"
import { expectTypeOf } from "vitest"
import { z } from "zod"

const initial = { theme: "light", tasks: {} as Record<string, { title: string }> }
const adapter = file("tasks.json")

const before = createDot().add(persist).add(store(initial))
const after = createDot().add(store(initial)).add(persist)

expectTypeOf(before.persist("tasks", adapter)).toEqualTypeOf<Promise<Persisted>>()
expectTypeOf(after.get("theme")).toEqualTypeOf<string>()
void after.persist([], storage("all", { area: sessionStorage }))
void after.persist("theme", cookie("theme", { request: new Headers() }), { schema: z.string() })
void after.persist("tasks", adapter, {
  version: 2,
  migrate: (old: string[], version) => (version === 1 ? { ...old } : old),
})
void createDot().add(persist).persist("any.path", adapter)
expectTypeOf(parseJson(new Uint8Array(), "tasks.json")).toEqualTypeOf<unknown>()

// @ts-expect-error No such path.
void before.persist("task", adapter)
// @ts-expect-error No such path.
void after.persist("task", adapter)
// @ts-expect-error The store that persist adds does not loosen the typed one.
void after.set("theme", 1)
// @ts-expect-error The schema gives another type.
void after.persist("theme", adapter, { schema: z.number() })
// @ts-expect-error Not an adapter.
void after.persist("theme", "theme.json")
// @ts-expect-error No such value.
cookie("theme", { sameSite: "loose" })
// @ts-expect-error The composer was not added.
void createDot().add(store(initial)).persist("theme", adapter)
