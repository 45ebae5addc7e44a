import { equal } from "node:assert/strict"
import { spawn } from "node:child_process"
import { carriers, type Carrier } from "../carriers.js"
import { startChild, stop } from "../child.js"
import { nameAt } from "../events.js"
import { locate } from "../installed.js"
import { timed } from "../measure.js"
import type { Contender, Effort, Row } from "../row.js"

type Name = keyof typeof carriers

// A batch is sent in one go, and ends when the other process has all of it.
const send = (name: Name, address: string, least: number, effort: Effort): Promise<number> =>
  timed(async () => {
    const receiver = startChild("receiver", [name, address])
    await receiver.next()
    const end = await (carriers[name] as Carrier)(address)
    let sum: unknown

    return {
      async run(count) {
        const received = receiver.next()
        for (let index = 0; index < count; index++) {
          end.send(nameAt(index), { index, count, text: "Salt and pepper for table nine" })
        }
        sum = await received
      },
      check: (count) => equal(sum, (count * (count - 1)) / 2),
      async close() {
        await end.close()
        await receiver.stop()
      },
    }
  }, least)({ ...effort, duration: effort.duration * 2 })

const locally =
  (name: Name): Contender =>
  (effort) =>
    send(name, "bench", 64, effort)

const overNats =
  (name: Name): Contender =>
  async (effort) => {
    const server = spawn(locate("nats-server")!, ["--addr", "127.0.0.1", "--port", "-1"])
    try {
      const address = await new Promise<string>((resolve, reject) => {
        let log = ""
        server.on("error", reject).on("exit", () => reject(new Error(log)))
        server.stderr.on("data", (chunk) => {
          const found = /client connections on (\S+)[^]*Server is ready/.exec((log += chunk))
          if (found) resolve(found[1]!)
        })
      })
      return await send(name, address, 1024, effort)
    } finally {
      await stop(server)
    }
  }

/** The time for each message is the inverse of the messages a second. */
export const messageRows: Row[] = [
  {
    name: "messages-local",
    title: "A message to another process",
    contenders: { dotwire: locally("socket"), "broadcast-channel": locally("broadcast") },
    targets: [{ against: ["broadcast-channel"], must: 1 / 10 }],
  },
  {
    name: "messages-nats",
    title: "A message over NATS",
    needs: "nats-server",
    contenders: { dotwire: overNats("bridgedNats"), "the bare client": overNats("bareNats") },
    targets: [{ against: ["the bare client"], must: 2, aim: 1 / 0.8 }],
  },
]
