import createDot from "dotwire"
import { store } from "dotwire/store"
import { sync } from "dotwire/sync"
import fc from "fast-check"
import { afterEach, expect, test, vi } from "vitest"
import { decodeFrame, encodeFrame } from "../../../composers/net/bridge/frames.js"
import type { Host, Transport } from "../../../composers/net/bridge/transport.js"

const PEERS = 4

afterEach(() => void vi.restoreAllMocks())

// Each pair of ends has a queue for each direction, and the test decides which moves next.
function createNetwork() {
  const queues: { from: Host; to: Host; frames: string[] }[] = []
  const media = new Map<string, Host[]>()
  const down = new Set<Host>()

  const transport = (name: string, hosts: Host[]): Transport => ({
    name,
    open(host) {
      const others = media.get(name) ?? []
      for (const other of others) {
        queues.push({ from: host, to: other, frames: [] }, { from: other, to: host, frames: [] })
      }
      media.set(name, [...others, host])
      hosts.push(host)
      queueMicrotask(host.online)
      return {
        pack: (message) => encodeFrame(message, Infinity),
        send(frame) {
          for (const { from, to, frames } of queues) {
            if (from === host && !down.has(to)) frames.push(frame as string)
          }
        },
        close() {},
      }
    },
  })

  const deliver = (choice: number) => {
    const busy = queues.filter(({ frames }) => frames.length)
    const queue = busy[choice % busy.length]
    queue?.to.receive(() => decodeFrame(queue.frames.shift(), Infinity))
    return !!queue
  }

  const cut = (host: Host) => {
    down.add(host)
    for (const queue of queues) if (queue.from === host || queue.to === host) queue.frames = []
    host.offline()
  }

  const mend = (host: Host) => down.delete(host) && host.online()
  return { transport, deliver, cut, mend }
}

const key = fc.constantFrom("a", "b", "c")
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    fc.oneof(fc.nat(9), fc.constant(null), fc.array(fc.nat(9), { maxLength: 2 })),
    fc.dictionary(key, tie("value"), { noNullPrototype: true }),
  ),
}))
const step = fc.record({
  kind: fc.constantFrom("set", "set", "delete", "deliver", "deliver", "join", "cut", "mend"),
  peer: fc.nat(PEERS - 1),
  path: fc.array(key, { maxLength: 3 }),
  value,
  choice: fc.nat(99),
})

const shapes: Record<string, (peer: number) => string[]> = {
  "one shared medium": () => ["all"],
  "a chain of links": (peer) => [`${peer}`, `${peer + 1}`],
  "a ring of links": (peer) => [`${peer}`, `${(peer + 1) % PEERS}`],
}

test.for(Object.keys(shapes))(
  "converges over %s with delays, cuts, wrong clocks, late joiners and clashing writes",
  async (shape) => {
    let now = 0
    vi.spyOn(Date, "now").mockImplementation(() => 1.7e12 + now)
    const states = fc.array(fc.option(value, { nil: undefined }), {
      minLength: PEERS,
      maxLength: PEERS,
    })
    const steps = fc.array(step, { maxLength: 80, size: "max" })

    const property = fc.asyncProperty(states, steps, async (states, steps) => {
      const network = createNetwork()
      const errors: unknown[] = []
      const peers = states.map((root) => ({
        dot: createDot().add(store({ root })).add(sync) as any,
        hosts: [] as Host[],
      }))
      const join = async (index: number) => {
        const { dot, hosts } = peers[index]
        for (const name of hosts.length ? [] : shapes[shape](index)) {
          const onError = (error: unknown) => errors.push(error)
          const link = await dot.bridge(network.transport(name, hosts), { onError, maxBytes: 800 })
          void dot.sync(link, "root", { timeout: Infinity })
        }
      }

      for (const { kind, peer, path, value, choice } of steps) {
        const { dot, hosts } = peers[peer]
        now = choice
        // A write into a number or an array is refused by the store, which is no concern here.
        if (kind === "set") await dot.set(["root", ...path], value).catch(() => {})
        else if (kind === "delete") await dot.delete(["root", ...path]).catch(() => {})
        else if (kind === "deliver")
          for (let count = 0; count <= peer; count++) network.deliver(choice)
        else if (kind === "join") await join(peer)
        else if (hosts.length) network[kind as "cut"](hosts[choice % hosts.length])
      }

      for (const index of peers.keys()) await join(index)
      for (const { hosts } of peers) hosts.forEach(network.mend)
      let delivered = 0
      while (network.deliver(delivered * 7)) expect(delivered++).toBeLessThan(20_000)

      // The peers start with different data, of which only one copy is kept.
      expect(errors.filter(({ code }: any) => code !== "DOT_DROPPED")).toEqual([])
      for (const { dot } of peers) expect(dot.get("root")).toEqual(peers[0].dot.get("root"))

      // They agree on what lies hidden too: a further write shows the same everywhere.
      await peers[1].dot.set("root", { a: { b: {} } })
      while (network.deliver(0));
      for (const { dot } of peers) expect(dot.get("root")).toEqual({ a: { b: {} } })
    })
    await fc.assert(property, { numRuns: Number(process.env.RUNS ?? 150) })
  },
)
