import type { Dot } from "dotwire"
import { loadListeners, nameAt, names, type Listener } from "../events.js"
import { timed } from "../measure.js"
import { loadDotEvent, type DotEvent } from "../peers.js"
import type { Contender, Row } from "../row.js"
import { checkCalls, payload } from "../tally.js"

const COMPOSERS = 20
const LISTENERS = 3

interface Library<Instance> {
  on(instance: Instance, name: string, listener: Listener): unknown
  create(composers: readonly ((instance: Instance) => void)[]): Instance | Promise<Instance>
  emit(instance: Instance, name: string): unknown
}

const composing = <Instance>(load: () => Promise<Library<Instance>>): Contender =>
  timed(async () => {
    const { on, create, emit } = await load()
    const listeners = await loadListeners(COMPOSERS * LISTENERS)
    const composers = Array.from({ length: COMPOSERS }, (_, number) => (instance: Instance) => {
      for (let index = number * LISTENERS; index < (number + 1) * LISTENERS; index++) {
        on(instance, nameAt(index), listeners[index]!)
      }
    })
    let last: Instance

    return {
      async run(count) {
        for (let index = 0; index < count; index++) {
          const created = create(composers)
          last = created instanceof Promise ? await created : created
        }
      },
      async check() {
        for (const name of names) await emit(last, name)
        checkCalls(listeners.length)
      },
    }
  })

// These have no `add` that runs a function: their users call it.
const applied = <Instance>(
  instance: Instance,
  composers: readonly ((instance: Instance) => void)[],
): Instance => {
  for (const composer of composers) composer(instance)
  return instance
}

/** What a server pays for each request before any work starts. */
export const instanceRow: Row = {
  name: "instance",
  title: `A new instance with ${COMPOSERS} composers of ${LISTENERS} listeners`,
  contenders: {
    dotwire: composing<Dot>(async () => {
      const { createDot } = await import("dotwire")
      return {
        on: (dot, name, { second }) => dot.any(name, second),
        create(composers) {
          const dot = createDot()
          for (const composer of composers) dot.add(composer)
          return dot
        },
        emit: (dot, name) => dot(name, payload),
      }
    }),
    "dot-event": composing<DotEvent>(async () => {
      const create = loadDotEvent()
      return {
        on: (dot, name, { second }) => dot.any(name, second),
        create: (composers) => applied(create(), composers),
        emit: (dot, name) => dot(name, payload),
      }
    }),
    hookable: composing<import("hookable").Hookable>(async () => {
      const { createHooks } = await import("hookable")
      return {
        on: (hooks, name, { first }) => hooks.hook(name, first),
        create: (composers) => applied(createHooks(), composers),
        emit: (hooks, name) => hooks.callHook(name, payload),
      }
    }),
    // It loads plugins but has no events, so its plugins share one of Node's emitters.
    avvio: composing<import("node:events").EventEmitter>(async () => {
      const { default: avvio } = await import("avvio")
      const { EventEmitter } = await import("node:events")
      return {
        on: (events, name, { first }) => events.on(name, first),
        async create(composers) {
          const events = new EventEmitter()
          const app = avvio()
          for (const composer of composers) app.use(async () => composer(events))
          await app.ready()
          return events
        },
        emit: (events, name) => events.emit(name, payload),
      }
    }),
  },
  targets: [{ against: ["dot-event"], must: 2, aim: 1 }],
}
