/** @param {import("./types.js").Shop} dot */
export default function cart(dot) {
  dot.any("buy", async (prop, line) => {
    await dot.merge("cart", [line])
    dot("audit", line.item)
  })
  dot.watch("cart", async ({ value }) => {
    const total = value.reduce((sum, { price }) => sum + price, 0)
    await dot.set("total", total)
  })
}
