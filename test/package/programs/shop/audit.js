import { setTimeout as sleep } from "node:timers/promises"

/** @param {import("./types.js").Shop & import("dotwire").Dot<object, import("dotwire/plugin").PluginApi>} dot */
export default function audit(dot) {
  dot.any("audit", async ([item]) => {
    await sleep(5)
    await dot.merge("audited", [item])
  })
  dot.onDispose(() => console.log("audit disposed"))
}
