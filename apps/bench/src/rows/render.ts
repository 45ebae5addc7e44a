import { equal } from "node:assert/strict"
import { createItems, tableByHand, type Item } from "../items.js"
import { loadMarkup } from "../load-markup.js"
import { timed } from "../measure.js"
import type { Contender, Row } from "../row.js"

const rendering = (load: () => Promise<(items: readonly Item[]) => string>): Contender =>
  timed(async () => {
    const render = await load()
    const items = createItems(1000)
    const expected = tableByHand(items)
    let html = ""
    let bytes = 0

    return {
      run(count) {
        bytes = 0
        // Joined strings are only put together when read, as they must be to be sent.
        for (let index = 0; index < count; index++) {
          bytes += Buffer.byteLength((html = render(items)))
        }
      },
      check(count) {
        equal(html, expected)
        equal(bytes, count * expected.length)
      },
    }
  }, 1)

const library = (name: string, load: () => Promise<(node: never) => string>): Contender =>
  rendering(async () => {
    const { table } = await loadMarkup(name)
    const render = await load()
    return (items) => render(table(items))
  })

/** Server rendering alone. */
export const renderRow: Row = {
  name: "render",
  title: "Build and render 1,000 rows to a string",
  contenders: {
    dotwire: library("dotwire", async () => (await import("dotwire/render")).renderToString),
    preact: library("preact", async () => (await import("preact-render-to-string")).render),
    "hono/jsx": library("hono/jsx", async () => String),
    react: library("react", async () => (await import("react-dom/server")).renderToStaticMarkup),
    "a template": rendering(async () => tableByHand),
  },
  targets: [
    { against: ["preact", "hono/jsx", "react"], must: 1 / 1.25 },
    { against: ["a template"], aim: 2 },
  ],
}
