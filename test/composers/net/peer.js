// One process of the tests with many. It runs on the built package, and talks to its parent by IPC.
import { appendFileSync } from "node:fs"
import createDot from "dotwire"
import { socket } from "dotwire/bridge/socket"
import { leader } from "dotwire/leader"

const { job, name, folder, url, natsOptions, count, senders, log } = JSON.parse(process.argv[2])
const dot = createDot().add(leader)
const onError = (error) => process.send({ error: error.code ?? error.message })
const told = () => new Promise((resolve) => process.once("message", resolve))
process.on("disconnect", () => process.exit())

async function open(options) {
  if (!url) return dot.bridge(socket("test", { folder }), { onError, ...options })
  const { connect } = await import("@nats-io/transport-node")
  const { nats } = await import("dotwire/bridge/nats")
  const connection = await connect({
    servers: url,
    maxReconnectAttempts: -1,
    reconnectTimeWait: 50,
  })
  return dot.bridge(nats(connection, natsOptions), { onError, ...options })
}

const jobs = {
  async flood() {
    const next = {}
    let heard = 0
    dot.any("number", ([from], number) => {
      if (from === name) return
      if (number !== (next[from] ?? 0)) process.send({ error: `${from} jumped to ${number}` })
      next[from] = number + 1
      if (++heard >= count * (senders - 1)) process.send({ next })
    })
    await open({ send: ["number"], accept: ["number"] })
    process.send("ready")
    await told()
    for (let number = 0; number < count; number++) await dot.number(name, number)
  },

  // Once told a round, it calls it out until it is told the next, and reports whom it has heard.
  async call() {
    let round
    let heard
    dot.any("call", ([from], theirs) => {
      if (theirs === round && !heard.has(from)) process.send({ round, heard: heard.add(from).size })
    })
    await open({ send: ["call"], accept: ["call"] })
    process.on("message", (message) => ([round, heard] = [message, new Set()]))
    setInterval(() => round && dot("call", name, round), 20)
    process.send("ready")
  },

  async lead() {
    process.send("ready")
    await told()
    const leadership = dot.lead(await open({}), "boss")
    process.send("standing")
    await leadership.wait()
    process.send({ token: leadership.token })
  },

  async work() {
    dot.any("job", (_prop, id) => appendFileSync(log, `${id}\n`))
    await open({ accept: ["job"] })
    process.send("ready")
  },
}

await jobs[job]()
