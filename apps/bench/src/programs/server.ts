// Serves one page with the library that is named, and sends its parent the port.
import { setImmediate } from "node:timers/promises"
import { serve } from "@hono/node-server"
import { createItems, type Item } from "../items.js"
import { loadMarkup } from "../load-markup.js"

type Handler = (request: Request) => Response | Promise<Response>

const saved = createItems(50)
const loadUser = (name: string): Promise<{ name: string }> => setImmediate({ name })
const loadItems = (): Promise<Item[]> => setImmediate(saved)

async function dotwire(): Promise<Handler> {
  const { createHandler } = await import("dotwire/render")
  const { store } = await import("dotwire/store")
  const { page } = await loadMarkup("dotwire")
  const initial = { user: { name: "" }, items: [] as Item[] }

  return createHandler((instance) => {
    const dot = instance.add(store(initial))
    dot.any("loadUser", async ([name]) => dot.set("user", await loadUser(name!)))
    dot.any("loadItems", async () => dot.set("items", await loadItems()))
    dot.view("page", () => page(dot.get("user"), dot.get("items")))
    dot.controller("tasks", { route: "/users/:name" }, async (_prop, { params }) => {
      await Promise.all([dot("loadUser", params.name), dot("loadItems")])
      return dot("page")
    })
  })
}

async function hono(): Promise<Handler> {
  const { Hono } = await import("hono")
  const { render } = await import("preact-render-to-string")
  const { page } = await loadMarkup("preact")

  return new Hono().get("/users/:name", async (context) => {
    const [user, items] = await Promise.all([loadUser(context.req.param("name")), loadItems()])
    // Like dotwire's page, it carries the state that the browser needs to take over.
    const state = JSON.stringify({ user, items }).replaceAll("<", "\\u003c")
    return context.html(
      '<!doctype html><html><head><meta charset="utf-8">' +
        '<meta name="viewport" content="width=device-width, initial-scale=1"></head>' +
        `<body>${render(page(user, items))}` +
        `<script type="application/json">${state}</script></body></html>`,
    )
  }).fetch
}

const handler = await (process.argv[2] === "dotwire" ? dotwire() : hono())
serve({ fetch: handler, hostname: "127.0.0.1", port: 0 }, ({ port }) => process.send!(port))
process.on("disconnect", () => process.exit())
