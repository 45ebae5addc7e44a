// The demo with faults added, in a process of its own so that the heap is the server's alone.
// Each request names its fault. An unhandled rejection ends the process, and so fails the soak.
import { log } from "dotwire/log"
import { middleware } from "dotwire/middleware"
import { startServer } from "../../apps/ssr-demo/src/server/start.js"
import { sleep } from "../support/async.js"
import { heapUsed } from "../support/memory.js"

const counts: Record<string, number> = {}
const count = (name: string) => void (counts[name] = (counts[name] ?? 0) + 1)
const note = (_fields: object, message: string) => count(message)
const sink = { trace: note, debug: note, info: note, warn: note, error: note }

const server = await startServer({
  port: 0,
  folder: process.argv[2],
  timeout: 60_000,
  extendBoard: (dot) => dot.add(log({ sink })),

  extendPage(page: any, { url }) {
    const number = Number(url.searchParams.get("number"))
    const kind = url.searchParams.get("kind")
    const dot = page.add(middleware)

    dot.any("audit", () => sleep(1).then(() => Promise.reject(new Error("unawaited"))))
    dot.any("loadTasks", () => {
      if (kind === "throw") throw new Error("throw")
      if (kind === "unawaited") dot.audit()
    })

    dot.use("fetch", async (_emit: unknown, next: () => unknown) => {
      if (kind === "slow") await sleep(number % 40)
      if (kind === "upstream") throw new Error("upstream")
      if (kind === "leave") {
        process.send!({ waiting: number })
        await new Promise((done) => dot.state.signal.addEventListener("abort", done))
        count("leave")
      }
      return next()
    })
  },
})

process.on("message", async () => process.send!({ heap: await heapUsed(), counts }))
process.on("disconnect", server.close)
process.send!({ url: server.url })
