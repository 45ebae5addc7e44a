import type { Dot } from "dotwire"
import { listen, nameAt, names } from "../events.js"
import { timed } from "../measure.js"
import { loadDotEvent, loadEventEmitter2 } from "../peers.js"
import type { Contender, Row } from "../row.js"
import { checkCalls, payload, type Payload } from "../tally.js"

type Emit = (index: number) => unknown

/** The subpaths of the composers that change how events are delivered. */
// prettier-ignore
export const eventComposers = [
  "once", "ttl", "replay", "pattern", "order", "meta", "tags", "deliver",
  "registry", "middleware", "namespace", "pipe", "record",
]

/** Makes an instance with the composers of these subpaths. */
export async function createWith(composers: readonly string[]): Promise<Dot> {
  const dot = (await import("dotwire")).createDot()
  for (const specifier of composers.map((name) => `dotwire/${name}`)) {
    await dot.add(import(specifier))
  }
  return dot
}

/** Makes a contender that emits to this many listeners. */
export const emitting = (listeners: number, prepare: () => Promise<Emit>): Contender =>
  timed(async () => {
    const emit = await prepare()
    return {
      run(count) {
        for (let index = 0; index < count; index++) emit(index)
      },
      check: (count) => checkCalls(count * listeners),
    }
  }, names.length)

function emitRow(count: number): Row {
  const dotwire = (composers: readonly string[]): Contender =>
    emitting(count, async () => {
      const dot = await createWith(composers)
      await listen(count, (name, { second }) => dot.on(name, second))
      return (index) => dot(nameAt(index), payload)
    })

  const emitter = (
    create: () => Promise<{
      on(name: string, listener: (arg: Payload) => void): unknown
      emit(name: string, arg: Payload): unknown
    }>,
  ): Contender =>
    emitting(count, async () => {
      const events = await create()
      await listen(count, (name, { first }) => events.on(name, first))
      return (index) => events.emit(nameAt(index), payload)
    })

  return {
    name: `emit-${count}`,
    title: `Emit to ${count} listener${count > 1 ? "s" : ""}`,
    contenders: {
      dotwire: dotwire([]),
      "dotwire, 13 composers unused": dotwire(eventComposers),
      "node:events": emitter(async () => new (await import("node:events")).EventEmitter()),
      eventemitter3: emitter(async () => new (await import("eventemitter3")).EventEmitter()),
      tseep: emitter(async () => new (await import("tseep")).EventEmitter()),
      // Its types describe CommonJS, but this import gets the module.
      mitt: emitter(async () => ((await import("mitt")).default as unknown as () => never)()),
      tapable: emitting(count, async () => {
        const { SyncHook } = await import("tapable")
        const hooks = Object.fromEntries(names.map((name) => [name, new SyncHook(["arg"])]))
        await listen(count, (name, { first }) => hooks[name]!.tap("bench", first as () => void))
        return (index) => hooks[nameAt(index)]!.call(payload)
      }),
      "dot-event": emitting(count, async () => {
        const dot = loadDotEvent()()
        await listen(count, (name, { second }) => dot.on(name, second))
        return (index) => dot(nameAt(index), payload)
      }),
    },
    targets: [
      { against: ["eventemitter3"], must: 1.5, aim: 1 },
      ...(count === 1 ? [{ against: ["dot-event"], must: 1 / 30 }] : []),
      { of: "dotwire, 13 composers unused", against: ["dotwire"], must: 2 },
    ],
  }
}

const ids = Array.from({ length: 1024 }, (_, index) => `id${index}`)
const idAt = (index: number): string => ids[index & 1023]!

const withProps = (composers: readonly string[]): Contender =>
  emitting(1, async () => {
    const dot = await createWith(composers)
    await listen(1, (name, { second }) => dot.any(name, second))
    return (index) => dot(nameAt(index), idAt(index), "done", payload)
  })

const withWildcards = (pathAt: (index: number) => string | string[]): Contender =>
  emitting(1, async () => {
    const events = new (loadEventEmitter2())({ wildcard: true })
    await listen(1, (name, { first }) => events.on(`${name}.**`, first))
    return (index) => events.emit(pathAt(index), payload)
  })

const propsRow: Row = {
  name: "emit-props",
  title: "Emit with two props, 1,024 ids",
  contenders: {
    dotwire: withProps([]),
    "dotwire, 13 composers unused": withProps(eventComposers),
    "eventemitter2, string": withWildcards((index) => `${nameAt(index)}.${idAt(index)}.done`),
    "eventemitter2, array": withWildcards((index) => [nameAt(index), idAt(index), "done"]),
  },
  targets: [
    { against: ["eventemitter2, string"], must: 1 / 8, aim: 1 / 15 },
    { against: ["eventemitter2, array"], must: 1 / 8, aim: 1 / 15 },
  ],
}

/** Synchronous emits. */
export const emitRows = [emitRow(1), emitRow(5), propsRow]
