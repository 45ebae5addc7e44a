// What needs files, sockets and a process. `folder` is empty, and `servers` is a NATS server.
import { join } from "node:path"
import { PassThrough } from "node:stream"
import { connect } from "@nats-io/transport-node"
import createDot from "dotwire"
import { argv } from "dotwire/argv"
import { channel } from "dotwire/bridge/channel"
import { nats } from "dotwire/bridge/nats"
import { socket } from "dotwire/bridge/socket"
import { leader } from "dotwire/leader"
import { once } from "dotwire/once"
import { persist } from "dotwire/persist"
import { file } from "dotwire/persist/file"
import { store } from "dotwire/store"
import { same } from "./same.js"
import { share } from "./web.js"

export const system = {
  async "a file keeps the state"({ folder }) {
    const open = async () => {
      const dot = createDot()
        .add(store({ seen: null }))
        .add(persist)
      await dot.persist("seen", file(join(folder, "seen.json")))
      return dot
    }
    await (await open()).set("seen", new Date(5))
    same((await open()).get("seen").getTime(), 5)
  },

  async "a command prints a table with wide letters"() {
    const dot = createDot()
      .add(argv)
      .args("list", { count: { type: "number" } })
    dot.on("list", (_prop, { count }) => [{ name: "茶茶茶", count }])
    let printed = ""
    const stdout = new PassThrough().setEncoding("utf8").on("data", (text) => (printed += text))
    same(await dot.cli({ argv: ["list", "--count", "2"], stdout }), 0)
    same(printed.toLowerCase(), "name    count\n茶茶茶      2\n")
  },

  "a broadcast channel links two instances": ({ folder }) =>
    share([channel(folder), channel(folder)]),

  "a socket links two instances": ({ folder }) =>
    share([socket("shop", { folder }), socket("shop", { folder })]),

  async "NATS carries a stored emit, and elects a leader"({ servers, name }) {
    const connection = await connect({ servers })
    try {
      const [shop, mailer] = [createDot().add(leader), createDot().add(leader).add(once)]
      const options = { prefix: name, jetstream: { stream: name }, queue: "mailers" }
      const links = [
        await mailer.bridge(nats(connection, options), { accept: ["mail"] }),
        await shop.bridge(nats(connection, options), { send: ["mail"] }),
      ]
      const heard = mailer.wait("mail")
      await shop("mail", { to: "ada" })
      same((await heard).arg, { to: "ada" })
      await mailer.lead(links[0], "mailer").wait()
      for (const link of links) await link.close()
    } finally {
      await connection.close()
    }
  },
}
