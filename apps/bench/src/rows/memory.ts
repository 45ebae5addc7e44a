import { nameAt, names } from "../events.js"
import { loadDotEvent } from "../peers.js"
import type { Contender, Row } from "../row.js"
import { checkCalls, createListener } from "../tally.js"

const COUNT = 10_000

interface Library<Instance> {
  create(): Instance
  on(instance: Instance, name: string, listener: () => void): unknown
  emit(instance: Instance, name: string): unknown
}

type Weigh = <Instance>(library: Library<Instance>) => number

function growthOfHeap(fill: () => void): number {
  gc!()
  const before = process.memoryUsage().heapUsed
  fill()
  gc!()
  return (process.memoryUsage().heapUsed - before) / COUNT
}

const weighInstance: Weigh = ({ create, on, emit }) => {
  const instances = Array.from({ length: COUNT }, () => undefined as ReturnType<typeof create>)
  const bytes = growthOfHeap(() => instances.forEach((_, index) => (instances[index] = create())))
  for (const instance of instances) {
    on(instance, "save", createListener())
    emit(instance, "save")
  }
  checkCalls(COUNT)
  return bytes
}

// The functions are the user's, and are not counted. What an emit caches is.
const weighListener: Weigh = ({ create, on, emit }) => {
  const instance = create()
  const listeners = Array.from({ length: COUNT }, createListener)
  const bytes = growthOfHeap(() => {
    listeners.forEach((listener, index) => on(instance, nameAt(index), listener))
    for (const name of names) emit(instance, name)
  })
  for (const name of names) emit(instance, name)
  checkCalls(listeners.length * 2)
  return bytes
}

const contenders = (weigh: Weigh): Record<string, Contender> => ({
  dotwire: async () =>
    weigh({
      create: (await import("dotwire")).createDot<Record<string, () => void>>,
      on: (dot, name, listener) => dot.on(name, listener),
      emit: (dot, name) => dot(name),
    }),
  "dot-event": async () =>
    weigh({
      create: loadDotEvent(),
      on: (dot, name, listener) => dot.on(name, listener),
      emit: (dot, name) => dot(name),
    }),
  async eventemitter3() {
    const { EventEmitter } = await import("eventemitter3")
    return weigh({
      create: () => new EventEmitter(),
      on: (events, name, listener) => events.on(name, listener),
      emit: (events, name) => events.emit(name),
    })
  },
})

const memoryRow = (name: string, weigh: Weigh): Row => ({
  name: `memory-${name}`,
  title: `Memory for each ${name}`,
  unit: "bytes",
  contenders: contenders(weigh),
  targets: [],
})

/** What stays on the heap. */
export const memoryRows = [
  memoryRow("instance", weighInstance),
  memoryRow("listener", weighListener),
]
