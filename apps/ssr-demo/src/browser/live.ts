import { websocket } from "dotwire/bridge/websocket"
import { sync } from "dotwire/sync"
import { showBadges } from "../pages/card.js"
import type { Page } from "../pages/types.js"

/** Follows the server's tasks, and catches up by itself whenever the connection comes back. */
export async function live(page: Page): Promise<void> {
  const dot = page.add(sync)
  const link = await dot.bridge(websocket(`ws://${location.host}/live`), {
    accept: ["badgesChanged"],
    send: ["readBadges"],
    timeout: Infinity,
  })
  await dot.sync(link, "tasks", { send: false, timeout: Infinity })

  const show = () => dot.set("connection", link.state === "online" ? "live" : "lost")
  dot.on("bridge.online", show)
  dot.on("bridge.offline", show)
  await show()

  // Not awaited, and a lost connection is no failure: they are read again when it is back.
  const readBadges = (): void =>
    void link.request("readBadges").then(
      (badges) => showBadges(dot, badges),
      () => undefined,
    )
  dot.on("badgesChanged", readBadges)
  dot.on("bridge.online", readBadges)
  readBadges()
}
