import { connect } from "@nats-io/transport-node"
import { nats } from "dotwire/bridge/nats"
import { sync } from "dotwire/sync"
import type { Host } from "./types.js"

/** Shares the board with every other server on the same NATS. */
export async function share(host: Host, url: string): Promise<void> {
  const dot = host.add(sync)
  const report = (error: unknown): void => void dot.log("warn", "share", error)

  const connection = await connect({ servers: url, maxReconnectAttempts: -1, timeout: 5000 }).catch(
    (error: Error) => {
      throw new Error(`Cannot reach the NATS server that NATS_URL names: ${error.message}`)
    },
  )
  dot.onDispose(() => connection.close())
  const link = await dot.bridge(nats(connection, { prefix: "board" }), { onError: report })

  await dot.sync(link, "tasks", { clock: "clock" })
}
