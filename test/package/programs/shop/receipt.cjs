console.log("receipt loaded")

/** @param {import("./types.cjs").Shop} dot */
module.exports = function receipt(dot) {
  dot.any("receipt", async () => `${dot.get("cart").length} items for ${dot.get("total")}`)
}
