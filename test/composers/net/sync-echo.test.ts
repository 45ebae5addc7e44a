import createDot from "dotwire"
import { nats } from "dotwire/bridge/nats"
import { store } from "dotwire/store"
import { sync } from "dotwire/sync"
import { expect, test } from "vitest"
import { join, until } from "../../support/links.js"
import { natsPath, startNats } from "../../support/nats.js"

test.skipIf(!natsPath)("an update that NATS hands back to its sender is no event", async () => {
  const connection = await (await startNats()).connect()
  const heard: string[] = []
  const dot: any = createDot()
    .add(store({ count: 0 }))
    .add(sync)
  dot.any("sync", () => void heard.push("sync"))
  dot.any("last", () => void heard.push("last"))
  const { link } = await join(nats(connection), { accept: ["last"] }, dot)

  await dot.sync(link, "count", { timeout: 0 })
  await dot.set("count", 1)
  await connection.flush()
  connection.publish("last")

  await until(() => expect(heard).toContain("last"))
  expect(heard).toEqual(["last"])
})
