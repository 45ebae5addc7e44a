import { join as joinPath } from "node:path"
import createDot from "dotwire"
import { nats } from "dotwire/bridge/nats"
import { persist } from "dotwire/persist"
import { file } from "dotwire/persist/file"
import { store } from "dotwire/store"
import { sync } from "dotwire/sync"
import { expect, onTestFinished, test } from "vitest"
import { join, until } from "../../support/links.js"
import { natsPath, startNats } from "../../support/nats.js"
import { temporaryFolder } from "../../support/processes.js"

test.skipIf(!natsPath)(
  "two servers with their own files keep one board through restarts",
  async () => {
    const [server, folder] = [await startNats(), temporaryFolder()]

    const load = async (name: string) => {
      const dot: any = createDot()
        .add(store({ tasks: {}, at: 0 }))
        .add(persist)
        .add(sync)
      const saved = [
        await dot.persist("tasks", file(joinPath(folder, `${name}.json`), { interval: 50 })),
        await dot.persist("at", file(joinPath(folder, `${name}-at.json`))),
      ]
      const close = async () => void (await Promise.all(saved.map((each) => each.close())))
      onTestFinished(close)
      return { dot, close }
    }
    const start = async (name: string) => {
      const { dot, close } = await load(name)
      const { link, errors } = await join(nats(await server.connect()), {}, dot)
      await dot.sync(link, "tasks", { clock: "at", timeout: 0 })
      return { dot, errors, stop: () => link.close().then(close) }
    }
    const agree = (tasks: object, ...servers: { dot: any; errors: unknown[] }[]) =>
      until(() =>
        servers.forEach(({ dot, errors }) =>
          expect([dot.get("tasks"), errors]).toEqual([tasks, []]),
        ),
      )

    let [a, b] = [await start("a"), await start("b")]
    await Promise.all([a.dot.set("tasks.1", "one"), b.dot.set("tasks.2", "two")])
    await agree({ 1: "one", 2: "two" }, a, b)

    // Another program writes to one server's file, while the other server writes too.
    const terminal = await load("a")
    await Promise.all([terminal.dot.set("tasks.3", "three"), b.dot.set("tasks.4", "four")])
    await terminal.close()
    await agree({ 1: "one", 2: "two", 3: "three", 4: "four" }, a, b)

    await b.stop()
    await a.dot.set("tasks", { 1: "newer", 3: "three" })
    b = await start("b")
    await agree({ 1: "newer", 3: "three" }, a, b)

    // The NATS server is away while both write.
    await server.stop()
    await Promise.all([a.dot.delete("tasks.3"), b.dot.set("tasks.5", "five")])
    await server.start()
    await agree({ 1: "newer", 5: "five" }, a, b)

    // Both are down, and the stale one starts first.
    await b.stop()
    await a.dot.delete("tasks.1")
    await a.stop()
    b = await start("b")
    a = await start("a")
    await agree({ 5: "five" }, a, b)
    await b.stop()
    expect((await load("b")).dot.get("tasks")).toEqual({ 5: "five" })
  },
)
