// What needs the Web's Request, Response, streams and message ports. `origin` serves JSON.
import createDot from "dotwire"
import { bridge } from "dotwire/bridge"
import { port } from "dotwire/bridge/port"
import { h } from "dotwire/el"
import { fetch } from "dotwire/fetch"
import { once } from "dotwire/once"
import { record } from "dotwire/record"
import { createHandler } from "dotwire/render"
import { store } from "dotwire/store"
import { sync } from "dotwire/sync"
import { same } from "./same.js"

/** Sends a request, and mirrors a store, between instances on the two ends of a transport. */
export async function share(transports) {
  const [shop, page] = transports.map(() =>
    createDot()
      .add(store({ cart: {} }))
      .add(bridge)
      .add(sync),
  )
  shop.on("price", (_prop, { counts }) => counts.get("tea") * 3)
  const links = await Promise.all([
    shop.bridge(transports[0], { accept: ["price"] }),
    page.bridge(transports[1], { send: ["price"] }),
  ])
  try {
    same(await links[1].request("price", { counts: new Map([["tea", 2]]) }), 6)
    await Promise.all([shop.sync(links[0], "cart"), page.sync(links[1], "cart")])
    const mirrored = new Promise((resolve) => shop.watch("cart.tea", ({ value }) => resolve(value)))
    await page.set("cart.tea", 2)
    same(await mirrored, 2)
  } finally {
    for (const link of links.reverse()) await link.close()
  }
}

export const web = {
  async "a handler renders a page, whole and streamed"() {
    const app = (dot) => {
      dot.add(store({ name: "nobody" }))
      dot.any("load", async ([name]) => dot.set("name", await Promise.resolve(name)))
      dot.view("hello", () => h("h1", null, "Hello, ", dot.get("name")))
      dot.controller("page", { route: "/:name" }, (_prop, { params }) => {
        dot.load(params.name)
        return dot.hello()
      })
    }
    for (const stream of [false, true]) {
      const page = await createHandler(app, { stream })(new Request("http://localhost/Zo%C3%AB"))
      same([page.status, (await page.text()).includes("Hello, Zoë")], [200, true])
    }
  },

  async "fetch follows a redirect and reads JSON"({ origin }) {
    const dot = createDot().add(fetch({ baseUrl: origin, headers: { "x-shop": "tea" } }))
    same((await dot.fetch("menu", { url: "/moved" })).body, { shop: "tea", dish: "crème" })
  },

  async "a recording plays back"() {
    const live = createDot().add(record)
    const recording = live.record("order")
    live("order", { due: new Date(0) })
    recording.stop()
    const later = createDot().add(record).add(once)
    const heard = later.wait("order")
    same(await later.playback(recording), 1)
    same((await heard).arg.due.getTime(), 0)
  },

  async "a message port links two instances"() {
    const { port1, port2 } = new MessageChannel()
    await share([port(port1), port(port2)]).finally(() => port1.close())
  },
}
