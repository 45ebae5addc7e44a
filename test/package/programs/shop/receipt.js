console.log("receipt loaded")

/** @param {import("./types.js").Shop} dot */
export default function receipt(dot) {
  dot.any("receipt", async () => `${dot.get("cart").length} items for ${dot.get("total")}`)
}
