import { writeFile } from "node:fs/promises"
import { join } from "node:path"
import { connect } from "@nats-io/transport-node"
import { nats } from "dotwire/bridge/nats"
import { sync } from "dotwire/sync"
import type { Host } from "./types.js"

/** Shares the board with every other server on the same NATS. */
export async function share(host: Host, url: string, folder: string): Promise<void> {
  const dot = host.add(sync)
  const connection = await connect({ servers: url, maxReconnectAttempts: -1, timeout: 5000 }).catch(
    (error: Error) => {
      throw new Error(`Cannot reach the NATS server that NATS_URL names: ${error.message}`)
    },
  )
  dot.onDispose(() => connection.close())

  const link = await dot.bridge(nats(connection, { prefix: "board" }), {
    onError: (error) => void dot.log("warn", "share", error),
  })
  const own = await dot.exportTasks()
  await dot.sync(link, "tasks", { clock: "clock" })

  // Of two stored boards only the newer is kept. What that cost this one is set aside.
  const replaced = own.filter(({ id, title, notes }) => {
    const task = dot.get(["tasks", id])
    return task?.title !== title || task.notes !== notes
  })
  if (!replaced.length) return
  const path = join(folder, `replaced-${Date.now()}.json`)
  await writeFile(path, `${JSON.stringify(replaced, null, 2)}\n`)
  dot.log(
    "warn",
    "share",
    `The shared board replaced tasks here. "board import ${path}" restores them.`,
  )
}
