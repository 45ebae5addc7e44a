import createDot from "dotwire"
import { fetch, type FetchRequest } from "dotwire/fetch"
import { expectTypeOf } from "vitest"

const dot = createDot<{ save: () => void }>().add(fetch({ fetch: globalThis.fetch }))
const url = "/tasks"

expectTypeOf((await dot.fetch({ url })).body).toBeUnknown()
expectTypeOf((await dot.fetch<number[]>("tasks", 1, { url })).body).toEqualTypeOf<number[]>()
expectTypeOf((await dot.fetch<string>({ url, as: "json" })).body).toEqualTypeOf<string>()
expectTypeOf((await dot.fetch({ url, as: "text" })).body).toEqualTypeOf<string>()
expectTypeOf((await dot.fetch({ url, as: "blob", lax: true })).body).toEqualTypeOf<Blob>()

const lax = await dot.fetch<number[]>({ url, lax: true })
expectTypeOf(lax.body).toBeUnknown()
if (lax.ok) expectTypeOf(lax.body).toEqualTypeOf<number[]>()

dot.any("fetch", (_prop, request) => void expectTypeOf(request).toEqualTypeOf<FetchRequest>())

// @ts-expect-error no url
dot.fetch("tasks", {})
// @ts-expect-error a bare url
dot.fetch(url)
// @ts-expect-error an unknown option
dot.fetch({ url, timout: 1 })
// @ts-expect-error an unknown form
dot.fetch({ url, as: "xml" })
// @ts-expect-error the composer was not added
createDot().fetch({ url })
