import createDot, { type Dot } from "dotwire"
import * as path from "dotwire/path"
import { settle } from "dotwire/settle"
import { store, type StateOf, type StoreApi } from "dotwire/store"
import { expectTypeOf } from "vitest"

interface Task {
  title: string
  done: boolean
  tags: string[]
  due?: number
}
interface Tree {
  name: string
  children: Tree[]
}
interface State {
  count: number
  theme: "light" | "dark"
  user: { name: string; address: { city: string } | null }
  tasks: Record<string, Task>
  byNumber: Record<number, string>
  list: Task[]
  pair: [string, number]
  "a.b": { c: number }
  seen: Map<string, Date>
  extra: unknown
  callback: () => void
  tree: Tree
  a: { b: { c: { d: { e: { f: number } } } } }
}
declare const initial: State
declare const id: string
declare const index: number
declare const keys: string[]

const dot = createDot().add(store(initial)).add(settle)

// Reading
expectTypeOf(dot.get()).toEqualTypeOf<State>()
expectTypeOf(dot.get("count")).toEqualTypeOf<number>()
expectTypeOf(dot.get("user", "name")).toEqualTypeOf<string>()
expectTypeOf(dot.get("user.address.city")).toEqualTypeOf<string | undefined>()
expectTypeOf(dot.get(["tasks", id])).toEqualTypeOf<Task | undefined>()
expectTypeOf(dot.get("tasks", [id], "title")).toEqualTypeOf<string | undefined>()
expectTypeOf(dot.get(`tasks.${id}.done`)).toEqualTypeOf<boolean | undefined>()
expectTypeOf(dot.get("byNumber.3")).toEqualTypeOf<string | undefined>()
expectTypeOf(dot.get("list.0.tags.$end")).toEqualTypeOf<string | undefined>()
expectTypeOf(dot.get("list", index)).toEqualTypeOf<Task | undefined>()
expectTypeOf(dot.get(`list.${index}.title`)).toEqualTypeOf<string | undefined>()
expectTypeOf(dot.get("list.length")).toEqualTypeOf<number>()
expectTypeOf(dot.get("pair.1")).toEqualTypeOf<number>()
expectTypeOf(dot.get("a\\.b.c")).toEqualTypeOf<number>()
expectTypeOf(dot.get(["a.b", "c"])).toEqualTypeOf<number>()
expectTypeOf(dot.get("extra.any.thing")).toEqualTypeOf<unknown>()
expectTypeOf(dot.get(keys)).toEqualTypeOf<unknown>()
expectTypeOf(dot.get("a.b.c.d.e.f")).toEqualTypeOf<number>()
expectTypeOf(dot.get("tree.children.0.children.0.name")).toEqualTypeOf<string | undefined>()
expectTypeOf<StateOf<typeof dot>>().toEqualTypeOf<State>()
// @ts-expect-error No such key.
dot.get("user.nmae")
// @ts-expect-error No such key.
dot.get("user", "nmae")
// @ts-expect-error No such key.
dot.get(["tasks", id, "nope"])
// @ts-expect-error Any string is not a key of a fixed object.
dot.get(["user", id])
// @ts-expect-error Not an index.
dot.get("list.first")
// @ts-expect-error Past the end of a tuple.
dot.get("pair.2")
// @ts-expect-error Paths do not lead into a Map.
dot.get("seen.size")
// @ts-expect-error Nor into a string.
dot.get("user.name.length")

// Writing
expectTypeOf(dot.set("count", 1)).toEqualTypeOf<Promise<void>>()
void dot.set("theme", "dark")
void dot.set("theme", (theme) => (theme === "dark" ? "light" : "dark"))
void dot.set("count", (count) => count + 1)
void dot.set("user", "name", "Ada")
void dot.set("user", "name", (name) => name.toUpperCase())
void dot.set("tasks", [id], "tags", (tags = []) => [...tags, "new"])
void dot.set("tasks", [id], "tags", ["a"])
void dot.set(["tasks", id], { title: "", done: false, tags: [] })
void dot.set("callback", () => () => undefined)
void dot.set("extra.x", 1)
void dot.set(keys, initial.extra)
void dot.set([], initial)
void dot.merge(["tasks", id], { done: true })
void dot.merge("tasks", [id], "tags", ["a"])
void dot.merge("list.0.tags", "a")
void dot.delete(["tasks", id])
void dot.delete("list", index)
void dot.toggle("tasks", [id], "done")
void dot.time(["tasks", id, "due"])
void dot.batch(() => dot.set("count", 2))
// @ts-expect-error Wrong value.
void dot.set("count", "1")
// @ts-expect-error Wrong value.
void dot.set("theme", "blue")
// @ts-expect-error Wrong value.
void dot.set("user", "name", 1)
// @ts-expect-error Wrong result.
void dot.set("count", (count) => String(count))
// @ts-expect-error A record's entry may be missing, but cannot be set so.
void dot.set(["tasks", id], undefined)
// @ts-expect-error No such key.
void dot.set("nope", 1)
// @ts-expect-error No such key.
void dot.set("user", "nope", (value: unknown) => value)
// @ts-expect-error No path.
void dot.set()
// @ts-expect-error No value.
void dot.set("count")
// @ts-expect-error No such key.
void dot.merge("user", { nope: 1 })
// @ts-expect-error Not an object.
void dot.merge("count", 1)
// @ts-expect-error No such key.
void dot.delete("user.nope")
// @ts-expect-error Not a boolean.
void dot.toggle("count")
// @ts-expect-error Not a number.
void dot.time("user.name")

// Watching
dot.watch("tasks.{id}.title", ({ params, value, previous, state }) => {
  expectTypeOf(params).toEqualTypeOf<Record<"id", string>>()
  expectTypeOf(value).toEqualTypeOf<string | undefined>()
  expectTypeOf(previous).toEqualTypeOf<string | undefined>()
  expectTypeOf(state).toEqualTypeOf<State>()
})
dot.watch("list.{index}.done", ({ value }) => value satisfies boolean | undefined)
dot.watch(["tasks", id], ({ value }) => value.title, { exists: true })
dot.watch("count", ({ value }) => value + 1, { when: "before", op: ["set", "time"] })
// @ts-expect-error The task may have been deleted.
dot.watch(["tasks", id], ({ value }) => value.title, { once: true })
// @ts-expect-error No such key.
dot.watch("tasks.{id}.nope", () => undefined)
// @ts-expect-error No such capture.
dot.watch("tasks.{id}", ({ params }) => params.other)
// @ts-expect-error No such op.
dot.watch("count", () => undefined, { op: "get" })

// Detached methods
const { get, set } = dot
expectTypeOf(get("user.name")).toEqualTypeOf<string>()
// @ts-expect-error Wrong value.
void set("count", "1")

// Without a state any path goes, and loosens no state that comes before or after.
const open = createDot().add(store)
expectTypeOf(open.get("any.path")).toEqualTypeOf<unknown>()
expectTypeOf<StateOf<typeof open>>().toEqualTypeOf<unknown>()
void open.set("any", "path", 1)
void open.set("any", initial.extra)
void open.set("count", (count: number) => count + 1)
void open.toggle("any")
void createDot().add(store({})).set("any", 1)
for (const both of [open.add(store(initial)), dot.add(store)] as const) {
  expectTypeOf(both.get("count")).toEqualTypeOf<number>()
  // @ts-expect-error No such key.
  both.get("nope")
  // @ts-expect-error Wrong value.
  void both.set("count", "1")
}
// @ts-expect-error The store was not added.
createDot().get("count")

// Composers ask for their part of the state.
const counter = (instance: Dot<object, StoreApi<{ count: number }>>) =>
  void instance.set("count", 1)
dot.add(counter)
dot.add((instance: Dot<object, StoreApi>) => void instance.get("any"))
const other = createDot().add(store({ other: 1 }))
// @ts-expect-error The state lacks it.
other.add(counter)

export function generic<Instance extends Dot<object, StoreApi<State>>>(instance: Instance): number {
  void instance.set("count", (count) => count + 1)
  return instance.get("count")
}
export const genericOpen = <Instance extends Dot<object, StoreApi>>(instance: Instance): unknown =>
  instance.set("any", instance.get("other"))

// The event is declared on an instance with an event map.
createDot<{ ping: () => void }>()
  .add(store(initial))
  .any("store", "set", () => undefined)

// dotwire/path
expectTypeOf(path.get(initial, "list.$end.title")).toEqualTypeOf<string | undefined>()
expectTypeOf(path.get(initial, "list.$end.title", null)).toEqualTypeOf<string | null>()
expectTypeOf(path.set(initial, "count", (count) => count + 1)).toEqualTypeOf<State>()
expectTypeOf(path.get(initial.extra, id)).toEqualTypeOf<unknown>()
path.merge(initial, "user", { name: "Ada" })
path.toggle(initial, ["tasks", id, "done"])
path.delete(initial, "list.0")
path.set({}, "new.key", 1)
// @ts-expect-error No such key.
path.get(initial, "user.nope")
// @ts-expect-error Wrong value.
path.set(initial, "count", "1")

// A generic call in the place of the value keeps its own inference.
const lines = [{ price: 1 }]
const totals = createDot().add(store({ cart: { total: 0 } }))
void totals.set(
  "cart.total",
  lines.reduce((sum, { price }) => sum + price, 0),
)
void totals.set(
  "cart",
  "total",
  lines.reduce((sum, { price }) => sum + price, 0),
)
path.set(
  { total: 0 },
  "total",
  lines.reduce((sum, { price }) => sum + price, 0),
)
