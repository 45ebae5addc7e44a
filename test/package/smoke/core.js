// What works everywhere.
import createDot from "dotwire"
import { deliver } from "dotwire/deliver"
import { h } from "dotwire/el"
import { log } from "dotwire/log"
import { middleware } from "dotwire/middleware"
import { namespace } from "dotwire/namespace"
import { once } from "dotwire/once"
import { pattern } from "dotwire/pattern"
import { definePlugin, defineService, plugin, shutdown } from "dotwire/plugin"
import { registry } from "dotwire/registry"
import { renderToString } from "dotwire/render"
import { settle } from "dotwire/settle"
import { store } from "dotwire/store"
import { ttl } from "dotwire/ttl"
import { failureOf, same } from "./same.js"

const sleep = () => new Promise((resolve) => setTimeout(resolve, 1))

export const core = {
  async "an emit has results, and settle waits for what it starts"() {
    const dot = createDot()
      .add(settle)
      .add(store({ names: [] }))
    dot.any("greet", ([name]) => `Hello, ${name}`)
    dot.any("visit", ([name]) => sleep().then(() => dot.merge("names", [name])))
    same(dot.greet("Ada"), "Hello, Ada")
    dot.visit("Ada")
    await dot.settle()
    same(dot.get("names"), ["Ada"])

    dot.on("break", () => Promise.reject(new Error("broken")))
    same((await failureOf(() => dot.settle(() => void dot("break")))).message, "broken")
  },

  async "listeners are deferred, matched, timed and given copies"() {
    const dot = createDot().add(once).add(pattern).add(deliver).add(ttl).add(namespace)
    const shop = dot.namespace("shop")
    const order = { due: new Date(0), items: ["tea"] }
    const heard = shop.wait({ match: "order.{id}", clone: true, ttl: 60_000 })
    await shop.with({ defer: true })("order", 7, order)
    const { params, arg } = await heard
    same([params, arg, arg.items === order.items], [{ id: "7" }, order, false])
    same((await failureOf(() => dot.wait("never", { timeout: 1 }))).code, "DOT_TIMEOUT")
  },

  async "a JSON Schema and a middleware guard an event"() {
    const schema = { type: "object", required: ["id"], additionalProperties: { type: "number" } }
    const dot = createDot().add(registry).add(middleware).register("open", { schema })
    dot.use(async (_emit, next) => (await next()) + 1)
    dot.on("open", (_prop, { id }) => id)
    same(await dot.open({ id: 1 }), 2)
    same((await failureOf(() => dot.open({}))).issues[0].path, ["id"])

    // Lower versions of the validator take the one for the other.
    dot.register("clear", { schema: { const: [] } })
    same((await failureOf(() => dot("clear", {}))).issues.length, 1)
  },

  async "plugins start and stop in the order of their services"() {
    const Clock = defineService("clock")
    const steps = []
    const setup = (name) => (dot) => {
      steps.push(`${name} starts`)
      dot.onDispose(() => void steps.push(`${name} stops`))
      return name === "clock" ? { clock: Date } : undefined
    }
    const dot = createDot().add(plugin)
    await dot.plugin(definePlugin({ name: "alarm", inject: { Clock }, setup: setup("alarm") }))
    const provides = { clock: Clock }
    await dot.plugin(definePlugin({ name: "clock", provides, setup: setup("clock") }))
    await shutdown(dot)
    same(steps, ["clock starts", "alarm starts", "alarm stops", "clock stops"])
  },

  async "the log hides a secret"() {
    const entries = []
    const write = (fields) => void entries.push(fields)
    const sink = { trace: write, debug: write, info: write, warn: write, error: write }
    const dot = createDot().add(log({ sink, redact: ["**.password"] }))
    await dot.log("warn", "login", { user: "ada", password: "hunter2" })
    const text = JSON.stringify(entries)
    same([text.includes("ada"), text.includes("hunter2")], [true, false])
  },

  "nodes become HTML"() {
    same(renderToString(h("p", { title: "a&b" }, "<")), '<p title="a&amp;b">&lt;</p>')
  },
}
