/**
 * Keeps immutable state on an instance, with writes by path and watchers that hear only their own.
 *
 * @example
 * const dot = createDot().add(store({ user: { city: "Oslo" } }))
 * dot.watch("user.city", ({ value }) => console.log(value))
 * await dot.set("user.city", "Lima")
 * @module
 */
import type { Dot } from "../../../kernel/index.js"
import { defineComposer, provide } from "../../compose/index.js"
import { checkCount, checkDuration, checkFunction } from "../../util/checks.js"
import { invalid } from "../../util/errors.js"
import { isPlain } from "../../util/objects.js"
import { valueAt } from "../path/internal.js"
import { withDefaults } from "./defaults.js"
import { toKeys } from "./keys.js"
import { operations, type Op } from "./operations.js"
import type { Store, StoreOptions } from "./types.js"
import { introduce, watch } from "./watchers.js"
import { createWriter, WRITER, writerOf } from "./writer.js"

export type { Path, ValidPath, ValueAt } from "../path/index.js"
// `StoreApi` is made of `HasState`, `StoreMethods` and `UntypedStore`, so users' declarations name them.
export type {
  Change,
  HasState,
  StateOf,
  StoreApi,
  StoreEvents,
  StoreMethods,
  StoreOptions,
  UntypedStore,
  WatchEvent,
  WatchOptions,
} from "./types.js"

const composer = defineComposer<object, StoreOptions & { state?: unknown }>({
  id: "dotwire/store",
  name: "store",
  defaults: { state: undefined, timeout: 10_000, limit: 100_000 },

  setup(dot, options) {
    const { state } = dot
    const writer = createWriter(dot, options)
    const { watchers, apply, transact } = writer

    const write =
      (op: Op) =>
      (caller: Dot, ...parts: unknown[]): Promise<void> => {
        const input = op === "set" || op === "merge" ? parts.pop() : op === "time" && Date.now()
        // Other stores merge here, so that habit would quietly drop the rest of the state.
        if (op === "set" && !parts.length) {
          throw invalid(
            "set takes a path and a value. For the whole state, use merge or the path []",
          )
        }
        const keys = toKeys(parts)
        return transact(caller, [op, ...keys], () => apply(caller, op, keys, input))
      }

    provide(dot, {
      get: (_caller: Dot, ...parts: unknown[]) => valueAt(state.store, toKeys(parts)),
      batch(caller: Dot, work: () => unknown) {
        checkFunction("A batch", work)
        return transact(caller, ["batch"], work)
      },
      watch: watch.bind(undefined, watchers),
      ...Object.fromEntries(Object.keys(operations).map((op) => [op, write(op as Op)])),
    })
    state[WRITER] = writer
    state.store ??= {}
  },

  configure(dot, { state = {}, timeout = 0, limit = 1 }) {
    checkDuration("store's timeout", timeout)
    checkCount("store's limit", limit)
    if (!isPlain(state)) throw invalid("The state must be a plain object")

    const previous = dot.state.store as object
    dot.state.store = Object.keys(previous).length ? withDefaults(state, previous) : state
    introduce(dot, writerOf(dot).watchers.after, previous)
  },
})

const settings = (state: unknown, options: unknown): object | undefined =>
  state === undefined && !options ? undefined : { ...(options as object), state }

/** Adds `dot.get`, `set`, `merge`, `delete`, `toggle`, `time`, `batch` and `watch`. */
export const store = new Proxy(composer, {
  // Other composers take one options object; this one takes the state before it.
  apply: (_composer, _this, [first, second, third]: unknown[]) =>
    typeof first === "function"
      ? composer(first as Dot, settings(second, third))
      : composer(settings(first, second)),
}) as unknown as Store

export default store
