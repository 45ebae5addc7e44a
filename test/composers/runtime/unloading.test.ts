import { Window } from "happy-dom"
import createDot from "dotwire"
import { provide, wrap } from "dotwire/composer"
import { inspect } from "dotwire/inspect"
import { port } from "dotwire/bridge/port"
import { storage } from "dotwire/persist/storage"
import { plugin } from "dotwire/plugin"
import { describe, expect, onTestFinished, test, vi } from "vitest"
import { sleep } from "../../support/async.js"
import { heapUsed } from "../../support/memory.js"

// prettier-ignore
const NAMES = [
  "settle", "log", "once", "ttl", "replay", "pattern", "order", "meta", "tags", "deliver",
  "registry", "middleware", "namespace", "pipe", "record", "store", "persist", "controller",
  "fetch", "args", "bridge", "leader", "sync",
]
const composers = await Promise.all(
  NAMES.map(async (name) => (await import(/* @vite-ignore */ "dotwire/" + name)).default),
)
const CYCLES = 10_000
const audit = createDot()

// Every function here holds `payload`, so one that is left behind keeps it alive.
async function registerEverything(dot, payload, { area, target }) {
  const hold = () => () => void payload.calls++
  const ended = () => payload.calls++
  const { signal } = target.lifetime

  dot.any("helper", hold())
  dot.on("ping", "a.b", hold())
  dot.on("ping", hold(), { count: 5, ttl: 60_000, signal, priority: 1, replay: true, clone: true })
  dot.on("ping", hold(), { phase: "after", serial: true, defer: true, tags: "a" })
  dot.once("never", hold())
  dot.wait("never", { timeout: 60_000 }).catch(ended)
  dot.stream("never").next().then(ended)
  dot.match(["user.*", /^order/], hold())
  dot.register("declared", { maxListeners: 2, channels: ["a"] })
  dot.args("command", { name: { type: "string" } })
  dot.use("ping", (_emit, next) => (payload.calls++, next()))
  dot.catch("ping", hold())
  dot.transform("ping", hold())
  dot.moderate("ping", hold())
  dot.namespace("shared").on("ping", hold())
  dot.freeze("frozen")
  dot.pipe(audit, "ping")
  dot.record("ping")
  dot.trace(hold())
  dot.logLevel("ping", "error")
  dot.lazy("later", async () => hold())
  dot.onDispose(hold())
  dot.watch("shared.{key}", hold())
  dot.watch("count", hold(), { when: "before" })
  dot.controller("page", { route: "/" }, hold())
  dot.view("counter", () => dot.el("button", { onClick: hold() }, dot.get("count")))
  dot.mount(document.body, "counter")
  provide(dot, { method: hold() })
  wrap(
    dot,
    "find",
    1,
    (next) =>
      (...values) => (payload.calls++, next(...values)),
  )

  await dot.plugin((child) => child.on("ping", hold()), { ignoreOwn: true })
  await dot.persist("saved", storage("saved", { area }), { onError: hold() })
  const link = await dot.bridge(port(target.port), {
    send: ["out"],
    accept: ["in"],
    onError: hold(),
  })
  await dot.sync(link, "shared", { accept: false })
  await dot.set("count", (count = 0) => count + 1)
}

function prepare(hostComposers) {
  const window = new Window({ url: "http://localhost/" })
  vi.stubGlobal("document", window.document)
  const { port1, port2 } = new MessageChannel()
  const peer = createDot().add(composers[NAMES.indexOf("bridge")]) as any
  void peer.bridge(port(port2))
  onTestFinished(() => {
    vi.unstubAllGlobals()
    port1.close()
  })

  const dot: any = createDot().add(inspect).add(plugin)
  for (const composer of hostComposers) dot.add(composer)
  if (hostComposers.length) dot.namespace("shared")
  const world = {
    area: window.localStorage,
    target: { port: port1, lifetime: new AbortController() },
  }

  // Disposal comes after set-up, in the midst of it, and from inside an emit, by turns.
  const cycle = async (round: number) => {
    const payload = { calls: 0 }
    const off = dot.any("ping", () => void (round % 3 === 2 && loading.dispose()))
    const loading = dot.plugin((scope) => {
      for (const composer of composers) scope.add(composer)
      return registerEverything(scope, payload, world)
    })
    if (round % 3 === 1) for (let hop = round % 20; hop--;) await null
    else {
      await loading
      await dot("ping")
      if (!payload.calls) throw new Error("The plugin heard nothing")
    }
    await loading.dispose()
    off()
    return new WeakRef(payload)
  }

  const describeAll = () => ({
    ...dot.inspect(),
    members: Object.keys(dot).filter((name) => name !== "ping"),
    inNamespace: dot.namespaces?.stats("shared").listeners,
    page: document.body.innerHTML,
  })
  return { dot, cycle, describeAll }
}

describe("a plugin that uses every kind of registration", () => {
  test.for([
    ["its host has", CYCLES, composers],
    ["it brings itself", 300, []],
  ] as const)(
    "and composers that %s leaves nothing after %i cycles",
    { timeout: 900_000 },
    async ([, cycles, hostComposers]) => {
      const { dot, cycle, describeAll } = prepare(hostComposers)
      const before = describeAll()
      const references = []
      const run = async (count: number) => {
        for (let round = 0; round < count; round++) {
          const reference = await cycle(round)
          if (round < 60) references.push(reference)
          // Messages, and what a WeakRef was just made of, wait for the end of the task.
          if (round % 20 === 0) await sleep()
        }
        await Promise.all(dot.state.events)
      }

      // Compiled code goes on growing for a while.
      await run(cycles)
      const warm = await heapUsed()
      await run(cycles)
      const growth = (await heapUsed()) - warm

      expect(describeAll()).toEqual(before)
      expect(references.filter((reference) => reference.deref()).length).toBe(0)
      expect(growth).toBeLessThan(1.5 * 2 ** 20)
      expect(dot.state.store.count).toBeGreaterThan(cycles / 2)
    },
  )
})
