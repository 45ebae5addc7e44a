// A guest book on Node's own HTTP server. It prints its address.
import { readFile } from "node:fs/promises"
import { createServer } from "node:http"
import { text } from "node:stream/consumers"
import { setTimeout as sleep } from "node:timers/promises"
import { redirect } from "dotwire/controller"
import { h } from "dotwire/el"
import { createHandler } from "dotwire/render"
import { store } from "dotwire/store"
import { guests, initial } from "./guests.js"

const saved = ["Ada"]

const handler = createHandler(
  (instance) => {
    const dot = instance.add(store(initial)).add(guests)

    dot.any("loadGuests", async () => {
      await sleep(5)
      await dot.set("guests", [...saved])
    })

    dot.controller("sign", { route: "/sign", method: "POST" }, async (prop, { form, response }) => {
      const name = String(form.get("name") ?? "").trim()
      if (!name) {
        response.status = 422
        await dot("loadGuests")
        return dot("guestsPage", { error: "Give a name" })
      }
      saved.push(name)
      return redirect("/")
    })

    dot.controller("api", { route: "/api/guests" }, () => Response.json(saved))
    dot.controller("script", { route: "/browser.js" }, async () => {
      const script = await readFile(new URL("dist/browser.js", import.meta.url), "utf8")
      return new Response(script, { headers: { "content-type": "text/javascript" } })
    })
  },
  // The likes are the browser's own, so a fetched page must leave them alone.
  { head: h("script", { type: "module", src: "/browser.js" }), embed: ["guests"] },
)

const server = createServer(async (incoming, outgoing) => {
  const request = new Request(`http://${incoming.headers.host}${incoming.url}`, {
    method: incoming.method,
    headers: /** @type {Record<string, string>} */ (incoming.headers),
    body: (await text(incoming)) || null,
  })
  const response = await handler(request)
  outgoing.writeHead(response.status, [...response.headers].flat()).end(await response.text())
})

server.listen(0, "127.0.0.1", () => {
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address())
  console.log(`http://127.0.0.1:${port}/`)
})
