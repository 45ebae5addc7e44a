import { listen, nameAt, names } from "../events.js"
import { timed } from "../measure.js"
import { loadEventEmitter2 } from "../peers.js"
import type { Contender, Row } from "../row.js"
import { checkCalls, payload, type Payload } from "../tally.js"
import { createWith, eventComposers } from "./emit.js"

// Where a library offers both, its listeners run side by side, as dotwire's do.
function awaitedRow(listeners: number): Row {
  const awaiting = (prepare: () => Promise<(name: string) => unknown>): Contender =>
    timed(async () => {
      const emit = await prepare()
      return {
        async run(count) {
          for (let index = 0; index < count; index++) await emit(nameAt(index))
        },
        check: (count) => checkCalls(count * listeners),
      }
    }, names.length)

  const dotwire = (composers: readonly string[]): Contender =>
    awaiting(async () => {
      const dot = await createWith(composers)
      await listen(listeners, (name, { secondAsync }) => dot.on(name, secondAsync))
      return (name) => dot(name, payload)
    })

  return {
    name: `await-${listeners}`,
    title: `Awaited emit to ${listeners} async listener${listeners > 1 ? "s" : ""}`,
    contenders: {
      dotwire: dotwire([]),
      "dotwire, 13 composers unused": dotwire(eventComposers),
      tapable: awaiting(async () => {
        const { AsyncParallelHook } = await import("tapable")
        const create = () => new AsyncParallelHook<[Payload]>(["arg"])
        const hooks = Object.fromEntries(names.map((name) => [name, create()]))
        await listen(listeners, (name, each) => hooks[name]!.tapPromise("bench", each.firstAsync))
        return (name) => hooks[name]!.promise(payload)
      }),
      eventemitter2: awaiting(async () => {
        const events = new (loadEventEmitter2())()
        await listen(listeners, (name, { firstAsync }) => events.on(name, firstAsync))
        return (name) => events.emitAsync(name, payload)
      }),
      podium: awaiting(async () => {
        const { Podium } = await import("@hapi/podium")
        const events = new Podium<undefined>(names)
        await listen(listeners, (name, { firstAsync }) => events.on(name, firstAsync))
        return (name) => events.gauge(name, payload)
      }),
      hookable: awaiting(async () => {
        const hooks = (await import("hookable")).createHooks()
        await listen(listeners, (name, { firstAsync }) => hooks.hook(name, firstAsync))
        return (name) => hooks.callHookParallel(name, payload)
      }),
      emittery: awaiting(async () => {
        const events = new (await import("emittery")).default()
        await listen(listeners, (name, { firstAsync }) => events.on(name, firstAsync))
        return (name) => events.emit(name, payload)
      }),
    },
    targets: [
      { against: ["hookable"], must: 1 / 2 },
      { against: ["emittery"], must: 1 / 2 },
      { against: ["eventemitter2"], aim: 1 },
      { of: "dotwire, 13 composers unused", against: ["dotwire"], must: 2 },
    ],
  }
}

/** Emits whose async listeners are awaited. */
export const awaitedRows = [awaitedRow(1), awaitedRow(3)]
