import type { Dot, UntypedEvents } from "dotwire"
import type { WebApi } from "dotwire/controller"
import { createItems, type Item } from "./items.js"
import { loadMarkup } from "./load-markup.js"

type Handler = (request: Request) => Response | Promise<Response>

async function dotwire(routes: readonly string[], saved: Item[]): Promise<Handler> {
  const { defineRoutes } = await import("dotwire/controller")
  const { createHandler } = await import("dotwire/render")
  const { store } = await import("dotwire/store")
  const { page } = await loadMarkup("dotwire")
  const initial = { user: { name: "" }, items: [] as Item[] }

  const composerOf = (route: string, index: number) => (instance: Dot<UntypedEvents, WebApi>) => {
    const dot = instance.add(store(initial))
    dot.view(`page${index}`, () => page(dot.get("user"), dot.get("items")))
    dot.controller(`tasks${index}`, { route }, async (_prop, { params }) => {
      await dot.set("items", await Promise.resolve(saved))
      await dot.set("user", { name: params.name! })
      return dot(`page${index}`)
    })
  }
  const loaders = routes.map(
    (route, index) => [route, async () => composerOf(route, index)] as const,
  )
  return createHandler(defineRoutes(Object.fromEntries(loaders)))
}

async function hono(routes: readonly string[], saved: Item[]): Promise<Handler> {
  const { Hono } = await import("hono")
  const { render } = await import("preact-render-to-string")
  const { page } = await loadMarkup("preact")
  const app = new Hono()

  for (const route of routes) {
    app.get(route, async (context) => {
      const [user, items] = [{ name: context.req.param("name")! }, await Promise.resolve(saved)]
      // Like dotwire's page, it carries the state that the browser needs to take over.
      const state = JSON.stringify({ user, items }).replaceAll("<", "\\u003c")
      return context.html(
        '<!doctype html><html><head><meta charset="utf-8">' +
          '<meta name="viewport" content="width=device-width, initial-scale=1"></head>' +
          `<body>${render(page(user, items))}` +
          `<script type="application/json">${state}</script></body></html>`,
      )
    })
  }
  return app.fetch
}

/** Makes an app whose routes are `/part0/:name` and so on, each with a page of that many rows. */
export const createRoutedApp = (library: string, length: number, rows: number): Promise<Handler> =>
  (library === "dotwire" ? dotwire : hono)(
    Array.from({ length }, (_, index) => `/part${index}/:name`),
    createItems(rows),
  )
