/** @param {import("./types.cjs").Shop} dot */
module.exports = function cart(dot) {
  dot.any("buy", async (prop, line) => {
    await dot.merge("cart", [line])
    dot("audit", line.item)
  })
  dot.watch("cart", async ({ value }) => {
    const total = value.reduce((sum, { price }) => sum + price, 0)
    await dot.set("total", total)
  })
}
