// An app of features, each of which names only the part of the instance that it needs.
import createDot, { type Dot } from "dotwire"
import { defineComposer, own, provide } from "dotwire/composer"
import { middleware, type MiddlewareApi } from "dotwire/middleware"
import { once, type OnceApi, type OnceListenerOptions } from "dotwire/once"
import { pattern, type PatternApi } from "dotwire/pattern"
import { plugin, type PluginApi } from "dotwire/plugin"
import { store, type StoreApi } from "dotwire/store"
import { expectTypeOf } from "vitest"

interface ClockApi {
  every(work: () => void): () => void
}

const clock = defineComposer<{ api: ClockApi }, { interval?: number }>({
  name: "clock",
  defaults: { interval: 1000 },
  setup(dot, options) {
    provide(dot, {
      every(caller, work: () => void) {
        const timer = setInterval(work, options.interval)
        return own(caller, () => clearInterval(timer))
      },
    })
  },
})

interface CartEvents {
  buy: (arg: { name: string; price: number }) => Promise<void>
  total: () => number
  "cart.cleared": (arg: { count: number }) => void
}
type Prices = Record<string, number>

function cart(dot: Dot<CartEvents, StoreApi<{ prices: Prices }> & MiddlewareApi & ClockApi>) {
  dot.use("buy", (emit, next) => (emit.arg.price > 0 ? next() : undefined))
  dot.any("buy", (_prop, { name, price }) => dot.set(["prices", name], price))
  dot.any("total", () => Object.values(dot.get("prices")).reduce((sum, each) => sum + each, 0))
  dot.every(() => dot("cart.cleared", { count: 0 }))
}

function audit(dot: Dot<CartEvents, OnceApi & PatternApi & PluginApi, OnceListenerOptions>) {
  dot.on("buy", (_prop, { name }) => console.log(name), { count: 2 })
  dot.match("cart.*", (_prop, _arg, _dot, event) => expectTypeOf(event).toEqualTypeOf<"cart">())
  dot.onDispose(() => dot.total())
}

interface ReportEvents {
  report: () => Promise<string>
}
const report = (dot: Dot<ReportEvents & Pick<CartEvents, "total">>) =>
  dot.any("report", async () => dot.total().toFixed(2))

const prices: Prices = {}
const base = createDot<CartEvents & ReportEvents>().add(plugin)
const app = base
  .add(store({ prices, theme: "dark" }))
  .add(middleware)
  .add(once)
  .add(pattern)
  .add(clock({ interval: 50 }))

await (await app.plugin(cart)).dispose()
await app.plugin(cart)
await app.plugin(audit)
app.lazy("report", async () => ({ default: report }))
expectTypeOf(app.report()).toEqualTypeOf<Promise<string>>()
// @ts-expect-error this is the instance before its composers were added
base.plugin(cart)
// @ts-expect-error a module without a default export
app.plugin(Promise.resolve({ cart }))
