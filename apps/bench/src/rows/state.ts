import { equal, notEqual } from "node:assert/strict"
import { timed } from "../measure.js"
import type { Contender, Row } from "../row.js"
import { checkCalls, createListener } from "../tally.js"

const SIZE = 100

type Cell = { id: number; value: number }
type State = { groups: Record<string, Cell[]> }
type Write = (state: State, group: string, row: number, value: number) => State

const groups = Array.from({ length: SIZE }, (_, index) => `group${index}`)
const createRows = (): Cell[] => groups.map((_, id) => ({ id, value: 0 }))
const createState = (): State => ({
  groups: Object.fromEntries(groups.map((group) => [group, createRows()])),
})

// The value of each write is its number, from which its place follows.
const groupOf = (value: number): string => groups[value % SIZE]!
const rowOf = (value: number): number => Math.floor(value / SIZE) % SIZE
const valueAt = (state: State, value: number): number =>
  state.groups[groupOf(value)]![rowOf(value)]!.value

const writing = (load: () => Promise<Write>): Contender =>
  timed(async () => {
    const write = await load()
    let state = createState()
    let previous = state
    let value = 0

    return {
      run(count) {
        for (let index = 0; index < count; index++) {
          value++
          previous = state
          state = write(state, groupOf(value), rowOf(value), value)
        }
      },
      check() {
        equal(valueAt(state, value), value)
        equal(valueAt(state, value - 1), value - 1)
        notEqual(valueAt(previous, value), value, "The old state was changed")
        equal(state.groups[groupOf(value + 1)], previous.groups[groupOf(value + 1)])
      },
    }
  })

const writeRow: Row = {
  name: "write",
  title: "Immutable write, four levels deep",
  contenders: {
    dotwire: writing(async () => {
      const { set } = await import("dotwire/path")
      return (state, group, row, value) => set(state, ["groups", group, row, "value"], value)
    }),
    "dot-prop-immutable": writing(async () => {
      const { set } = (await import("dot-prop-immutable")).default
      return (state, group, row, value) => set(state, ["groups", group, row, "value"], value)
    }),
    "immer, not freezing": writing(async () => {
      const { produce, setAutoFreeze } = await import("immer")
      setAutoFreeze(false)
      return (state, group, row, value) =>
        produce(state, (draft) => void (draft.groups[group]![row]!.value = value))
    }),
    mutative: writing(async () => {
      const { create } = await import("mutative")
      return (state, group, row, value) =>
        create(state, (draft) => void (draft.groups[group]![row]!.value = value))
    }),
  },
  targets: [
    { against: ["dot-prop-immutable"], must: 1 },
    { against: ["dot-prop-immutable", "immer, not freezing", "mutative"], aim: 1 },
  ],
}

interface Store {
  watch(group: string, row: number, watcher: () => void): unknown
  write(group: string, row: number, value: number): unknown
  read(): State
}

const watching = (create: () => Promise<Store>): Contender =>
  timed(async () => {
    const { watch, write, read } = await create()
    let value = 0
    for (let index = 0; index < SIZE * SIZE; index++) {
      watch(groupOf(index), rowOf(index), createListener())
    }

    return {
      run(count) {
        for (let index = 0; index < count; index++) write(groupOf(++value), rowOf(value), value)
      },
      check(count) {
        checkCalls(count)
        equal(valueAt(read(), value), value)
      },
    }
  })

const watchRow: Row = {
  name: "watch",
  title: "That write with 10,000 watchers, one affected",
  contenders: {
    dotwire: watching(async () => {
      const { createDot } = await import("dotwire")
      const { store } = await import("dotwire/store")
      const dot = createDot().add(store(createState()))
      return {
        watch: (group, row, watcher) => dot.watch(["groups", group, row, "value"], watcher),
        write: (group, row, value) => dot.set(["groups", group, row, "value"], value),
        read: () => dot.get(),
      }
    }),
    zustand: watching(async () => {
      const { createStore } = await import("zustand/vanilla")
      const { subscribeWithSelector } = await import("zustand/middleware")
      const store = createStore(subscribeWithSelector(createState))
      return {
        watch: (group, row, watcher) =>
          store.subscribe((state) => state.groups[group]![row]!.value, watcher),
        write: (group, row, value) =>
          store.setState((state) => {
            const rows = state.groups[group]!
            const changed = rows.with(row, { ...rows[row]!, value })
            return { groups: { ...state.groups, [group]: changed } }
          }),
        read: store.getState,
      }
    }),
  },
  targets: [{ against: ["zustand"], must: 1 / 50, aim: 1 / 100 }],
}

/** Writes to 100 groups of 100 rows. */
export const stateRows = [writeRow, watchRow]
