// Plugins that know nothing of each other, and the host that lists them.
import createDot, { type Dot } from "dotwire"
import { args, type ArgsEvents } from "dotwire/args"
import { deliver } from "dotwire/deliver"
import {
  definePlugin,
  defineService,
  plugin,
  pluginOf,
  shutdown,
  type PluginStatus,
} from "dotwire/plugin"
import { loadPlugins } from "dotwire/plugin/load"
import { registry, type Validated } from "dotwire/registry"
import { store, type StoreApi } from "dotwire/store"
import { expectTypeOf } from "vitest"
import { z } from "zod"

interface Database {
  query(text: string): string[]
}
const Db = defineService<Database>("db")
const Cache = defineService<Map<string, string>>("cache")

const sqlite = definePlugin({
  name: "sqlite",
  options: z.object({ url: z.string(), size: z.number().default(1) }),
  provides: { db: Db },
  async setup(dot, { options }) {
    expectTypeOf(options).toEqualTypeOf<{ url: string; size: number }>()
    dot.onDispose(() => dot("anything"))
    return { db: { query: (text) => [text.trim()] } }
  },
})

// @ts-expect-error it does not return its service
definePlugin({ name: "a", provides: { db: Db }, setup() {} })
// @ts-expect-error the service has another type
definePlugin({ name: "a", provides: { db: Db }, setup: () => ({ db: 1 }) })
// @ts-expect-error an optional service cannot be provided
definePlugin({ name: "a", provides: { db: Db.optional }, setup: () => ({ db: undefined }) })

interface SiteEvents {
  page: (arg: { title: string }) => void
}
const flags = { limit: { type: "number", default: 5 } } as const
interface FeedEvents extends Validated<"feed"> {
  feed: (arg: { limit: number }) => string[]
}

const feed = definePlugin<{
  events: FeedEvents & ArgsEvents<"print", typeof flags>
  needs: Dot<SiteEvents>
}>()({
  name: "feed",
  options: z.object({ title: z.string().default("News") }),
  needs: [store({ feed: { count: 0 } }), args, registry],
  inject: { db: Db, cache: Cache.optional },
  setup(dot, { services, signal }) {
    expectTypeOf(services).toEqualTypeOf<{ db: Database; cache: Map<string, string> | undefined }>()
    expectTypeOf(signal).toEqualTypeOf<AbortSignal>()
    dot.on("page", (_prop, { title }) => dot.set("feed.count", title.length))
    dot.args("print", flags).on("print", (_prop, { limit }) => dot.feed({ limit }))
    // @ts-expect-error it has named neither this event
    dot("pgae")
    // @ts-expect-error nor this state
    dot.get("pages")
  },
})

const site = createDot<SiteEvents>()
  .add(plugin)
  .add(store({ pages: 0 }))
const reader = await site.plugin(feed)
expectTypeOf(reader.status).toEqualTypeOf<PluginStatus>()
await site.plugin(feed({ title: "Ours" }), { name: "ours" })
await site.plugin(sqlite({ url: "a.db" }))
await site.plugin(Promise.resolve({ default: feed }))
// @ts-expect-error its options are required
sqlite()
// @ts-expect-error and so it cannot be passed as it is
site.plugin(sqlite)
// @ts-expect-error nor added
site.add(sqlite)
// @ts-expect-error a wrong option
sqlite({ url: 1 })
// @ts-expect-error an unknown option
feed({ tilte: "News" })
// @ts-expect-error this host lacks the event that it needs
createDot<{ other: () => void }>().add(plugin).plugin(feed)
// @ts-expect-error the same
createDot<{ other: () => void }>().add(feed())

const rival = definePlugin<{ events: { page: (arg: { id: number }) => void } }>()({
  name: "rival",
  setup() {},
})
// @ts-expect-error the host's event has another type
site.plugin(rival())
// @ts-expect-error the same
site.add(rival)

const app = await (await site.add(feed())).add(sqlite({ url: "a.db" }))
expectTypeOf(app.feed({ limit: 1 })).toEqualTypeOf<string[]>()
expectTypeOf(app.get("feed.count")).toEqualTypeOf<number>()
expectTypeOf(app.get("pages")).toEqualTypeOf<number>()
expectTypeOf(app.get().feed).toEqualTypeOf<{ count: number }>()
app.on("print", (_prop, { limit }) => void expectTypeOf(limit).toEqualTypeOf<number>())
await app.set("feed.count", (count) => count + 1)
app.watch("feed.count", ({ value }) => expectTypeOf(value).toEqualTypeOf<number>())
// @ts-expect-error no slice has this key
app.get("feed.size")
// @ts-expect-error a wrong value for a slice
app.set("feed.count", "many")
await app.plugin(feed)

const listed = await loadPlugins(site, [feed, sqlite({ url: "a.db" }), ["./file.js", { a: 1 }]])
expectTypeOf(listed.dot.feed({ limit: 1 })).toEqualTypeOf<string[]>()
const configured = await loadPlugins<typeof site, [typeof feed, typeof sqlite]>(site, "site.json")
expectTypeOf(configured.dot.get("feed.count")).toEqualTypeOf<number>()
// @ts-expect-error a listed plugin's event conflicts with the host's
await loadPlugins(site, [feed, rival])
// @ts-expect-error or with that of another
await loadPlugins(createDot(), [
  rival,
  definePlugin<{ events: SiteEvents }>()({ name: "a", setup() {} }),
])

// What a plugin needs may also be stated where a plain function states it.
const counter = definePlugin({
  name: "counter",
  inject: { db: Db },
  setup(dot: Dot<SiteEvents, StoreApi<{ pages: number }>>, { services }) {
    dot.on("page", () => dot.set("pages", services.db.query("").length))
  },
})
await site.plugin(counter)
await site.plugin(
  definePlugin({
    name: "inline",
    inject: { db: Db },
    setup: (_dot, { services }) => services.db.query(""),
  }),
)
// @ts-expect-error it has no store
createDot<SiteEvents>().add(plugin).plugin(counter)

interface BothSchemas extends FeedEvents, Validated<"page">, SiteEvents {}
const raw: unknown = {}
createDot<BothSchemas>().feed({ arg: raw })
createDot<BothSchemas>().page({ arg: raw })

const [outcome] = await site.add(deliver).gather("page", { title: "a" })
expectTypeOf(pluginOf(outcome)).toEqualTypeOf<string | undefined>()

await shutdown(site)
