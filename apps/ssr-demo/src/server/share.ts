import { writeFileSync } from "node:fs"
import { join } from "node:path"
import { setTimeout as sleep } from "node:timers/promises"
import { connect } from "@nats-io/transport-node"
import { nats } from "dotwire/bridge/nats"
import { sync } from "dotwire/sync"
import { listTasks } from "../board/search.js"
import type { Tasks } from "../board/types.js"
import type { Host } from "./types.js"

// Of two stored boards only the newer is kept. What that cost this one goes to a file.
function setAside(dot: Host, own: Tasks, folder: string): void {
  const replaced = listTasks(own).flatMap(({ position, ...old }) => {
    const task = dot.get(["tasks", old.id])
    return task?.title === old.title && task.notes === old.notes ? [] : old
  })
  if (!replaced.length) return

  const path = join(folder, `replaced-${Date.now()}.json`)
  writeFileSync(path, `${JSON.stringify(replaced, null, 2)}\n`)
  dot.log("warn", "share", `The shared board replaced some tasks. To restore them, import ${path}`)
}

/** Shares the board with every other server on the same NATS. */
export async function share(host: Host, url: string, folder: string): Promise<void> {
  const dot = host.add(sync)
  const report = (error: unknown): void => {
    const { code, previous } = Object(error) as { code?: string; previous: Tasks }
    if (code === "DOT_DROPPED") setAside(dot, previous, folder)
    else dot.log("warn", "share", error)
  }

  const connection = await connect({ servers: url, maxReconnectAttempts: -1, timeout: 5000 }).catch(
    (error: Error) => {
      throw new Error(`Cannot reach the NATS server that NATS_URL names: ${error.message}`)
    },
  )
  dot.onDispose(() => connection.close())
  const link = await dot.bridge(nats(connection, { prefix: "board" }), { onError: report })

  const joined = dot.sync(link, "tasks", { clock: "clock", timeout: Infinity })

  // The first server has no peer to wait for.
  await Promise.race([joined.catch(report), sleep(1000, undefined, { ref: false })])
}
