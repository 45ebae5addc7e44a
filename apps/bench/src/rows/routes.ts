import { equal } from "node:assert/strict"
import { setImmediate } from "node:timers/promises"
import type { Dot, UntypedEvents } from "dotwire"
import type { WebApi } from "dotwire/controller"
import { createItems, tableByHand, type Item } from "../items.js"
import { loadMarkup } from "../load-markup.js"
import { processorClock, timed } from "../measure.js"
import type { Contender, Row } from "../row.js"

type Handler = (request: Request) => Response | Promise<Response>

const ITEMS = 10
const saved = createItems(ITEMS)
const loadItems = async (): Promise<Item[]> => saved

async function dotwire(routes: readonly string[]): Promise<Handler> {
  const { defineRoutes } = await import("dotwire/controller")
  const { createHandler } = await import("dotwire/render")
  const { store } = await import("dotwire/store")
  const { page } = await loadMarkup("dotwire")
  const initial = { user: { name: "" }, items: [] as Item[] }

  const composerOf = (route: string, index: number) => (instance: Dot<UntypedEvents, WebApi>) => {
    const dot = instance.add(store(initial))
    dot.view(`page${index}`, () => page(dot.get("user"), dot.get("items")))
    dot.controller(`tasks${index}`, { route }, async (_prop, { params }) => {
      await dot.set("items", await loadItems())
      await dot.set("user", { name: params.name! })
      return dot(`page${index}`)
    })
  }
  const loaders = routes.map(
    (route, index) => [route, async () => composerOf(route, index)] as const,
  )
  return createHandler(defineRoutes(Object.fromEntries(loaders)))
}

async function hono(routes: readonly string[]): Promise<Handler> {
  const { Hono } = await import("hono")
  const { render } = await import("preact-render-to-string")
  const { page } = await loadMarkup("preact")
  const app = new Hono()

  for (const route of routes) {
    app.get(route, async (context) => {
      const [user, items] = [{ name: context.req.param("name")! }, await loadItems()]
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

// Counted, not timed: on a busy machine, a timed warm-up ends before the code is compiled.
const WARM_UP = 20_000

const serving =
  (create: typeof dotwire, length: number): Contender =>
  (effort) =>
    timed(
      async () => {
        const handler = await create(Array.from({ length }, (_, index) => `/part${index}/:name`))
        const expected = `<main><h1>Tasks of Ada</h1>${tableByHand(saved)}</main><script`
        let served = 0

        // Each route in turn, so that no cache of the last one helps.
        const run = async (count: number): Promise<void> => {
          served = 0
          for (let index = 0; index < count; index++) {
            const response = await handler(
              new Request(`http://localhost/part${index % length}/Ada`),
            )
            if ((await response.text()).includes(expected)) served++
            // A server returns to the event loop between requests.
            if (index % 20 === 0) await setImmediate()
          }
        }
        if (effort.duration) await run(WARM_UP)
        return { run, check: (count) => equal(served, count) }
      },
      1000,
      processorClock,
    )({ ...effort, duration: effort.duration * 5 })

/** A small page and no socket, so that routing and set-up count for as much as they can. */
export const routesRow: Row = {
  name: "routes",
  title: `A page of ${ITEMS} rows from an app of 200 routes, in processor time`,
  contenders: {
    dotwire: serving(dotwire, 200),
    "with 2 routes": serving(dotwire, 2),
    "hono with preact": serving(hono, 200),
  },
  targets: [
    { against: ["with 2 routes"], must: 1.25 },
    { against: ["hono with preact"], must: 2, aim: 1 },
  ],
}
