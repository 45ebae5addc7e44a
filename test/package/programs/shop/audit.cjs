const { setTimeout: sleep } = require("node:timers/promises")

/** @param {import("./types.cjs").Shop & import("dotwire").Dot<object, import("dotwire/plugin").PluginApi>} dot */
module.exports = function audit(dot) {
  dot.any("audit", async ([item]) => {
    await sleep(5)
    await dot.merge("audited", [item])
  })
  dot.onDispose(() => console.log("audit disposed"))
}
