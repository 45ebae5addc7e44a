import { spawn, type ChildProcess } from "node:child_process"
import { once } from "node:events"
import { writeFileSync } from "node:fs"
import { join } from "node:path"
import { connect, type ConnectionOptions } from "@nats-io/transport-node"
import { onTestFinished } from "vitest"
import { temporaryFolder } from "./processes.js"
import { findProgram } from "./programs.js"

export const natsPath = findProgram(
  ["nats-server"],
  "NATS_SERVER",
  "install it (apt-get install nats-server)",
)

/** Starts a nats-server with JetStream on a free loopback port until the test ends. */
export async function startNats(settings = "") {
  const folder = temporaryFolder()
  const file = join(folder, "server.conf")
  writeFileSync(file, `server_name: test\n${settings}`)
  let child: ChildProcess
  let port = -1

  /** Starts it again, with the same port and store. */
  const start = () =>
    new Promise<void>((resolve, reject) => {
      let log = ""
      child = spawn(natsPath!, [
        "-a",
        "127.0.0.1",
        "-p",
        String(port),
        "-js",
        "-sd",
        folder,
        "-c",
        file,
      ])
      child.on("error", reject).on("exit", () => reject(new Error(log)))
      child.stderr!.on("data", (chunk) => {
        log += chunk
        if (!log.includes("Server is ready")) return
        port = Number(/client connections on 127\.0\.0\.1:(\d+)/.exec(log)![1])
        resolve()
      })
    })

  const stop = async (signal: NodeJS.Signals = "SIGKILL") => {
    if (child.kill(signal)) await once(child, "exit")
  }

  onTestFinished(() => stop())
  await start()
  const url = `nats://127.0.0.1:${port}`

  return {
    url,
    port,
    start,
    stop,
    signal: (signal: NodeJS.Signals) => child.kill(signal),
    /** Opens a connection that retries for ever, until the test ends. */
    async connect(options: ConnectionOptions = {}) {
      const retries = { maxReconnectAttempts: -1, reconnectTimeWait: 50, reconnectJitter: 10 }
      const connection = await connect({ servers: url, ...retries, ...options })
      onTestFinished(() => connection.close())
      return connection
    },
  }
}
