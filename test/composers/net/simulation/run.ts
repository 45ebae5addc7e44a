// Runs the real composers over faulty links and storage, heals all, and checks the manual's promises.
import assert from "node:assert/strict"
import { persist } from "../../../../composers/state/persist/index.js"
import { sync } from "../../../../composers/net/sync/index.js"
import { store } from "../../../../composers/state/store/index.js"
import { findNode, sharingOf, type Stamp } from "../../../../composers/state/store/internal.js"
import createDot from "../../../../kernel/index.js"
import { createDisk } from "./disk.js"
import { createNetwork } from "./network.js"
import { controlTime, createRandom, settle } from "./time.js"

const STEPS = 70
const YEAR = 365 * 86_400_000
const SKEWS = [0, 0, 3000, -3000, 3_600_000, -YEAR, 5 * YEAR, -20 * YEAR]
const CELLS = ["a", "b", "c"]
const DEFAULTS = { shared: { cells: {}, lists: {}, price: 0, title: "default" }, theme: "light" }

/** The media that a peer is on. */
const SHAPES: Record<string, (index: number, all: number[]) => string[]> = {
  bus: () => ["all"],
  star: (index, all) => (index ? [`${index}`] : all.slice(1).map(String)),
  chain: (index) => [`${index}`, `${index + 1}`],
  mesh: (index, all) =>
    all.filter((other) => other !== index).map((other) => [index, other].sort().join()),
}

type Disk = ReturnType<typeof createDisk>

interface Peer {
  index: number
  disk: Disk
  skew: number
  dot?: any
  links: any[]
  /** The list to which it alone appends. */
  list: string
}

/** A write is sure once it has resolved, for as long as its disk is not lost. */
interface Write {
  key: string
  value: number | undefined
  disk: Disk
  isSure: boolean
  stamp?: Stamp
}

const byStamp = ({ stamp: first }: Write, { stamp: second }: Write) =>
  first![0] - second![0] || (first![1] < second![1] ? -1 : 1)

async function run(seed: number, time: ReturnType<typeof controlTime>) {
  const { below, pick } = createRandom(seed)
  const network = createNetwork()
  const shape = pick(Object.keys(SHAPES))
  const indexes = [...Array(2 + below(3)).keys()]
  const disks = indexes.map(() => createDisk(below(3) > 0))
  const isShared = indexes.length > 2 && !below(2)
  if (isShared) disks[2] = disks[1]
  const maxBytes = pick([1500, 1_000_000])
  const peers: Peer[] = indexes.map((index) => ({
    index,
    disk: disks[index],
    skew: pick(SKEWS),
    links: [],
    list: `list${index}`,
  }))

  // One disk starts with a file that has no times.
  let oldDisk: Disk | undefined = pick(disks)
  oldDisk.text = JSON.stringify({ dotwire: 1, data: { shared: { title: "saved" } } })
  const cells: Write[] = []
  const appends: Write[] = []
  const errors: any[] = []
  const onError = (error: unknown) => void errors.push(error)
  let count = 0

  const connect = async (peer: Peer) => {
    time.skew = peer.skew
    for (const name of SHAPES[shape](peer.index, indexes)) {
      const transport = network.transport(name, shape !== "bus")
      const link = await peer.dot.bridge(transport, { onError, maxBytes })
      peer.links.push(link)
      void peer.dot.sync(link, "shared", { timeout: Infinity })
    }
  }
  const disconnect = (peer: Peer) => Promise.all(peer.links.splice(0).map((link) => link.close()))

  const start = async (peer: Peer) => {
    const dot: any = createDot().add(store(DEFAULTS)).add(persist).add(sync)
    const refuse = ({ value }: any) => assert.ok(value >= 0, "A price cannot be negative")
    // The first peer guards the price, and in a star no other hears of a bad one but its writer.
    if (!peer.index) {
      const guard = seed % 2 ? refuse : async (event: unknown) => refuse(event)
      dot.watch("shared.price", guard, { when: "before" })
    } else if (shape === "star" && !isShared) {
      dot.watch("shared.price", ({ value }: any) => {
        if (value < 0 && value !== ~peer.index) onError(new Error("A refused write was passed on"))
      })
    }
    peer.dot = dot
    await dot.persist([], peer.disk.adapter(dot), { onError })
    await connect(peer)
  }

  const finishSaves = async () => {
    do await settle()
    while (disks.filter((disk) => disk.step()).length)
  }

  const crash = async (peer: Peer) => {
    await disconnect(peer)
    // Without a lock, a resolved write is safe only once the saves that race with it are over.
    if (!peer.disk.hasLock) await finishSaves()
    peer.disk.crash(peer.dot)
    peer.dot = undefined
    // An append that was sent but not saved is concurrent with those after the restart.
    if (appends.some(({ key, isSure }) => key === peer.list && !isSure)) peer.list += "+"
  }

  const track = (writes: Write[], peer: Peer, write: Partial<Write>, written: Promise<void>) => {
    const tracked = { ...write, disk: peer.disk, isSure: false } as Write
    writes.push(tracked)
    written.then(() => (tracked.isSure = true), onError)
    return tracked
  }

  const writeCell = (peer: Peer, value: number | undefined) => {
    const { dot } = peer
    const key = pick(CELLS)
    const shown = dot.get("shared.cells")
    if (shown[key] === value) return
    const path = ["shared", "cells", key]
    const write = track(
      cells,
      peer,
      { key, value },
      value ? dot.set(path, value) : dot.delete(path),
    )
    const { root } = sharingOf(dot).paths.get('["shared"]')!.times
    write.stamp = findNode(root, ["cells", key])!.stamp

    assert.ok(write.stamp[0] >= Date.now() * 1000, "A write is older than its writer's clock")
    for (const earlier of cells) {
      if (!earlier.value || shown[earlier.key] !== earlier.value) continue
      assert.ok(byStamp(write, earlier) > 0, "A write is older than one that its writer had seen")
    }
  }

  const onQueue = (act: (queue: any) => unknown) => () => {
    const queue = pick(network.busy())
    if (queue) act(queue)
  }
  const onEnd = (act: (host: any) => unknown) => () => {
    const host = pick([...network.ends.keys()])
    if (host) act(host)
  }

  const actions: [weight: number, act: (peer: Peer) => unknown][] = [
    [5, (peer) => writeCell(peer, ++count)],
    [2, (peer) => writeCell(peer, undefined)],
    [
      4,
      (peer) => {
        const write = { key: peer.list, value: ++count }
        track(appends, peer, write, peer.dot.merge(["shared", "lists", write.key], [write.value]))
      },
    ],
    [
      2,
      ({ dot, index }) => void dot.set("shared.price", below(2) ? ++count : ~index).catch(onError),
    ],
    [1, ({ dot }) => void dot.set("theme", `${++count}`).catch(onError)],
    [5, network.flush],
    [4, onQueue((queue) => network.deliver(queue))],
    [2, onQueue((queue) => network.deliver(queue, below(queue.frames.length)))],
    [2, onQueue(({ frames }) => frames.splice(below(frames.length), 1))],
    [1, onEnd(network.cut)],
    [2, onEnd(network.mend)],
    [2, (peer) => (peer.links.length ? disconnect(peer) : connect(peer))],
    [6, ({ disk }) => disk.step()],
    [2, finishSaves],
    [1, () => time.advance(below(4000))],
    [1, crash],
    [
      1,
      // A file is removed under a running peer, which must put it back.
      async (peer) => {
        await finishSaves()
        peer.disk.write(undefined)
        await finishSaves()
      },
    ],
    [
      1,
      // A machine is replaced, with all that it had stored.
      async ({ disk }) => {
        if (below(3)) return
        for (const peer of peers.filter((each) => each.disk === disk)) {
          if (peer.dot) await crash(peer)
          peer.list += "+"
        }
        disk.text = undefined
        if (disk === oldDisk) oldDisk = undefined
        for (const write of [...cells, ...appends]) if (write.disk === disk) write.isSure = false
      },
    ],
  ]
  const choices = actions.flatMap(([weight, act]) => Array<typeof act>(weight).fill(act))

  for (let step = 0; step < STEPS; step++) {
    const peer = pick(peers)
    time.skew = peer.skew
    time.advance(below(3))
    await (peer.dot ? pick(choices)(peer) : start(peer))
    await settle()
  }

  for (const peer of peers) {
    if (!peer.dot) await start(peer)
    else if (!peer.links.length) await connect(peer)
  }
  for (const host of network.ends.keys()) network.mend(host)
  for (let round = 0; round < 8; round++) {
    let turns = 0
    do {
      assert.ok(turns++ < 500, "The peers never fall silent")
      await settle()
    } while ([network.flush(), ...disks.map((disk) => disk.step())].includes(true))
    time.advance(3000)
  }

  const expected = (error: any) =>
    ["DOT_DROPPED", "DOT_REFUSED"].includes(error.code) || /negative/.test(error.message)
  assert.deepEqual(
    errors.filter((error) => !expected(error)),
    [],
  )

  const result = peers[0].dot.get("shared")
  for (const { dot, disk } of peers) {
    assert.deepEqual(dot.get("shared"), result, "The copies differ")
    assert.deepEqual(JSON.parse(disk.text!).data.shared, result, "A stored copy differs")
  }
  assert.ok(result.price >= 0, "A refused write has stayed")
  if (oldDisk) assert.equal(result.title, "saved", "Defaults have replaced saved data")

  for (const key of CELLS) {
    const writes = cells.filter((write) => write.key === key).sort(byStamp)
    const lastSure = writes.findLastIndex(({ isSure }) => isSure)
    const allowed = writes.slice(Math.max(lastSure, 0)).map(({ value }) => value)
    if (lastSure < 0) allowed.push(undefined)
    assert.ok(allowed.includes(result.cells[key]), "A key does not hold its latest write")
  }
  for (const { key, value, isSure } of appends) {
    const copies = (result.lists[key] ?? []).filter((item: number) => item === value).length
    assert.ok(copies <= 1, "An append is there twice")
    assert.ok(copies || !isSure, "An awaited append is lost")
  }
}

/** Runs one seed, and throws if a promise is broken. */
export async function simulate(seed: number) {
  const time = controlTime()
  // Replicas' ids settle ties, so they follow the seed too.
  const { below } = createRandom(~seed)
  const real = [Math.random, crypto.getRandomValues] as const
  Math.random = () => below(2 ** 32) / 2 ** 32
  crypto.getRandomValues = (array: any) => array.map(() => below(2 ** 32))
  try {
    await run(seed, time)
  } catch (cause) {
    throw new Error(`Seed ${seed}: ${(cause as Error).message}`, { cause })
  } finally {
    time.restore()
    ;[Math.random, crypto.getRandomValues] = real
  }
}
